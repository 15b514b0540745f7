#include "css/cascade/layers.h"

namespace askew::css {

std::optional<Layers::Id> Layers::declare(Tokens name, Id parent) {
  if (name.empty()) return add_child(parent);
  for (std::size_t i = 0; i < name.size(); ++i) {
    const bool fits = i % 2 == 0 ? name[i].type == Token::Type::Ident : name[i].is_delimiter('.');
    if (!fits || name.size() % 2 == 0) return std::nullopt;
  }
  Id layer = parent;
  for (std::size_t i = 0; i < name.size(); i += 2) {
    const auto [entry, is_new] = named_.try_emplace({layer, name[i].text});
    if (is_new) entry->second = add_child(layer);
    layer = entry->second;
  }
  return layer;
}

// A layer's own rules outrank its children's, and a later child outranks an earlier one.
std::vector<int> Layers::ranks() const {
  std::vector<int> ranks(children_.size());
  int rank = static_cast<int>(children_.size());
  for (std::vector<Id> waiting{kUnlayered}; !waiting.empty();) {
    const Id layer = waiting.back();
    waiting.pop_back();
    ranks[layer] = rank--;
    waiting.insert(waiting.end(), children_[layer].begin(), children_[layer].end());
  }
  return ranks;
}

Layers::Id Layers::add_child(Id parent) {
  const Id child = children_.size();
  children_.emplace_back();
  children_[parent].push_back(child);
  return child;
}

}  // namespace askew::css
