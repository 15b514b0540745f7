#include "transforms/build/painting_order.h"

#include <algorithm>
#include <utility>

namespace askew::transforms {

Nodes in_painting_order(Phases&& phases) {
  Nodes nodes = std::move(phases.own_background);
  for (Nodes* phase :
       {&phases.block_backgrounds, &phases.floats, &phases.inline_content, &phases.outlines}) {
    append(nodes, std::move(*phase));
  }
  return nodes;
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
  Nodes nodes;
  for (Layer& layer : layers) append(nodes, std::move(layer.nodes));
  return nodes;
}

}  // namespace askew::transforms
