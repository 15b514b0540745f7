askew_stage(base LIBRARIES Threads::Threads ${CMAKE_DL_LIBS})

# Where the program looks for its own files, once installed and in the build folder.
include(GNUInstallDirs)
file(RELATIVE_PATH data_from_program ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_DATADIR}/askew)
target_compile_definitions(askew_base PRIVATE ASKEW_DATA_FROM_PROGRAM="${data_from_program}")
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/share/askew)
file(CREATE_LINK ${PROJECT_SOURCE_DIR}/pages ${PROJECT_BINARY_DIR}/share/askew/pages SYMBOLIC)
