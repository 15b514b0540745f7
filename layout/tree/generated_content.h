#pragma once

#include <map>
#include <vector>

#include "layout/box.h"
#include "layout/layout.h"
#include "layout/tree/counter_styles.h"
#include "layout/tree/counters.h"

namespace askew::layout {

// The boxes that `content` and `list-style` make. It must be asked in tree order.
// https://drafts.csswg.org/css-content-3/
class GeneratedContent {
 public:
  explicit GeneratedContent(const LayoutInput& input)
      : input_(input), counter_styles_(input.text_rules) {}

  Counters& counters() { return counters_; }
  std::size_t& quote_depth() { return quote_depth_; }

  // Appends what the `content` property of a pseudo-element's box lists.
  void append(const Box& owner, std::vector<Box>& boxes);

  // Gives a list item its marker: as its first child, or as its Box::outside_marker.
  void add_marker(Box& item);

 private:
  std::string text_of(const css::ContentItem& item, const Box& owner);
  void count_text(const std::string& text);
  std::string quote(css::ContentItem::Kind kind, const Box& owner);
  Box make_marker(const css::Style& item, const css::Style* pseudo) const;

  const LayoutInput& input_;
  // Markers with no text yet, by the styles of their item and ::marker. A Style is costly to copy.
  std::map<std::pair<const css::Style*, const css::Style*>, Box> markers_;
  // For the images in `content`, by the style of their owner.
  std::map<std::shared_ptr<const css::Style>, std::shared_ptr<const css::Style>> image_styles_;
  Counters counters_;
  CounterStyles counter_styles_;
  std::size_t quote_depth_ = 0;
  std::size_t size_ = 0;  // Of all content so far, in boxes.
};

}  // namespace askew::layout
