#include "layout/svg/attributes.h"
#include "layout/svg/elements.h"
#include "layout/svg/units.h"

// https://drafts.fxtf.org/css-masking-1/#svg-clipping-paths
namespace askew::layout::svg {
namespace {

std::shared_ptr<const SvgResource> clip_for(const Scope& scope, const css::StyledNode& user,
                                            const Rect& bounding_box, const Matrix& placement) {
  const dom::Url* const url = std::get_if<dom::Url>(user.style().clip_path.shape.get());
  const std::optional<Scope> inside = url ? scope.follow(user, *url, "clipPath") : std::nullopt;
  if (!inside) return nullptr;
  const css::StyledNode& node = *inside->resource;
  const Units units(node.attribute("clipPathUnits"), Units::Kind::UserSpace, bounding_box,
                    scope.viewport);
  Part shapes = group_of(nullptr, lay_out_children(*inside, node),
                         units.transform_in_user_space(node.style()) * units.to_user());
  shapes.content.clip = clip_for(*inside, node, bounding_box, {});
  const Rect area = shapes.box;
  return std::make_shared<const SvgResource>(
      SvgResource{.content = wrapped(std::move(shapes)).finish(),
                  .to_user = placement,
                  .area = area,
                  .owner = inside->linked});
}

// `inside` is the scope of the <mask>.
std::shared_ptr<const SvgResource> lay_out_mask(const Scope& inside, const Rect& bounding_box,
                                                const Matrix& placement) {
  const css::StyledNode& node = *inside.resource;
  const Units units(node.attribute("maskUnits"), Units::Kind::BoundingBox, bounding_box,
                    inside.viewport);
  const Units content_units(node.attribute("maskContentUnits"), Units::Kind::UserSpace,
                            bounding_box, inside.viewport);
  Part content =
      wrapped(group_of(nullptr, lay_out_children(inside, node), content_units.to_user()));
  return std::make_shared<const SvgResource>(SvgResource{
      .content = std::move(content).finish(),
      .to_user = placement,
      .area = units.user_rect(inside.region_position(), inside.region_size()),
      .mask_type = node.style().mask_type,
      .in_linear_rgb = node.style().color_interpolation == css::SvgColorSpace::Linearrgb,
      .owner = inside.linked});
}

}  // namespace

void attach_effects(const Scope& scope, const css::StyledNode& node, const Rect& bounding_box,
                    SvgContent& content, const Matrix& placement) {
  content.clip = clip_for(scope, node, bounding_box, placement);
  if (scope.in_clip) return;
  const css::Style& style = node.style();
  for (std::size_t layer = 0; layer < style.mask_image.size(); ++layer) {
    const std::optional<Scope> inside = scope.follow(node, style.mask_image[layer].url, "mask");
    if (!inside) continue;
    content.masks.resize(style.mask_image.size());
    content.masks[layer] = lay_out_mask(*inside, bounding_box, placement);
  }
  content.filters = filters_for(scope, node, style.filter);
  content.backdrop_filters = filters_for(scope, node, style.backdrop_filter);
}

}  // namespace askew::layout::svg
