#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "browser/regression/causes/cause.h"
#include "browser/regression/comparison.h"

// What can be said of a difference even when the baseline has no record.
namespace askew::browser {

class Page;

// The elements under the differing pixels, such as "div#card (line 12)", the most affected first.
// The actual picture shows `area` of the page.
std::vector<std::string> elements_under_changes(Page& page, const Rect& area,
                                                const PicturePair& pair);

// A sentence for each change in the fonts or the version that two PNG files record.
std::vector<std::string> changes_of_provenance(std::string_view expected_png,
                                               std::string_view actual_png);
// The change of fonts as a cause, if there is one.
std::optional<Cause> change_of_fonts(std::string_view expected_png, std::string_view actual_png);

}  // namespace askew::browser
