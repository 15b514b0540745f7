askew_stage(css ABOVE dom)
