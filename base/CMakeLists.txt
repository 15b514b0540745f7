askew_stage(base LIBRARIES Threads::Threads ${CMAKE_DL_LIBS})
