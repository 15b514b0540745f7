function(askew_compile_options target)
  # Fused multiply-adds round differently, and pictures must not depend on the processor.
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wno-missing-field-initializers
                                           -ffp-contract=off)
  # It takes any reference that a call on a temporary returns for one into that temporary, which a
  # cursor's or a view's never is.
  if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 13)
    target_compile_options(${target} PRIVATE -Wno-dangling-reference)
  endif()
  if(ASKEW_WERROR)
    target_compile_options(${target} PRIVATE -Werror)
  endif()
endfunction()

# Reading the standard headers takes longer than compiling most files, so the files of a folder share
# one unit. Their private names must therefore differ.
function(askew_unite_by_folder target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${ASKEW_UNITY} UNITY_BUILD_MODE GROUP)
  # GCC takes the files of a unit for headers, where private types would be a mistake.
  target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
  foreach(source ${ARGN})
    # Highway includes such a file again for each vector unit.
    file(STRINGS ${source} includes_itself REGEX "HWY_TARGET_INCLUDE" LIMIT_COUNT 1)
    if(NOT includes_itself)
      cmake_path(GET source PARENT_PATH folder)
      cmake_path(GET folder FILENAME group)
      set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
    endif()
  endforeach()
endfunction()

# askew_stage(<folder> [ABOVE <folder>] [PACKAGES <pkg-config name>...] [LIBRARIES <name>...]
#             [EXCEPT <sub-folder>...])
#
# Makes the library askew_<folder> from the sources under the current folder, except those in
# the sub-folders after EXCEPT. Outside packages are private, so their headers do not leak into later stages.
function(askew_stage folder)
  cmake_parse_arguments(ARG "" "ABOVE" "PACKAGES;LIBRARIES;EXCEPT" ${ARGN})
  set(target askew_${folder})
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
  foreach(excepted ${ARG_EXCEPT})
    list(FILTER sources EXCLUDE REGEX "/${folder}/${excepted}/[^/]*$")
  endforeach()
  add_library(${target} STATIC ${sources})
  askew_compile_options(${target})
  askew_unite_by_folder(${target} ${sources})
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_include_directories(${target} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
  if(ARG_ABOVE)
    target_link_libraries(${target} PUBLIC askew_${ARG_ABOVE})
  endif()
  if(ARG_PACKAGES)
    pkg_check_modules(${target} REQUIRED QUIET ${ARG_PACKAGES})
    target_include_directories(${target} SYSTEM PRIVATE ${${target}_INCLUDE_DIRS})
    target_link_libraries(${target} PRIVATE ${${target}_LIBRARIES})
  endif()
  target_link_libraries(${target} PRIVATE ${ARG_LIBRARIES})
endfunction()
