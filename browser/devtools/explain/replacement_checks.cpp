// `transform` is one value, so whatever sets it replaces the whole list.

#include <algorithm>
#include <cmath>

#include "browser/devtools/explain/checks.h"
#include "browser/devtools/explain/traits.h"
#include "css/values/transform_functions.h"

namespace askew::browser::checks {
namespace {

bool names_axis(const TransformFunction& function, int axis) {
  const css::TransformSyntax& syntax = css::syntax_of(function.name);
  return axis >= syntax.first_axis &&
         axis < syntax.first_axis + static_cast<int>(syntax.arguments.size());
}

// Whether `list` says something about each axis that `shift` moves along. Pixels say nothing about
// a shift that centres.
bool restates(const TransformList& list, const css::Translation& shift) {
  const css::Length lengths[] = {shift.x, shift.y, css::Length::pixels(shift.z)};
  for (int axis = 0; axis < 3; ++axis) {
    const css::Length& length = lengths[axis];
    const auto speaks = [&](const TransformFunction& function) {
      const auto* other = std::get_if<css::Translation>(&function.arguments);
      if (!other || !names_axis(function, axis)) return false;
      return length.percent != -50 || other->x.percent != 0 || other->y.percent != 0;
    };
    if (length.resolve(1) != 0 && std::ranges::none_of(list, speaks)) return false;
  }
  return true;
}

// Whether `list` says something about all that `base` does, even if only to undo it.
bool takes_over(const TransformList& list, const TransformFunction& base) {
  const auto is_matrix = [](const TransformFunction& each) {
    return std::holds_alternative<Matrix>(each.arguments);
  };
  if (std::ranges::any_of(list, is_matrix)) return true;
  if (const auto* shift = std::get_if<css::Translation>(&base.arguments)) {
    return restates(list, *shift);
  }
  return std::ranges::any_of(list, [&](const TransformFunction& function) {
    if (function.arguments.index() != base.arguments.index()) return false;
    if (const auto* turn = std::get_if<css::Rotation>(&base.arguments)) {
      const auto& other = std::get<css::Rotation>(function.arguments);
      return function.name == TransformFunction::Name::Rotate3d || other.degrees == 0 ||
             other.axis == turn->axis;
    }
    return names_axis(function, css::syntax_of(base.name).first_axis) ||
           names_axis(base, css::syntax_of(function.name).first_axis);
  });
}

// A list that does nothing, such as `none` or scale(1), is meant to undo another.
bool only_undoes(const TransformList& list) {
  return std::ranges::all_of(list, [](const TransformFunction& function) {
    const auto* turn = std::get_if<css::Rotation>(&function.arguments);
    return turn ? turn->degrees == 0 : css::to_matrix(function, Size{1, 1}).is_identity();
  });
}

// The functions of one list that do something, and that its replacement does not mention.
struct Loss {
  std::string text;
  bool was_centring = false;
  bool came_last = false;  // After functions that the replacement does speak for.

