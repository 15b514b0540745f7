#include "dom/html_parser/open_elements.h"

#include <algorithm>

#include "base/limits.h"

namespace askew::dom::html_parser {

std::size_t OpenElements::index_of(const Node& node) const {
  return std::find(nodes_.rbegin(), nodes_.rend(), &node).base() - 1 - nodes_.begin();
}

Node* OpenElements::find_in_scope(TagSet tags, TagSet scope) const {
  for (auto node = nodes_.rbegin(); node != nodes_.rend(); ++node) {
    if (tags.contains((*node)->tag)) return *node;
    if (scope.contains((*node)->tag)) break;
  }
  return nullptr;
}

bool OpenElements::has_in_scope(const Node& node) const {
  const auto ends_search = [&](Node* open) { return open == &node || kScope.contains(open->tag); };
  return *std::find_if(nodes_.rbegin(), nodes_.rend(), ends_search) == &node;
}

void OpenElements::insert(std::size_t index, Node& node) {
  limits::kElementDepth.enforce(size() + 1, file_);
  nodes_.insert(nodes_.begin() + index, &node);
  node.is_open = true;
}

void OpenElements::remove(Node& node) {
  if (!node.is_open) return;
  nodes_.erase(nodes_.begin() + index_of(node));
  node.is_open = false;
}

void OpenElements::pop() {
  current().is_open = false;
  nodes_.pop_back();
}

void OpenElements::pop_through(const Node& node) {
  while (node.is_open) pop();
}

void OpenElements::clear_back_to(TagSet context) {
  const TagSet ends = context | TagSet{Template, Html};
  while (!ends.contains(current().tag)) pop();
}

void OpenElements::generate_implied_end_tags(Tag except) {
  constexpr TagSet kImplied{Dd, Dt, Li, Optgroup, Option, P, Rb, Rp, Rt, Rtc};
  while (kImplied.contains(current().tag) && current().tag != except) pop();
}

}  // namespace askew::dom::html_parser
