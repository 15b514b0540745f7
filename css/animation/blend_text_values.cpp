// How the values of fonts and text combine.

#include <algorithm>

#include "css/animation/value_blender.h"

namespace askew::css {

// https://drafts.csswg.org/css-fonts-4/#font-variation-settings-def
std::optional<FontSettings> ValueBlender::operator()(const FontSettings& a,
                                                     const FontSettings& b) const {
  if (!std::ranges::equal(a, b, {}, &FontSetting::tag, &FontSetting::tag)) return std::nullopt;
  FontSettings result = a;
  for (std::size_t i = 0; i < result.size(); ++i) {
    result[i].value = static_cast<float>(blend_(a[i].value, b[i].value));
  }
  return result;
}

std::optional<FontSizeAdjust> ValueBlender::operator()(const FontSizeAdjust& a,
                                                       const FontSizeAdjust& b) const {
  if (a.metric != b.metric || !a.aspect || !b.aspect) return std::nullopt;
  return FontSizeAdjust{a.metric, static_cast<float>(std::max(blend_(*a.aspect, *b.aspect), 0.0))};
}

std::optional<TextIndent> ValueBlender::operator()(const TextIndent& a, const TextIndent& b) const {
  if (a.hanging != b.hanging || a.each_line != b.each_line) return std::nullopt;
  return TextIndent{blend_(a.length, b.length), a.hanging, a.each_line};
}

std::optional<TabSize> ValueBlender::operator()(const TabSize& a, const TabSize& b) const {
  if (a.is_length != b.is_length) return std::nullopt;
  return TabSize{*(*this)(a.amount, b.amount), a.is_length};
}

std::optional<DecorationThickness> ValueBlender::operator()(const DecorationThickness& a,
                                                            const DecorationThickness& b) const {
  if (!a.length || !b.length) return std::nullopt;
  return DecorationThickness{blend_(*a.length, *b.length)};
}

}  // namespace askew::css
