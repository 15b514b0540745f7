askew_stage(geometry ABOVE base)
