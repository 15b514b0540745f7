#pragma once

#include "tests/paint/svg/svg_page.h"

namespace askew::paint {

// A lime square from 50 to 150, under the filter.
inline const std::string kFilteredSquare = "<rect x=50 y=50 width=100 height=100 filter=url(#f) />";

// A <filter> that works in sRGB, unless `attributes` say otherwise, and covers the whole picture.
inline std::string filter_of(const std::string& primitives, const std::string& attributes = "") {
  return "<filter id=f " + attributes +
         " color-interpolation-filters=sRGB filterUnits=userSpaceOnUse x=0 y=0 width=200 "
         "height=200>" +
         primitives + "</filter>";
}

inline testing::TestPage filter_square(const std::string& primitives,
                                       const std::string& attributes = "") {
  return load_svg(filter_of(primitives, attributes) + kFilteredSquare);
}

}  // namespace askew::paint
