#pragma once

#include "transforms/builder/nodes.h"

// CSS painting order as plain data: one walk of the tree sorts nodes into these lists.
// https://www.w3.org/TR/CSS22/zindex.html#painting-order
namespace askew::transforms {

// What a box that is painted atomically collects from the boxes in its flow.
struct Phases {
  Nodes own_background;
  Nodes block_backgrounds;
  Nodes floats;
  Nodes inline_content;
  Nodes outlines;
};

// A positioned box or a stacking context, as its own stacking context sees it.
struct Layer {
  int level = 0;
  Nodes nodes;
  // Whether the nodes are planes that join the 3D rendering context of the stacking context.
  bool joins_3d_context = false;
};

struct StackingContext {
  Cause cause;
  std::vector<Layer> layers;  // In tree order.
  bool has_blending = false;  // Whether a layer blends, so that the context must be isolated.
};

Nodes in_painting_order(Phases&& phases);
std::vector<Layer> in_painting_order(Phases&& phases, StackingContext&& context);
Nodes joined(std::vector<Layer>&& layers);

}  // namespace askew::transforms
