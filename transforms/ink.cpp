#include "transforms/ink.h"

#include <algorithm>
#include <cmath>
#include <unordered_set>

#include "layout/text/line_frame.h"

namespace askew::transforms {
namespace {

using layout::Fragment;

// A Gaussian is invisible past three standard deviations, and a blur radius is two.
constexpr double kDeviationsSeen = 3;
constexpr double kReachPerBlurRadius = kDeviationsSeen / 2;
// A focus ring is drawn this wide whatever `outline-width` says.
constexpr double kFocusRingWidth = 3;

Rect shadow_of(const Rect& caster, const css::Shadow& shadow) {
  return caster.outset(shadow.spread + std::ceil(shadow.blur * kReachPerBlurRadius))
      .moved(shadow.offset);
}

Edges border_image_outset(const css::Style& style, const Edges& border) {
  Edges outset;
  for (const Side side : kSides) {
    const auto& value = style.border_image_outset.sides[static_cast<int>(side)];
    outset[side] =
        value.length ? value.length->resolve(0) : value.number.value_or(0) * border[side];
  }
  return outset;
}

double largest_side(const Rect& round_origin) {
  return std::max({-round_origin.x, -round_origin.y, round_origin.right(), round_origin.bottom()});
}

double largest_ink_reach(const css::StyledNode& node, std::unordered_set<const css::Style*>& seen) {
  if (node.is_text() || node.style().display == css::Display::None) return 0;
  double reach = seen.insert(&node.style()).second ? ink_reach(node.style()) : 0;
  for (const css::StyledNode* child : node.children) {
    reach = std::max(reach, largest_ink_reach(*child, seen));
  }
  return reach;
}

}  // namespace

bool has_background(const css::Style& style) {
  return !style.resolve(style.background_color).is_transparent() ||
         std::any_of(style.background_image.begin(), style.background_image.end(),
                     [](const css::Image& image) { return !image.is_none(); });
}

bool clips_background_to_text(const css::Style& style) {
  return std::ranges::count(style.background_clip, css::VisualBox::Text) > 0;
}

bool has_box_decorations(const Fragment& fragment) {
  if (fragment.kind == Fragment::Kind::TableWrapper) return false;
  const css::Style& style = fragment.style();
  return has_background(style) || fragment.border != Edges{} || !style.box_shadow.empty() ||
         !style.border_image_source.is_none() ||
         std::holds_alternative<layout::ControlContent>(fragment.content);
}

Rect box_ink(const Fragment& fragment) {
  const css::Style& style = fragment.style();
  Rect ink = fragment.box;
  for (const css::Shadow& shadow : style.box_shadow) {
    if (!shadow.inset) ink = ink.united(shadow_of(fragment.box, shadow));
  }
  if (!style.border_image_source.is_none()) {
    ink = ink.united(fragment.box.outset(border_image_outset(style, fragment.border)));
  }
  if (const layout::TableContent* table = fragment.table()) {
    for (const Rect& cell : table->cells) ink = ink.united(cell.moved(fragment.box.origin()));
  }
  return ink;
}

Rect outline_ink(const Fragment& fragment) {
  const css::Style& style = fragment.style();
  const double width = style.outline_style == css::LineStyle::Auto
                           ? std::max(style.outline_width, kFocusRingWidth)
                           : style.outline_width;
  if (style.outline_style == css::LineStyle::None || width <= 0) return {};
  return fragment.box.outset(width + std::max(style.outline_offset, 0.0));
}

Rect text_ink(const Fragment& fragment, double decoration_reach) {
  const auto* text = std::get_if<layout::TextContent>(&fragment.content);
  if (!text) return fragment.box;
  const css::Style& style = fragment.style();
  const Rect box = layout::in_line_frame(fragment.box, text->writing_mode);
  const Point baseline = box.origin() + Point{0, text->baseline};
  if (text->first_line) {
    decoration_reach =
        std::max(decoration_reach, transforms::decoration_reach(text->first_line->style()));
  }
  // Twice the stroke's width is as far as a mitred corner goes.
  Rect in_line = text->run->ink.moved(baseline)
                     .outset(2 * style.text_stroke_width)
                     .united(box.outset({decoration_reach, 0, decoration_reach, 0}));
  if (text->emphasis) in_line = in_line.united(text->emphasis->ink.moved(baseline));
  const Rect glyphs = layout::on_page(in_line, text->writing_mode);
  Rect ink = glyphs;
  for (const css::Shadow& shadow : style.text_shadow) ink = ink.united(shadow_of(glyphs, shadow));
  if (!text->first_line) return ink;
  for (const css::Shadow& shadow : text->first_line->style().text_shadow) {
    ink = ink.united(shadow_of(glyphs, shadow));
  }
  return ink;
}

double decoration_reach(const css::Style& style) {
  if (style.text_decoration_line == css::DecorationLines{}) return 0;
  const double em = style.font_size.px;
  const auto length_of = [&](const css::LengthOrAuto& value) {
    return value ? std::abs(value->resolve(em)) : std::max(em / 8, 1.0);
  };
  // Double and wavy lines take up to four thicknesses.
  return length_of(style.text_underline_offset) +
         4 * std::max(length_of(style.text_decoration_thickness.length), 1.0);
}

double ink_reach(const css::Style& style) {
  if (style.mix_blend_mode != css::BlendMode::Normal || style.box_reflect.mirror ||
      style.scroll_snap_align != css::SnapAlignment{}) {
    return HUGE_VAL;
  }
  double reach = decoration_reach(style) + 2 * style.text_stroke_width + style.column_rule_width;
  for (const auto* shadows : {&style.box_shadow, &style.text_shadow}) {
    for (const css::Shadow& shadow : *shadows) {
      if (!shadow.inset) reach += std::max(0.0, largest_side(shadow_of({}, shadow)));
    }
  }
  if (style.outline_style != css::LineStyle::None) {
    reach += std::max(style.outline_width, kFocusRingWidth) + std::max(style.outline_offset, 0.0);
  }
  reach += largest_side(Rect{}.outset(filter_reach(style.filter)));
  if (style.border_image_source.is_none()) return reach;
  Edges border;
  for (const Side side : kSides) border[side] = style.border_width(side);
  return reach + largest_side(Rect{}.outset(border_image_outset(style, border)));
}

double largest_ink_reach(const css::StyledNode& root) {
  std::unordered_set<const css::Style*> seen;
  return largest_ink_reach(root, seen);
}

Edges filter_reach(std::span<const css::Filter> filters) {
  Edges reach;
  for (const css::Filter& filter : filters) {
    if (filter.kind == css::FilterKind::Blur) {
      reach = reach + Edges::all(std::ceil(filter.amount * kDeviationsSeen));
    } else if (filter.kind == css::FilterKind::DropShadow) {
      const Rect spread = shadow_of({}, filter.shadow).spanning({});
      reach = reach + Edges{-spread.y, spread.right(), spread.bottom(), -spread.x};
    }
  }
  return reach;
}

}  // namespace askew::transforms
