#pragma once

#include "dom/document.h"
#include "dom/image.h"

namespace askew::dom {

// https://svgwg.org/svg2-draft/coords.html#SizingSVGInCSS
// From the attributes of an SVG image's root element.
NaturalSize natural_size_of_svg(const Element& root);

}  // namespace askew::dom
