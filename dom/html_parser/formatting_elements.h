#pragma once

#include <vector>

#include "dom/html_parser/node.h"

namespace askew::dom::html_parser {

// https://html.spec.whatwg.org/multipage/parsing.html#the-list-of-active-formatting-elements
class FormattingElements {
 public:
  std::size_t size() const { return entries_.size(); }
  Node& operator[](std::size_t index) const { return *entries_[index].element; }
  std::size_t index_of(const Node& element) const;  // It must be in the list.

  Node* find_after_last_marker(Tag tag) const;
  // Where the entries at the end start that are neither markers nor open.
  std::size_t first_closed() const;

  void push(Node& element);
  void push_marker() { entries_.emplace_back(); }
  void clear_to_last_marker();
  void remove(Node& element);
  void replace(Node& element, Node& copy);
  void move_after(Node& element, const Node& bookmark);

 private:
  struct Entry {
    Node* element = nullptr;  // Null for a marker.
    std::size_t attributes_hash = 0;
  };

  std::vector<Entry> entries_;
};

}  // namespace askew::dom::html_parser
