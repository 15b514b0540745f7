#include "transforms/builder/effects.h"

#include "layout/svg/svg_content.h"
#include "transforms/builder/drawings.h"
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

// Adds the element's mask, if it has one, as the last of `content`.
std::optional<css::MaskType> add_mask(const Fragment& fragment, const Walk& walk, Nodes& content) {
  if (fragment.svg && fragment.svg->mask) {
    const layout::SvgResource& mask = *fragment.svg->mask;
    const Clip* region = link_clip(walk.build->scene, {{mask.area}}, nullptr);
    content.push_back(place_resource(mask, fragment, walk, region));
    return mask.mask_type;
  }
  // SVG ignores a reference to a mask that is not there.
  if (!has_mask_image(fragment.style()) || fragment.kind == Fragment::Kind::Svg) {
    return std::nullopt;
  }
  content.push_back(make_mask_layers(fragment, walk));
  return css::MaskType::Alpha;
}

}  // namespace

bool is_clipped_as_group(const css::Style& style) {
  return !style.filter.empty() || !style.backdrop_filter.empty();
}

Nodes with_effects(const Fragment& fragment, const Walk& walk, Nodes content, const Clip* clip,
                   double opacity) {
  if (walk.unseen != Unseen::No) return content;
  const css::Style& style = fragment.style();
  Effect effect{.node = fragment.node, .filters = !style.filter.empty(), .opacity = opacity};
  if (!style.backdrop_filter.empty() && style.visibility == css::Visibility::Visible) {
    effect.backdrop =
        fragment.border_shape().moved(walk.paint_offset()).snapped(walk.device_scale());
    walk.build->scene.has_backdrop_filter = true;
  }
  if (content.empty()) return content;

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
