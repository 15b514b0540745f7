#include <algorithm>
#include <cmath>

#include "browser/devtools/explain/checks.h"
#include "css/transformation.h"
#include "transforms/element_matrix.h"

namespace askew::browser {
namespace {

using css::PropertyId;
using css::Style;
using css::StyledNode;
using transforms::Placement;

// Less than these is a nudge for some browser's sake, such as translateZ(1px), and no real depth.
constexpr double kLeastTilt = 0.01;
constexpr double kLeastLift = 1.5;

Matrix matrix_of(const Inquiry& inquiry, const StyledNode& node, const Style& style) {
  return css::transformation_matrix(style,
                                    transforms::reference_box(*inquiry.placement(node)->fragment));
}

bool tilts(const Matrix& matrix) {
  return std::hypot(matrix.at(2, 0), matrix.at(2, 1)) > kLeastTilt;
}

bool has_perspective_function(const Style& style) {
  const Matrix matrix = css::to_matrix(style.transform, {});
  return matrix.at(3, 0) != 0 || matrix.at(3, 1) != 0 || matrix.at(3, 2) != 0;
}

// By its angles rather than its matrix, since a half turn ends flat but passes through depth.
bool has_3d_rotation(const Style& style) {
  const auto is_3d = [](const css::Rotation* rotation) {
    return rotation && rotation->degrees != 0 && (rotation->axis.x != 0 || rotation->axis.y != 0);
  };
  return (style.rotate && is_3d(&*style.rotate)) ||
         std::ranges::any_of(style.transform, [&](const css::TransformFunction& function) {
           return is_3d(std::get_if<css::Rotation>(&function.arguments));
         });
}

bool moves(const Poses& poses) {
  return !poses.animations.empty() ||
         (poses.hovered && !transforms_alike(*poses.rest.style, *poses.hovered->style));
}

// A pose in which the node is turned out of its parent's plane, or passes through such a one.
const Pose* find_turned_pose(Inquiry& inquiry, const StyledNode& node) {
  if (!inquiry.is_transformable(node)) return nullptr;
  const Poses& poses = inquiry.poses(node);
  for (const Pose* pose : poses.all()) {
    if (tilts(matrix_of(inquiry, node, *pose->style))) return pose;
    if (pose != &poses.rest && has_3d_rotation(*pose->style) &&
        !transforms_alike(*pose->style, *poses.rest.style)) {
      return pose;
    }
  }
  return nullptr;
}

// A pose that means something only in a 3D scene: turned, lifted, or the back of a card.
const Pose* find_deep_pose(Inquiry& inquiry, const StyledNode& node) {
  if (!inquiry.is_transformable(node)) return nullptr;
  if (const Pose* turned = find_turned_pose(inquiry, node)) return turned;
  for (const Pose* pose : inquiry.poses(node).all()) {
    const Matrix matrix = matrix_of(inquiry, node, *pose->style);
    const bool hides_back = pose->style->backface_visibility == css::BackfaceVisibility::Hidden;
    if (std::abs(matrix.at(2, 3)) > kLeastLift || (hides_back && matrix.shows_back_face())) {
      return pose;
    }
  }
  return nullptr;
}

bool preserves_3d(const StyledNode& node) {
  return node.style().transform_style == css::TransformStyle::Preserve3d;
}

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

// The hidden face of a card or a cube is hidden on purpose, and so is a box that waits for its cue.
bool is_unseen_on_purpose(Inquiry& inquiry, const StyledNode& node, transforms::Unseen why) {
  const Style& style = node.style();
  const bool has_transition =
      std::ranges::any_of(style.transition_duration, [](double seconds) { return seconds > 0; });
  if (has_transition || moves(inquiry.poses(node))) return true;
  if (node.element->is_html("input")) return true;  // Its label is drawn in its place.
  const StyledNode* parent = inquiry.parent_box(node);
  if (why == transforms::Unseen::Singular || !parent) return false;
  for (const StyledNode* box = parent; box && preserves_3d(*box); box = inquiry.parent_box(*box)) {
    if (moves(inquiry.poses(*box))) return true;
  }
  if (why != transforms::Unseen::BackFace) return false;
  return std::ranges::any_of(parent->children, [&](const StyledNode* sibling) {
    const Placement* face = sibling->is_text() ? nullptr : inquiry.placement(*sibling);
    return face && face->unseen == transforms::Unseen::No &&
           (preserves_3d(*parent) ||
            sibling->style().backface_visibility == css::BackfaceVisibility::Hidden);
  });
}

}  // namespace

std::optional<Finding> check_flattened(Inquiry& inquiry, const StyledNode& node) {
  const transforms::Cause& cause = inquiry.placement(node)->flattened_by;
  if (!cause) return std::nullopt;
  const auto has_depth = [&](const StyledNode* child) { return find_deep_pose(inquiry, *child); };
  if (std::ranges::none_of(inquiry.child_boxes(node), has_depth)) return std::nullopt;
  const Citation culprit = cite(inquiry.page(), cause);
  return warning(
      culprit,
      in_words(culprit) +
          " can only work on a flat picture. It overrides `transform-style: preserve-3d`, "
          "so the children of " +
          label_of(node) + " lose their depth.",
      "Remove the declaration, or move it to the faces inside or to a wrapper outside "
      "the 3D scene.");
}

std::optional<Finding> check_broken_chain(Inquiry& inquiry, const StyledNode& node) {
  const Pose* pose = find_deep_pose(inquiry, node);
  if (!pose || has_perspective_function(*pose->style)) return std::nullopt;
  const StyledNode* scene = find_scene_out_of_reach(inquiry, node);
  if (!scene || inquiry.placement(node)->fragment->kind == layout::Fragment::Kind::Svg) {
    return std::nullopt;
  }
  std::string wrappers;
  const StyledNode* outermost = nullptr;
  for (const StyledNode* box = inquiry.parent_box(node); box != scene;
       box = inquiry.parent_box(*box)) {
    wrappers += (outermost ? " and " : "") + label_of(*box);
    outermost = box;
  }
  Citation culprit =
      cite(inquiry.page(), *outermost, PropertyId::transform_style, inquiry.poses(*outermost).rest);
  if (culprit.declaration.empty()) culprit.declaration = "transform-style: flat (the default)";
  return warning(culprit,
                 label_of(node) + " has a 3D transform, but " + culprit.element +
                     " stands between it and the scene that " + label_of(*scene) +
                     " sets up. `transform-style` is not inherited, so the wrapper draws its "
                     "children flat.",
                 "Add `transform-style: preserve-3d` to " + wrappers + ".");
}

std::optional<Finding> check_no_perspective(Inquiry& inquiry, const StyledNode& node) {
  if (inquiry.placement(node)->viewpoint) return std::nullopt;
  const Pose* pose = find_turned_pose(inquiry, node);
  if (!pose || has_perspective_function(*pose->style)) return std::nullopt;
  const StyledNode* parent = inquiry.parent_box(node);
  const std::string stage = parent ? label_of(*parent) : "its parent";
  if (pose->style->perspective) {
    return warning(
        cite(inquiry.page(), node, PropertyId::perspective, *pose),
        "`perspective` applies to an element's children, never to the element itself. So " +
            label_of(node) + " turns with no perspective, and only looks squashed.",
        "Move the declaration to " + stage +
            ", or start the transform with the function `perspective()`.");
  }
  if (is_cut_off(inquiry, node) || context_speaks_for(inquiry, node)) return std::nullopt;
  return note(cite_transform(inquiry.page(), node, *pose),
              label_of(node) +
                  " turns in 3D, but no perspective reaches it, so its near and far edges stay the "
                  "same size. That is right for an isometric view.",
              "For depth, add `perspective: 800px` to " + stage + ".");
}

std::optional<Finding> check_unseen(Inquiry& inquiry, const StyledNode& node) {
  const Placement& placement = *inquiry.placement(node);
  if (placement.unseen == transforms::Unseen::No || placement.unseen_because_of != &node ||
      is_unseen_on_purpose(inquiry, node, placement.unseen)) {
    return std::nullopt;
  }
  const Pose& rest = inquiry.poses(node).rest;
  const std::string name = label_of(node);
  if (placement.unseen == transforms::Unseen::BackFace) {
    return note(
        cite(inquiry.page(), node, PropertyId::backface_visibility, rest),
        name + " has its back to the viewer and its back face is hidden, so it is not drawn.",
        "To see it, turn it to face the front, or make `backface-visibility` `visible`.");
  }
  const Citation culprit = cite_transform(inquiry.page(), node, rest);
  if (placement.unseen == transforms::Unseen::Singular) {
    return note(
        culprit,
        "The matrix of " + name +
            " is singular: it squeezes one dimension to nothing, so the element is not drawn.",
        "To see it, keep every scale factor away from 0, the one for z too.");
  }
  return warning(culprit,
                 name +
                     " lies at or behind the eye, because its z is at least the perspective "
                     "distance. Nothing there is drawn.",
                 "Move it back with a smaller `translateZ()`, or make the perspective larger.");
}

}  // namespace askew::browser
