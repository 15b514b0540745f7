#pragma once

#include <string>
#include <string_view>
#include <vector>

// What a browser would have shown but askew could not: features that it does not draw, and files,
// URLs and glyphs that it does not have. Equal pixels prove nothing about those.
namespace askew::browser {

class Page;

// Of a baseline's text chunk, which has a line for each gap.
inline constexpr std::string_view kGapsKeyword = "Gaps";

// Sorted lines for a page that has been drawn. They hold no line number, and name files from
// `folder`, so they change only when the gaps do.
std::string gaps_of(Page& page, const std::string& folder);

// A sentence for each line that only one of the two has.
std::vector<std::string> changes_of_gaps(std::string_view before, std::string_view after);

}  // namespace askew::browser
