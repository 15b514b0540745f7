#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "dom/html/interaction.h"

namespace askew::dom {
struct Document;
}

namespace askew::css {

// The elements that match a selector list, in document order. Nothing if the list is invalid.
std::optional<std::vector<const dom::Element*>> query_all(const dom::Document& document,
                                                          std::string_view selectors,
                                                          const dom::Interaction& interaction);

}  // namespace askew::css
