# One libFuzzer program for each folder of seeds. They need clang, and the whole project compiled
# with -fsanitize=fuzzer-no-link: see README.md here.
add_library(askew_fuzz_targets STATIC targets.cpp)
askew_compile_options(askew_fuzz_targets)
target_link_libraries(askew_fuzz_targets PUBLIC askew_browser)

file(GLOB names RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/seeds seeds/*)
add_custom_target(fuzzers)
foreach(name ${names})
  add_executable(fuzz_${name} libfuzzer/entry.cpp)
  askew_compile_options(fuzz_${name})
  target_compile_definitions(fuzz_${name} PRIVATE ASKEW_FUZZ_TARGET="${name}"
                             ASKEW_FUZZ_ROOT="${CMAKE_CURRENT_SOURCE_DIR}/seeds")
  target_link_libraries(fuzz_${name} PRIVATE askew_fuzz_targets -fsanitize=fuzzer)
  set_target_properties(fuzz_${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
  add_dependencies(fuzzers fuzz_${name})
endforeach()
