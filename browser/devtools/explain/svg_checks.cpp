// An SVG shape has no CSS box, so its origin and percentages refer to the canvas.

#include <algorithm>
#include <cmath>

#include "browser/devtools/explain/checks.h"
#include "browser/devtools/explain/traits.h"
#include "css/transformation.h"

namespace askew::browser::checks {
namespace {

// Whether the style only turns or scales, about its origin: any shift suggests that the author
// placed it.
bool only_pivots(const Style& style, const Matrix& matrix) {
  const auto is_placed = [](const css::TransformFunction& function) {
    const auto* turn = std::get_if<css::Rotation>(&function.arguments);
    return turn ? turn->center != Point()
                : !std::holds_alternative<css::Scaling>(function.arguments);
  };
  return !style.translate && std::ranges::none_of(style.transform, is_placed) &&
         (has_rotation(style) || !matrix.is_identity());
}

// A group that is moved to the middle, or a viewBox centred on 0 0, puts the origin to good use.
bool has_origin_at_corner(const Placement& shape, const Rect& canvas) {
  const Matrix& user_space =
      shape.has_own_system() ? shape.system->untransformed : shape.system->to_viewport;
  const Rect middle = canvas.outset(-std::min(canvas.width, canvas.height) / 20);
  return !middle.contains(user_space.map(Point())) && !shape.box.outset(-1).contains(Point());
}

const Placement* canvas_of(const Inquiry& inquiry, const StyledNode& node) {
  const StyledNode* box = &node;
  while (box && is_svg_shape(*inquiry.placement(*box))) box = inquiry.parent_box(*box);
  return box && box != &node ? inquiry.placement(*box) : nullptr;
}

EditList pivot_on_shape(Inquiry& inquiry, const StyledNode& node) {
  return add_to(inquiry.home_of(node),
                {{"transform-box", "fill-box"}, {"transform-origin", "center"}});
}

void check_default_origin(Inquiry& inquiry, const StyledNode& node, const Pose& pose,
                          const Rect& canvas) {
  const Placement& shape = *inquiry.placement(node);
  const bool is_of_canvas = pose.style->transform_box == css::TransformBox::ViewBox;
  if (is_of_canvas && !has_origin_at_corner(shape, canvas)) return;
  const Citation culprit = cite_transform(inquiry.page(), node, pose);
  const bool turns = has_rotation(*pose.style);
  // Drawing programs write the attribute with coordinates that are meant for it.
  const bool is_attribute = culprit.target && culprit.target->kind == EditTarget::Kind::Attributes;
  if (is_attribute && (canvas.outset(1).contains(shape.client_rect()) ||
                       (!turns && shape.box.x <= shape.box.width / 4))) {
    return;
  }
  if (cite(inquiry.page(), node, PropertyId::transform_origin, pose).target) return;
  inquiry.warn_or_note(is_of_canvas && (turns || !is_attribute),
                       {Kind::SvgOrbit, culprit,
                        "In SVG, `transform-origin` starts at 0 0 of the " +
                            std::string(is_of_canvas ? "canvas" : "shape's box") +
                            ", not at the middle of the shape. So " + label_of(node) +
                            (turns ? " swings round the corner rather than turning in place."
                                   : " moves as it changes size."),
                        "Add `transform-box: fill-box; transform-origin: center` to it.",
                        pivot_on_shape(inquiry, node)});
}

void check_relative_origin(Inquiry& inquiry, const StyledNode& node, const Pose& pose) {
  const css::LengthPair& origin = pose.style->transform_origin.position;
  if (pose.style->transform_box != css::TransformBox::ViewBox ||
      (origin.x.percent == 0 && origin.y.percent == 0)) {
    return;
  }
  const Rect& shape = inquiry.placement(node)->box;
  const Point3 pivot = css::transform_origin_in(*pose.style, inquiry.reference_box(node));
  const Point meant = shape.origin() + origin.resolve(shape.size());
  constexpr double kUnnoticedShare = 0.05;
  if (std::hypot(pivot.x - meant.x, pivot.y - meant.y) <=
      kUnnoticedShare * std::max(shape.width, shape.height)) {
    return;
  }
  const Citation culprit = cite(inquiry.page(), node, PropertyId::transform_origin, pose);
  inquiry.note({Kind::SvgReferenceBox, culprit,
                "Keywords and percentages in `transform-origin` are of the whole SVG canvas, so " +
                    label_of(node) +
                    " pivots on a point of that, not of its own. That is right for an orbit or the "
                    "hand of a clock.",
                "To measure from the shape, add `transform-box: fill-box`.",
                add_to(culprit.target, {{"transform-box", "fill-box"}})});
}

}  // namespace

void check_svg_origin(Inquiry& inquiry, const StyledNode& node) {
  const Placement* canvas = canvas_of(inquiry, node);
  if (!canvas || !inquiry.is_transformable(node)) return;
  for (const Pose* pose : inquiry.poses(node).all()) {
    if (!css::has_transform(*pose->style) ||
        !only_pivots(*pose->style, inquiry.matrix_of(node, *pose->style))) {
      continue;
    }
    if (pose->style->transform_origin.position.resolve({1, 1}) == Point()) {
      return check_default_origin(inquiry, node, *pose, canvas->client_rect());
    }
    return check_relative_origin(inquiry, node, *pose);
  }
}

void check_svg_percentages(Inquiry& inquiry, const StyledNode& node) {
  if (!is_svg_shape(*inquiry.placement(node))) return;
  const auto has_percentage = [](const css::TransformFunction& function) {
    const auto* shift = std::get_if<css::Translation>(&function.arguments);
    return shift && (shift->x.percent < 0 || shift->y.percent < 0 || shift->x.percent == 100 ||
                     shift->y.percent == 100);
  };
  for (const Pose* pose : inquiry.poses(node).all()) {
    if (pose->style->transform_box != css::TransformBox::ViewBox ||
        std::ranges::none_of(pose->style->transform, has_percentage)) {
      continue;
    }
    return inquiry.note({Kind::SvgReferenceBox,
                         cite(inquiry.page(), node, PropertyId::transform, *pose),
                         "In SVG, a percentage in a translation is of the whole canvas, not of " +
                             label_of(node) + ".",
                         "To measure from the shape, add `transform-box: fill-box`.",
                         add_to(inquiry.home_of(node), {{"transform-box", "fill-box"}})});
  }
}

}  // namespace askew::browser::checks
