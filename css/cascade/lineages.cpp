#include "css/cascade/lineages.h"

#include <unordered_map>

#include "base/hash.h"
#include "base/text.h"
#include "css/selectors/matcher.h"
#include "dom/html/links.h"

namespace askew::css {
namespace {

Hash hash_of_names(const dom::Element& element, std::string_view id) {
  const std::hash<std::string_view> hash_of;
  Hash hash;
  hash.add(element.ns, hash_of(element.tag), id.empty() ? 0 : hash_of(id), element.classes.size(),
           is_visited_link(element));
  for (const std::string& name : element.classes) hash.add(hash_of(name));
  for (const dom::Attribute& attribute : element.attributes) hash.add(hash_of(attribute.name));
  return hash;
}

Lineage lineage_under(const Lineage& parent, const dom::Element& element, std::string_view id) {
  Lineage lineage{.above = parent.with_own, .with_own = parent.with_own};
  lineage.is_in_visited_link =
      is_link(element) ? is_visited_link(element) : parent.is_in_visited_link;
  const auto add_name = [&](const Key& key) {
    lineage.with_own.add(lineage.keys.emplace_back(key.hash()));
  };
  add_name({KeyKind::Tag, element.tag});
  if (!id.empty()) add_name({KeyKind::Id, id});
  for (const std::string& name : element.classes) add_name({KeyKind::Class, name});
  for (const dom::Attribute& attribute : element.attributes) {
    lineage.keys.push_back(Key{KeyKind::Attribute, attribute.name}.hash());
  }
  return lineage;
}

}  // namespace

std::uint64_t Key::hash() const {
  constexpr std::uint64_t kFnvPrime = 0x100000001B3;
  std::uint64_t letters = 0;
  for (const char c : name) {
    letters = (letters ^ static_cast<unsigned char>(ascii_lower(c))) * kFnvPrime;
  }
  return Hash().add(kind, letters).value();
}

Lineages::Lineages(const dom::Document& document,
                   const std::unordered_set<std::uint64_t>& asked_ids)
    : lineages_(1) {  // The first stands for the root's parent.
  std::unordered_map<std::uint64_t, std::size_t> by_hash;
  by_element_.reserve(document.elements.size());
  for (const auto& element : document.elements) {
    const bool has_asked_id =
        !element->id.empty() && asked_ids.contains(Key{KeyKind::Id, element->id}.hash());
    const std::string_view id = has_asked_id ? element->id : std::string_view();
    const std::size_t parent = element->parent ? by_element_[element->parent->index] : 0;
    const auto [known, is_new] =
        by_hash.try_emplace(hash_of_names(*element, id).add(parent).value(), size());
    if (is_new) {
      lineages_.push_back(lineage_under(lineages_[parent], *element, id));
      lineages_.back().index = known->second;
    }
    by_element_.push_back(static_cast<std::uint32_t>(known->second));
  }
}

}  // namespace askew::css
