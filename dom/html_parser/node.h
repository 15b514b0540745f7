#pragma once

#include <deque>
#include <string>
#include <vector>

#include "dom/document.h"
#include "dom/html_parser/tag.h"

namespace askew::dom::html_parser {

// An element or a run of text while the tree is being built. Misnested tags make the parser move
// nodes about, so they are linked, and become a Document only at the end.
struct Node {
  Tag tag = Tag::Other;  // An SVG or MathML element never has the tag of an HTML one.
  Namespace ns = Namespace::Html;
  bool is_text = false;
  bool is_open = false;               // Whether it is on the stack of open elements.
  bool is_active_formatting = false;  // Whether it is in the list of active formatting elements.
  int line = 0;
  std::string data;  // The element's name, or the text.
  std::vector<Attribute> attributes;

  Node* parent = nullptr;
  Node* previous = nullptr;
  Node* next = nullptr;
  Node* first_child = nullptr;  // A <template>'s children are its contents.
  Node* last_child = nullptr;

  // Moves `child` to just before `before`, or to the end if that is null.
  void insert(Node& child, Node* before = nullptr);
  void remove_from_parent();
};

// Owns the nodes of one document, and throws an Error past the limits on them.
class NodeStore {
 public:
  explicit NodeStore(std::string_view file) : file_(file) {}

  Node& add(Node node);
  Node& add_copy_of(const Node& node);  // Without its children.

 private:
  std::string_view file_;
  std::deque<Node> nodes_;
  std::size_t elements_ = 0;
  std::size_t copied_bytes_ = 0;
};

}  // namespace askew::dom::html_parser
