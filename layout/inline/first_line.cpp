#include "layout/inline/first_line.h"

#include <algorithm>

#include "css/property.h"

namespace askew::layout {
namespace {

// https://drafts.csswg.org/css-pseudo-4/#first-line-styling
bool lays_out_first_line(const css::Property& property) {
  using enum css::PropertyId;
  constexpr std::array kBesidesFonts{line_height,           letter_spacing, word_spacing,
                                     text_transform,        text_justify,   text_emphasis_style,
                                     text_emphasis_position};
  return property.name.starts_with("font-") || std::ranges::count(kBesidesFonts, property.id) > 0;
}

}  // namespace

std::unique_ptr<const css::Style> style_inheriting_through(const css::Style& style,
                                                           const css::Style& parent,
                                                           const css::Style& changed) {
  auto result = std::make_unique<css::Style>(style);
  for (const css::Property& property : css::all_properties()) {
    if (lays_out_first_line(property) && property.equal(style, parent)) {
      property.copy(changed, *result);
    }
  }
  // A size that still follows the default one was given in relative units.
  if (style.font_size != parent.font_size && style.font_size.from_keyword &&
      parent.font_size.px > 0) {
    result->font_size.px *= changed.font_size.px / parent.font_size.px;
  }
  return result;
}

}  // namespace askew::layout
