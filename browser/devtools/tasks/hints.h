#pragma once

#include <optional>
#include <string>

namespace askew::browser {

class Page;

// The plainest way in which the elements that match `selector` are seen differently in the two
// pages, as advice to the author of `attempt`. It compares corners and what is in front, not CSS.
std::optional<std::string> find_difference(Page& attempt, Page& model, const std::string& selector);

}  // namespace askew::browser
