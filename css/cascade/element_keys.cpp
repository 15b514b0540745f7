#include "css/cascade/element_keys.h"

#include "base/hash.h"
#include "base/text.h"

namespace askew::css {

std::uint64_t Key::hash() const {
  Hash hash;
  hash.add(kind);
  for (const char c : name) hash.add(ascii_lower(c));
  return hash.value();
}

ElementKeys::ElementKeys(const dom::Document& document) {
  starts_.reserve(document.elements.size() + 1);
  filters_.reserve(document.elements.size());
  for (const auto& element : document.elements) {
    starts_.push_back(hashes_.size());
    KeyFilter filter = above(*element);
    const auto add_name = [&](const Key& key) { filter.add(hashes_.emplace_back(key.hash())); };
    add_name({KeyKind::Tag, element->tag});
    if (!element->id.empty()) add_name({KeyKind::Id, element->id});
    for (const std::string& name : element->classes) add_name({KeyKind::Class, name});
    for (const dom::Attribute& attribute : element->attributes) {
      hashes_.push_back(Key{KeyKind::Attribute, attribute.name}.hash());
    }
    filters_.push_back(filter);
  }
  starts_.push_back(hashes_.size());
}

std::span<const std::uint64_t> ElementKeys::own(const dom::Element& element) const {
  const std::size_t start = starts_[element.index];
  return std::span(hashes_).subspan(start, starts_[element.index + 1] - start);
}

const KeyFilter& ElementKeys::above(const dom::Element& element) const {
  static const KeyFilter kNothing;
  return element.parent ? filters_[element.parent->index] : kNothing;
}

}  // namespace askew::css
