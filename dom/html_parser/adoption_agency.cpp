// Keeps formatting such as <b> in force across the blocks that it is misnested with.

#include "dom/html_parser/tree_builder.h"

namespace askew::dom::html_parser {

// https://html.spec.whatwg.org/multipage/parsing.html#reconstruct-the-active-formatting-elements
void TreeBuilder::reconstruct_formatting_elements() {
  for (std::size_t index = formatting_.first_closed(); index < formatting_.size(); ++index) {
    Node& copy = nodes_.add_copy_of(formatting_[index]);
    const Place place = appropriate_place(open_.current());
    place.parent->insert(copy, place.before);
    open_.push(copy);
    formatting_.replace(formatting_[index], copy);
  }
}

// Links do not nest, and nor does <nobr>: each start tag first ends the element before it.
void TreeBuilder::start_formatting_element() {
  if (Node* const link = token_.tag == A ? formatting_.find_after_last_marker(A) : nullptr) {
    run_adoption_agency();
    formatting_.remove(*link);
    open_.remove(*link);
  }
  reconstruct_formatting_elements();
  if (token_.tag == Nobr && open_.has_in_scope(Nobr)) {
    run_adoption_agency();
    reconstruct_formatting_elements();
  }
  formatting_.push(open_element());
}

// https://html.spec.whatwg.org/multipage/parsing.html#adoption-agency-algorithm
void TreeBuilder::run_adoption_agency() {
  constexpr int kOuterLoopLimit = 8;
  if (open_.current().tag == token_.tag && !open_.current().is_active_formatting) {
    open_.pop();
    return;
  }
  for (int round = 0; round < kOuterLoopLimit; ++round) {
    Node* const element = formatting_.find_after_last_marker(token_.tag);
    if (!element) {
      any_other_end_tag();
      return;
    }
    if (!element->is_open) {
      formatting_.remove(*element);
      return;
    }
    if (!open_.has_in_scope(*element)) return;

    std::size_t furthest_block = open_.index_of(*element) + 1;
    while (furthest_block < open_.size() && !kSpecial.contains(open_[furthest_block].tag)) {
      ++furthest_block;
    }
    if (furthest_block == open_.size()) {
      open_.pop_through(*element);
      formatting_.remove(*element);
      return;
    }
    adopt(*element, open_[furthest_block]);
  }
}

// Moves the block out of the formatting element, and puts a copy of that inside the block.
void TreeBuilder::adopt(Node& formatting_element, Node& furthest_block) {
  constexpr int kInnerLoopLimit = 3;
  const std::size_t start = open_.index_of(formatting_element);
  Node& common_ancestor = open_[start - 1];
  const Node* bookmark = nullptr;  // The entry after which the copy goes, if not in its own place.

  // The formatting elements between the two are copied round the block. Others are closed.
  Node* last_node = &furthest_block;
  int count = 1;
  for (std::size_t index = open_.index_of(furthest_block) - 1; index > start; --index, ++count) {
    Node& node = open_[index];
    if (count > kInnerLoopLimit) formatting_.remove(node);
    open_.remove(node);
    if (!node.is_active_formatting) continue;
    Node& copy = nodes_.add_copy_of(node);
    formatting_.replace(node, copy);
    open_.insert(index, copy);
    if (last_node == &furthest_block) bookmark = &copy;
    copy.insert(*last_node);
    last_node = &copy;
  }
  const Place place = appropriate_place(common_ancestor);
  place.parent->insert(*last_node, place.before);

  Node& copy = nodes_.add_copy_of(formatting_element);
  for (; furthest_block.first_child; ++steps_) copy.insert(*furthest_block.first_child);
  furthest_block.insert(copy);
  formatting_.replace(formatting_element, copy);
  if (bookmark) formatting_.move_after(copy, *bookmark);
  open_.remove(formatting_element);
  open_.insert(open_.index_of(furthest_block) + 1, copy);
}

}  // namespace askew::dom::html_parser
