// Changes of state that were meant to be smooth, and are not.

#include <algorithm>
#include <cmath>

#include "base/text.h"
#include "browser/devtools/explain/checks.h"
#include "browser/devtools/explain/traits.h"
#include "css/animation/blend.h"
#include "css/animation/transform_blend.h"
#include "css/transformation.h"

namespace askew::browser::checks {
namespace {

bool differs(PropertyId id, const Poses& poses) {
  return poses.changed && !css::property(id).equal(*poses.rest.style, *poses.changed->style);
}

double longest_transition(const Style& style) {
  return std::ranges::max(style.transition_duration);
}

// Whether some transform property moves smoothly on the way back to rest.
bool glides_back(const Poses& poses) {
  return std::ranges::any_of(kTransformProperties, [&](PropertyId id) {
    return differs(id, poses) && transition_seconds(id, *poses.rest.style) > 0;
  });
}

// `transition: rotate 1s` beside `transform: rotate(1turn)` names the function, not the property.
bool names_a_near_miss(const Style& style) {
  return std::ranges::any_of(style.transition_property, [](const std::string& name) {
    return is_about_motion({.name = ascii_lower(name)}) && name != "z-index";
  });
}

void report_one_way(Inquiry& inquiry, const StyledNode& node, PropertyId id) {
  const Pose& changed = inquiry.poses(node).now();
  const Citation culprit = cite(inquiry.page(), node, PropertyId::transition_duration, changed);
  const std::string own =
      name_of(id) + " " + format_number(transition_seconds(id, *changed.style)) + "s";
  const bool has_other = longest_transition(*inquiry.poses(node).rest.style) > 0;
  inquiry.note({Kind::JumpsBack, culprit,
                "A change uses the transition of the style that it is heading for. Only this state "
                "has one for " +
                    code(name_of(id)) + ", so " + label_of(node) + " snaps back when it ends.",
                "Move the transition to the element's own rule.",
                has_other ? EditList()
                          : add_to(inquiry.home_of(node),
                                   {{"transition",
                                     culprit.property == "transition" ? culprit.value : own}})});
}

void report_transition_on_parent(Inquiry& inquiry, const StyledNode& node, PropertyId id) {
  const StyledNode* parent = inquiry.parent_box(node);
  if (!parent) return;
  const Poses& poses = inquiry.poses(*parent);
  const double seconds = transition_seconds(id, *poses.now().style);
  if (seconds == 0 || css::has_transform(*poses.now().style) || differs(id, poses)) return;
  inquiry.note({Kind::NotTransitioned,
                cite(inquiry.page(), *parent, PropertyId::transition_duration, poses.now()),
                "It is the " + code(name_of(id)) + " of " + label_of(node) +
                    " that changes, but the transition is on its parent, and is not inherited.",
                "Put the transition on " + label_of(node) + ".",
                add_to(inquiry.home_of(node),
                       {{"transition", name_of(id) + " " + format_number(seconds) + "s"}})});
}

void report_untransitioned(Inquiry& inquiry, const StyledNode& node, PropertyId id) {
  const Pose& changed = inquiry.poses(node).now();
  const Style& style = *changed.style;
  const Citation culprit = cite(inquiry.page(), node, PropertyId::transition_property, changed);
  if (style.transition_property.front() == "none") return;
  const std::string name = name_of(id);
  if (!culprit.target) return report_transition_on_parent(inquiry, node, id);
  const bool is_named = std::ranges::count(style.transition_property, name) > 0 ||
                        std::ranges::count(style.transition_property, "all") > 0;
  if (is_named) {
    // An explicit `0s` is how a state turns a transition off.
    if (culprit.value.find("0s") != std::string::npos) return;
    return inquiry.warn_or_note(
        longest_transition(style) == 0,
        {Kind::NotTransitioned, culprit,
         "The transition of " + code(name) +
             " has no duration, and the default is 0s. Each item of a list needs its own.",
         "Give it one, as in " + code("transition: " + name + " 0.3s") + ".",
         add_to(culprit.target,
                {{"transition-duration",
                  format_number(std::max(0.3, longest_transition(style))) + "s"}})});
  }
  const bool is_shorthand = culprit.property.ends_with("transition");
  const std::string item =
      is_shorthand ? name + " " + format_number(longest_transition(style)) + "s" : name;
  inquiry.warn_or_note(
      names_a_near_miss(style),
      {Kind::NotTransitioned, culprit,
       "It is the property " + code(name) +
           " that changes, and the transition does not name it. So " + label_of(node) + " jumps.",
       "Add " + code(item) +
           " to the list. A second `transition` declaration would replace the first.",
       longest_transition(style) > 0 ? set_value(culprit, culprit.value + ", " + item)
                                     : EditList()});
}

const StyledNode* find_undisplayed_at_rest(const Inquiry& inquiry, const StyledNode& node) {
  for (const StyledNode* box = &node; box; box = box->parent) {
    const RestRecord::Entry* entry = inquiry.rest().find(*box);
    if (entry && entry->style->display == css::Display::None) return box;
  }
  return nullptr;
}

void check_pair(Inquiry& inquiry, const StyledNode& node, const Pose& from, const Pose& to) {
  const css::TransformList& start = from.style->transform;
  const css::TransformList& end = to.style->transform;
  if (start == end) return;
  const css::InterpolationPlan plan =
      css::plan_interpolation(start, end, inquiry.reference_box(node).size());
  if (plan.method == css::InterpolationPlan::Method::ByFunction) return;
  const bool is_discrete = plan.method == css::InterpolationPlan::Method::Discrete;
  const bool changes_eye =
      has_perspective_function(*from.style) != has_perspective_function(*to.style);
  if (!is_discrete && !changes_eye && !has_rotation(*from.style) && !has_rotation(*to.style)) {
    return;
  }

  const Citation culprit =
      cite(inquiry.page(), node, PropertyId::transform, to.keyframe || !from.keyframe ? to : from);
  const std::string cause =
      code(css::serialize(start)) + " and " + code(css::serialize(end)) +
      " do not name the same functions in the same order, so they are blended as matrices. ";
  const std::string fix =
      "Write both lists with the same functions in the same order, using `rotate(0deg)` or "
      "`scale(1)` where one has nothing to do.";
  if (is_discrete) {
    inquiry.warn({Kind::NoInterpolation, culprit,
                  cause + "One of them is singular, so the box jumps at half way.", fix});
  } else if (plan.loses_turns) {
    inquiry.warn({Kind::LostTurns, culprit,
                  cause + "A matrix does not count turns, and takes the short way round.", fix});
  } else {
    inquiry.note({Kind::MismatchedLists, culprit,
                  cause + "The box may take another path than the functions suggest.", fix});
  }
}

}  // namespace

void check_transition_reach(Inquiry& inquiry, const StyledNode& node) {
  const Poses& poses = inquiry.poses(node);
  // A button that is pressed is meant to answer at once.
  if (!poses.changed || poses.is_animated() || inquiry.situation() == Situation::Kind::Press) {
    return;
  }
  for (const PropertyId id : kTransformProperties) {
    if (!differs(id, poses)) continue;
    if (transition_seconds(id, *poses.changed->style) == 0) {
      report_untransitioned(inquiry, node, id);
    } else if (transition_seconds(id, *poses.rest.style) == 0) {
      report_one_way(inquiry, node, id);
    }
  }
}

// Properties that change with the transform, but do not wait for its transition.
void check_transition_company(Inquiry& inquiry, const StyledNode& node) {
  const Poses& poses = inquiry.poses(node);
  if (!poses.changed || !glides_back(poses)) return;
  const Style& rest = *poses.rest.style;
  const Style& changed = *poses.changed->style;
  // Changing the origin while the box is scaled to nothing is a trick for underlines.
  const bool is_always_seen =
      inquiry.matrix_of(node, rest).inverse() && inquiry.matrix_of(node, changed).inverse();
  for (const PropertyId id : {PropertyId::transform_origin, PropertyId::transform_box}) {
    if (!differs(id, poses) || !is_always_seen ||
        inquiry.matrix_of(node, changed).is_translation()) {
      continue;
    }
    const Citation culprit = cite(inquiry.page(), node, id, *poses.changed);
    const bool drifts = transition_seconds(id, rest) > 0;
    inquiry.warn_or_note(
        !drifts,
        {Kind::OriginJumps, culprit,
         "Only this state sets " + code(name_of(id)) + ", so the pivot of " + label_of(node) +
             (drifts ? " slides while the box turns or scales about it."
                     : " snaps back while the box is still on its way."),
         "Move the declaration to the element's own rule.",
         add_to(inquiry.home_of(node), {{culprit.property, culprit.value}})});
  }
  const bool drops_at_once = transition_seconds(PropertyId::z_index, rest) == 0 || !rest.z_index;
  const bool is_delayed = std::ranges::max(rest.transition_delay) > 0;
  if (changed.z_index.value_or(0) > rest.z_index.value_or(0) && drops_at_once && !is_delayed) {
    inquiry.note(
        {Kind::StackingJumps, cite(inquiry.page(), node, PropertyId::z_index, *poses.changed),
         "When this state ends, the `z-index` of " + label_of(node) +
             " drops at once, while its transform is still on the way back.",
         "Give it a number for `z-index` at rest too, and add `z-index` to the transition."});
  }
}

void check_discrete_transition(Inquiry& inquiry, const StyledNode& node) {
  const Poses& poses = inquiry.poses(node);
  if (!poses.changed || longest_transition(*poses.changed->style) == 0) return;
  const auto is_meant_to_glide = [&](PropertyId id) {
    return differs(id, poses) && transition_seconds(id, *poses.changed->style) > 0;
  };
  const StyledNode* hidden = find_undisplayed_at_rest(inquiry, node);
  if (hidden && !rules_of(inquiry.page()).has_starting_styles &&
      (is_meant_to_glide(PropertyId::opacity) ||
       std::ranges::any_of(kTransformProperties, is_meant_to_glide))) {
    return inquiry.note(
        {Kind::NoInterpolation,
         cite(inquiry.page(), *hidden, PropertyId::display, inquiry.poses(*hidden).rest),
         "At rest " + label_of(node) +
             " has no box, so its transition has nothing to start from, and it appears at once.",
         "Hide it with `visibility: hidden` instead, or give it a `@starting-style`."});
  }
  for (const PropertyId id : {PropertyId::width, PropertyId::height, PropertyId::max_height,
                              PropertyId::top, PropertyId::left}) {
    if (!is_meant_to_glide(id) ||
        css::can_interpolate(id, *poses.rest.style, *poses.changed->style)) {
      continue;
    }
    const Pose& pose = is_initial(id, *poses.rest.style) ? poses.rest : *poses.changed;
    Citation culprit = cite(inquiry.page(), node, id, pose);
    if (!culprit.target) culprit = cite(inquiry.page(), node, id, *poses.changed);
    if (!culprit.target) continue;
    inquiry.note({Kind::NoInterpolation, culprit,
                  "There is nothing between a length and `auto` or `none`, so the " +
                      code(name_of(id)) + " of " + label_of(node) + " jumps.",
                  "Give both ends a length, or move the box with a transform."});
  }
}

void check_list_pairing(Inquiry& inquiry, const StyledNode& node) {
  const Poses& poses = inquiry.poses(node);
  if (poses.changed && transition_seconds(PropertyId::transform, *poses.changed->style) > 0) {
    check_pair(inquiry, node, poses.rest, *poses.changed);
  }
  for (const AnimationPoses& animation : poses.animations) {
    for (std::size_t i = 1; i < animation.frames.size() && !animation.adds; ++i) {
      check_pair(inquiry, node, animation.frames[i - 1], animation.frames[i]);
    }
  }
}

void check_long_way_round(Inquiry& inquiry, const StyledNode& node) {
  const Poses& poses = inquiry.poses(node);
  if (!poses.changed || !glides_back(poses)) return;
  const auto angle_of = [](const Style& style) {
    double degrees = style.rotate ? style.rotate->degrees : 0;
    for (const css::TransformFunction& function : style.transform) {
      if (const auto* turn = std::get_if<css::Rotation>(&function.arguments)) {
        degrees += turn->degrees;
      }
    }
    return degrees;
  };
  const double from = angle_of(*poses.rest.style);
  const double sweep = angle_of(*poses.changed->style) - from;
  constexpr double kLeastSweep = 270;
  if (std::abs(sweep) < kLeastSweep || std::abs(sweep) >= 359) return;
  inquiry.note({Kind::LongWayRound, cite_transform(inquiry.page(), node, *poses.changed),
                "Angles are blended as numbers, so " + label_of(node) + " turns through " +
                    format_number(std::abs(sweep)) + " degrees to get there.",
                "For the short way, write " +
                    code(format_number(from + std::remainder(sweep, 360)) + "deg") + "."});
}

}  // namespace askew::browser::checks
