askew_stage(browser ABOVE paint PACKAGES cairo libdeflate LIBRARIES ${CMAKE_DL_LIBS})

add_executable(askew main.cpp)
askew_compile_options(askew)
target_link_libraries(askew PRIVATE askew_browser)
set_target_properties(askew PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

set_source_files_properties(version.cpp PROPERTIES
                            COMPILE_DEFINITIONS ASKEW_VERSION="${PROJECT_VERSION}")
