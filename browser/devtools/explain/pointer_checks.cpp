// The pointer hits a box where it is drawn.

#include <algorithm>
#include <cmath>

#include "browser/devtools/explain/checks.h"
#include "browser/devtools/explain/traits.h"
#include "css/animation/blend.h"
#include "dom/html/focus.h"
#include "geometry/projection.h"
#include "transforms/ink.h"

namespace askew::browser::checks {
namespace {

// Below the first share of its area, most visitors will see the flicker. A box that only uncovers a
// strip flickers for those who stop there, and nobody minds a few pixels.
constexpr double kLeastShareKept = 0.6;
constexpr double kLeastStrip = 5;
constexpr int kMomentsTried = 12;

Style style_on_the_way(const Style& from, const Style& to, double progress) {
  Style style = to;
  for (const PropertyId id : kTransformProperties) {
    if (transition_seconds(id, to) > 0) {
      css::blend_property(id, from, to, css::Blend::at(progress), style);
    }
  }
  return style;
}

// The least share of its first area that the box goes on covering on its way.
double least_share_kept(const Inquiry& inquiry, const StyledNode& node, const Style& from,
                        const Style& to) {
  const auto outline = [&](const Style& style) {
    const Matrix matrix = inquiry.matrix_of(node, style);
    const bool is_hidden =
        style.backface_visibility == css::BackfaceVisibility::Hidden && matrix.shows_back_face();
    return is_hidden ? Polygon() : project(matrix, inquiry.reference_box(node));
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
  return preserves_3d(node) &&
         std::ranges::any_of(inquiry.child_boxes(node), [&](const StyledNode* child) {
           const Matrix own = inquiry.matrix_of(*child, child->style());
           return std::hypot(own.at(2, 0), own.at(2, 1)) > kSteepTilt;
         });
}

// An unseen ::before or ::after that reaches past its owner is the usual cure.
bool has_extended_hit_area(const StyledNode& node) {
  return std::ranges::any_of(node.children, [](const StyledNode* child) {
    return child->pseudo != css::Pseudo::None && child->style().is_out_of_flow() &&
           child->style().display != css::Display::None &&
           !transforms::has_background(child->style());
  });
}

// How wide a strip the move uncovers. Shrinking about the middle, as a button does, counts as none.
double strip_uncovered(const Inquiry& inquiry, const StyledNode& node, const Style& from,
                       const Style& to) {
  const Rect box = inquiry.reference_box(node);
  const Rect start = project_bounds(inquiry.matrix_of(node, from), box);
  const Rect end = project_bounds(inquiry.matrix_of(node, to), box);
  const Point shift = end.center() - start.center();
  return std::max(std::abs(shift.x) - std::max(0.0, end.width - start.width) / 2,
                  std::abs(shift.y) - std::max(0.0, end.height - start.height) / 2);
}

}  // namespace

void check_hover_flicker(Inquiry& inquiry, const StyledNode& node) {
  const Poses& poses = inquiry.poses(node);
  if (inquiry.situation() != Situation::Kind::Hover || !poses.changed ||
      node.pseudo != css::Pseudo::None ||
      transforms_alike(*poses.rest.style, *poses.changed->style) ||
      !inquiry.is_transformable(node) || node.element->ns == dom::Namespace::Svg ||
      is_solid(inquiry, node)) {
    return;
  }
  // If hovering its parent moves it too, it does not matter where the element itself goes.
  const Pose beside = pose_of(inquiry.page(), node, node.element->parent);
  const Pose over = pose_of(inquiry.page(), node, node.element);
  if (transforms_alike(*beside.style, *over.style)) return;
  constexpr double kShareLostByTurning = 0.8;
  const double kept = least_share_kept(inquiry, node, *beside.style, *over.style);
  const bool is_plain = kept < kLeastShareKept;
  const bool loses_edge = kept < kShareLostByTurning ||
                          strip_uncovered(inquiry, node, *beside.style, *over.style) >= kLeastStrip;
  if (!is_plain && (!loses_edge || has_extended_hit_area(node))) return;
  inquiry.warn_or_note(is_plain, {Kind::HoverFlicker, cite_transform(inquiry.page(), node, over),
                                  "The pointer hits a box where it is drawn. When " +
                                      label_of(node) + " is hovered it moves out from under " +
                                      (is_plain ? "the pointer" : "a pointer near its edge") +
                                      ", stops being hovered and comes back, so it flickers.",
                                  "Put it in a wrapper that stays still, and hover that, as in " +
                                      code(".wrapper:hover > " + node.element->tag) + "."});
}

// The experiment: what does a click on each half of the box reach?
void check_behind_ancestor(Inquiry& inquiry, const StyledNode& node) {
  const Placement& placement = *inquiry.placement(node);
  if (!placement.context_root || placement.context_root == &node || !placement.has_own_system() ||
      !is_shown(placement) || node.pseudo != css::Pseudo::None ||
      node.style().pointer_events == css::PointerEvents::None ||
      placement.system->accumulated.shows_back_face()) {
    return;
  }
  const Rect& box = placement.box;
  for (const Point share :
       {Point{0.25, 0.25}, Point{0.75, 0.75}, Point{0.25, 0.75}, Point{0.75, 0.25}}) {
    const Point point = placement.system->to_viewport.map(
        Point{box.x + box.width * share.x, box.y + box.height * share.y});
    const StyledNode* hit = inquiry.probe(point);
    if (!hit || hit == &node || !node.is_within(hit) || !hit->is_within(placement.context_root)) {
      continue;
    }
    const bool is_hidden = transforms::has_background(hit->style());
    if (!is_hidden && !dom::is_tab_stop(*node.element) &&
        !inquiry.page().styles().cascade().depends_on_interaction(node) &&
        !(node.element->first_child_element() &&
          dom::is_tab_stop(*node.element->first_child_element()))) {
      return;
    }
    return inquiry.note(
        {Kind::BehindAncestor, inquiry.cite_motion(node),
         "In a 3D context, " + label_of(*hit) + " is a plane too, and some of " + label_of(node) +
             " lies behind it. There the ancestor " +
             (is_hidden ? "hides it." : "takes the pointer, although it is transparent."),
         is_hidden
             ? "Bring it forward with `translateZ()`, or move the ancestor's background elsewhere."
             : "Bring it forward with `translateZ()`, or give the ancestor `pointer-events: none` "
               "and this `auto`."});
  }
}

}  // namespace askew::browser::checks
