#include "layout/svg/attributes.h"
#include "layout/svg/elements.h"
#include "layout/svg/units.h"

// https://drafts.fxtf.org/css-masking-1/#svg-clipping-paths
namespace askew::layout::svg {
namespace {

const css::StyledNode* find_resource(const Scope& scope, const dom::Url& url,
                                     std::string_view tag) {
  if (url.kind != dom::Url::Kind::Fragment) return nullptr;
  const css::StyledNode* const node = scope.find(url.fragment);
  return node && is_element(*node, tag) && node->style().display != css::Display::None ? node
                                                                                       : nullptr;
}

css::LengthPair length_pair(const css::StyledNode& node, std::string_view x, std::string_view y,
                            double percent) {
  const css::Length fallback = css::Length::percentage(percent);
  return {length_attribute(node, x).value_or(fallback),
          length_attribute(node, y).value_or(fallback)};
}

}  // namespace

std::shared_ptr<const SvgResource> clip_for(const Scope& scope, const css::Style& style,
                                            const Rect& bounding_box, const Matrix& placement) {
  const dom::Url* const url = std::get_if<dom::Url>(style.clip_path.shape.get());
  const css::StyledNode* const node = url ? find_resource(scope, *url, "clipPath") : nullptr;
  const std::optional<Scope> inside = node ? scope.enter(*node) : std::nullopt;
  if (!inside) return nullptr;
  const Units units(node->attribute("clipPathUnits"), Units::Kind::UserSpace, bounding_box,
                    scope.viewport);
  Part shapes = group_of(nullptr, lay_out_children(*inside, *node),
                         units.transform_in_user_space(node->style()) * units.to_user());
  shapes.content.clip = clip_for(*inside, node->style(), bounding_box);
  const Rect area = shapes.box;
  return std::make_shared<const SvgResource>(
      SvgResource{wrapped(std::move(shapes)).finish(), placement, area});
}

std::shared_ptr<const SvgResource> mask_for(const Scope& scope, const css::Style& style,
                                            const Rect& bounding_box, const Matrix& placement) {
  const css::StyledNode* const node = find_resource(scope, style.mask_image.front().url, "mask");
  const std::optional<Scope> inside = node ? scope.enter(*node) : std::nullopt;
  if (!inside) return nullptr;
  const Units units(node->attribute("maskUnits"), Units::Kind::BoundingBox, bounding_box,
                    scope.viewport);
  const Units content_units(node->attribute("maskContentUnits"), Units::Kind::UserSpace,
                            bounding_box, scope.viewport);
  const Rect region = units.user_rect(length_pair(*node, "x", "y", -10),
                                      length_pair(*node, "width", "height", 120));
  Part content =
      wrapped(group_of(nullptr, lay_out_children(*inside, *node), content_units.to_user()));
  return std::make_shared<const SvgResource>(
      SvgResource{std::move(content).finish(), placement, region, node->style().mask_type});
}

}  // namespace askew::layout::svg
