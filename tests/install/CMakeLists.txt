option(ASKEW_TEST_FETCHED_BUILD "Test a build through FetchContent, which compiles askew again" OFF)

add_executable(install_tests install_test.cpp manual_test.cpp scripts_test.cpp)
askew_compile_options(install_tests)
target_compile_options(install_tests PRIVATE -O0)
target_link_libraries(install_tests PRIVATE askew_test_support askew_browser)
target_compile_definitions(install_tests PRIVATE
                           ASKEW_BUILD_DIR="${PROJECT_BINARY_DIR}"
                           ASKEW_CMAKE="${CMAKE_COMMAND}"
                           ASKEW_CPACK="${CMAKE_CPACK_COMMAND}"
                           ASKEW_COMPILER="${CMAKE_CXX_COMPILER}"
                           ASKEW_COMPILER_FLAGS="${CMAKE_CXX_FLAGS}"
                           ASKEW_TEST_FETCHED_BUILD=$<BOOL:${ASKEW_TEST_FETCHED_BUILD}>)
add_dependencies(install_tests askew askew_manual)
# Installing and packaging both write their manifests into the build folder.
gtest_discover_tests(install_tests DISCOVERY_MODE PRE_TEST
                     PROPERTIES TIMEOUT 1800 RESOURCE_LOCK install_manifest)
