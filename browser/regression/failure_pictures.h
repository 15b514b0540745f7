#pragma once

#include <string>
#include <vector>

#include "browser/regression/case_result.h"
#include "browser/regression/change_map.h"

// The pictures of a failure, for the report and as files.
namespace askew::browser {

std::vector<Pictures> crops_of_changes(const PicturePair& pair, const ChangeMap& changes);
// For a case with nothing to compare.
Pictures crop_of_top(const dom::Bitmap& actual);

// Such as "out/cards/flip.html@hover.actual.png". `role` is "expected", "actual" or "diff".
std::string artifact_path(const std::string& folder, const std::string& case_name,
                          std::string_view role);
// Writes those of `pictures` that are not empty, and removes any others that an earlier run left.
void replace_artifacts(const std::string& folder, const std::string& case_name,
                       const Pictures& pictures);

}  // namespace askew::browser
