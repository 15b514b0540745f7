#include "transforms/builder/filter_graphs.h"

#include <algorithm>

#include "base/overloaded.h"
#include "dom/document.h"
#include "transforms/builder/drawings.h"
#include "transforms/builder/keys.h"
#include "transforms/ink.h"

// Places the SVG filters of one element, and joins them and its filter functions into one graph.
namespace askew::transforms {
namespace {

namespace primitive = layout::primitive;

// What an element's filters measure against, in the coordinates of the plane.
struct FilterSubject {
  Rect bounding_box;
  Point origin;  // Of its user space.

  Matrix units(bool of_box) const {
    const Rect& box = bounding_box;
    return of_box ? Matrix::affine(box.width, 0, 0, box.height, box.x, box.y)
                  : Matrix::translation(origin);
  }
};

void add_inline_boxes(const layout::Fragment& parent, Build& build) {
  for (const layout::Fragment& child : parent.children) {
    if (child.kind == layout::Fragment::Kind::Inline && child.svg) {
      Rect& box = build.inline_boxes[child.node];
      box = box.united(child.box);
    }
    add_inline_boxes(child, build);
  }
}

// As in Chromium, a CSS box is measured with its overflow, and an inline box with all its lines.
FilterSubject subject_of(const layout::Fragment& fragment, const Walk& walk, const Rect& source) {
  Rect box = fragment.box;
  if (fragment.kind == layout::Fragment::Kind::Svg) {
    const bool is_use = fragment.node->element->is_svg("use");
    return {box.moved(walk.paint_offset()),
            walk.paint_offset() + (is_use ? fragment.svg->inner.map(Point{}) : Point{})};
  }
  if (fragment.kind == layout::Fragment::Kind::Inline) {
    if (walk.build->inline_boxes.empty()) add_inline_boxes(walk.build->tree.root, *walk.build);
    box = box.united(walk.build->inline_boxes[fragment.node]);
  }
  box = box.moved(walk.paint_offset()).snapped(walk.device_scale());
  // The root's source is the canvas, which has no end.
  return {fragment.node->parent ? box.united(source)
                                : box.united(Rect::at({}, walk.build->tree.viewport)),
          box.origin()};
}

// `fallback`, with each part that `given` has in place of its own.
// https://drafts.fxtf.org/filter-effects-1/#FilterPrimitiveSubRegion
Rect subregion_of(const layout::FilterPrimitive& given, const Matrix& units, Size hundred_percent,
                  Rect fallback) {
  const Point scale{units.at(0, 0), units.at(1, 1)};
  const Point origin = units.map(Point{});
  if (given.x) fallback.x = origin.x + given.x->resolve(hundred_percent.width) * scale.x;
  if (given.y) fallback.y = origin.y + given.y->resolve(hundred_percent.height) * scale.y;
  if (given.width) fallback.width = given.width->resolve(hundred_percent.width) * scale.x;
  if (given.height) fallback.height = given.height->resolve(hundred_percent.height) * scale.y;
  return fallback;
}

// https://drafts.fxtf.org/filter-effects-1/#FilterEffectsRegion
Rect region_of(const layout::SvgFilter& filter, const FilterSubject& subject) {
  const layout::FilterPrimitive given{.x = filter.position.x,
                                      .y = filter.position.y,
                                      .width = filter.size.x,
                                      .height = filter.size.y};
  return subregion_of(given, subject.units(filter.region_in_box_units),
                      filter.region_in_box_units ? Size{1, 1} : filter.viewport, {});
}

void add_svg_filter(FilterGraph& graph, const layout::SvgFilter& filter,
                    const FilterSubject& subject, const Walk& walk) {
  const Rect region = region_of(filter, subject);
  const Matrix units = subject.units(filter.primitives_in_box_units);
  const Size hundred_percent = filter.primitives_in_box_units ? Size{1, 1} : filter.viewport;
  const std::size_t source = graph.nodes.size() - 1;
  for (const layout::FilterPrimitive& given : filter.primitives) {
    FilterNode node{.operation = given.operation,
                    .in_linear_rgb = given.in_linear_rgb,
                    .origin = subject.origin,
                    .units = units};
    Rect covered;
    for (const std::size_t input : given.inputs) {
      node.inputs.push_back(source + input);
      covered = covered.united(input == 0 ? region : graph.nodes[source + input].subregion);
    }
    const bool tiles = std::holds_alternative<primitive::Tile>(given.operation);
    if (tiles) node.tile = covered;
    const Rect whole = subregion_of(given, units, hundred_percent,
                                    tiles || given.inputs.empty() ? region : covered);
    node.subregion = whole.intersected(region);
    if (const auto* image = std::get_if<primitive::Image>(&given.operation)) {
      node.tile = whole;
      if (image->element) {
        const Matrix placement = image->viewport ? layout::AspectRule{.stretch = true}.fit(
                                                       Rect::at({}, *image->viewport), whole)
                                                 : Matrix::translation(whole.origin());
        node.picture.push_back(
            make_plane({.matrix = placement}, make_resource(*image->element, walk), nullptr));
      }
    }
    graph.nodes.push_back(std::move(node));
  }
}

// As in Chromium, it works in whichever colour space the step before it did.
void add_function(FilterGraph& graph, css::Filter function, const css::Style& style) {
  function.shadow.color = {style.resolve(function.shadow.color)};
  const Rect reached = graph.bounds().outset(filter_reach({&function, 1}));
  graph.nodes.push_back({.operation = std::move(function),
                         .inputs = {graph.nodes.size() - 1},
                         .in_linear_rgb = graph.nodes.back().in_linear_rgb,
                         .subregion = reached});
}

void add_operation(Hash& key, const layout::FilterOperation& operation) {
  using namespace primitive;
  const auto add_all = [&](const auto& values) {
    for (const auto value : values) key.add(value);
  };
  key.add(operation.index());
  std::visit(
      Overloaded{
          [](Copy) {}, [](SourceAlpha) {}, [](Tile) {},
          [&](const Flood& flood) { add_to_key(key, flood.color); },
          [&](const Offset& offset) { key.add(offset.distance.x, offset.distance.y); },
          [&](const Blur& blur) { key.add(blur.deviation.width, blur.deviation.height); },
          [&](const DropShadow& shadow) {
            add_to_key(key, Rect::at(shadow.distance, shadow.deviation));
            add_to_key(key, shadow.color);
          },
          [&](const Blend& blend) { key.add(blend.mode); },
          [&](const Composite& composite) {
            key.add(composite.op);
            add_all(composite.k);
          },
          [&](const ColorMatrix& matrix) { add_all(matrix.values); },
          [&](const ComponentTransfer& transfer) {
            std::ranges::for_each(transfer.tables, add_all);
          },
          [&](const Morphology& m) { key.add(m.dilates, m.radius.width, m.radius.height); },
          [&](const ConvolveMatrix& m) {
            key.add(m.columns, m.target_x, m.target_y, m.bias, m.edge_mode, m.preserves_alpha);
            add_all(m.weights);
          },
          [&](const DisplacementMap& map) { key.add(map.scale, map.x_channel, map.y_channel); },
          [&](const Turbulence& noise) {
            key.add(noise.frequency.width, noise.frequency.height, noise.octaves, noise.seed,
                    noise.is_fractal_noise, noise.stitches);
          },
          [&](const Lighting& light) {
            key.add(light.source, light.spot_exponent, light.cone_cosine, light.surface_scale,
                    light.reflectance, light.specular_exponent.value_or(0));
            for (const Point3& at : {light.position, light.points_at}) key.add(at.x, at.y, at.z);
            add_to_key(key, light.color);
          },
          [&](const Image& image) {
            key.add(image.file ? image.file->serial.value() : 0, image.rendering,
                    image.aspect.stretch, image.aspect.slice, image.aspect.alignment.x,
                    image.aspect.alignment.y);
          },
          [&](const css::Filter& function) {
            const css::Shadow& shadow = function.shadow;
            key.add(function.kind, function.amount, shadow.offset.x, shadow.offset.y, shadow.blur);
            add_to_key(key, shadow.color.absolute);
          }},
      operation);
}

std::uint64_t key_of_graph(const FilterGraph& graph) {
  Hash key;
  for (const FilterNode& node : graph.nodes) {
    add_operation(key, node.operation);
    key.add(node.in_linear_rgb, node.origin.x, node.origin.y, node.inputs.size());
    for (const std::size_t input : node.inputs) key.add(input);
    add_to_key(key, node.subregion);
    add_to_key(key, node.tile);
    add_to_key(key, node.units);
    for (const SceneNode& picture : node.picture) key.add(picture.key, picture.visible);
  }
  return key.value();
}

}  // namespace

std::shared_ptr<const FilterGraph> make_filter_graph(const layout::Fragment& fragment,
                                                     const Walk& walk, const FilterList& list,
                                                     const Rect& source) {
  if (std::ranges::count(list.referenced, nullptr) == std::ssize(list.referenced)) return nullptr;
  const FilterSubject subject = subject_of(fragment, walk, source);
  FilterGraph graph;
  graph.nodes.push_back({.subregion = list.is_for_backdrop ? Rect::everything()
                                                           : source.outset(kAntialiasingMargin)});
  auto next = list.referenced.begin();
  for (const css::Filter& function : list.functions) {
    if (function.kind != css::FilterKind::Url) {
      add_function(graph, function, fragment.style());
      continue;
    }
    const layout::SvgFilter* const filter =
        next == list.referenced.end() ? nullptr : (next++)->get();
    if (!filter) continue;
    // A filter with no primitives hides an SVG element, but leaves a CSS box alone.
    if (filter->primitives.empty() && fragment.kind == layout::Fragment::Kind::Svg) {
      graph.nodes.emplace_back();
    }
    add_svg_filter(graph, *filter, subject, walk);
  }
  graph.key = key_of_graph(graph);
  return std::make_shared<const FilterGraph>(std::move(graph));
}

}  // namespace askew::transforms
