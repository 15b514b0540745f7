#pragma once

#include <optional>
#include <vector>

#include "layout/box.h"
#include "layout/tree/counters.h"

namespace askew::layout {

// The boxes that `content` and `list-style` make. It must be asked in tree order.
// https://drafts.csswg.org/css-content-3/
class GeneratedContent {
 public:
  explicit GeneratedContent(Fonts& fonts) : fonts_(fonts) {}

  Counters& counters() { return counters_; }

  // Appends what the `content` property of a pseudo-element's box lists.
  void append(const Box& owner, std::vector<Box>& boxes);

  // Gives a list item its marker: as its first child, or as its Box::outside_marker.
  void add_marker(Box& item);

 private:
  std::string text_of(const css::ContentItem& item, const Box& owner);
  std::string quote(css::ContentItem::Kind kind, const css::Quotes& quotes);
  std::optional<Box> default_marker_content(const Box& marker, const css::Style& item);

  Fonts& fonts_;
  Counters counters_;
  std::size_t quote_depth_ = 0;
};

}  // namespace askew::layout
