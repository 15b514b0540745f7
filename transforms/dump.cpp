#include "transforms/dump.h"

#include "base/overloaded.h"
#include "base/text.h"
#include "css/values/transform_values.h"
#include "layout/dump.h"

namespace askew::transforms {
namespace {

using layout::describe;

std::string name_of(Drawing::Part part) {
  switch (part) {
    case Drawing::Part::Canvas: return "canvas";
    case Drawing::Part::Box: return "box";
    case Drawing::Part::ColumnRules: return "column-rules";
    case Drawing::Part::CollapsedBorders: return "collapsed-borders";
    case Drawing::Part::Content: return "content";
    case Drawing::Part::Outline: return "outline";
    case Drawing::Part::Mask: return "mask";
    case Drawing::Part::SvgFill: return "svg-fill";
    case Drawing::Part::SvgStroke: return "svg-stroke";
    case Drawing::Part::SvgImage: return "svg-image";
  }
  return "";
}

std::string describe_opacity(double opacity) {
  return opacity < 1 ? " opacity " + format_number(opacity) : "";
}

std::string describe_effect(const Effect& effect) {
  std::string text = "effect " + describe(effect.node);
  if (effect.backdrop) text += " backdrop-filter";
  if (effect.filters) text += " filter";
  if (effect.reflection) text += " reflection";
  if (effect.mask) text += effect.mask_is_clip ? " clip-path" : " mask";
  if (effect.blend_mode != css::BlendMode::Normal) text += " blend";
  return text + describe_opacity(effect.opacity);
}

std::string describe_space(const Space& space) {
  std::string text = "space " + describe(space.node) + " draws planes";
  for (const Piece& piece : space.pieces) text += " " + std::to_string(piece.plane);
  return text;
}

void dump_nodes(const std::vector<SceneNode>& nodes, std::size_t depth, std::string& out) {
  const Overloaded describe_node{
      [](const Drawing& drawing) {
        return name_of(drawing.part) + " " + describe(drawing.fragment->node);
      },
      [](const Plane& plane) {
        return "plane " + describe(plane.node) + " " + css::serialize(plane.matrix) +
               describe_opacity(plane.opacity);
      },
      [](const Effect& effect) { return describe_effect(effect); },
      [](const Space& space) { return describe_space(space); }};
  for (const SceneNode& node : nodes) {
    out.append(2 * depth, ' ').append(std::visit(describe_node, node.what));
    out += " at " + describe(node.bounds);
    if (node.clip) out += " clipped to " + describe(node.clip->bounds);
    out += node.visible ? "\n" : " (draws nothing)\n";
    dump_nodes(node.children, depth + 1, out);
  }
}

}  // namespace

std::string dump(const Scene& scene) {
  std::string out;
  dump_nodes(scene.nodes, 0, out);
  return out;
}

}  // namespace askew::transforms
