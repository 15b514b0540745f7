#pragma once

#include <gumbo.h>

#include <memory>
#include <string_view>

namespace askew::dom {

// Gumbo's tree for UTF-8 `text`, which must outlive it.
//
// Gumbo's time is quadratic in nesting depth and in an element's attributes, and it cannot be told
// to stop. So it is given an allocator that watches the tree grow and abandons the parse at a
// limit, for which the constructor throws an Error that names `file`.
class GumboTree {
 public:
  GumboTree(std::string_view text, std::string_view file);
  ~GumboTree();

  const GumboDocument& document() const { return output_->document->v.document; }
  const GumboNode& root() const { return *output_->root; }

 private:
  class Watcher;
  std::unique_ptr<Watcher> watcher_;  // Owns the tree's memory.
  const GumboOutput* output_ = nullptr;
};

constexpr bool is_element_type(unsigned node_type) {
  return node_type == GUMBO_NODE_ELEMENT || node_type == GUMBO_NODE_TEMPLATE;
}

template <typename Item>
const Item& item_at(const GumboVector& vector, unsigned index) {
  return *static_cast<const Item*>(vector.data[index]);
}

}  // namespace askew::dom
