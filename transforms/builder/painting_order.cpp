#include "transforms/builder/painting_order.h"

#include <algorithm>
#include <array>
#include <span>
#include <utility>

namespace askew::transforms {
namespace {

// Nodes are large, so they are moved once at most.
Nodes concatenated(std::span<Nodes* const> lists) {
  std::size_t count = 0;
  for (const Nodes* list : lists) count += list->size();
  Nodes nodes;
  for (Nodes* list : lists) {
    if (list->size() == count) return std::move(*list);
    if (list->empty()) continue;
    nodes.reserve(count);
    std::ranges::move(*list, std::back_inserter(nodes));
  }
  return nodes;
}

}  // namespace

Nodes in_painting_order(Phases&& phases) {
  return concatenated(std::array{&phases.own_background, &phases.block_backgrounds, &phases.floats,
                                 &phases.inline_content, &phases.outlines});
}

std::vector<Layer> in_painting_order(Phases&& phases, StackingContext&& context) {
  std::vector<Layer> layers = std::move(context.layers);
  std::stable_sort(layers.begin(), layers.end(),
                   [](const Layer& a, const Layer& b) { return a.level < b.level; });
  const auto above_flow = std::partition_point(layers.begin(), layers.end(),
                                               [](const Layer& layer) { return layer.level < 0; });
  Layer background{.nodes = std::exchange(phases.own_background, {})};
  layers.insert(above_flow, {.nodes = in_painting_order(std::move(phases))});
  layers.insert(layers.begin(), std::move(background));
  return layers;
}

Nodes joined(std::vector<Layer>&& layers) {
  std::vector<Nodes*> lists;
  lists.reserve(layers.size());
  for (Layer& layer : layers) lists.push_back(&layer.nodes);
  return concatenated(lists);
}

}  // namespace askew::transforms
