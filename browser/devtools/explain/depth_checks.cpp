// Depth and perspective that do not reach the box that needs them.

#include <algorithm>
#include <cmath>

#include "base/text.h"
#include "browser/devtools/explain/checks.h"
#include "browser/devtools/explain/traits.h"
#include "css/transformation.h"

namespace askew::browser::checks {
namespace {

// The nearest ancestor that sets up a 3D scene, if its depth does not reach the node's parent.
const StyledNode* find_scene_out_of_reach(const Inquiry& inquiry, const StyledNode& node) {
  const auto offers_depth = [](const StyledNode& box) {
    return preserves_3d(box) || box.style().perspective;
  };
  const StyledNode* ancestor = inquiry.parent_box(node);
  if (!ancestor || offers_depth(*ancestor)) return nullptr;
  while (ancestor && !offers_depth(*ancestor)) ancestor = inquiry.parent_box(*ancestor);
  return ancestor;
}

// Whether another finding explains why no perspective reaches the node.
bool is_cut_off(const Inquiry& inquiry, const StyledNode& node) {
  const StyledNode* top = &node;
  while (const StyledNode* parent = inquiry.parent_box(*top)) {
    if (inquiry.placement(*parent)->flattened_by) return true;
    if (!preserves_3d(*parent)) break;
    top = parent;
  }
  return find_scene_out_of_reach(inquiry, *top) != nullptr;
}

// Whether an ancestor in the node's 3D context has perspective() or, lacking it, is reported
// itself.
bool context_speaks_for(Inquiry& inquiry, const StyledNode& node) {
  for (const StyledNode* box = inquiry.parent_box(node); box && preserves_3d(*box);
       box = inquiry.parent_box(*box)) {
    if (has_perspective_function(box->style()) || find_turned_pose(inquiry, *box)) return true;
  }
  return false;
}

Citation cite_flat(Inquiry& inquiry, const StyledNode& wrapper, const Citation& otherwise) {
  const Citation written =
      cite(inquiry.page(), wrapper, PropertyId::transform_style, inquiry.poses(wrapper).now());
  return written.target ? written
                        : inquiry.cite_absence(wrapper, "transform-style: flat", otherwise);
}

EditList preserving_3d(Inquiry& inquiry, const StyledNode& wrapper) {
  const Citation written =
      cite(inquiry.page(), wrapper, PropertyId::transform_style, inquiry.poses(wrapper).now());
  return add_to(written.target ? written.target : inquiry.home_of(wrapper),
                {{"transform-style", "preserve-3d"}});
}

void report_flattened(Inquiry& inquiry, const StyledNode& node, const transforms::Cause& cause) {
  const Citation culprit = cite(inquiry.page(), cause);
  inquiry.warn(
      {Kind::Flattened, culprit,
       in_words(culprit) +
           " can only work on a flat picture. It overrides `transform-style: preserve-3d`, so the "
           "children of " +
           label_of(node) + " lose their depth.",
       "Remove the declaration, or move it to the faces inside or to a wrapper outside the 3D "
       "scene.",
       culprit.property.starts_with("animation") ? EditList() : set_value(culprit, std::nullopt)});
}

// A card that turns over needs its faces to keep their own sides.
void check_flat_turning_parent(Inquiry& inquiry, const StyledNode& node) {
  const StyledNode* parent = inquiry.parent_box(node);
  const Pose* turned =
      parent && !preserves_3d(*parent) ? find_turned_pose(inquiry, *parent) : nullptr;
  if (!turned) return;
  inquiry.warn({Kind::BrokenChain,
                cite_flat(inquiry, *parent, cite_transform(inquiry.page(), *parent, *turned)),
                label_of(*parent) +
                    " turns in 3D, but draws its children into one flat picture first. So " +
                    label_of(node) + " has no depth and no side of its own.",
                "Add `transform-style: preserve-3d` to " + label_of(*parent) + ".",
                preserving_3d(inquiry, *parent)});
}

// How far towards the eye the box's own rotation can bring a corner.
double nearest_reach(const Inquiry& inquiry, const StyledNode& node, const Pose& pose) {
  Style style = *pose.style;
  std::erase_if(style.transform, [](const css::TransformFunction& function) {
    return std::holds_alternative<css::Perspective>(function.arguments);
  });
  const Matrix matrix = inquiry.matrix_of(node, style);
  const Rect box = inquiry.reference_box(node);
  const Point3 origin = css::transform_origin_in(style, box);
  const double middle = matrix.map(Homogeneous{origin.x, origin.y}).z;
  double reach = 0;
  for (const Point corner : box.corners()) {
    // A half turn ends flat, but stands on edge on its way.
    const bool is_about_y = matrix.at(0, 0) < 0 || matrix.at(1, 1) > 0;
    const double on_edge = std::abs(is_about_y ? corner.x - origin.x : corner.y - origin.y);
    reach = std::max(reach, tilts(matrix)
                                ? std::abs(matrix.map(Homogeneous{corner.x, corner.y}).z - middle)
                                : on_edge);
  }
  return reach;
}

}  // namespace

void check_flattened(Inquiry& inquiry, const StyledNode& node) {
  const transforms::Cause& cause = inquiry.placement(node)->flattened_by;
  const auto has_depth = [&](const StyledNode* child) { return find_deep_pose(inquiry, *child); };
  if (cause && std::ranges::any_of(inquiry.child_boxes(node), has_depth)) {
    report_flattened(inquiry, node, cause);
  }
}

void check_broken_chain(Inquiry& inquiry, const StyledNode& node) {
  const Pose* pose = find_deep_pose(inquiry, node);
  if (!pose || has_perspective_function(*pose->style) || is_svg_shape(*inquiry.placement(node))) {
    return;
  }
  // A state may change only the child of a box that is flattened.
  const StyledNode* parent = inquiry.parent_box(node);
  if (parent && inquiry.poses(node).changed && inquiry.placement(*parent)->flattened_by) {
    report_flattened(inquiry, *parent, inquiry.placement(*parent)->flattened_by);
  }
  const StyledNode* scene = find_scene_out_of_reach(inquiry, node);
  if (!scene) return check_flat_turning_parent(inquiry, node);
  std::string wrappers;
  EditList edits;
  const StyledNode* outermost = nullptr;
  for (const StyledNode* box = inquiry.parent_box(node); box != scene;
       box = inquiry.parent_box(*box)) {
    wrappers += (outermost ? " and " : "") + label_of(*box);
    edits = combined(edits, preserving_3d(inquiry, *box));
    outermost = box;
  }
  const PropertyId offer =
      scene->style().perspective ? PropertyId::perspective : PropertyId::transform_style;
  inquiry.warn(
      {Kind::BrokenChain,
       cite_flat(inquiry, *outermost,
                 cite(inquiry.page(), *scene, offer, inquiry.poses(*scene).now())),
       label_of(node) + " has a 3D transform, but " + label_of(*outermost) +
           " stands between it and the scene that " + label_of(*scene) +
           " sets up. `transform-style` is not inherited, so the wrapper draws its children flat.",
       "Add `transform-style: preserve-3d` to " + wrappers + ".", edits});
}

void check_no_perspective(Inquiry& inquiry, const StyledNode& node) {
  const Placement& placement = *inquiry.placement(node);
  const Pose* pose =
      placement.viewpoint || is_svg_shape(placement) ? nullptr : find_deep_pose(inquiry, node);
  if (!pose || has_perspective_function(*pose->style)) return;
  const bool turns = find_turned_pose(inquiry, node) != nullptr;
  const bool lifts = !turns && !inquiry.matrix_of(node, *pose->style).shows_back_face();
  if (!turns && !lifts) return;
  const StyledNode* parent = inquiry.parent_box(node);
  const std::string stage = parent ? label_of(*parent) : "its parent";
  const std::optional<EditTarget> home = parent ? inquiry.home_of(*parent) : std::nullopt;
  if (pose->style->perspective) {
    const Citation culprit = cite(inquiry.page(), node, PropertyId::perspective, *pose);
    return inquiry.warn(
        {Kind::NoPerspective, culprit,
         "`perspective` applies to an element's children, never to the element itself. So " +
             label_of(node) +
             (turns ? " turns with no perspective, and only looks squashed."
                    : " moves along z and looks no different."),
         "Move the declaration to " + stage +
             ", or start the transform with the function `perspective()`.",
         combined(set_value(culprit, std::nullopt),
                  add_to(home, {{"perspective", culprit.value}}))});
  }
  // In a 3D context, z still decides what is in front.
  const bool only_orders = lifts && placement.context_root && !inquiry.poses(node).changed;
  if (only_orders || is_cut_off(inquiry, node) || context_speaks_for(inquiry, node)) return;
  inquiry.note(
      {Kind::NoPerspective, cite_transform(inquiry.page(), node, *pose),
       label_of(node) + (turns ? " turns in 3D, but no perspective reaches it, so its near and far "
                                 "edges stay the same size. That is right for an isometric view."
                               : " moves along z, but no perspective reaches it, so it looks no "
                                 "nearer or further."),
       "For depth, add `perspective: 800px` to " + stage + ".",
       add_to(home, {{"perspective", "800px"}})});
}

void check_near_perspective(Inquiry& inquiry, const StyledNode& node) {
  constexpr double kMostShareOfDistance = 0.5;  // The near edge is then drawn twice its size.
  const Pose* pose = find_turned_pose(inquiry, node);
  if (!pose) return;
  const transforms::Viewpoint* viewpoint = inquiry.placement(node)->viewpoint;
  const css::TransformList& list = pose->style->transform;
  const auto* own = list.empty() ? nullptr : std::get_if<css::Perspective>(&list.front().arguments);
  const double distance = own ? own->distance.value_or(0) : (viewpoint ? viewpoint->distance : 0);
  if (distance == 0) return;
  const double reach = nearest_reach(inquiry, node, *pose);
  if (reach < kMostShareOfDistance * distance) return;
  const Citation culprit = own ? cite(inquiry.page(), node, PropertyId::transform, *pose)
                               : cite(inquiry.page(), {viewpoint->node, PropertyId::perspective});
  const std::string better = format_number(std::ceil(reach / 25) * 100) + "px";
  inquiry.note(
      {Kind::PerspectiveTooNear, culprit,
       "The eye is " + format_number(distance) + "px away, and an edge of " + label_of(node) +
           " swings " + format_number(std::round(reach)) +
           "px. So it is stretched far out of shape. A smaller `perspective` is a stronger one.",
       "Move the eye back, to " + better + " or more.",
       own ? EditList() : set_value(culprit, better)});
}

void check_perspective_aside(Inquiry& inquiry, const StyledNode& node) {
  constexpr double kLeastSlope = 0.2;  // The box is then seen from 11 degrees to one side.
  const Placement& placement = *inquiry.placement(node);
  const transforms::Viewpoint* viewpoint = placement.viewpoint;
  if (!viewpoint || inquiry.parent_box(node) != viewpoint->node ||
      !is_initial(PropertyId::perspective_origin, viewpoint->node->style()) ||
      !find_turned_pose(inquiry, node)) {
    return;
  }
  const Rect room = untransformed_rect(placement);
  const Point aside = room.center() - viewpoint->vanishing_point;
  const double distance = std::hypot(aside.x, aside.y);
  if (room.contains(viewpoint->vanishing_point) || distance < kLeastSlope * viewpoint->distance) {
    return;
  }
  inquiry.note({Kind::PerspectiveAside,
                cite(inquiry.page(), {viewpoint->node, PropertyId::perspective}),
                "The eye is in front of the middle of " + label_of(*viewpoint->node) + ", " +
                    format_number(std::round(distance)) + "px to one side of " + label_of(node) +
                    ". So that box looks lopsided, and unlike any others with the same transform.",
                "To see each from the front, give it a wrapper with its own `perspective`, or "
                "start its transform with `perspective()`."});
}

}  // namespace askew::browser::checks
