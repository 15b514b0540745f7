askew_stage(page ABOVE paint)
