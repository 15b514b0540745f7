#include <algorithm>

#include "browser/devtools/explain/checks.h"
#include "browser/page/page.h"
#include "css/animation/transform_blend.h"
#include "css/animation/transitions.h"
#include "css/cascade/variables.h"
#include "css/transformation.h"
#include "css/values/transform_functions.h"
#include "css/values/transform_parse.h"
#include "transforms/element_matrix.h"

namespace askew::browser {
namespace {

using css::PropertyId;
using css::StyledNode;
using css::TransformFunction;
using css::TransformList;

Size box_size(const Inquiry& inquiry, const StyledNode& node) {
  return transforms::reference_box(*inquiry.placement(node)->fragment).size();
}

Finding dropped(const Citation& culprit, const css::Declaration& declaration, css::Tokens value) {
  std::optional<css::TransformFault> fault;
  if (declaration.sets(PropertyId::transform)) {
    const bool is_attribute = declaration.syntax == css::ValueSyntax::SvgAttribute;
    fault = css::find_transform_fault(
        value, {.syntax = is_attribute ? declaration.syntax : css::ValueSyntax::Css});
  }
  if (!fault) {
    return warning(culprit,
                   "`" + css::serialize(value) + "` is not a value of `" + declaration.name +
                       "`, so the declaration is dropped.",
                   "Give each length and angle a unit, and put spaces between them, not commas.");
  }
  return warning(culprit,
                 "In `" + fault->function + "`, " + fault->cause +
                     ". One fault drops the whole declaration, with its valid functions too.",
                 "To keep it, " + fault->fix + ".");
}

// A declaration with var() is found to be invalid only once the element's variables are known.
std::optional<Finding> check_variables(const Citation& culprit, const css::Declaration& declaration,
                                       const css::Style& style) {
  const auto value = css::substitute_variables(declaration.value, style.custom_properties.get());
  if (!value) {
    return warning(culprit,
                   "A `var()` in it names a custom property that has no value here, so `" +
                       declaration.name + "` becomes `none`.",
                   "Set the custom property, or give a fallback, as in `var(--angle, 0deg)`.");
  }
  css::Style scratch;
  if (css::wide_keyword(*value) != css::WideKeyword::None ||
      declaration.declarable->apply(css::trimmed(*value), {.syntax = declaration.syntax},
                                    scratch)) {
    return std::nullopt;
  }
  return dropped(culprit, declaration, *value);
}

// Only the strongest declaration is of interest: a weaker one would have lost anyway.
std::optional<Finding> check_strongest(Inquiry& inquiry, const StyledNode& node, PropertyId id,
                                       const Pose& pose) {
  const auto matches =
      inquiry.page().styles().cascade().declarations_of(node, id, pose.interaction);
  if (matches.empty() || matches.back().declaration->name == "all") return std::nullopt;
  const css::Declaration& declaration = *matches.back().declaration;
  const Citation culprit = cite(node, declaration, matches.back().where);
  if (!matches.back().is_valid) return dropped(culprit, declaration, declaration.value);
  return declaration.has_variables ? check_variables(culprit, declaration, *pose.style)
                                   : std::nullopt;
}

std::optional<Finding> check_keyframes(Inquiry& inquiry, const StyledNode& node, const Pose& pose) {
  for (const std::string& name : pose.style->animation_name) {
    const css::Keyframes* keyframes = inquiry.page().styles().cascade().keyframes(name);
    if (!keyframes) continue;
    for (const css::Declaration& declaration : keyframes->invalid) {
      if (!declaration.sets(PropertyId::transform)) continue;
      return dropped(cite(node, declaration, declaration.where), declaration, declaration.value);
    }
  }
  return std::nullopt;
}

// Whether `function` says something about all that `base` does, even if only to undo it.
bool takes_over(const TransformFunction& function, const TransformFunction& base) {
  if (std::holds_alternative<Matrix>(function.arguments)) return true;
  if (function.arguments.index() != base.arguments.index()) return false;
  if (const auto* turn = std::get_if<css::Rotation>(&base.arguments)) {
    const auto& other = std::get<css::Rotation>(function.arguments);
    return function.name == TransformFunction::Name::Rotate3d || other.degrees == 0 ||
           other.axis == turn->axis;
  }
  const css::TransformSyntax& ours = css::syntax_of(function.name);
  const css::TransformSyntax& theirs = css::syntax_of(base.name);
  return ours.arguments.size() > 1 || theirs.arguments.size() > 1 ||
         ours.first_axis == theirs.first_axis;
}

// The functions of `base` that do something, and that `hovered` does not mention.
TransformList forgotten_functions(const TransformList& base, const TransformList& hovered,
                                  Size box) {
  TransformList forgotten;
  for (const TransformFunction& function : base) {
    const Matrix matrix = css::to_matrix(function, box);
    const auto replaces = [&](const TransformFunction& other) {
      return takes_over(other, function);
    };
    // A singular function hides the element, and leaving it out is how the element is shown.
    if (!matrix.is_identity() && matrix.inverse() && std::ranges::none_of(hovered, replaces)) {
      forgotten.push_back(function);
    }
  }
  return forgotten;
}

std::optional<Finding> check_turns(Inquiry& inquiry, const StyledNode& node, const Pose& from,
                                   const Pose& to) {
  const TransformList& start = from.style->transform;
  const TransformList& end = to.style->transform;
  if (!css::plan_interpolation(start, end, box_size(inquiry, node)).loses_turns) {
    return std::nullopt;
  }
  return warning(cite(inquiry.page(), node, PropertyId::transform, to),
                 "`" + css::serialize(start) + "` and `" + css::serialize(end) +
                     "` do not name the same functions in the same order, so they are blended as "
                     "matrices. A matrix does not count turns, and takes the short way round.",
                 "Write both lists with the same functions in the same order, using `rotate(0deg)` "
                 "or `scale(1)` where one has nothing to do.");
}

}  // namespace

std::optional<Finding> check_inline_transform(Inquiry& inquiry, const StyledNode& node) {
  if (inquiry.is_transformable(node)) return std::nullopt;
  for (const Pose* pose : inquiry.poses(node).all()) {
    const Rect box = inquiry.placement(node)->box;
    if (pose->style->display != css::Display::Inline ||
        css::transformation_matrix(*pose->style, box).is_identity()) {
      continue;
    }
    return warning(cite_transform(inquiry.page(), node, *pose),
                   label_of(node) +
                       " is a plain inline box, which can break across lines. "
                       "Transforms do not apply to such a box.",
                   "Add `display: inline-block` to it.");
  }
  return std::nullopt;
}

std::optional<Finding> check_invalid_transform(Inquiry& inquiry, const StyledNode& node) {
  const Poses& poses = inquiry.poses(node);
  for (const Pose* pose : {&poses.rest, poses.hovered ? &*poses.hovered : nullptr}) {
    if (!pose) continue;
    for (const PropertyId id : kTransformProperties) {
      if (auto finding = check_strongest(inquiry, node, id, *pose)) return finding;
    }
    if (auto finding = check_keyframes(inquiry, node, *pose)) return finding;
  }
  return std::nullopt;
}

std::optional<Finding> check_hover_replaces_list(Inquiry& inquiry, const StyledNode& node) {
  const Poses& poses = inquiry.poses(node);
  if (!poses.hovered) return std::nullopt;
  const TransformList& hovered = poses.hovered->style->transform;
  const Size box = box_size(inquiry, node);
  const TransformList forgotten = forgotten_functions(poses.rest.style->transform, hovered, box);
  // A list that does nothing, such as `none` or scale(1), is meant to undo the other.
  const bool only_undoes = std::ranges::all_of(hovered, [](const TransformFunction& function) {
    const auto* turn = std::get_if<css::Rotation>(&function.arguments);
    return turn ? turn->degrees == 0 : css::to_matrix(function, Size{1, 1}).is_identity();
  });
  if (forgotten.empty() || only_undoes) return std::nullopt;

  const std::string lost = css::serialize(forgotten);
  Finding finding =
      note(cite(inquiry.page(), node, PropertyId::transform, *poses.hovered),
           "`transform` is one value, so the hover rule replaces the whole list rather "
           "than adding to it. `" +
               lost + "` is gone while the pointer is there.",
           "To keep it, write `transform: " + lost + " " + css::serialize(hovered) +
               "`, or use the separate properties `translate`, `rotate` and `scale`.");
  // A shift by a percentage is nearly always there to centre the element.
  const bool was_centred = std::ranges::any_of(forgotten, [](const TransformFunction& function) {
    const auto* shift = std::get_if<css::Translation>(&function.arguments);
    return shift && (shift->x.percent == -50 || shift->y.percent == -50);
  });
  if (was_centred) finding.level = Finding::Level::Warning;
  return finding;
}

std::optional<Finding> check_lost_turns(Inquiry& inquiry, const StyledNode& node) {
  const Poses& poses = inquiry.poses(node);
  const css::Animatable transform(PropertyId::transform);
  if (poses.hovered && css::transition_duration_of(transform, *poses.hovered->style) > 0) {
    if (auto finding = check_turns(inquiry, node, poses.rest, *poses.hovered)) return finding;
  }
  for (const std::vector<Pose>& frames : poses.animations) {
    for (std::size_t i = 1; i < frames.size(); ++i) {
      if (auto finding = check_turns(inquiry, node, frames[i - 1], frames[i])) return finding;
    }
  }
  return std::nullopt;
}

}  // namespace askew::browser
