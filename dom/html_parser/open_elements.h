#pragma once

#include <vector>

#include "dom/html_parser/categories.h"
#include "dom/html_parser/node.h"

namespace askew::dom::html_parser {

// https://html.spec.whatwg.org/multipage/parsing.html#the-stack-of-open-elements
// Index 0 is <html>, which stays to the end.
class OpenElements {
 public:
  explicit OpenElements(std::string_view file) : file_(file) {}

  std::size_t size() const { return nodes_.size(); }
  Node& operator[](std::size_t index) const { return *nodes_[index]; }
  Node& current() const { return *nodes_.back(); }
  std::size_t index_of(const Node& node) const;  // It must be open.

  // The innermost element with one of `tags`, unless one with a tag in `scope` is inside it.
  Node* find_in_scope(TagSet tags, TagSet scope) const;
  bool has_in_scope(Tag tag, TagSet scope = kScope) const { return find_in_scope({tag}, scope); }
  bool has_in_scope(const Node& node) const;
  bool has_template() const { return find_in_scope({Template}, {}); }

  void push(Node& node) { insert(size(), node); }
  void insert(std::size_t index, Node& node);  // Throws an Error past the limit on depth.
  void remove(Node& node);
  void pop();
  void pop_through(const Node& node);
  void clear_back_to(TagSet context);  // Pops until one of these, <template> or <html> is current.
  // https://html.spec.whatwg.org/multipage/parsing.html#generate-implied-end-tags
  void generate_implied_end_tags(Tag except = Other);

 private:
  std::string_view file_;
  std::vector<Node*> nodes_;
};

}  // namespace askew::dom::html_parser
