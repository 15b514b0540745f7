#pragma once

#include "browser/devtools/explain/inquiry.h"

// Each check is given a node, in each situation that may have changed it. A check
// stays quiet where the page shows that it means what it does: a finding that is often wrong
// teaches people to ignore the rest.
namespace askew::browser::checks {

using css::PropertyId;
using css::Style;
using css::StyledNode;
using css::TransformFunction;
using css::TransformList;
using transforms::Placement;
using transforms::Unseen;
using Kind = Finding::Kind;

using Check = void(Inquiry& inquiry, const StyledNode& node);

// dropped_checks.cpp
Check check_dropped_declarations;
Check check_dropped_variables;
Check check_keyframes_rules;

// idle_checks.cpp
Check check_inline_transform;
Check check_idle_transform;
Check check_idle_origin;
Check check_idle_depth;
Check check_idle_animations;
Check check_overridden_state;
Check check_idle_z_index;

// replacement_checks.cpp
Check check_replaced_by_rule;
Check check_replaced_by_state;
Check check_replaced_by_keyframes;
Check check_held_by_animation;
Check check_colliding_animations;
Check check_replaced_animation;

// transition_checks.cpp
Check check_transition_reach;
Check check_transition_company;
Check check_discrete_transition;
Check check_list_pairing;
Check check_long_way_round;

// animation_checks.cpp
Check check_animation_ends;
Check check_animation_cut_off;
Check check_animated_variables;
Check check_animated_origin;

// containment_checks.cpp
Check check_fixed_captured;
Check check_absolute_captured;
Check check_fixed_background;

// stacking_checks.cpp
Check check_z_index_trapped;
Check check_negative_z_trapped;
Check check_blend_trapped;
Check check_paints_over;
Check check_painted_under;
Check check_z_index_in_depth;

// room_checks.cpp
Check check_added_scrolling;
Check check_clipping;
Check check_room_in_layout;

// text_checks.cpp
Check check_distorted_text;
Check check_between_pixels;

// reference_checks.cpp
Check check_own_size;
Check check_growth_from_middle;

// pointer_checks.cpp
Check check_hover_flicker;
Check check_behind_ancestor;

// order_checks.cpp
Check check_function_order;
Check check_depth_order;

// svg_checks.cpp
Check check_svg_origin;
Check check_svg_percentages;

// depth_checks.cpp
Check check_flattened;
Check check_broken_chain;
Check check_no_perspective;
Check check_near_perspective;
Check check_perspective_aside;

// face_checks.cpp
Check check_mirrored_back;
Check check_no_face_shows;
Check check_unseen;

// What a check reads, which decides when it runs.
enum class CheckNeeds : std::uint8_t {
  Styles,
  Scene,    // The node then has a placement.
  Moments,  // The Scene, also at moments within animations.
};

struct CheckRow {
  Check* check;
  CheckNeeds needs;
};

inline constexpr CheckRow kChecks[] = {
    {check_dropped_declarations, CheckNeeds::Styles},
    {check_dropped_variables, CheckNeeds::Styles},
    {check_keyframes_rules, CheckNeeds::Styles},
    {check_inline_transform, CheckNeeds::Styles},
    {check_idle_transform, CheckNeeds::Styles},
    {check_idle_origin, CheckNeeds::Styles},
    {check_idle_depth, CheckNeeds::Styles},
    {check_idle_animations, CheckNeeds::Styles},
    {check_overridden_state, CheckNeeds::Styles},
    {check_idle_z_index, CheckNeeds::Scene},
    {check_replaced_by_rule, CheckNeeds::Styles},
    {check_replaced_by_state, CheckNeeds::Styles},
    {check_replaced_by_keyframes, CheckNeeds::Styles},
    {check_held_by_animation, CheckNeeds::Styles},
    {check_colliding_animations, CheckNeeds::Styles},
    {check_replaced_animation, CheckNeeds::Styles},
    {check_transition_reach, CheckNeeds::Styles},
    {check_transition_company, CheckNeeds::Styles},
    {check_discrete_transition, CheckNeeds::Styles},
    {check_list_pairing, CheckNeeds::Styles},
    {check_long_way_round, CheckNeeds::Styles},
    {check_animation_ends, CheckNeeds::Styles},
    {check_animation_cut_off, CheckNeeds::Styles},
    {check_animated_variables, CheckNeeds::Styles},
    {check_animated_origin, CheckNeeds::Styles},
    {check_fixed_captured, CheckNeeds::Scene},
    {check_absolute_captured, CheckNeeds::Scene},
    {check_fixed_background, CheckNeeds::Scene},
    {check_z_index_trapped, CheckNeeds::Scene},
    {check_negative_z_trapped, CheckNeeds::Scene},
    {check_blend_trapped, CheckNeeds::Scene},
    {check_paints_over, CheckNeeds::Scene},
    {check_painted_under, CheckNeeds::Scene},
    {check_z_index_in_depth, CheckNeeds::Scene},
    {check_added_scrolling, CheckNeeds::Moments},
    {check_clipping, CheckNeeds::Scene},
    {check_room_in_layout, CheckNeeds::Scene},
    {check_distorted_text, CheckNeeds::Scene},
    {check_between_pixels, CheckNeeds::Scene},
    {check_own_size, CheckNeeds::Scene},
    {check_growth_from_middle, CheckNeeds::Styles},
    {check_hover_flicker, CheckNeeds::Styles},
    {check_behind_ancestor, CheckNeeds::Scene},
    {check_function_order, CheckNeeds::Styles},
    {check_depth_order, CheckNeeds::Styles},
    {check_svg_origin, CheckNeeds::Scene},
    {check_svg_percentages, CheckNeeds::Scene},
    {check_flattened, CheckNeeds::Scene},
    {check_broken_chain, CheckNeeds::Scene},
    {check_no_perspective, CheckNeeds::Scene},
    {check_near_perspective, CheckNeeds::Scene},
    {check_perspective_aside, CheckNeeds::Scene},
    {check_mirrored_back, CheckNeeds::Scene},
    {check_no_face_shows, CheckNeeds::Scene},
    {check_unseen, CheckNeeds::Scene},
};

}  // namespace askew::browser::checks
