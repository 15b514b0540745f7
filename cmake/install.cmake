# `cmake --install` and the Debian packages. The component "program" is what a user runs, and
# "library" is what find_package(askew) needs.
include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

set(data ${CMAKE_INSTALL_DATADIR})
set(generated ${PROJECT_BINARY_DIR}/packaging)
file(MAKE_DIRECTORY ${generated})

# The man page and the completions are written from the program's own help.
add_executable(askew_write_manual packaging/manual/main.cpp packaging/manual/man_page.cpp
                                  packaging/manual/completions.cpp)
askew_compile_options(askew_write_manual)
target_link_libraries(askew_write_manual PRIVATE askew_browser)
set_target_properties(askew_write_manual PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${generated})
set(manual askew.1 askew.bash askew.zsh askew.fish)
list(TRANSFORM manual PREPEND ${generated}/)
add_custom_command(OUTPUT ${manual} COMMAND askew_write_manual ${generated}
                   DEPENDS askew_write_manual VERBATIM)
add_custom_target(askew_manual ALL DEPENDS ${manual})

set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME program)
install(TARGETS askew)
install(DIRECTORY pages DESTINATION ${data}/askew
        PATTERN __screenshots__ EXCLUDE PATTERN askew.toml EXCLUDE)
install(DIRECTORY docs TYPE DOC)

install(FILES LICENSE TYPE DOC RENAME copyright)
# These libraries are compiled into the program from their headers, so their notices go with it.
foreach(package libcli11-dev libhwy-dev libtomlplusplus-dev nlohmann-json3-dev)
  install(FILES /usr/share/doc/${package}/copyright DESTINATION ${CMAKE_INSTALL_DOCDIR}/licences
          RENAME ${package} OPTIONAL)
endforeach()
install(FILES ${generated}/askew.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${generated}/askew.bash DESTINATION ${data}/bash-completion/completions RENAME askew)
install(FILES ${generated}/askew.zsh DESTINATION ${data}/zsh/vendor-completions RENAME _askew)
install(FILES ${generated}/askew.fish DESTINATION ${data}/fish/vendor_completions.d)
install(FILES packaging/askew.desktop DESTINATION ${data}/applications)
install(FILES packaging/askew.svg DESTINATION ${data}/icons/hicolor/scalable/apps)

set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME library)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/askew)
set_target_properties(askew_api PROPERTIES EXPORT_NAME askew)
install(TARGETS askew_api EXPORT askew-targets INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(TARGETS askew_base askew_geometry askew_dom askew_css askew_layout askew_transforms
                askew_paint askew_page askew_browser
        EXPORT askew-targets ARCHIVE DESTINATION ${CMAKE_INSTALL_LIBDIR}/askew)
install(EXPORT askew-targets NAMESPACE askew:: DESTINATION ${package_folder})
install(DIRECTORY include/askew TYPE INCLUDE)
install(DIRECTORY examples TYPE DOC)
write_basic_package_version_file(${generated}/askew-config-version.cmake
                                 COMPATIBILITY SameMajorVersion)
install(FILES packaging/askew-config.cmake ${generated}/askew-config-version.cmake
        DESTINATION ${package_folder})

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The askew authors")
set(CPACK_PACKAGE_DESCRIPTION
    "askew views, screenshots and explains local HTML and SVG pages. It runs no\nscripts and opens no network connection.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEB_COMPONENT_INSTALL ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)

set(CPACK_DEBIAN_PROGRAM_PACKAGE_NAME askew)
set(CPACK_DEBIAN_PROGRAM_PACKAGE_SECTION web)
set(CPACK_DEBIAN_PROGRAM_PACKAGE_SHLIBDEPS ON)
# dpkg-shlibdeps sees neither the fonts nor the libraries that are loaded only when needed.
set(CPACK_DEBIAN_PROGRAM_PACKAGE_DEPENDS "fonts-liberation | fonts-liberation2, fonts-dejavu-core")
set(CPACK_DEBIAN_PROGRAM_PACKAGE_RECOMMENDS "libsdl2-2.0-0, ${ASKEW_AVIF_PACKAGE}")
set(CPACK_DEBIAN_PROGRAM_PACKAGE_SUGGESTS hyphen-en-us)

set(CPACK_DEBIAN_LIBRARY_PACKAGE_NAME libaskew-dev)
set(CPACK_DEBIAN_LIBRARY_PACKAGE_SECTION libdevel)
# The libraries are static, so their users link all that they were built on.
string(JOIN ", " CPACK_DEBIAN_LIBRARY_PACKAGE_DEPENDS "askew (= ${PROJECT_VERSION})"
       libcairo2-dev libdeflate-dev libexpat1-dev libfontconfig-dev libfreetype-dev libgif-dev
       libharfbuzz-dev libhwy-dev libhyphen-dev libicu-dev libjpeg-dev liblcms2-dev liblitehtml-dev
       libpcre2-dev libspng-dev libwebp-dev)
include(CPack)
