#include "transforms/builder/keys.h"

#include "base/overloaded.h"
#include "layout/svg/svg_content.h"
#include "transforms/ink.h"

namespace askew::transforms {
namespace {

using layout::Fragment;

std::uint64_t style_key(const css::StyledNode* node) {
  if (!node) return 0;
  return node->is_text() ? node->parent->paint_key : node->paint_key;
}

void add_table(Hash& key, const layout::TableContent& table) {
  key.add(table.collapsed);
  for (const Rect& cell : table.cells) add_to_key(key, cell);
  for (const layout::CollapsedBorder& border : table.borders) {
    add_to_key(key.add(border.side, style_key(border.source)), border.rect);
  }
}

void add_fragment_content(Hash& key, const Fragment::Content& content) {
  key.add(content.index());
  std::visit(
      Overloaded{
          [](std::monostate) {},
          [&](const layout::TextContent& text) {
            key.add(text.run->font ? text.run->font->id() : 0, text.baseline, text.run->advance,
                    text.writing_mode, style_key(text.first_line),
                    text.emphasis ? text.emphasis->glyphs.size() : 0);
            for (const layout::Glyph& glyph : text.run->glyphs) {
              key.add(glyph.id, glyph.offset.x, glyph.offset.y);
            }
          },
          [&](const layout::ImageContent& image) {
            key.add(image.image ? image.image->serial.value() : 0, image.placeholder,
                    image.is_frame);
          },
          [&](const layout::MarkerContent& marker) { key.add(marker.shape); },
          [&](const layout::ControlContent& control) {
            key.add(control.kind, control.is_disabled, control.is_checked, control.is_indeterminate,
                    control.fraction, control.color, control.region);
          },
          [&](const std::shared_ptr<const layout::TableContent>& table) { add_table(key, *table); },
          [&](const std::shared_ptr<const layout::ColumnsContent>& columns) {
            for (const Rect& rule : columns->rules) add_to_key(key, rule);
          }},
      content);
}

void add_svg_brush(Hash& key, const layout::SvgBrush& brush) {
  key.add(brush.index());
  if (const auto* own = std::get_if<layout::StyleColor>(&brush)) {
    key.add(style_key(own->source), own->property == &css::Style::fill);
  }
  if (const auto* color = std::get_if<css::Color>(&brush)) add_to_key(key, *color);
  if (const auto* gradient = std::get_if<layout::SvgGradient>(&brush)) {
    key.add(gradient->radial, gradient->start.x, gradient->start.y, gradient->end.x,
            gradient->end.y);
    key.add(gradient->start_radius, gradient->end_radius, gradient->spread);
    for (const auto& stop : gradient->stops) add_to_key(key.add(stop.offset), stop.color);
    add_to_key(key, gradient->to_user);
  }
  if (const auto* pattern = std::get_if<std::shared_ptr<const layout::SvgResource>>(&brush)) {
    add_to_key(key, (*pattern)->area);
    add_to_key(key, (*pattern)->to_user);
  }
}

void add_svg_content(Hash& key, const layout::SvgContent& svg) {
  if (svg.image) add_to_key(key.add(svg.image->image->serial.value()), svg.image->destination);
  if (!svg.shape) return;
  const layout::SvgShape& shape = *svg.shape;
  add_to_key(key, shape.path);
  key.add(shape.rule, shape.stroke_width, shape.dash_offset, shape.is_clip);
  for (const double dash : shape.dashes) key.add(dash);
  add_svg_brush(key, shape.fill);
  add_svg_brush(key, shape.stroke);
}

// `offset` is to the plane.
void add_fragment(Hash& key, const Fragment& fragment, Point offset) {
  key.add(fragment.kind, style_key(fragment.node), fragment.continued_left,
          fragment.continued_right, fragment.continued_top, fragment.continued_bottom);
  add_to_key(key, fragment.box.moved(offset));
  for (const Side side : kSides) key.add(fragment.border[side], fragment.padding[side]);
  add_fragment_content(key, fragment.content);
  if (fragment.svg) add_svg_content(key, *fragment.svg);
  if (fragment.has_legend) add_to_key(key, fragment.children.front().box.moved(offset));
}

void add_descendants(Hash& key, const Fragment& fragment, Point offset) {
  for (const Fragment& child : fragment.children) {
    add_fragment(key, child, offset);
    add_descendants(key, child, offset);
  }
}

}  // namespace

std::uint64_t key_of(const Drawing& drawing) {
  Hash key;
  key.add(drawing.part, style_key(drawing.style_source), drawing.scrolled.x, drawing.scrolled.y);
  if (drawing.frame_content) key.add(drawing.frame_content->image->serial.value());
  if (drawing.fixed_area) add_to_key(key, *drawing.fixed_area);
  if (drawing.fragment->kind == Fragment::Kind::Svg) key.add(drawing.offset.x, drawing.offset.y);
  add_fragment(key, *drawing.fragment, drawing.offset);
  if (drawing.part == Drawing::Part::Box && clips_background_to_text(drawing.fragment->style())) {
    add_descendants(key, *drawing.fragment, drawing.offset);
  }
  return key.value();
}

void add_to_key(Hash& key, const css::Color& color) {
  key.add(color.red, color.green, color.blue, color.alpha);
}

void add_to_key(Hash& key, const Rect& rect) { key.add(rect.x, rect.y, rect.width, rect.height); }

void add_to_key(Hash& key, const RoundedRect& shape) {
  add_to_key(key, shape.rect);
  for (const Size& radius : shape.radii) key.add(radius.width, radius.height);
}

void add_to_key(Hash& key, const Path& path) {
  for (const Path::Segment& segment : path.segments()) {
    key.add(segment.verb, segment.to.x, segment.to.y, segment.control1.x, segment.control1.y,
            segment.control2.x, segment.control2.y);
  }
}

void add_to_key(Hash& key, const Matrix& matrix) {
  for (const double entry : matrix.columns()) key.add(entry);
}

}  // namespace askew::transforms
