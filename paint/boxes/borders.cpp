#include "paint/boxes/borders.h"

#include <algorithm>
#include <cmath>

#include "paint/boxes/border_image.h"
#include "paint/boxes/dashes.h"
#include "paint/boxes/ring.h"

namespace askew::paint {
namespace {

using css::LineStyle;

bool has_relief(LineStyle style) {
  return style == LineStyle::Inset || style == LineStyle::Outset || style == LineStyle::Groove ||
         style == LineStyle::Ridge;
}

bool is_part_of_table(css::Display display) {
  return display >= css::Display::Table && display <= css::Display::TableCaption;
}

Line border_line(const css::Style& style, Side side) {
  // As in Chromium, a relief that is given no colour is grey, whatever the text's colour.
  constexpr css::Color kDefaultRelief{238 / 255.0F, 238 / 255.0F, 238 / 255.0F, 1};
  const css::ColorValue& color = style.border_color(side);
  const bool is_default = color.current_share == 1 && has_relief(style.border_style(side)) &&
                          !is_part_of_table(style.display);
  return {style.border_style(side), is_default ? kDefaultRelief : style.resolve(color)};
}

void draw_even_ring(const DrawContext& context, const RoundedRect& outer, double width,
                    const Line& line) {
  draw_ring(context, {outer, Edges::all(width), {line, line, line, line}});
}

// One line that fills `rect`: a collapsed border, or a column rule.
// https://www.w3.org/TR/CSS22/tables.html#table-border-styles
void draw_rule(const DrawContext& context, const Rect& rect, Axis axis, Line line) {
  if (line.style == LineStyle::Inset) line.style = LineStyle::Ridge;
  if (line.style == LineStyle::Outset) line.style = LineStyle::Groove;
  const Edges widths =
      axis == Axis::Horizontal ? Edges{rect.height, 0, 0, 0} : Edges{0, 0, 0, rect.width};
  draw_ring(context, {{rect}, widths, {line, line, line, line}});
}

// Grown by these amounts, with sharp corners kept sharp.
RoundedRect grown(const RoundedRect& shape, const Edges& amounts) {
  return shape.inset(amounts * -1);
}

// `outline-style: auto`: a rounded line, with a white one round it so that it shows on any ground.
void draw_focus_ring(const DrawContext& context, RoundedRect shape, const css::Color& color) {
  constexpr double kWidth = 2;
  constexpr double kLeastRadius = 2;
  for (Size& radius : shape.radii) {
    radius = {std::max(radius.width, kLeastRadius), std::max(radius.height, kLeastRadius)};
  }
  draw_even_ring(context, shape.spread(kWidth), kWidth, {LineStyle::Solid, {1, 1, 1, 1}});
  draw_even_ring(context, shape.spread(kWidth / 2), kWidth, {LineStyle::Solid, color});
}

}  // namespace

void draw_border(const DrawContext& context, const SnappedBox& box) {
  if (box.has_collapsed_borders() || box.fragment().kind == layout::Fragment::Kind::TablePart) {
    return;
  }
  if (has_border_image(box.style())) {
    draw_border_image(context, box);
    return;
  }
  Ring ring{box.border_shape(), box.border_widths(), {}};
  for (const Side side : kSides) {
    ring.lines[static_cast<int>(side)] = border_line(box.style(), side);
  }
  draw_ring(context, ring);
}

void draw_border_silhouette(const DrawContext& context, const SnappedBox& box) {
  Ring ring{box.border_shape(), box.border_widths(), {}};
  for (const Side side : kSides) {
    ring.lines[static_cast<int>(side)] = {box.style().border_style(side), {0, 0, 0, 1}};
  }
  draw_ring(context, ring);
}

void draw_collapsed_borders(const DrawContext& context, const transforms::Drawing& drawing) {
  const layout::TableContent* table = drawing.fragment->table();
  if (table == nullptr) return;
  const Rect visible = clip_bounds(context.cairo);
  const Point origin = drawing.fragment->box.origin() + drawing.offset;
  for (const layout::CollapsedBorder& border : table->borders) {
    const Rect rect = border.rect.moved(origin).snapped(context.device_scale);
    if (!rect.intersects(visible)) continue;
    draw_rule(context, rect, axis_along(border.side),
              border_line(border.source->style(), border.side));
  }
}

// https://drafts.csswg.org/css-multicol-1/#column-gaps-and-rules
void draw_column_rules(const DrawContext& context, const transforms::Drawing& drawing) {
  const layout::Fragment& fragment = *drawing.fragment;
  const css::Style& style = fragment.style();
  const Line line{style.column_rule_style, style.resolve(style.column_rule_color)};
  const Rect visible = clip_bounds(context.cairo);
  const double half = style.column_rule_width / 2;
  const auto& columns = std::get<std::shared_ptr<const layout::ColumnsContent>>(fragment.content);
  for (const Rect& middle : columns->rules) {
    const bool is_horizontal = middle.width > 0;
    const Rect rect =
        middle.outset(is_horizontal ? Edges{half, 0, half, 0} : Edges{0, half, 0, half})
            .moved(fragment.box.origin() + drawing.offset)
            .snapped(context.device_scale);
    if (!rect.intersects(visible)) continue;
    draw_rule(context, rect, is_horizontal ? Axis::Horizontal : Axis::Vertical, line);
  }
}

// https://drafts.csswg.org/css-ui-4/#outline-props
void draw_outline(const DrawContext& context, const SnappedBox& box) {
  const css::Style& style = box.style();
  if (style.outline_style == LineStyle::None) return;
  const double scale = context.device_scale;
  const Rect& rect = box.border_shape().rect;
  // A negative offset shrinks the shape to nothing, and no further.
  const double offset = std::trunc(style.outline_offset * scale) / scale;
  const double across = std::max(offset, -std::floor(rect.width * scale / 2) / scale);
  const double down = std::max(offset, -std::floor(rect.height * scale / 2) / scale);
  const Edges offsets{down, across, down, across};
  const css::Color color = style.resolve(style.outline_color);
  if (style.outline_style == LineStyle::Auto) {
    draw_focus_ring(context, grown(box.border_shape(), offsets), color);
    return;
  }
  const double width = snapped_line_width(style.outline_width, scale);
  draw_even_ring(context, grown(box.border_shape(), offsets + Edges::all(width)), width,
                 {style.outline_style, color});
}

Edges hidden_background_margin(const SnappedBox& box) {
  if (has_border_image(box.style())) return {};
  Edges margin;
  for (const Side side : kSides) {
    const Line line = border_line(box.style(), side);
    const double width = box.border_widths()[side];
    if (width <= 0 || !line.color.is_opaque() || line.style == LineStyle::Dotted ||
        line.style == LineStyle::Dashed) {
      return {};
    }
    // To the middle of the outermost stripe.
    margin[side] = width / (line.style == LineStyle::Double ? 6 : 2);
  }
  return margin;
}

}  // namespace askew::paint
