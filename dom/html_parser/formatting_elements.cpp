#include "dom/html_parser/formatting_elements.h"

#include <algorithm>

#include "base/hash.h"

namespace askew::dom::html_parser {
namespace {

// The same for the same attributes in any order.
std::size_t hash_attributes(const Node& element) {
  const std::hash<std::string> hash_text;
  std::size_t sum = 0;
  for (const Attribute& attribute : element.attributes) {
    sum += Hash().add(hash_text(attribute.name), hash_text(attribute.value)).value();
  }
  return sum;
}

}  // namespace

std::size_t FormattingElements::index_of(const Node& element) const {
  std::size_t index = size() - 1;
  while (entries_[index].element != &element) --index;
  return index;
}

Node* FormattingElements::find_after_last_marker(Tag tag) const {
  for (auto entry = entries_.rbegin(); entry != entries_.rend() && entry->element; ++entry) {
    if (entry->element->tag == tag) return entry->element;
  }
  return nullptr;
}

std::size_t FormattingElements::first_closed() const {
  std::size_t index = size();
  while (index > 0 && entries_[index - 1].element && !entries_[index - 1].element->is_open) --index;
  return index;
}

// The "Noah's Ark" clause keeps at most three equal elements after the last marker.
void FormattingElements::push(Node& element) {
  const std::size_t hash = hash_attributes(element);
  int equals = 0;
  for (auto entry = entries_.rbegin(); entry != entries_.rend() && entry->element; ++entry) {
    if (entry->element->tag == element.tag && entry->attributes_hash == hash && ++equals == 3) {
      remove(*entry->element);
      break;
    }
  }
  entries_.push_back({&element, hash});
  element.is_active_formatting = true;
}

void FormattingElements::clear_to_last_marker() {
  while (!entries_.empty()) {
    Node* const element = entries_.back().element;
    entries_.pop_back();
    if (!element) return;
    element->is_active_formatting = false;
  }
}

void FormattingElements::remove(Node& element) {
  if (!element.is_active_formatting) return;
  entries_.erase(entries_.begin() + index_of(element));
  element.is_active_formatting = false;
}

void FormattingElements::replace(Node& element, Node& copy) {
  entries_[index_of(element)].element = &copy;
  element.is_active_formatting = false;
  copy.is_active_formatting = true;
}

void FormattingElements::move_after(Node& element, const Node& bookmark) {
  const Entry entry = entries_[index_of(element)];
  entries_.erase(entries_.begin() + index_of(element));
  entries_.insert(entries_.begin() + index_of(bookmark) + 1, entry);
}

}  // namespace askew::dom::html_parser
