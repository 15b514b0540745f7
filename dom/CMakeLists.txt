askew_stage(dom ABOVE geometry PACKAGES icu-uc expat spng libdeflate libjpeg libwebp libwebpdemux
            lcms2 libpcre2-8 LIBRARIES gif)

# Written while configuring, so that the linter and editors find it before any build.
find_program(ASKEW_PYTHON python3 REQUIRED)
set(generated ${PROJECT_BINARY_DIR}/generated)
file(MAKE_DIRECTORY ${generated})
if(NOT EXISTS ${generated}/named_characters.inc)
  execute_process(COMMAND ${ASKEW_PYTHON} ${PROJECT_SOURCE_DIR}/cmake/named_characters.py
                          ${generated}/named_characters.inc COMMAND_ERROR_IS_FATAL ANY)
endif()
target_include_directories(askew_dom SYSTEM PRIVATE ${generated})

# libavif brings in several video codecs, so it is not linked but loaded when a page needs it.
# Its structures differ between versions, so that must be the version of the header.
find_library(ASKEW_AVIF avif REQUIRED)
file(REAL_PATH ${ASKEW_AVIF} avif_file)
string(REGEX MATCH "libavif\\.so\\.([0-9]+)" avif_soname ${avif_file})
set(ASKEW_AVIF_PACKAGE libavif${CMAKE_MATCH_1} PARENT_SCOPE)
target_compile_definitions(askew_dom PRIVATE ASKEW_AVIF_LIBRARY="${avif_soname}")

include(CheckLibraryExists)
check_library_exists(expat XML_GetCurrentLineNumber64 "" ASKEW_EXPAT_HAS_LONG_LINES)
if(ASKEW_EXPAT_HAS_LONG_LINES)
  target_compile_definitions(askew_dom PRIVATE ASKEW_EXPAT_HAS_LONG_LINES)
endif()
