// Jumps where an animation starts, repeats or ends.

#include <algorithm>
#include <cmath>

#include "browser/devtools/explain/checks.h"
#include "browser/devtools/explain/traits.h"
#include "css/cascade/matched_declarations.h"

namespace askew::browser::checks {
namespace {

// The style at one end of the keyframes, for the properties that decide what is seen.
Style style_at_end(Inquiry& inquiry, const StyledNode& node, const AnimationPoses& animation,
                   double offset) {
  Style style = *inquiry.poses(node).now().style;
  for (const css::Keyframe& frame : animation.keyframes->frames) {
    if (frame.offset != offset) continue;
    for (const css::Declaration& declaration : frame.declarations) {
      style = with_declaration(inquiry.page(), node, style, declaration);
    }
  }
  return style;
}

bool is_invisible(const Inquiry& inquiry, const StyledNode& node, const Style& style) {
  return style.opacity == 0 || style.visibility != css::Visibility::Visible ||
         !inquiry.matrix_of(node, style).inverse();
}

bool is_jump(const Inquiry& inquiry, const StyledNode& node, const Style& from, const Style& to) {
  const bool starts_unseen = is_invisible(inquiry, node, from);
  const bool ends_unseen = is_invisible(inquiry, node, to);
  if (starts_unseen || ends_unseen) return starts_unseen != ends_unseen;
  return !look_alike(inquiry.matrix_of(node, from), inquiry.matrix_of(node, to),
                     inquiry.reference_box(node));
}

bool starts_reversed(const css::Timing& timing) {
  return timing.direction == css::PlaybackDirection::Reverse ||
         timing.direction == css::PlaybackDirection::AlternateReverse;
}

bool alternates(const css::Timing& timing) {
  return timing.direction == css::PlaybackDirection::Alternate ||
         timing.direction == css::PlaybackDirection::AlternateReverse;
}

// A loop that slides or fades is usually made to hide its seam, as a marquee or a ripple is.
void check_loop(Inquiry& inquiry, const StyledNode& node, const AnimationPoses& animation,
                const Style& first, const Style& last) {
  if (alternates(animation.timing) || is_invisible(inquiry, node, first) ||
      is_invisible(inquiry, node, last) || !is_jump(inquiry, node, last, first) ||
      !animation.frames.back().keyframe) {
    return;
  }
  const bool only_slides = inquiry.matrix_of(node, first).is_translation() &&
                           inquiry.matrix_of(node, last).is_translation();
  const StyledNode* parent = inquiry.parent_box(node);
  if (only_slides && parent && parent->style().overflow_x != css::Overflow::Visible) return;
  const Citation culprit =
      cite(inquiry.page(), node, PropertyId::animation_name, inquiry.poses(node).now());
  inquiry.note({Kind::LoopJumps, culprit,
                "The last keyframe of " + code(animation.name) +
                    " is not where its first one is, so " + label_of(node) +
                    " jumps back each time round, unless it looks the same in both.",
                "End where it starts, or add `animation-direction: alternate`."});
}

void check_spin(Inquiry& inquiry, const StyledNode& node, const AnimationPoses& animation,
                const Style& first, const Style& last) {
  const Pose& now = inquiry.poses(node).now();
  const Citation culprit = cite(inquiry.page(), node, PropertyId::animation_timing_function, now);
  if (alternates(animation.timing) || animation.frames.size() != 2 ||
      transforms_alike(first, last) || is_jump(inquiry, node, last, first) ||
      !is_initial(PropertyId::animation_timing_function, *now.style) ||
      culprit.value.find("ease") != std::string::npos) {
    return;
  }
  const Citation named = cite(inquiry.page(), node, PropertyId::animation_name, now);
  inquiry.note({Kind::LoopStalls, named,
                "The default easing starts and ends slowly, so " + label_of(node) +
                    " seems to pause after each turn.",
                "Add `animation-timing-function: linear`.",
                add_to(named.target, {{"animation-timing-function", "linear"}})});
}

bool mentions_variable(css::Tokens tokens, const std::string& name) {
  return std::ranges::any_of(tokens, [&](const css::Token& token) {
    return (token.type == css::Token::Type::Ident && token.text == name) ||
           mentions_variable(token.contents, name);
  });
}

}  // namespace

void check_animation_ends(Inquiry& inquiry, const StyledNode& node) {
  const Poses& poses = inquiry.poses(node);
  // In a sequence of animations, another may take over.
  if (poses.animations.size() != 1 ||
      !is_initial(PropertyId::animation_timeline, *poses.now().style)) {
    return;
  }
  const AnimationPoses& animation = poses.animations.front();
  const css::Timing& timing = animation.timing;
  if (animation.frames.empty() || animation.adds || timing.duration == 0) return;
  const Style& base = *poses.now().style;
  const Style first = style_at_end(inquiry, node, animation, starts_reversed(timing) ? 1 : 0);
  const Style last = style_at_end(inquiry, node, animation, starts_reversed(timing) ? 0 : 1);
  const auto culprit = [&] {
    return cite(inquiry.page(), node, PropertyId::animation_name, poses.now());
  };
  const auto filling = [&](const std::string& mode) {
    return add_to(cite(inquiry.page(), node, PropertyId::animation_duration, poses.now()).target,
                  {{"animation-fill-mode", timing.fill == css::FillMode::None ? mode : "both"}});
  };

  if (timing.delay > 0 && !animation.fills_backwards() && !is_invisible(inquiry, node, base) &&
      is_jump(inquiry, node, base, first)) {
    inquiry.note({Kind::JumpsAtStart,
                  cite(inquiry.page(), node, PropertyId::animation_delay, poses.now()),
                  "During the delay " + label_of(node) +
                      " has its own style. It then jumps to the first keyframe of " +
                      code(animation.name) + ".",
                  "Add `animation-fill-mode: backwards`, to wait at the first keyframe.",
                  filling("backwards")});
  }
  if (std::isinf(timing.iterations)) {
    check_spin(inquiry, node, animation, first, last);
    return check_loop(inquiry, node, animation, first, last);
  }
  const bool returns = alternates(timing) && std::fmod(timing.iterations, 2) == 0;
  if (!animation.fills_forwards() && is_jump(inquiry, node, returns ? first : last, base)) {
    inquiry.note({Kind::JumpsAtEnd, culprit(),
                  "When " + code(animation.name) + " ends, its last keyframe stops applying, and " +
                      label_of(node) + " jumps back to its own style.",
                  "Add `animation-fill-mode: forwards`, or make the element's own style the end.",
                  filling("forwards")});
  }
}

void check_animation_cut_off(Inquiry& inquiry, const StyledNode& node) {
  const Poses& poses = inquiry.poses(node);
  if (!poses.changed || inquiry.situation() != Situation::Kind::Hover) return;
  for (const AnimationPoses& animation : poses.animations) {
    const bool lasts = std::isinf(animation.timing.iterations) || animation.fills_forwards();
    if (!lasts || animation.frames.empty() ||
        std::ranges::count(poses.rest.style->animation_name, animation.name) > 0) {
      continue;
    }
    return inquiry.note({Kind::AnimationCutOff,
                         cite(inquiry.page(), node, PropertyId::animation_name, *poses.changed),
                         "When the pointer leaves, " + code(animation.name) +
                             " is removed wherever it has got to, and " + label_of(node) +
                             " snaps back. No transition starts from an animated value.",
                         "Use a transition instead, or keep the animation on the element and "
                         "switch its `animation-play-state`."});
  }
}

void check_animated_variables(Inquiry& inquiry, const StyledNode& node) {
  const Poses& poses = inquiry.poses(node);
  const auto moves_by = [&](const std::string& name) {
    return !inquiry.page().styles().cascade().registered_properties().contains(name) &&
           std::ranges::any_of(inquiry.page().styles().matched(node).ordinary,
                               [&](const auto& ranked) {
                                 return moves_box(*ranked.declaration) &&
                                        mentions_variable(ranked.declaration->value, name);
                               });
  };
  for (const AnimationPoses& animation : poses.animations) {
    if (!animation.keyframes || !animation.frames.empty()) continue;
    for (const css::Keyframe& frame : animation.keyframes->frames) {
      for (const css::Declaration& declaration : frame.declarations) {
        if (declaration.declarable || !moves_by(declaration.name)) continue;
        return inquiry.warn({Kind::NoInterpolation,
                             cite(inquiry.page(), node, declaration, animation.name, &frame),
                             "A browser does not know what type " + code(declaration.name) +
                                 " has, so it flips from one keyframe's value to the next.",
                             "Register it with " + code("@property " + declaration.name) +
                                 ", or put the transform itself in the keyframes."});
      }
    }
  }
}

void check_animated_origin(Inquiry& inquiry, const StyledNode& node) {
  for (const AnimationPoses& animation : inquiry.poses(node).animations) {
    if (animation.frames.empty()) continue;
    const Style first = style_at_end(inquiry, node, animation, 0);
    const Style last = style_at_end(inquiry, node, animation, 1);
    if (first.transform_origin == last.transform_origin || is_invisible(inquiry, node, first) ||
        is_invisible(inquiry, node, last)) {
      continue;
    }
    const Pose& frame = first.transform_origin == inquiry.poses(node).now().style->transform_origin
                            ? animation.frames.back()
                            : animation.frames.front();
    const Citation culprit = cite(inquiry.page(), node, PropertyId::transform_origin, frame);
    if (!culprit.target) continue;
    inquiry.note({Kind::OriginJumps, culprit,
                  "The keyframes of " + code(animation.name) +
                      " have different origins, so the pivot of " + label_of(node) +
                      " slides as it moves.",
                  "Move the declaration to the element's own rule.",
                  add_to(inquiry.home_of(node), {{culprit.property, culprit.value}})});
  }
}

}  // namespace askew::browser::checks
