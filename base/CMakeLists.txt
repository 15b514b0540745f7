askew_stage(base LIBRARIES Threads::Threads)
