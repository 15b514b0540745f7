#include "css/animation/keyword_sizes.h"

#include <algorithm>

namespace askew::css {
namespace {

bool is_partly_keyword(PropertyId id, const Style& style) {
  Sizing Style::*const member = sizing_member(id);
  return member && (style.*member).keyword_share != 1;
}

}  // namespace

Sizing Style::*sizing_member(PropertyId id) {
  switch (id) {
    case PropertyId::width: return &Style::width;
    case PropertyId::height: return &Style::height;
    case PropertyId::min_width: return &Style::min_width;
    case PropertyId::min_height: return &Style::min_height;
    case PropertyId::max_width: return &Style::max_width;
    case PropertyId::max_height: return &Style::max_height;
    default: return nullptr;
  }
}

std::optional<Sizing> blend_with_keyword(const Sizing& a, const Sizing& b, Blend blend) {
  const Sizing::Kind keyword = a.is_length() ? b.kind : a.kind;
  if (!blend.interpolates() || keyword == Sizing::Kind::Length || keyword == Sizing::Kind::None ||
      (!b.is_length() && b.kind != keyword)) {
    return std::nullopt;
  }
  const auto share = [](const Sizing& size) { return size.is_length() ? 0 : size.keyword_share; };
  const Sizing mix{keyword, blend(a.length, b.length), blend(share(a), share(b))};
  if (mix.keyword_share == 0) return Sizing{Sizing::Kind::Length, mix.length};
  return mix.keyword_share == 1 ? Sizing{keyword} : mix;
}

bool has_keyword_sizes(const AnimatedValues& values) {
  return std::ranges::any_of(values.longhands(),
                             [&](PropertyId id) { return is_partly_keyword(id, values.style()); });
}

void resolve_keyword_sizes(Size measured, AnimatedValues& values) {
  for (const PropertyId id : values.longhands()) {
    if (!is_partly_keyword(id, values.style())) continue;
    const bool is_width =
        id == PropertyId::width || id == PropertyId::min_width || id == PropertyId::max_width;
    Sizing& size = values.claim(Animatable(id)).*sizing_member(id);
    Length sum =
        weighted_sum(size.length, 1, Length::pixels(is_width ? measured.width : measured.height),
                     size.keyword_share);
    sum.non_negative = sum.has_percentage();
    if (!sum.has_percentage()) sum.px = std::max(sum.px, 0.0);
    size = {Sizing::Kind::Length, sum};
  }
}

}  // namespace askew::css
