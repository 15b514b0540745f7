#include "paint/filters/run_graph.h"

#include "base/limits.h"
#include "base/overloaded.h"
#include "paint/filters/primitives.h"
#include "paint/work.h"

namespace askew::paint {
namespace {

// A result that would have more pixels than this, as after a chain of wide blurs, is cut down to
// what lies within kFarthestInput pixels of the picture.
constexpr double kMostUncutPixels = 16 << 20;
constexpr int kFarthestInput = 1024;

double pixel_count(const PixelArea& area) {
  return area.empty() ? 0 : 1.0 * area.width * area.height;
}

// In passes of Work::Filter over its area.
double cost_of(const transforms::FilterNode& node) {
  using namespace layout::primitive;
  constexpr double kWeightsPerPass = 8;
  return std::visit(
      Overloaded{
          [](const ConvolveMatrix& matrix) {
            return 1 + static_cast<double>(matrix.weights.size()) / kWeightsPerPass;
          },
          [](const Turbulence& noise) { return 1.0 + noise.octaves; },
          [](const Lighting&) { return 3.0; },
          [&](const auto&) { return std::max(1.0, static_cast<double>(node.inputs.size()) / 2); }},
      node.operation);
}

// What is wanted of one node, and then its result for as long as that is.
struct Slot {
  PixelArea area;
  int readers = 0;
  FilterImage result;
};

std::vector<PlacedNode> placed_nodes(const transforms::FilterGraph& graph,
                                     const Matrix& to_pixels) {
  std::vector<PlacedNode> nodes;
  nodes.reserve(graph.nodes.size());
  for (const transforms::FilterNode& node : graph.nodes) nodes.emplace_back(node, to_pixels);
  return nodes;
}

std::vector<PixelArea> extents_of(const std::vector<PlacedNode>& nodes) {
  // Anti-aliasing can take the source past its bounds.
  constexpr int kMargin = static_cast<int>(transforms::kAntialiasingMargin);
  std::vector<PixelArea> extents{nodes.front().subregion().outset(kMargin, kMargin)};
  for (const PlacedNode& placed : std::span(nodes).subspan(1)) {
    PixelArea inputs;
    for (const std::size_t input : placed.node().inputs) inputs = inputs.united(extents[input]);
    extents.push_back(placed.extent(inputs));
  }
  return extents;
}

// Goes back from the result, so that nothing is computed that cannot show.
std::vector<Slot> plan_slots(const std::vector<PlacedNode>& nodes, const PixelArea& wanted) {
  std::vector<Slot> slots(nodes.size());
  slots.back().area = wanted;
  const std::vector<PixelArea> extents = extents_of(nodes);
  for (std::size_t i = nodes.size(); i-- > 0;) {
    PixelArea& area = slots[i].area;
    area = area.intersected(extents[i]);
    if (pixel_count(area) > kMostUncutPixels) {
      area = area.intersected(wanted.outset(kFarthestInput, kFarthestInput));
    }
    if (area.empty()) continue;
    const std::vector<std::size_t>& inputs = nodes[i].node().inputs;
    for (std::size_t k = 0; k < inputs.size(); ++k) {
      Slot& input = slots[inputs[k]];
      input.area = input.area.united(nodes[i].input_area(k, area));
      ++input.readers;
    }
  }
  return slots;
}

std::size_t bytes_of(const FilterImage& image) {
  return image.bitmap.pixels.size() * sizeof(std::uint32_t);
}

// The most pixels that the node works on at once.
double working_pixels(const PlacedNode& placed, const PixelArea& area,
                      const std::vector<Slot>& slots) {
  using namespace layout::primitive;
  const layout::FilterOperation& operation = placed.node().operation;
  const PixelArea near = placed.neighborhood(area);
  // These pad their input out to all that they could read. The rest read what there is of it.
  if (std::holds_alternative<ConvolveMatrix>(operation) ||
      std::holds_alternative<Morphology>(operation) || std::holds_alternative<Tile>(operation)) {
    return std::max(
        {pixel_count(area), pixel_count(near), pixel_count(placed.input_area(0, area))});
  }
  if (placed.node().inputs.empty()) return pixel_count(area);
  return std::max(pixel_count(area),
                  pixel_count(near.intersected(slots[placed.node().inputs.front()].area)));
}

}  // namespace

PixelArea filter_graph_extent(const transforms::FilterGraph& graph, const Matrix& to_pixels) {
  return extents_of(placed_nodes(graph, to_pixels)).back();
}

Bitmap run_filter_graph(const DrawContext& context, const transforms::FilterGraph& graph,
                        const Matrix& to_pixels, const PixelArea& wanted,
                        const DrawSource& draw_source) {
  const std::vector<PlacedNode> nodes = placed_nodes(graph, to_pixels);
  std::vector<Slot> slots = plan_slots(nodes, wanted);

  DrawContext holding = context;
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    Slot& slot = slots[i];
    if (slot.area.empty()) continue;
    const transforms::FilterNode& node = nodes[i].node();
    const double pixels = working_pixels(nodes[i], slot.area, slots);
    limits::kTextureBytes.enforce(
        holding.group_bytes + static_cast<std::size_t>(pixels) * sizeof(std::uint32_t),
        context.file);
    charge(context, Work::Filter, {0, 0, pixels, cost_of(node)});
    const auto take_input = [&](std::size_t index) {
      Slot& input = slots[node.inputs[index]];
      if (--input.readers > 0) {
        return input.result.over(input.area.intersected(nodes[i].input_area(index, slot.area)));
      }
      holding.group_bytes -= bytes_of(input.result);
      return std::move(input.result);
    };
    slot.result = i == 0 ? FilterImage{slot.area, draw_source(holding, slot.area)}
                         : run_primitive(holding, nodes[i], slot.area, take_input);
    holding.group_bytes += bytes_of(slot.result);
  }
  return in_color_space(std::move(slots.back().result), false).over(wanted).bitmap;
}

}  // namespace askew::paint
