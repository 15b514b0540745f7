askew_stage(transforms ABOVE layout)
