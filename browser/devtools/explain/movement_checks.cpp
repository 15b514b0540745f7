#include <algorithm>
#include <cmath>

#include "browser/devtools/explain/checks.h"
#include "css/animation/transitions.h"
#include "css/transformation.h"
#include "dom/document.h"
#include "geometry/projection.h"
#include "transforms/element_matrix.h"

namespace askew::browser {
namespace {

using css::Style;
using css::StyledNode;
using transforms::Placement;

// A button that lifts or shrinks a little also loses the pointer at its very edge, which nobody
// minds. Below this share of its area, most visitors will see the flicker.
constexpr double kLeastShareKept = 0.6;
constexpr int kMomentsTried = 12;

Style style_on_the_way(const Style& from, const Style& to, double progress) {
  Style style = to;
  for (const css::PropertyId id : kTransformProperties) {
    if (css::transition_duration_of(css::Animatable(id), to) > 0) {
      css::blend_property(id, from, to, css::Blend::at(progress), style);
    }
  }
  return style;
}

// The least share of its first area that the box goes on covering on its way.
double least_share_kept(const layout::Fragment& fragment, const Style& from, const Style& to) {
  const auto outline = [&](const Style& style) {
    const Matrix matrix = css::transformation_matrix(style, transforms::reference_box(fragment));
    const bool is_hidden =
        style.backface_visibility == css::BackfaceVisibility::Hidden && matrix.shows_back_face();
    return is_hidden ? Polygon() : project(matrix, transforms::local_box(fragment));
  };
  const Polygon start = outline(from);
  const double area = std::abs(signed_area(start));
  double least = 1;
  for (int i = 1; i <= kMomentsTried && area >= 1; ++i) {
    const Polygon now = outline(style_on_the_way(from, to, static_cast<double>(i) / kMomentsTried));
    const double kept =
        std::abs(signed_area(now)) < 1 ? 0 : std::abs(signed_area(intersection(start, now)));
    least = std::min(least, kept / area);
  }
  return least;
}

// A cube keeps one face or another under the pointer, however it turns.
bool is_solid(const Inquiry& inquiry, const StyledNode& node) {
  constexpr double kSteepTilt = 0.5;
  return node.style().transform_style == css::TransformStyle::Preserve3d &&
         std::ranges::any_of(inquiry.child_boxes(node), [&](const StyledNode* child) {
           const Placement& face = *inquiry.placement(*child);
           const Matrix& own = face.system->own;
           return face.has_own_system() && std::hypot(own.at(2, 0), own.at(2, 1)) > kSteepTilt;
         });
}

// Whether the style only turns, about its origin: any shift suggests that the author placed it.
bool only_turns(const Style& style) {
  const auto is_placed = [](const css::TransformFunction& function) {
    const auto* turn = std::get_if<css::Rotation>(&function.arguments);
    return turn ? turn->center != Point()
                : !std::holds_alternative<css::Scaling>(function.arguments);
  };
  const auto turns = [](const css::TransformFunction& function) {
    const auto* turn = std::get_if<css::Rotation>(&function.arguments);
    return turn && turn->degrees != 0;
  };
  return !style.translate && std::ranges::none_of(style.transform, is_placed) &&
         ((style.rotate && style.rotate->degrees != 0) ||
          std::ranges::any_of(style.transform, turns));
}

bool has_default_origin(const Style& style) {
  return style.transform_box == css::TransformBox::ViewBox &&
         style.transform_origin.position.resolve({1, 1}) == Point();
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
  while (box && inquiry.placement(*box)->fragment->kind == layout::Fragment::Kind::Svg) {
    box = inquiry.parent_box(*box);
  }
  return box && box != &node ? inquiry.placement(*box) : nullptr;
}

// Drawing programs write rotate(a) with coordinates that are meant for it.
bool is_exported_rotation(Inquiry& inquiry, const StyledNode& node, const Pose& pose,
                          const Rect& canvas) {
  const auto winner =
      winning_declaration(inquiry.page(), node, css::PropertyId::transform, pose.interaction);
  return !pose.keyframe && winner &&
         winner->declaration->syntax == css::ValueSyntax::SvgAttribute &&
         canvas.outset(1).contains(inquiry.placement(node)->client_rect());
}

}  // namespace

std::optional<Finding> check_hover_flicker(Inquiry& inquiry, const StyledNode& node) {
  const layout::Fragment& fragment = *inquiry.placement(node)->fragment;
  const Poses& poses = inquiry.poses(node);
  if (!poses.hovered || node.pseudo != css::Pseudo::None || !inquiry.is_transformable(node) ||
      transforms_alike(*poses.rest.style, *poses.hovered->style) || is_solid(inquiry, node)) {
    return std::nullopt;
  }
  // If hovering its parent moves it too, it does not matter where the element itself goes.
  const Pose beside = pose_of(inquiry.page(), node, node.element->parent);
  if (transforms_alike(*beside.style, *poses.hovered->style) ||
      least_share_kept(fragment, *beside.style, *poses.hovered->style) >= kLeastShareKept) {
    return std::nullopt;
  }
  return warning(cite_transform(inquiry.page(), node, *poses.hovered),
                 "The pointer hits a box where it is drawn. When " + label_of(node) +
                     " is hovered it moves out from under the pointer, stops being hovered and "
                     "comes back, so it flickers.",
                 "Put it in a wrapper that stays still, and hover that, as in "
                 "`.wrapper:hover > " +
                     node.element->tag + "`.");
}

std::optional<Finding> check_svg_orbit(Inquiry& inquiry, const StyledNode& node) {
  const Placement* canvas = canvas_of(inquiry, node);
  if (!canvas || !has_origin_at_corner(*inquiry.placement(node), canvas->client_rect())) {
    return std::nullopt;
  }
  for (const Pose* pose : inquiry.poses(node).all()) {
    if (!only_turns(*pose->style) || !has_default_origin(*pose->style) ||
        is_exported_rotation(inquiry, node, *pose, canvas->client_rect())) {
      continue;
    }
    return warning(
        cite_transform(inquiry.page(), node, *pose),
        "In SVG, `transform-origin` starts at 0 0 of the canvas, not at the middle of the "
        "shape. So " +
            label_of(node) + " swings round the corner rather than turning in place.",
        "Add `transform-box: fill-box; transform-origin: center` to it.");
  }
  return std::nullopt;
}

}  // namespace askew::browser
