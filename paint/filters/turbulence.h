#pragma once

#include "layout/svg/svg_filter.h"
#include "paint/filters/filter_image.h"

namespace askew::paint {

// `to_user` maps pixels to user space, where the noise repeats after `tile` if it is stitched.
FilterImage make_turbulence(const layout::primitive::Turbulence& noise, const PixelArea& area,
                            const Matrix& to_user, Size tile);

}  // namespace askew::paint
