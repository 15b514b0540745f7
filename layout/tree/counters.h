#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "css/styled_node.h"

namespace askew::layout {

inline constexpr std::string_view kListItemCounter = "list-item";

// The counters in scope during a walk of the nodes that have boxes, in tree order.
// https://drafts.csswg.org/css-lists-3/#auto-numbering
class Counters {
 public:
  void enter(const css::StyledNode& node);  // Applies its counter properties.
  void leave();

  // Of every counter with this name, from the outermost to the innermost. There is at least one.
  std::vector<int> values(std::string_view name) const;

 private:
  struct Counter {
    int value = 0;
    int step = 1;           // What each list item adds to `list-item`.
    std::size_t depth = 0;  // Of the node that made it.
    bool inside_owner = true;
  };
  using Nest = std::vector<Counter>;

  Counter& reset(std::string_view name, int value);
  bool is_in_reach(const Counter& counter) const;
  Counter& innermost(std::string_view name);
  void start_html_list(const css::StyledNode& node);

  std::map<std::string, Nest, std::less<>> nests_;
  std::vector<Nest*> made_;  // The nest of each counter in scope, in the order they were made.
  std::size_t depth_ = 0;
  std::vector<std::size_t> contained_depths_;  // Of the ancestors with style containment.
};

}  // namespace askew::layout
