# Loading libraries is a third of a small shot. Shared Cairo brings in ten of X11's that askew never
# calls, and shared litehtml brings in Gumbo, so the program takes those two from Debian's archives
# where there are any. Whatever reads fonts or images stays shared, and so gets security updates.
option(ASKEW_STATIC_LIBRARIES "Link Cairo and litehtml into the program, so that it starts sooner" ON)

function(askew_link_statically)
  foreach(name ${ARGN})
    find_library(ASKEW_ARCHIVE_${name} lib${name}.a)
    if(NOT ASKEW_ARCHIVE_${name})
      return()
    endif()
    list(APPEND archives ${ASKEW_ARCHIVE_${name}})
  endforeach()
  target_link_libraries(askew PRIVATE ${archives})
endfunction()

# The sanitizers' suppressions name the shared libraries.
if(ASKEW_STATIC_LIBRARIES AND CMAKE_BUILD_TYPE STREQUAL Release)
  # An archive must come after all that use it.
  target_link_libraries(askew PRIVATE askew_page askew_paint askew_transforms askew_layout)
  askew_link_statically(cairo pixman-1)
  askew_link_statically(litehtml gumbo)
  target_link_options(askew PRIVATE LINKER:--as-needed)
endif()
