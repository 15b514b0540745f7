find_package(GTest REQUIRED)
include(GoogleTest)

file(GLOB support_sources CONFIGURE_DEPENDS support/*.cpp)
add_library(askew_test_support STATIC ${support_sources})
askew_compile_options(askew_test_support)
target_link_libraries(askew_test_support PUBLIC askew_page GTest::gtest_main GTest::gmock)
set_property(SOURCE support/test_files.cpp PROPERTY COMPILE_DEFINITIONS
             ASKEW_SOURCE_DIR="${PROJECT_SOURCE_DIR}" ASKEW_PROGRAM="$<TARGET_FILE:askew>")

# Each folder that holds *_test.cpp files is one program: css/values/ makes css_values_tests.
file(GLOB_RECURSE test_files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *_test.cpp)
list(FILTER test_files EXCLUDE REGEX "^install/")
list(TRANSFORM test_files REPLACE "/[^/]*$" "" OUTPUT_VARIABLE test_folders)
list(REMOVE_DUPLICATES test_folders)
foreach(folder ${test_folders})
  string(REPLACE "/" "_" target ${folder}_tests)
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  add_executable(${target} ${sources})
  askew_compile_options(${target})
  askew_unite_by_folder(${target} ${sources})
  # Optimising the tests' own code would double the time of the build and gain nothing.
  target_compile_options(${target} PRIVATE -O0)
  target_link_libraries(${target} PRIVATE askew_test_support)
  if(folder MATCHES "^(browser|fuzz|pages)")
    target_link_libraries(${target} PRIVATE askew_browser)
  endif()
  gtest_discover_tests(${target} DISCOVERY_MODE PRE_TEST
                       PROPERTIES TIMEOUT 300 ENVIRONMENT ASKEW_CHECK_INVARIANTS=1)
endforeach()

if(PROJECT_IS_TOP_LEVEL)
  add_subdirectory(install)
endif()
