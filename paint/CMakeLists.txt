askew_stage(paint ABOVE transforms PACKAGES cairo libhwy)
