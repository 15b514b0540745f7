cmake_minimum_required(VERSION 3.25)
project(card_tests LANGUAGES CXX)

set(ASKEW_GIT_URL "" CACHE STRING "Build askew from this repository, not from an installation")
if(ASKEW_GIT_URL)
  include(FetchContent)
  FetchContent_Declare(askew GIT_REPOSITORY ${ASKEW_GIT_URL} GIT_TAG main)
  FetchContent_MakeAvailable(askew)
else()
  find_package(askew 0.1 REQUIRED)
endif()
find_package(GTest REQUIRED)

add_executable(card_tests card_test.cpp)
target_link_libraries(card_tests PRIVATE askew::askew GTest::gtest_main)

enable_testing()
add_test(NAME card_tests COMMAND card_tests WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
