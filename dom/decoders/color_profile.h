#pragma once

#include <optional>
#include <string>

#include "dom/image.h"
#include "geometry/rect.h"

namespace askew::dom {

// As CIE xy coordinates.
struct Chromaticities {
  Point white;
  Point red;
  Point green;
  Point blue;
};

// What an image's numbers mean. An ICC profile outranks the rest, and what is not given is sRGB's.
struct ColorProfile {
  std::string icc;
  std::optional<Chromaticities> chromaticities;
  std::optional<double> gamma;  // The power that turns a stored value into light.
};

// Nothing for sRGB's own primaries, and for those that are not known.
// https://www.itu.int/rec/T-REC-H.273
std::optional<Chromaticities> chromaticities_for_cicp(int color_primaries);

// Converts pixels that hold the bytes R, G, B and A. A profile that cannot be used changes nothing.
void convert_to_srgb(Bitmap& rgba, const ColorProfile& profile);

}  // namespace askew::dom
