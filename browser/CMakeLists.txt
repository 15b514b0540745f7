add_subdirectory(page)
askew_stage(browser ABOVE page PACKAGES cairo libdeflate LIBRARIES gif EXCEPT page cli/program)

add_executable(askew cli/program/main.cpp)
askew_compile_options(askew)
target_link_libraries(askew PRIVATE askew_browser)
include(${PROJECT_SOURCE_DIR}/cmake/static_libraries.cmake)
set_target_properties(askew PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

set_source_files_properties(output/version.cpp api/api.cpp PROPERTIES
                            COMPILE_DEFINITIONS ASKEW_VERSION="${PROJECT_VERSION}")

# The public API. The stages' own headers stay out of its users' include path.
add_library(askew_api INTERFACE)
add_library(askew::askew ALIAS askew_api)
target_include_directories(askew_api INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
target_compile_features(askew_api INTERFACE cxx_std_17)
target_link_libraries(askew_api INTERFACE $<LINK_ONLY:askew_browser>)
