#pragma once

#include <string>
#include <string_view>

#include "browser/regression/case_result.h"
#include "browser/regression/comparison.h"

// The pictures of a failure, for the report and as files.
namespace askew::browser {

// Each sets the crops of `result`. The second is for a case with nothing to compare.
void crop_changes(const PicturePair& pair, CaseResult& result);
void crop_top(const dom::Bitmap& actual, CaseResult& result);

// Such as "out/cards/flip.html@hover.actual.png". `role` is "expected", "actual" or "diff".
std::string artifact_path(const std::string& folder, const std::string& case_name,
                          std::string_view role);
// Writes those of `pictures` that are not empty, and removes any others that an earlier run left.
void replace_artifacts(const std::string& folder, const std::string& case_name,
                       const Pictures& pictures);

}  // namespace askew::browser
