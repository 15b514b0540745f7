#include "dom/html_parser/node.h"

#include "base/limits.h"

namespace askew::dom::html_parser {

void Node::insert(Node& child, Node* before) {
  child.remove_from_parent();
  child.parent = this;
  child.next = before;
  child.previous = before ? before->previous : last_child;
  (child.previous ? child.previous->next : first_child) = &child;
  (before ? before->previous : last_child) = &child;
}

void Node::remove_from_parent() {
  if (!parent) return;
  (previous ? previous->next : parent->first_child) = next;
  (next ? next->previous : parent->last_child) = previous;
  parent = previous = next = nullptr;
}

Node& NodeStore::add(Node node) {
  if (!node.is_text) limits::kElements.enforce(++elements_, file_);
  return nodes_.emplace_back(std::move(node));
}

Node& NodeStore::add_copy_of(const Node& node) {
  copied_bytes_ += node.data.size();
  for (const Attribute& attribute : node.attributes) {
    copied_bytes_ += sizeof attribute + attribute.name.size() + attribute.value.size();
  }
  limits::kParserBytes.enforce(copied_bytes_, file_);
  return add({.tag = node.tag,
              .ns = node.ns,
              .is_text = node.is_text,
              .line = node.line,
              .data = node.data,
              .attributes = node.attributes});
}

}  // namespace askew::dom::html_parser