  explicit operator bool() const { return !text.empty(); }
  std::string restored_to(const std::string& value) const {
    return came_last ? value + " " + text : text + " " + value;
  }
};

Loss find_loss(const Citation& base, const TransformList& list, const TransformList& replacement) {
  Loss loss;
  if (only_undoes(replacement)) return loss;
  const bool is_attribute = base.target && base.target->kind == EditTarget::Kind::Attributes;
  const std::vector<std::string> texts = function_texts(is_attribute ? Citation() : base, list);
  for (std::size_t i = 0; i < list.size(); ++i) {
    const Matrix matrix = css::to_matrix(list[i], Size{1, 1});
    // A singular function hides the element, and leaving it out is how the element is shown.
    if (matrix.is_identity() || !matrix.inverse() || takes_over(replacement, list[i])) continue;
    if (!loss) loss.came_last = i > 0 && takes_over(replacement, list.front());
    loss.text.append(loss ? " " : "").append(texts[i]);
    loss.was_centring |= is_centring(list[i]);
  }
  return loss;
}

std::string advice_to_keep(const std::string& value) {
  return "To keep it, write " + code("transform: " + value) +
         ", or use the separate properties `translate`, `rotate` and `scale`.";
}

bool runs_during(const css::Timing& later, bool fills_backwards, const css::Timing& earlier) {
  const double start = fills_backwards ? 0 : later.delay;
  return start < earlier.end() - css::kTimeTolerance &&
         earlier.delay < later.end() - css::kTimeTolerance;
}

}  // namespace

void check_replaced_by_rule(Inquiry& inquiry, const StyledNode& node) {
  const Poses& poses = inquiry.poses(node);
  const Pose& now = poses.now();
  if (only_undoes(now.style->transform)) return;
  const auto matches = declarations_in(inquiry.page(), node, PropertyId::transform, now);
  if (matches.size() < 2) return;
  const Citation culprit = cite(inquiry.page(), node, matches.back());
  // What won at rest is the business of check_replaced_by_state().
  const auto at_rest =
      poses.changed ? declarations_in(inquiry.page(), node, PropertyId::transform, poses.rest)
                    : std::vector<css::DeclarationMatch>();
  for (auto loser = matches.rbegin() + 1; loser != matches.rend(); ++loser) {
    if (std::ranges::count(at_rest, loser->declaration, &css::DeclarationMatch::declaration) > 0) {
      continue;
    }
    const Citation base = cite(inquiry.page(), node, *loser);
    const css::Style style =
        with_declaration(inquiry.page(), node, *now.style, *loser->declaration);
    const Loss loss = find_loss(base, style.transform, now.style->transform);
    if (!loss || !base.target) continue;
    const bool is_attribute = base.target->kind == EditTarget::Kind::Attributes;
    const std::string value = loss.restored_to(culprit.value);
    return inquiry.warn_or_note(
        is_attribute || base.target == culprit.target,
        {Kind::ReplacedTransform, culprit,
         "`transform` is one value, so this replaces " +
             (is_attribute ? "the element's `transform` attribute" : code(base.declaration)) +
             " (" + base.where.to_string() + ") rather than adding to it. " + code(loss.text) +
             " is gone.",
         advice_to_keep(value), set_value(culprit, value)});
  }
}

void check_replaced_by_state(Inquiry& inquiry, const StyledNode& node) {
  const Poses& poses = inquiry.poses(node);
  if (!poses.changed || poses.rest.style->transform.empty()) return;
  const Citation base = cite(inquiry.page(), node, PropertyId::transform, poses.rest);
  const Loss loss = find_loss(base, poses.rest.style->transform, poses.changed->style->transform);
  if (!loss) return;
  const Citation culprit = cite(inquiry.page(), node, PropertyId::transform, *poses.changed);
  const bool is_hover = inquiry.situation() == Situation::Kind::Hover;
  const bool is_attribute = base.target && base.target->kind == EditTarget::Kind::Attributes;
  const std::string value = loss.restored_to(culprit.value);
  inquiry.warn_or_note(
      loss.was_centring || is_attribute,
      {is_hover ? Kind::HoverReplacesList : Kind::ReplacedTransform, culprit,
       "`transform` is one value, so this rule replaces the whole list rather than adding to it. " +
           code(loss.text) + " (" + base.where.to_string() + ") is gone for as long as it applies.",
       advice_to_keep(value), set_value(culprit, value)});
}

void check_replaced_by_keyframes(Inquiry& inquiry, const StyledNode& node) {
  const Poses& poses = inquiry.poses(node);
  const TransformList& list = poses.now().style->transform;
  if (list.empty()) return;
  for (const AnimationPoses& animation : poses.animations) {
    if (animation.adds || !animation.sets(PropertyId::transform)) continue;
    TransformList mentioned;
    std::vector<Citation> frames;
    for (const Pose& frame : animation.frames) {
      if (!frame.keyframe) continue;
      mentioned.insert(mentioned.end(), frame.style->transform.begin(),
                       frame.style->transform.end());
      frames.push_back(cite(inquiry.page(), node, PropertyId::transform, frame));
    }
    const Citation base = cite(inquiry.page(), node, PropertyId::transform, poses.now());
    const Loss loss = find_loss(base, list, mentioned);
    if (!loss) continue;
    EditList edits;
    for (const Citation& frame : frames) {
      if (frame.target == base.target) continue;
      edits = combined(
          edits,
          set_value(frame, frame.value == "none" ? loss.text : loss.restored_to(frame.value)));
    }
    const bool is_attribute = base.target && base.target->kind == EditTarget::Kind::Attributes;
    inquiry.warn_or_note(
        loss.was_centring || is_attribute,
        {Kind::AnimationReplacesList, frames.front(),
         "The keyframes of " + code(animation.name) + " replace the whole of " +
             code(base.declaration) + " (" + base.where.to_string() +
             ") rather than adding to it. " + code(loss.text) + " is gone while they apply.",
         "Repeat " + code(loss.text) +
             " in every keyframe, or use the separate properties `translate`, `rotate` and "
             "`scale`.",
         edits});
  }
}

void check_held_by_animation(Inquiry& inquiry, const StyledNode& node) {
  const Poses& poses = inquiry.poses(node);
  if (!poses.changed) return;
  for (const AnimationPoses& animation : poses.animations) {
    const bool is_endless = std::isinf(animation.timing.iterations);
    if (animation.adds || !(is_endless || animation.fills_forwards()) ||
        std::ranges::count(poses.rest.style->animation_name, animation.name) == 0) {
      continue;
    }
    for (const PropertyId id : kTransformProperties) {
      if (!animation.sets(id) ||
          css::property(id).equal(*poses.rest.style, *poses.changed->style)) {
        continue;
      }
      // With no last keyframe, the fill holds whatever the element's own value is.
      if (!is_endless && !animation.frames.back().keyframe) continue;
      const Citation lost = cite(inquiry.page(), node, id, *poses.changed);
      const Citation culprit = cite(
          inquiry.page(), node,
          is_endless ? PropertyId::animation_name : PropertyId::animation_fill_mode, poses.rest);
      inquiry.warn({Kind::HeldByAnimation, culprit,
                    "Keyframes outrank ordinary declarations, and " + code(animation.name) +
                        (is_endless ? " never ends" : " goes on applying its last one") + ". So " +
                        code(lost.declaration) + " (" + lost.where.to_string() + ") does not show.",
                    is_endless ? "Let the two use different properties, such as `rotate` and "
                                 "`scale`, or animate a wrapper."
                               : "Use `animation-fill-mode: backwards`, and let the element's own "
                                 "style be the end.",
                    is_endless ? EditList()
                               : add_to(culprit.target, {{"animation-fill-mode", "backwards"}})});
    }
  }
}

void check_colliding_animations(Inquiry& inquiry, const StyledNode& node) {
  const Poses& poses = inquiry.poses(node);
  for (auto later = poses.animations.begin(); later != poses.animations.end(); ++later) {
    for (auto earlier = poses.animations.begin(); earlier != later && !later->adds; ++earlier) {
      const auto* shared = std::ranges::find_if(kTransformProperties, [&](PropertyId id) {
        return earlier->sets(id) && later->sets(id);
      });
      if (shared == std::end(kTransformProperties) || earlier->name == later->name ||
          !runs_during(later->timing, later->fills_backwards(), earlier->timing)) {
        continue;
      }
      const Citation culprit = cite(inquiry.page(), node, PropertyId::animation_name, poses.now());
      return inquiry.warn({Kind::AnimationsCollide, culprit,
                           code(earlier->name) + " and " + code(later->name) + " both set " +
                               code(name_of(*shared)) +
                               " at the same time. The later one in the list replaces the other.",
                           "Add `animation-composition: add`, or let each animate its own of "
                           "`translate`, `rotate` and `scale`.",
                           add_to(culprit.target, {{"animation-composition", "add"}})});
    }
  }
}

void check_replaced_animation(Inquiry& inquiry, const StyledNode& node) {
  const Poses& poses = inquiry.poses(node);
  if (poses.animations.empty()) return;
  const Pose& now = poses.now();
  const auto matches = declarations_in(inquiry.page(), node, PropertyId::animation_name, now);
  for (std::size_t i = 0; i + 1 < matches.size(); ++i) {
    const css::Style lost =
        with_declaration(inquiry.page(), node, *now.style, *matches[i].declaration);
    for (const std::string& name : lost.animation_name) {
      if (!inquiry.page().styles().cascade().keyframes(name) ||
          std::ranges::count(now.style->animation_name, name) > 0) {
        continue;
      }
      const bool restarts =
          poses.changed && std::ranges::count(poses.rest.style->animation_name, name) > 0;
      return inquiry.note(
          {Kind::ReplacedAnimation, cite(inquiry.page(), node, matches.back()),
           "`animation` is one value, so this removes " + code(name) + " (" +
               matches[i].where.to_string() + ")" +
               (restarts ? ", which then plays again from its start when the state ends."
                         : " rather than adding to it."),
           "List both animations in this declaration, with a comma between them."});
    }
  }
}

}  // namespace askew::browser::checks
