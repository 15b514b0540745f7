#include "layout/svg/elements.h"

#include <algorithm>

#include "dom/document.h"
#include "dom/resources.h"
#include "geometry/projection.h"
#include "layout/svg/attributes.h"
#include "layout/svg/motion.h"
#include "layout/svg/svg_layout.h"

// Containers, images and foreign objects.
namespace askew::layout::svg {
namespace {

bool clips_overflow(const css::Style& style) {
  return style.overflow_x != css::Overflow::Visible && style.overflow_x != css::Overflow::Auto;
}

bool is_svg_element(const css::StyledNode& node) {
  return node.element && is_element(node, node.element->tag);
}

bool is_one_of(const css::StyledNode& node, std::initializer_list<std::string_view> tags) {
  return is_svg_element(node) &&
         std::find(tags.begin(), tags.end(), node.element->tag) != tags.end();
}

bool is_shape(const css::StyledNode& node) {
  return is_one_of(node, {"path", "rect", "circle", "ellipse", "line", "polyline", "polygon"});
}

bool is_container(const css::StyledNode& node) {
  return is_one_of(node, {"g", "a", "switch", "svg"});
}

bool is_copy_under_use(const css::StyledNode& node) {
  return node.parent && is_element(*node.parent, "use");
}

// The only <symbol> that is drawn is the copy under a <use>.
bool is_drawable(const css::StyledNode& node) {
  return is_shape(node) || is_container(node) ||
         is_one_of(node, {"text", "use", "image", "foreignObject"}) ||
         (is_element(node, "symbol") && is_copy_under_use(node));
}

bool has_bounding_box(const Fragment& fragment) {
  return fragment.svg->shape || fragment.svg->image ||
         std::any_of(fragment.children.begin(), fragment.children.end(), [](const Fragment& child) {
           return child.kind != Fragment::Kind::Svg || has_bounding_box(child);
         });
}

// A <use> lends its width and height to the <svg> or <symbol> that it shows.
std::optional<Part> lay_out_nested_viewport(const Scope& scope, const css::StyledNode& node) {
  const css::StyledNode& sizer = is_copy_under_use(node) ? *node.parent : node;
  const Rect viewport{scope.across(node, "x").value_or(0), scope.down(node, "y").value_or(0),
                      scope.across(sizer, "width")
                          .value_or(scope.across(node, "width").value_or(scope.viewport.width)),
                      scope.down(sizer, "height")
                          .value_or(scope.down(node, "height").value_or(scope.viewport.height))};
  if (viewport.empty()) return std::nullopt;
  return lay_out_viewport(scope, node, viewport);
}

Point position_of(const Scope& scope, const css::Style& style) {
  return {style.x.resolve(scope.viewport.width), style.y.resolve(scope.viewport.height)};
}

std::optional<double> used_size(const css::Sizing& sizing, double basis) {
  return sizing.is_length() ? std::optional(sizing.length.resolve(basis)) : std::nullopt;
}

std::optional<Part> lay_out_image(const Scope& scope, const css::StyledNode& node) {
  const std::shared_ptr<const dom::Image> image = scope.image_of(node);
  if (!image) return std::nullopt;

  const Rect source = Rect::at({}, concrete_size(image->natural));
  if (source.empty()) return std::nullopt;
  const double ratio = source.width / source.height;
  const std::optional<double> width = used_size(node.style().width, scope.viewport.width);
  const double height = used_size(node.style().height, scope.viewport.height)
                            .value_or(width ? *width / ratio : source.height);
  const Rect box =
      Rect::at(position_of(scope, node.style()), {width.value_or(height * ratio), height});
  if (box.empty()) return std::nullopt;
  const Rect destination =
      image->natural.ratio ? project_bounds(fit_view_box(node, source, box), source) : box;
  return Part{&node, box, {.stroke_box = box, .ink = box, .image = SvgImage{image, destination}}};
}

std::optional<Part> lay_out_foreign_object(const Scope& scope, const css::StyledNode& node) {
  const css::Style& style = node.style();
  const Rect box = Rect::at(position_of(scope, style),
                            {used_size(style.width, scope.viewport.width).value_or(0),
                             used_size(style.height, scope.viewport.height).value_or(0)});
  if (scope.resource) {
    scope.warn(node, "<foreignObject> is not supported inside a pattern, mask or marker");
    return std::nullopt;
  }
  Part part{&node, box, {.stroke_box = box}};
  if (clips_overflow(style)) part.content.viewport = box;
  part.children.push_back(scope.context.lay_out_foreign_content(node, box));
  return part;
}

std::optional<Part> lay_out_by_kind(const Scope& scope, const css::StyledNode& node) {
  if (is_shape(node)) return lay_out_shape(scope, node);
  if (is_element(node, "text")) return lay_out_text(scope, node);
  if (is_element(node, "use")) {
    const Point offset = position_of(scope, node.style());
    Scope inside = scope;
    inside.context_element = &node;
    inside.context_scope = &scope;
    return group_of(&node, lay_out_children(inside, node), Matrix::translation(offset));
  }
  if (scope.in_clip) return std::nullopt;
  if (is_one_of(node, {"svg", "symbol"})) return lay_out_nested_viewport(scope, node);
  if (is_element(node, "image")) return lay_out_image(scope, node);
  if (is_element(node, "foreignObject")) return lay_out_foreign_object(scope, node);
  return group_of(&node, lay_out_children(scope, node));
}

}  // namespace

std::optional<Fragment> lay_out_element(const Scope& scope, const css::StyledNode& node) {
  const css::Style& style = node.style();
  if (!is_drawable(node)) return std::nullopt;
  if (style.display == css::Display::None && !is_element(node, "symbol")) return std::nullopt;
  std::optional<Part> part = lay_out_by_kind(scope, node);
  if (!part) return std::nullopt;
  SvgContent& content = part->content;
  content.view_box = Rect::at({}, scope.viewport);
  content.offset_position = svg_offset_position(scope, style, part->box.size());
  // The x and y of a <use> move its clip, mask and filter too.
  const Matrix placement = is_element(node, "use") ? content.inner : Matrix();
  const Rect box = part->box.moved(-placement.map(Point{}));
  attach_effects(scope, node, box, content, placement);
  return std::move(*part).finish();
}

Fragment Part::finish() && {
  Fragment fragment{{.kind = Fragment::Kind::Svg, .node = node}, box};
  fragment.svg = std::make_shared<const SvgContent>(std::move(content));
  fragment.children = std::move(children);
  return fragment;
}

Part group_of(const css::StyledNode* node, std::vector<Fragment> children, const Matrix& inner) {
  Part group{node, {}, {.inner = inner}, std::move(children)};
  bool first = true;
  for (const Fragment& child : group.children) {
    if (!has_bounding_box(child)) continue;
    const Matrix to_group = inner * svg_transformation_matrix(child);
    const Rect box = project_bounds(to_group, child.box);
    const Rect stroke_box = project_bounds(to_group, child.svg->stroke_box);
    group.box = first ? box : group.box.spanning(box);
    group.content.stroke_box = first ? stroke_box : group.content.stroke_box.spanning(stroke_box);
    first = false;
  }
  return group;
}

Part wrapped(Part only_child, const Matrix& inner) {
  std::vector<Fragment> children;
  children.push_back(std::move(only_child).finish());
  return group_of(nullptr, std::move(children), inner);
}

std::vector<Fragment> lay_out_children(const Scope& scope, const css::StyledNode& parent) {
  std::vector<Fragment> fragments;
  for (const css::StyledNode* child : parent.children) {
    if (child->is_text()) continue;
    const Scope inside = scope.descend();
    if (!is_drawable(*child) || !passes_conditions(*child)) continue;
    if (std::optional<Fragment> fragment = lay_out_element(inside, *child)) {
      fragments.push_back(std::move(*fragment));
    }
    if (is_element(parent, "switch")) break;
  }
  return fragments;
}

Part lay_out_viewport(const Scope& scope, const css::StyledNode& node, const Rect& viewport) {
  const std::optional<Rect> view_box = view_box_of(node);
  if (view_box && view_box->empty()) return {&node};
  Scope inside = scope;
  inside.viewport = view_box.value_or(viewport).size();
  const Matrix inner =
      view_box ? fit_view_box(node, *view_box, viewport) : Matrix::translation(viewport.origin());
  inside.pixels_per_unit *= inner.at(1, 1);
  Part part = group_of(&node, lay_out_children(inside, node), inner);
  if (clips_overflow(node.style())) part.content.viewport = viewport;
  return part;
}

}  // namespace askew::layout::svg
