// Percentages and the default origin refer to the box's own size.

#include <algorithm>
#include <cmath>

#include "browser/devtools/explain/checks.h"
#include "browser/devtools/explain/traits.h"

namespace askew::browser::checks {
namespace {

// The percentages of the style's translations, added up.
Point percentages_of(const Style& style) {
  Point sum =
      style.translate ? Point{style.translate->x.percent, style.translate->y.percent} : Point();
  for (const css::TransformFunction& function : style.transform) {
    if (const auto* shift = std::get_if<css::Translation>(&function.arguments)) {
      sum += {shift->x.percent, shift->y.percent};
    }
  }
  return sum;
}

// Half of the idiom `left: 50%; translate: -50%` is there, but the other half does nothing.
void check_half_centred(Inquiry& inquiry, const StyledNode& node, const StyledNode& parent) {
  const Pose& pose = inquiry.poses(node).now();
  const Style& style = *pose.style;
  const Point shift = percentages_of(style);
  const bool wants_x = shift.x == -50 && style.left && style.left->percent == 50;
  const bool wants_y = shift.y == -50 && style.top && style.top->percent == 50;
  const bool is_static = style.position == css::Positioning::Static;
  const bool lacks_height =
      wants_y && style.position == css::Positioning::Relative && parent.style().height.is_auto();
  if (!(is_static && (wants_x || wants_y)) && !lacks_height) return;
  const Citation culprit = cite_transform(inquiry.page(), node, pose);
  inquiry.note({Kind::OwnSize, culprit,
                "The transform pulls " + label_of(node) +
                    " back by half its own size, but nothing has pushed it to the middle: " +
                    (is_static ? "`top` and `left` need a position."
                               : "`top: 50%` needs a parent with a height."),
                is_static ? "Add `position: absolute`."
                          : "Give " + label_of(parent) + " a height, or centre with flex or grid.",
                is_static ? add_to(culprit.target, {{"position", "absolute"}}) : EditList()});
}

}  // namespace

void check_own_size(Inquiry& inquiry, const StyledNode& node) {
  const Placement& placement = *inquiry.placement(node);
  const StyledNode* parent = inquiry.parent_box(node);
  if (!parent || is_svg_shape(placement) || !inquiry.is_transformable(node)) return;
  check_half_centred(inquiry, node, *parent);
  // A knob that moves by its own width is in a track only twice as wide.
  constexpr double kLeastRatio = 3;
  const Rect track = inquiry.placement(*parent)->fragment->box;
  const Rect box = placement.fragment->box;
  if (box.empty() || box.width * kLeastRatio > track.width || box.x - track.x > box.width) return;
  for (const Pose* pose : inquiry.poses(node).all()) {
    const double percent = percentages_of(*pose->style).x;
    if (percent < 50 || percent > 100) continue;
    return inquiry.note({Kind::OwnSize, cite_transform(inquiry.page(), node, *pose),
                         "A percentage in a translation is of the element's own size. So " +
                             label_of(node) + " crosses only a small part of " + label_of(*parent) +
                             ".",
                         "For a share of the parent, use `left`, or translate a wrapper that is as "
                         "wide as the parent."});
  }
}

void check_growth_from_middle(Inquiry& inquiry, const StyledNode& node) {
  const Poses& poses = inquiry.poses(node);
  if (node.element->ns != dom::Namespace::Html ||
      (poses.rest.style->transform.empty() && !poses.changed && !poses.is_animated())) {
    return;
  }
  std::vector<const Pose*> all = poses.all();
  all.push_back(&poses.rest);
  for (const Pose* pose : all) {
    const Style& style = *pose->style;
    const auto* scaling = style.transform.size() == 1
                              ? std::get_if<css::Scaling>(&style.transform.front().arguments)
                              : nullptr;
    if (!scaling || (scaling->factors.x == 1) == (scaling->factors.y == 1) ||
        std::min(scaling->factors.x, scaling->factors.y) < 0) {
      continue;
    }
    // An origin that is written out, even as `center`, was chosen.
    if (cite(inquiry.page(), node, PropertyId::transform_origin, *pose).target) return;
    const std::string side = scaling->factors.y == 1 ? "left" : "top";
    return inquiry.note(
        {Kind::GrowsFromMiddle, cite(inquiry.page(), node, PropertyId::transform, *pose),
         "The default origin is the centre, so both ends of " + label_of(node) + " move.",
         "To hold one end still, add " + code("transform-origin: " + side) + ".",
         add_to(inquiry.home_of(node), {{"transform-origin", side}})});
  }
}

}  // namespace askew::browser::checks
