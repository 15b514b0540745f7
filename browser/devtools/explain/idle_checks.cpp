// Declarations that are valid and yet change nothing. Most are only suspected, until every element
// and state that they reach has been seen.

#include <algorithm>

#include "browser/devtools/explain/checks.h"
#include "browser/devtools/explain/traits.h"
#include "css/transformation.h"
#include "transforms/rules.h"

namespace askew::browser::checks {
namespace {

std::optional<Citation> cite_authored(Inquiry& inquiry, const StyledNode& node, PropertyId id) {
  const Pose& pose = inquiry.poses(node).now();
  if (is_initial(id, *pose.style)) return std::nullopt;
  Citation citation = cite(inquiry.page(), node, id, pose);
  return citation.target ? std::optional(std::move(citation)) : std::nullopt;
}

// The experiment: would the box be drawn elsewhere if its origin were?
bool depends_on_origin(const Inquiry& inquiry, const StyledNode& node, const Style& style) {
  if (has_rotation(style) || !is_initial(PropertyId::offset_path, style)) return true;
  if (!css::has_transform(style)) return false;
  return !inquiry.matrix_of(node, style).is_translation();
}

// A script or a missing state may be what moves it, if it is ready to be moved.
bool awaits_motion(const Style& style) {
  return !css::has_transform(style) && transition_seconds(PropertyId::transform, style) > 0;
}

void check_percentage_of_nothing(Inquiry& inquiry, const StyledNode& node, const Pose& pose) {
  const Rect box = inquiry.reference_box(node);
  const auto is_void = [&](const css::Translation& shift) {
    return (shift.x.percent != 0 && box.width == 0) || (shift.y.percent != 0 && box.height == 0);
  };
  const bool has_void_shift =
      (pose.style->translate && is_void(*pose.style->translate)) ||
      std::ranges::any_of(pose.style->transform, [&](const css::TransformFunction& function) {
        const auto* shift = std::get_if<css::Translation>(&function.arguments);
        return shift && is_void(*shift);
      });
  if (!has_void_shift || inquiry.child_boxes(node).empty()) return;
  inquiry.note({Kind::NoEffect, cite_transform(inquiry.page(), node, pose),
                "A percentage in a translation is of the element's own size, and " +
                    label_of(node) + " has no " + (box.height == 0 ? "height" : "width") +
                    ": what is inside it is out of the flow.",
                "Give it a size, or move the transform to the box inside."});
}

void check_boxless(Inquiry& inquiry, const StyledNode& node) {
  if (node.style().display != css::Display::Contents || !css::has_transform(node.style())) return;
  inquiry.warn({Kind::NoEffect, cite_transform(inquiry.page(), node, inquiry.poses(node).now()),
                label_of(node) + " has `display: contents`, so it has no box to transform.",
                "Give it another `display`, or transform its children."});
}

bool stands_still(const AnimationPoses& animation) {
  const auto only_moves = [](const css::Keyframe& frame) {
    return std::ranges::all_of(frame.declarations, [](const css::Declaration& each) {
      return moves_box(each) || each.name.starts_with("-");
    });
  };
  return !animation.frames.empty() &&
         std::ranges::all_of(animation.keyframes->frames, only_moves) &&
         std::ranges::all_of(animation.frames, [&](const Pose& frame) {
           return transforms_alike(*frame.style, *animation.frames.front().style);
         });
}

void check_importance(Inquiry& inquiry, const StyledNode& node, const AnimationPoses& animation) {
  for (const PropertyId id : kTransformProperties) {
    if (!animation.sets(id)) continue;
    const auto winner = winning_declaration(inquiry.page(), node, id, inquiry.poses(node).now());
    if (!winner || !winner->declaration->important) continue;
    inquiry.note({Kind::IdleAnimation, cite(inquiry.page(), node, *winner),
                  "An `!important` declaration outranks keyframes, so " + code(animation.name) +
                      " cannot change " + code(name_of(id)) + ".",
                  "Remove `!important`."});
  }
}

}  // namespace

void check_inline_transform(Inquiry& inquiry, const StyledNode& node) {
  if (inquiry.is_transformable(node) || !inquiry.has_box(node)) return;
  for (const Pose* pose : inquiry.poses(node).all()) {
    if (pose->style->display != css::Display::Inline || !css::has_transform(*pose->style)) continue;
    if (inquiry.matrix_of(node, *pose->style).is_identity() && !has_rotation(*pose->style)) {
      continue;
    }
    const Citation culprit = cite_transform(inquiry.page(), node, *pose);
    if (node.element->ns == dom::Namespace::Svg) {
      return inquiry.warn(
          {Kind::InlineTransform, culprit,
           label_of(node) + " is only a part of an SVG text. Transforms do not apply to it.",
           "Make it a `<text>` of its own."});
    }
    const bool is_always = !pose->keyframe && !inquiry.poses(node).changed;
    return inquiry.warn({Kind::InlineTransform, culprit,
                         label_of(node) + " is a plain inline box, which can break across lines. "
                                          "Transforms do not apply to such a box.",
                         "Add `display: inline-block` to it.",
                         add_to(is_always ? culprit.target : inquiry.home_of(node),
                                {{"display", "inline-block"}})});
  }
}

void check_idle_transform(Inquiry& inquiry, const StyledNode& node) {
  check_boxless(inquiry, node);
  const Poses& poses = inquiry.poses(node);
  const Pose& now = poses.now();
  if (!css::has_transform(*now.style) || !inquiry.is_transformable(node)) return;
  check_percentage_of_nothing(inquiry, node, now);

  const bool is_gradual =
      poses.is_animated() || std::ranges::any_of(kTransformProperties, [&](PropertyId id) {
        return transition_seconds(id, *now.style) > 0;
      });
  if (is_gradual || !has_rotation(*now.style) ||
      !inquiry.matrix_of(node, *now.style).is_identity()) {
    return;
  }
  const Citation culprit = cite_transform(inquiry.page(), node, now);
  inquiry.note(
      {Kind::NoEffect, culprit,
       "It ends where it began, and " + label_of(node) +
           " has no transition to show the way there.",
       "Add " + code("transition: " + culprit.property + " 1s") + " to the element's own rule.",
       poses.changed ? add_to(inquiry.home_of(node), {{"transition", culprit.property + " 1s"}})
                     : EditList()});
}

void check_idle_origin(Inquiry& inquiry, const StyledNode& node) {
  const Poses& poses = inquiry.poses(node);
  if (node.element->ns == dom::Namespace::Svg && !css::has_transform(*poses.now().style) &&
      !poses.is_animated()) {
    return;
  }
  const std::optional<Citation> culprit =
      cite_authored(inquiry, node, PropertyId::transform_origin);
  if (!culprit) return;
  const std::vector<const Pose*> all = poses.all();
  const auto uses_origin = [&](const Pose* pose) {
    return depends_on_origin(inquiry, node, *pose->style);
  };
  if (awaits_motion(*poses.now().style) || node.animates_transform != poses.is_animated() ||
      uses_origin(&poses.rest) || std::ranges::any_of(all, uses_origin)) {
    return inquiry.acquit(Kind::NoEffect, *culprit);
  }
  const bool is_moved =
      std::ranges::any_of(all, [](const Pose* pose) { return css::has_transform(*pose->style); });
  inquiry.suspect(
      {Kind::NoEffect, *culprit,
       is_moved
           ? label_of(node) + " is only translated, and a translation moves every point alike, "
                              "wherever the origin is."
           : label_of(node) + " never has a transform, and `transform-origin` is not inherited.",
       is_moved ? "To move the box by a share of its own size, use percentages in `translate()`."
                : "Put the origin on the element that turns or scales."});
}

void check_idle_depth(Inquiry& inquiry, const StyledNode& node) {
  if (find_deep_pose(inquiry, node)) {
    for (const StyledNode* box = &node; box; box = box->parent) {
      if (!box->style().perspective) continue;
      inquiry.acquit(Kind::NoEffect, cite(inquiry.page(), *box, PropertyId::perspective,
                                          inquiry.poses(*box).now()));
    }
  }
  if (const auto culprit = cite_authored(inquiry, node, PropertyId::perspective)) {
    inquiry.suspect(
        {Kind::NoEffect, *culprit,
         "Nothing inside " + label_of(node) +
             " ever leaves the plane of the screen, so there is nothing to foreshorten.",
         "Put it on the parent of the element that has `rotateX()`, `rotateY()` or "
         "`translateZ()`."});
  }
  if (const auto culprit = cite_authored(inquiry, node, PropertyId::perspective_origin)) {
    if (inquiry.poses(node).now().style->perspective) {
      return inquiry.acquit(Kind::NoEffect, *culprit);
    }
    inquiry.suspect(
        {Kind::NoEffect, *culprit,
         "It places the eye of the `perspective` property, which " + label_of(node) +
             " does not have. The function `perspective()` follows `transform-origin` instead.",
         "Put it beside `perspective`, on the parent of the element that turns."});
  }
}

void check_idle_animations(Inquiry& inquiry, const StyledNode& node) {
  const Poses& poses = inquiry.poses(node);
  if (poses.animations.empty() || !is_initial(PropertyId::animation_timeline, *poses.now().style)) {
    return;
  }
  for (const AnimationPoses& animation : poses.animations) {
    if (!animation.keyframes) continue;
    const Citation culprit = cite(inquiry.page(), node, PropertyId::animation_name, poses.now());
    const std::string name = code(animation.name);
    if (animation.timing.duration == 0 && !animation.fills_forwards()) {
      inquiry.warn(
          {Kind::IdleAnimation, culprit,
           name + " has no duration. The default is 0s, and the `animation` shorthand resets it.",
           "Give it one, as in `animation-duration: 1s`.",
           add_to(culprit.target, {{"animation-duration", "1s"}})});
    } else if (animation.keyframes->invalid.empty() &&
               std::ranges::all_of(animation.keyframes->frames, [](const css::Keyframe& frame) {
                 return frame.declarations.empty();
               })) {
      inquiry.note({Kind::IdleAnimation, culprit,
                    "The keyframes of " + name +
                        " set nothing. A keyframe needs `from`, `to` or a percentage, and ignores "
                        "`!important` declarations.",
                    "Correct the " + code("@keyframes " + animation.name) + " rule."});
    } else if (animation.keyframes->invalid.empty() && !animation.adds && stands_still(animation)) {
      inquiry.note({Kind::IdleAnimation, culprit,
                    "Every keyframe of " + name + " gives " + label_of(node) +
                        " the same transform. One that is left out takes the element's own.",
                    "Write both ends, with different values."});
    }
    check_importance(inquiry, node, animation);
  }
}

// A declaration that matches only in this state, and loses to the one that won at rest.
void check_overridden_state(Inquiry& inquiry, const StyledNode& node) {
  if (inquiry.situation() == Situation::Kind::Rest) return;
  const Poses& poses = inquiry.poses(node);
  const Pose at_rest{poses.rest.style, inquiry.rest().interaction(), inquiry.selector_mark()};
  for (const PropertyId id : kTransformProperties) {
    if (is_initial(id, *poses.now().style)) continue;
    const auto matches = declarations_in(inquiry.page(), node, id, poses.now());
    if (matches.size() < 2) continue;
    const auto before = declarations_in(inquiry.page(), node, id, at_rest);
    if (before.empty() || before.back().declaration != matches.back().declaration) continue;
    const auto loser =
        std::ranges::find_if(matches.rbegin(), matches.rend(), [&](const auto& match) {
          return std::ranges::count(before, match.declaration,
                                    &css::DeclarationMatch::declaration) == 0;
        });
    if (loser == matches.rend()) continue;
    const Style wanted =
        with_declaration(inquiry.page(), node, *poses.now().style, *loser->declaration);
    if (transforms_alike(wanted, *poses.now().style)) continue;
    const Citation winner = cite(inquiry.page(), node, matches.back());
    const std::string& selector = matches.back().selector;
    inquiry.note({Kind::Overridden, cite(inquiry.page(), node, *loser),
                  code(loser->selector) + " matches, but loses to " + code(winner.declaration) +
                      " in " +
                      (selector.empty() ? "the element's `style` attribute" : code(selector)) +
                      " (" + winner.where.to_string() + "), so nothing changes.",
                  "Make this selector the stronger one, or move one of the two to `translate`, "
                  "`rotate` or `scale`."});
  }
}

void check_idle_z_index(Inquiry& inquiry, const StyledNode& node) {
  const std::optional<Citation> culprit = cite_authored(inquiry, node, PropertyId::z_index);
  if (!culprit) return;
  const transforms::Placement& placement = *inquiry.placement(node);
  if (placement.own_stacking_context.property == PropertyId::z_index || !node.parent) {
    return inquiry.acquit(Kind::IdleZIndex, *culprit);
  }
  if (is_svg_shape(placement)) {
    return inquiry.suspect(
        {Kind::IdleZIndex, *culprit,
         "SVG shapes are painted in the order in which they are written, whatever their `z-index`.",
         "Move the shape within its parent."});
  }
  inquiry.suspect({Kind::IdleZIndex, *culprit,
                   "`z-index` applies only to positioned boxes and to flex and grid items, and " +
                       label_of(node) + " is neither. A transform does not count as a position.",
                   "Add `position: relative`.",
                   add_to(culprit->target, {{"position", "relative"}})});
}

}  // namespace askew::browser::checks
