#pragma once

#include <optional>

#include "browser/devtools/explain/inquiry.h"

// One check for each kind of Finding. Each is given a node that has a box, and fills in the level,
// the culprit, the cause and the fix. A check stays quiet where the page shows that it means what
// it does: a finding that is often wrong teaches people to ignore the rest.
namespace askew::browser {

using Check = std::optional<Finding>(Inquiry& inquiry, const css::StyledNode& node);

// stacking_checks.cpp
Check check_fixed_captured;
Check check_z_index_trapped;

// depth_checks.cpp
Check check_flattened;
Check check_broken_chain;
Check check_no_perspective;
Check check_unseen;

// list_checks.cpp
Check check_inline_transform;
Check check_invalid_transform;
Check check_hover_replaces_list;
Check check_lost_turns;

// movement_checks.cpp
Check check_hover_flicker;
Check check_svg_orbit;

inline Finding warning(Citation culprit, std::string cause, std::string fix) {
  return {.culprit = std::move(culprit), .cause = std::move(cause), .fix = std::move(fix)};
}

inline Finding note(Citation culprit, std::string cause, std::string fix) {
  Finding finding = warning(std::move(culprit), std::move(cause), std::move(fix));
  finding.level = Finding::Level::Note;
  return finding;
}

}  // namespace askew::browser
