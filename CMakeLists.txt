cmake_minimum_required(VERSION 3.25)
project(askew VERSION 0.1.0 LANGUAGES CXX
        DESCRIPTION "A small HTML/CSS browser that gets CSS transforms right")

option(ASKEW_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(ASKEW_WERROR "Treat compiler warnings as errors" ${PROJECT_IS_TOP_LEVEL})

if(PROJECT_IS_TOP_LEVEL)
  if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
  endif()
  set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_EXTENSIONS OFF)

find_package(PkgConfig REQUIRED)
find_package(Threads REQUIRED)
include(cmake/stage.cmake)

# Each folder may use only the folders before it.
add_subdirectory(base)
add_subdirectory(geometry)
add_subdirectory(dom)
add_subdirectory(css)
add_subdirectory(layout)
add_subdirectory(transforms)
add_subdirectory(paint)
add_subdirectory(browser)

if(ASKEW_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
