#include "transforms/builder/drawings.h"

#include <algorithm>
#include <cmath>

#include "base/hash.h"
#include "layout/svg/svg_content.h"
#include "transforms/builder/keys.h"
#include "transforms/builder/scrolling.h"
#include "transforms/ink.h"

namespace askew::transforms {
namespace {

using layout::Fragment;
using Part = Drawing::Part;

bool is_shown(const Fragment& fragment, const Walk& walk) {
  return fragment.node && walk.unseen == Unseen::No &&
         fragment.style().visibility == css::Visibility::Visible;
}

bool is_attached(const css::Style& style, css::Attachment attachment) {
  return std::find(style.background_attachment.begin(), style.background_attachment.end(),
                   attachment) != style.background_attachment.end();
}

// Scrolling is left out unless the background depends on it, so that it does not change the key.
Drawing drawing_of(Part part, const Fragment& fragment, const css::StyledNode* source,
                   const Walk& walk) {
  Drawing drawing{part, &fragment, source, walk.paint_offset()};
  if (!source || (part != Part::Box && part != Part::Canvas)) return drawing;
  if (!walk.under_transform && is_attached(source->style(), css::Attachment::Fixed)) {
    const Point viewport_in_plane = -walk.system->to_viewport.map(Point{}) + walk.subpixel_offset;
    const Point origin = walk.system->parent ? viewport_in_plane : Point{};
    drawing.fixed_area = Rect::at(origin, walk.build->tree.viewport);
  }
  if (is_attached(source->style(), css::Attachment::Local)) {
    drawing.scrolled = scroll_offset_of(source, walk.build->options);
  }
  return drawing;
}

// `ink` is in the fragment's coordinates. `outside_key` stands for what else the picture depends
// on.
SceneNode node_of(const Drawing& drawing, const Rect& ink, const Walk& walk,
                  std::uint64_t outside_key = 0) {
  const Rect bounds = ink.moved(drawing.offset);
  const bool snaps = drawing.fragment->kind != Fragment::Kind::Svg;
  return make_drawing(drawing, snaps ? bounds.united(bounds.snapped(walk.device_scale())) : bounds,
                      walk.current.clip, Hash().add(key_of(drawing), outside_key).value());
}

// A plain colour is the same wherever the root's box is, so a page can grow without redrawing it.
std::uint64_t canvas_key(const Drawing& canvas) {
  const css::StyledNode* source = canvas.style_source;
  if (!source) return 0;
  const bool is_plain = std::ranges::all_of(source->style().background_image, &css::Image::is_none);
  return is_plain ? source->paint_key : key_of(canvas);
}

bool is_wanted(const Rect& ink, const Walk& walk) {
  return ink.moved(walk.paint_offset()).outset(1).intersects(walk.wanted);
}

void add_node(SceneNode node, Nodes& nodes) {
  if (!node.bounds.empty()) nodes.push_back(std::move(node));
}

void add_brush(Part part, const Fragment& fragment, const Walk& walk, Nodes& nodes) {
  const layout::SvgShape& shape = *fragment.svg->shape;
  const layout::SvgBrush& brush = part == Part::SvgFill ? shape.fill : shape.stroke;
  const css::Style& style = fragment.style();
  const bool paints = !std::holds_alternative<std::monostate>(brush);
  if (!paints && style.pointer_events == css::PointerEvents::Auto) return;

  Rect ink = part == Part::SvgFill ? fragment.box.united(fragment.svg->ink) : fragment.svg->ink;
  if (part == Part::SvgStroke && style.vector_effect == css::VectorEffect::NonScalingStroke) {
    // Its width is on the screen, so in user space it grows as the element shrinks.
    const Matrix to_user = walk.system->to_viewport.flattened().inverse().value_or(Matrix());
    const double growth = std::hypot(to_user.at(0, 0), to_user.at(0, 1)) +
                          std::hypot(to_user.at(1, 0), to_user.at(1, 1));
    ink = ink.outset(shape.stroke_width * growth * std::max(style.stroke_miterlimit, 2.0) / 2);
  }
  const auto* pattern = std::get_if<std::shared_ptr<const layout::SvgResource>>(&brush);
  Nodes tile = pattern ? make_resource((*pattern)->content, walk) : Nodes();
  Hash tile_key;
  for (const SceneNode& node : tile) tile_key.add(node.key, node.visible);
  SceneNode node =
      node_of(drawing_of(part, fragment, fragment.node, walk), ink, walk, tile_key.value());
  node.visible = node.visible && paints && is_shown(fragment, walk);
  node.children = std::move(tile);
  add_node(std::move(node), nodes);
}

}  // namespace

void add_canvas(const Walk& walk, Nodes& nodes) {
  const layout::FragmentTree& tree = walk.build->tree;
  const Drawing drawing = drawing_of(Part::Canvas, tree.root, tree.canvas_source, walk);
  const Clip* clip = walk.current.clip;
  SceneNode node = make_drawing(drawing, Rect::everything(), clip, canvas_key(drawing));
  node.visible = tree.canvas_source && has_background(tree.canvas_source->style());
  nodes.push_back(std::move(node));
}

void add_box(const Fragment& fragment, const Walk& walk, Nodes& nodes) {
  if (!is_shown(fragment, walk) || fragment.kind == Fragment::Kind::BlockInInline) return;
  const bool on_canvas = fragment.node == walk.build->tree.canvas_source;
  const bool decorated = has_box_decorations(fragment);
  const Rect ink = decorated ? box_ink(fragment) : fragment.box;
  if (!is_wanted(ink, walk)) return;
  if (clips_background_to_text(fragment.style())) layout::unfold_all(walk.build->tree, fragment);
  const Drawing drawing =
      drawing_of(Part::Box, fragment, on_canvas ? nullptr : fragment.node, walk);
  SceneNode node = node_of(drawing, ink, walk);
  node.visible = node.visible && decorated;
  add_node(std::move(node), nodes);
}

void add_collapsed_borders(const Fragment& fragment, const Walk& walk, Nodes& nodes) {
  const layout::TableContent* table = fragment.table();
  if (!table || table->borders.empty() || walk.unseen != Unseen::No) return;
  if (fragment.node && !is_shown(fragment, walk)) return;
  Rect ink;
  for (const layout::CollapsedBorder& border : table->borders) {
    ink = ink.united(border.rect);
  }
  const Drawing drawing = drawing_of(Part::CollapsedBorders, fragment, fragment.node, walk);
  add_node(node_of(drawing, ink.moved(fragment.box.origin()), walk), nodes);
}

void add_column_rules(const Fragment& fragment, const Walk& walk, Nodes& nodes) {
  const auto* columns =
      std::get_if<std::shared_ptr<const layout::ColumnsContent>>(&fragment.content);
  if (!columns || !is_shown(fragment, walk)) return;
  Rect ink;
  for (const Rect& rule : (*columns)->rules) {
    ink = ink.united(rule.outset(fragment.style().column_rule_width));
  }
  const Drawing drawing = drawing_of(Part::ColumnRules, fragment, fragment.node, walk);
  add_node(node_of(drawing, ink.moved(fragment.box.origin()), walk), nodes);
}

void add_content(const Fragment& fragment, const Walk& walk, Nodes& nodes) {
  const bool has_content = fragment.kind == Fragment::Kind::Text ||
                           std::holds_alternative<layout::ImageContent>(fragment.content) ||
                           std::holds_alternative<layout::MarkerContent>(fragment.content);
  // The icon and outline of a missing image have no node, and layout leaves them out when hidden.
  const bool is_placeholder = !fragment.node && walk.unseen == Unseen::No &&
                              std::holds_alternative<layout::ImageContent>(fragment.content);
  if (!has_content || !(is_placeholder || is_shown(fragment, walk))) return;
  const Rect ink = text_ink(fragment, walk.decoration_reach);
  if (!is_wanted(ink, walk)) return;
  Drawing drawing = drawing_of(Part::Content, fragment, fragment.node, walk);
  const auto& frames = walk.build->options.frame_contents;
  if (const auto found = frames.find(fragment.node); found != frames.end()) {
    drawing.frame_content = &found->second;
  }
  add_node(node_of(drawing, ink, walk, walk.decoration_key), nodes);
}

void add_outline(const Fragment& fragment, const Walk& walk, Nodes& nodes) {
  const Rect ink = outline_ink(fragment);
  const bool draws = fragment.kind != Fragment::Kind::TableWrapper &&
                     fragment.kind != Fragment::Kind::BlockInInline;
  if (ink.empty() || !draws || !is_shown(fragment, walk)) return;
  add_node(node_of(drawing_of(Part::Outline, fragment, fragment.node, walk), ink, walk), nodes);
}

void add_svg_graphic(const Fragment& fragment, const Walk& walk, Nodes& nodes) {
  if (!fragment.svg || walk.unseen != Unseen::No) return;
  if (fragment.svg->image && is_shown(fragment, walk)) {
    const Drawing drawing = drawing_of(Part::SvgImage, fragment, fragment.node, walk);
    add_node(node_of(drawing, fragment.box, walk), nodes);
  }
  if (!fragment.svg->shape) return;
  // Markers are the shape's children, so what is painted after them is a layer above those.
  constexpr int kAboveMarkers = 1;
  Layer after_markers{.level = kAboveMarkers};
  Nodes* target = &nodes;
  for (const css::PaintStep step : fragment.style().paint_order.steps) {
    if (step != css::PaintStep::Markers) {
      add_brush(step == css::PaintStep::Fill ? Part::SvgFill : Part::SvgStroke, fragment, walk,
                *target);
    } else if (!fragment.svg->shape->is_text) {
      target = &after_markers.nodes;
    }
  }
  if (!after_markers.nodes.empty()) {
    walk.stacking_context->layers.push_back(std::move(after_markers));
  }
}

Nodes make_resource(const Fragment& content, const Walk& walk) {
  static const CoordinateSystem own_system;
  static const ParentSpace flat;
  Walk inside{.build = walk.build, .system = &own_system};
  inside.current.to_scroller = &own_system.own;
  inside.parent_space = &flat;
  inside.in_resource = true;
  return visit_children_apart(content, inside);
}

}  // namespace askew::transforms
