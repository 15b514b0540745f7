#include "css/style.h"

#include <algorithm>

#include "css/property.h"

namespace askew::css {
namespace {

template <typename Value>
const Value& on_side(Side side, const Value& top, const Value& right, const Value& bottom,
                     const Value& left) {
  switch (side) {
    case Side::Top: return top;
    case Side::Right: return right;
    case Side::Bottom: return bottom;
    default: return left;
  }
}

Style parse_initial_values() {
  Style style;
  // Parsers fall back on Style::initial(), which does not exist yet.
  const ValueContext context{.own = &style, .parent = &style, .root = &style};
  for (const Property& longhand : all_properties()) {
    const std::vector<Token> tokens = tokenize(longhand.initial);
    TokenStream in(tokens);
    longhand.read(in, context, style);
  }
  return style;
}

}  // namespace

Style::Style() = default;
Style::Style(const Style& other) = default;
Style& Style::operator=(const Style& other) = default;
Style::~Style() = default;

const Style& Style::initial() {
  static const Style style = parse_initial_values();
  return style;
}

Style Style::inheriting_from(const Style& parent) {
  Style style = initial();
  for (const Property& longhand : all_properties()) {
    if (longhand.inheritance == Inheritance::Inherited) longhand.copy(parent, style);
  }
  style.custom_properties = parent.custom_properties;
  style.effective_zoom = parent.effective_zoom;
  style.container_size = parent.container_size;
  return style;
}

bool Style::hands_down_same_as(const Style& other) const {
  return custom_properties == other.custom_properties && effective_zoom == other.effective_zoom &&
         container_size == other.container_size &&
         std::ranges::all_of(all_properties(), [&](const Property& longhand) {
           return longhand.inheritance == Inheritance::Reset || longhand.equal(*this, other);
         });
}

WhiteSpace Style::white_space() const {
  const bool wraps = text_wrap_mode == TextWrapMode::Wrap;
  switch (white_space_collapse) {
    case WhiteSpaceCollapse::Collapse: return wraps ? WhiteSpace::Normal : WhiteSpace::Nowrap;
    case WhiteSpaceCollapse::Preserve: return wraps ? WhiteSpace::PreWrap : WhiteSpace::Pre;
    case WhiteSpaceCollapse::PreserveBreaks: return WhiteSpace::PreLine;
    default: return wraps ? WhiteSpace::BreakSpaces : WhiteSpace::Pre;
  }
}

void Style::set_white_space(WhiteSpace keyword) {
  using enum WhiteSpace;
  text_wrap_mode = keyword == Nowrap || keyword == Pre ? TextWrapMode::Nowrap : TextWrapMode::Wrap;
  switch (keyword) {
    case Normal:
    case Nowrap: white_space_collapse = WhiteSpaceCollapse::Collapse; break;
    case Pre:
    case PreWrap: white_space_collapse = WhiteSpaceCollapse::Preserve; break;
    case PreLine: white_space_collapse = WhiteSpaceCollapse::PreserveBreaks; break;
    case BreakSpaces: white_space_collapse = WhiteSpaceCollapse::BreakSpaces; break;
  }
}

const LengthOrAuto& Style::inset(Side side) const {
  return on_side(side, top, right, bottom, left);
}

const LengthOrAuto& Style::margin(Side side) const {
  return on_side(side, margin_top, margin_right, margin_bottom, margin_left);
}

const Length& Style::padding(Side side) const {
  return on_side(side, padding_top, padding_right, padding_bottom, padding_left);
}

double Style::border_width(Side side) const {
  const LineStyle line = border_style(side);
  if (line == LineStyle::None || line == LineStyle::Hidden) return 0;
  return on_side(side, border_top_width, border_right_width, border_bottom_width,
                 border_left_width);
}

LineStyle Style::border_style(Side side) const {
  return on_side(side, border_top_style, border_right_style, border_bottom_style,
                 border_left_style);
}

const ColorValue& Style::border_color(Side side) const {
  return on_side(side, border_top_color, border_right_color, border_bottom_color,
                 border_left_color);
}

}  // namespace askew::css
