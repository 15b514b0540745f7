#include "css/cascade/rule_index.h"

#include "base/hash.h"
#include "base/text.h"

namespace askew::css {
namespace {

// With the one that leaves the fewest elements last.
enum class KeyKind : std::uint8_t { None, Attribute, Tag, Class, Id };

struct Key {
  KeyKind kind = KeyKind::None;
  std::string_view name;

  // It ignores letter case, which only the matcher knows when to respect.
  std::uint64_t hash() const {
    Hash hash;
    hash.add(kind);
    for (const char c : name) hash.add(ascii_lower(c));
    return hash.value();
  }
};

Key key_of(const SimpleSelector& part) {
  if (const auto* id = std::get_if<IdSelector>(&part)) return {KeyKind::Id, id->name};
  if (const auto* name = std::get_if<ClassSelector>(&part)) return {KeyKind::Class, name->name};
  if (const auto* tag = std::get_if<TagSelector>(&part)) return {KeyKind::Tag, tag->name};
  const auto* attribute = std::get_if<AttributeSelector>(&part);
  if (attribute && !attribute->any_namespace && !is_interactive(part)) {
    return {KeyKind::Attribute, attribute->name};
  }
  return {};
}

// The selector that `&` or :is() stands for, if it is just one.
const Selector* sole_alternative(const SimpleSelector& part) {
  const auto* logical = std::get_if<LogicalSelector>(&part);
  if (!logical || logical->kind != LogicalSelector::Kind::Any) return nullptr;
  return logical->list->selectors.size() == 1 ? &logical->list->selectors.front() : nullptr;
}

Key key_of(const Selector& selector) {
  Key best;
  const Selector* inner = nullptr;
  for (const SimpleSelector& part : selector.compounds.back().parts) {
    if (const Key key = key_of(part); key.kind > best.kind) best = key;
    if (!inner) inner = sole_alternative(part);
  }
  return best.kind == KeyKind::None && inner ? key_of(*inner) : best;
}

}  // namespace

void RuleIndex::add(const IndexedSelector& entry) {
  const Key key = key_of(*entry.selector);
  (key.kind == KeyKind::None ? without_key_ : by_key_[key.hash()]).push_back(entry);
}

std::vector<const IndexedSelector*> RuleIndex::candidates(const dom::Element& element) const {
  std::vector<const IndexedSelector*> found;
  const auto take = [&](const std::vector<IndexedSelector>& entries) {
    for (const IndexedSelector& entry : entries) found.push_back(&entry);
  };
  const auto take_key = [&](const Key& key) {
    if (const auto entries = by_key_.find(key.hash()); entries != by_key_.end())
      take(entries->second);
  };
  take(without_key_);
  if (by_key_.empty()) return found;
  take_key({KeyKind::Tag, element.tag});
  if (!element.id.empty()) take_key({KeyKind::Id, element.id});
  for (const std::string& name : element.classes) take_key({KeyKind::Class, name});
  for (const dom::Attribute& attribute : element.attributes) {
    take_key({KeyKind::Attribute, attribute.name});
  }
  return found;
}

}  // namespace askew::css
