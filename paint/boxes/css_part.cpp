#include "paint/boxes/borders.h"
#include "paint/boxes/box_shadows.h"
#include "paint/boxes/layers.h"
#include "paint/boxes/ring.h"
#include "paint/controls/fieldset.h"
#include "paint/controls/native_look.h"
#include "paint/images/replaced.h"
#include "paint/text/marker.h"
#include "paint/text/text.h"

namespace askew::paint {
namespace {

using transforms::Drawing;

// https://www.w3.org/TR/CSS22/tables.html#empty-cells
bool is_hidden_cell(const SnappedBox& box) {
  return box.fragment().kind == layout::Fragment::Kind::TableCell &&
         box.style().empty_cells == css::EmptyCells::Hide && !box.fragment().has_children() &&
         !box.has_collapsed_borders();
}

// A positioned cell is painted after its table's collapsed borders, and must leave them showing.
bool could_cover_collapsed_borders(const SnappedBox& box) {
  if (box.fragment().kind != layout::Fragment::Kind::TableCell || !box.has_collapsed_borders()) {
    return false;
  }
  for (const css::StyledNode* part = box.fragment().node; part != nullptr; part = part->parent) {
    const css::Style& style = part->style();
    if (style.display < css::Display::TableRowGroup || style.display > css::Display::TableCell) {
      break;
    }
    if (style.position != css::Positioning::Static) return true;
  }
  return false;
}

void draw_own_background(const DrawContext& context, const Drawing& drawing,
                         const SnappedBox& box) {
  std::optional<SavedState> saved;
  if (could_cover_collapsed_borders(box)) {
    saved.emplace(context.cairo);
    add_path(context.cairo, box.shape(css::VisualBox::PaddingBox).rect);
    cairo_clip(context.cairo);
  }
  draw_background(context, drawing, box);
}

// `border_gap` is a part of the border to leave out.
void draw_decorated_box(const DrawContext& context, const Drawing& drawing,
                        const std::optional<Rect>& border_gap) {
  const SnappedBox box(drawing, context.device_scale);
  if (is_hidden_cell(box)) return;
  draw_outer_shadows(context, box);
  const auto* control = std::get_if<layout::ControlContent>(&box.fragment().content);
  if (control != nullptr && has_native_look(*control, box.style())) {
    draw_native_look(context, box, *control);
    draw_control_marks(context, box);
    return;
  }
  if (drawing.style_source != nullptr) draw_own_background(context, drawing, box);
  draw_inset_shadows(context, box);
  std::optional<SavedState> saved;
  if (border_gap) {
    saved.emplace(context.cairo);
    clip_out(context.cairo, {border_gap->moved(drawing.offset).snapped(context.device_scale)});
  }
  draw_border(context, box);
  draw_control_marks(context, box);
}

void draw_box(const DrawContext& context, const Drawing& drawing) {
  const layout::Fragment* legend = legend_of(*drawing.fragment);
  if (legend == nullptr) {
    draw_decorated_box(context, drawing, std::nullopt);
    return;
  }
  const layout::Fragment frame = fieldset_frame(*drawing.fragment, *legend);
  Drawing lowered = drawing;
  lowered.fragment = &frame;
  draw_decorated_box(context, lowered, legend_gap(*drawing.fragment, *legend));
}

void draw_content(const DrawContext& context, const Drawing& drawing) {
  const layout::Fragment& fragment = *drawing.fragment;
  if (std::holds_alternative<layout::TextContent>(fragment.content)) {
    draw_text(context, fragment, drawing.offset);
  } else if (const auto* image = std::get_if<layout::ImageContent>(&fragment.content)) {
    draw_replaced(context, SnappedBox(drawing, context.device_scale),
                  drawing.frame_content ? *drawing.frame_content : *image);
  } else if (const auto* marker = std::get_if<layout::MarkerContent>(&fragment.content)) {
    draw_marker(context, marker->shape, fragment.box.moved(drawing.offset), fragment.style().color);
  }
}

}  // namespace

void draw_css_part(const DrawContext& context, const transforms::SceneNode& node) {
  const auto& drawing = std::get<Drawing>(node.what);
  const auto box = [&] { return SnappedBox(drawing, context.device_scale); };
  using enum Drawing::Part;
  switch (drawing.part) {
    case Canvas: draw_canvas_background(context, drawing, box(), node.bounds); break;
    case Box: draw_box(context, drawing); break;
    case CollapsedBorders: draw_collapsed_borders(context, drawing); break;
    case ColumnRules: draw_column_rules(context, drawing); break;
    case Content: draw_content(context, drawing); break;
    case Outline: draw_outline(context, box()); break;
    case Mask: draw_mask(context, node); break;
    case SvgFill:
    case SvgStroke:
    case SvgImage: break;
  }
}

}  // namespace askew::paint
