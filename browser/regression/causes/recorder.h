#pragma once

#include <optional>
#include <string>
#include <vector>

#include "browser/regression/causes/record.h"

namespace askew::css {
struct StyledNode;
}

namespace askew::browser {

class Page;

// A record that still knows the page that it was made from.
struct LiveRecord {
  PageRecord record;
  std::vector<const css::StyledNode*> nodes;  // One for each of its elements.
  std::string page_name;                      // From the tested folder.

  SourceLocation location_of(std::size_t element) const;
};

// The picture shows `area` of the page. Nothing if the page is past the limit on elements.
std::optional<LiveRecord> record_page(Page& page, const Rect& area, const std::string& folder);

}  // namespace askew::browser
