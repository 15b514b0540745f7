#include "transforms/builder/effects.h"

#include <algorithm>
#include <utility>

#include "layout/svg/svg_content.h"
#include "transforms/builder/drawings.h"
#include "transforms/builder/filter_graphs.h"
#include "transforms/builder/keys.h"
#include "transforms/mask_boxes.h"
#include "transforms/rules.h"

namespace askew::transforms {
namespace {

using layout::Fragment;

Nodes wrapped(const Effect& effect, Nodes content, const Clip* clip = nullptr) {
  Nodes nodes;
  nodes.push_back(make_effect(effect, std::move(content), clip));
  return nodes;
}

SceneNode place_resource(const layout::SvgResource& resource, const Fragment& user,
                         const Walk& walk, const Clip* region) {
  const Matrix to_plane = Matrix::translation(walk.paint_origin(user)) * resource.to_user;
  Nodes inside;
  inside.push_back(make_plane({}, make_resource(resource.content, walk), region));
  return make_plane({.matrix = to_plane}, std::move(inside), nullptr);
}

SceneNode place_mask(const layout::SvgResource& mask, const Fragment& user, const Walk& walk) {
  return place_resource(mask, user, walk, link_clip(walk.build->scene, {{mask.area}}, nullptr));
}

SceneNode make_mask_layers(const Fragment& fragment, const Walk& walk) {
  const Drawing drawing{Drawing::Part::Mask, &fragment, fragment.node, walk.paint_offset()};
  const css::Style& style = fragment.style();
  Hash key;
  key.add(key_of(drawing));
  Rect bounds;
  for (const css::VisualBox clip : style.mask_clip) {
    const Rect box = mask_box(fragment, clip).moved(drawing.offset);
    bounds = bounds.united(box).united(box.snapped(walk.device_scale()));
    add_to_key(key, box);
  }
  for (const css::VisualBox origin : style.mask_origin) add_to_key(key, mask_box(fragment, origin));
  Nodes elements;
  for (std::size_t layer = 0; fragment.svg && layer < fragment.svg->masks.size(); ++layer) {
    const layout::SvgResource* const mask = fragment.svg->masks[layer].get();
    if (!mask) continue;
    const SceneNode& element = elements.emplace_back(place_mask(*mask, fragment, walk));
    bounds = bounds.united(element.bounds);
    key.add(layer, element.key, element.visible, mask->mask_type, mask->in_linear_rgb);
  }
  SceneNode node = make_drawing(drawing, bounds, nullptr, key.value());
  node.children = std::move(elements);
  return node;
}

// Adds the element's mask, if it has one, as the last of `content`.
std::optional<css::MaskType> add_mask(const Fragment& fragment, const Walk& walk, Nodes& content) {
  const css::Style& style = fragment.style();
  if (!has_mask_image(style)) return std::nullopt;
  const bool has_elements = fragment.svg && !fragment.svg->masks.empty();
  if (has_elements && fragment.svg->masks.size() == 1) {
    const layout::SvgResource& mask = *fragment.svg->masks.front();
    if (style.mask_mode.front() == css::MaskMode::MatchSource && !mask.in_linear_rgb) {
      content.push_back(place_mask(mask, fragment, walk));
      return mask.mask_type;
    }
  }
  // SVG ignores a reference to a mask that is not there.
  const auto is_picture = [](const css::Image& image) { return image.gradient || image.loaded; };
  if (fragment.kind == Fragment::Kind::Svg && !has_elements &&
      std::ranges::none_of(style.mask_image, is_picture)) {
    return std::nullopt;
  }
  content.push_back(make_mask_layers(fragment, walk));
  return css::MaskType::Alpha;
}

// Null if the element has none. Only a CSS box that is not inline can.
std::shared_ptr<const Reflection> reflection_of(const Fragment& fragment, const Walk& walk) {
  const css::BoxReflection::Mirror* const given = fragment.style().box_reflect.mirror.get();
  if (!given || fragment.kind == Fragment::Kind::Svg || fragment.kind == Fragment::Kind::Inline) {
    return nullptr;
  }
  const Rect box = fragment.box.moved(walk.paint_offset()).snapped(walk.device_scale());
  const bool is_vertical = given->side == Side::Top || given->side == Side::Bottom;
  // The mirror stands in the middle of the gap.
  Edges half_gap;
  half_gap[given->side] = given->gap.resolve(is_vertical ? box.height : box.width) / 2;
  const Point axis = given->side == Side::Top || given->side == Side::Left
                         ? box.origin() - Point{half_gap.left, half_gap.top}
                         : Point{box.right() + half_gap.right, box.bottom() + half_gap.bottom};
  Reflection reflection{is_vertical ? Matrix::affine(1, 0, 0, -1, 0, 2 * axis.y)
                                    : Matrix::affine(-1, 0, 0, 1, 2 * axis.x, 0)};
  const Drawing own_box{Drawing::Part::Mask, &fragment, fragment.node, walk.paint_offset()};
  if (given->mask.source.gradient || given->mask.source.loaded) reflection.masked_box = own_box;
  reflection.key = key_of(own_box);
  return std::make_shared<const Reflection>(reflection);
}

// What is drawn apart already is not looked into.
bool filters_backdrop(const Nodes& nodes) {
  return std::ranges::any_of(nodes, [](const SceneNode& node) {
    const auto* const effect = std::get_if<Effect>(&node.what);
    return effect ? effect->backdrop.has_value() : filters_backdrop(node.children);
  });
}

// Those with opacity, a filter, a mask or blending are backdrop roots too, but are groups anyway.
// https://drafts.fxtf.org/filter-effects-2/#BackdropRoot
bool is_backdrop_root(const Fragment& fragment) {
  using enum css::PropertyId;
  constexpr std::array kRootMakers{opacity,   filter,     backdrop_filter,
                                   clip_path, mask_image, mix_blend_mode};
  const css::Style& style = fragment.style();
  return style.clip_path.shape || !style.backdrop_filter.empty() ||
         std::ranges::find_first_of(style.will_change, kRootMakers) != style.will_change.end();
}

Effect filters_of(const Fragment& fragment, const Walk& walk, const Nodes& content) {
  const css::Style& style = fragment.style();
  Effect effect{.node = fragment.node, .filters = !style.filter.empty()};
  if (!style.backdrop_filter.empty() && style.visibility == css::Visibility::Visible) {
    effect.backdrop =
        fragment.border_shape().moved(walk.paint_offset()).snapped(walk.device_scale());
    walk.build->scene.has_backdrop_filter = true;
  }
  if (fragment.svg && effect.filters) {
    effect.graph = make_filter_graph(fragment, walk, {style.filter, fragment.svg->filters},
                                     bounds_of_nodes(content));
  }
  if (fragment.svg && effect.backdrop) {
    effect.backdrop_graph = make_filter_graph(
        fragment, walk, {style.backdrop_filter, fragment.svg->backdrop_filters, true},
        effect.backdrop->rect);
  }
  return effect;
}

}  // namespace

bool is_clipped_as_group(const css::Style& style) {
  return !style.filter.empty() || !style.backdrop_filter.empty() || style.box_reflect.mirror;
}

Nodes with_effects(const Fragment& fragment, const Walk& walk, Nodes content, const Clip* clip,
                   double opacity) {
  if (walk.unseen != Unseen::No) return content;
  if (walk.build->scene.has_backdrop_filter && is_backdrop_root(fragment) &&
      filters_backdrop(content)) {
    content = as_group(std::move(content), css::BlendMode::Normal);
  }
  Effect effect = filters_of(fragment, walk, content);
  // An SVG filter can draw where there was nothing.
  if (content.empty() && !effect.graph) return content;

  if (std::shared_ptr<const Reflection> reflection = reflection_of(fragment, walk)) {
    if (effect.filters) {
      content = wrapped({.node = fragment.node,
                         .filters = std::exchange(effect.filters, false),
                         .graph = std::exchange(effect.graph, nullptr)},
                        std::move(content));
    }
    content =
        wrapped({.node = fragment.node, .reflection = std::move(reflection)}, std::move(content));
  }
  effect.opacity = opacity;
  effect.mask = add_mask(fragment, walk, content);
  if (effect.filters || effect.backdrop || effect.mask || opacity < 1 || clip) {
    content = wrapped(effect, std::move(content), clip);
  }
  if (fragment.svg && fragment.svg->clip) {
    content.push_back(place_resource(*fragment.svg->clip, fragment, walk, nullptr));
    content = wrapped({.mask = css::MaskType::Alpha, .mask_is_clip = true}, std::move(content));
  }
  return content;
}

Nodes as_group(Nodes content, css::BlendMode mode) {
  return content.empty() ? Nodes() : wrapped({.blend_mode = mode}, std::move(content));
}

}  // namespace askew::transforms
