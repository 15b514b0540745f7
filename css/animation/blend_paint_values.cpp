// ValueBlender for colours, shadows, filters, image sizes and clip shapes.
#include <algorithm>

#include "css/animation/number_list.h"
#include "css/animation/value_blender.h"

namespace askew::css {
namespace {

float clamp_channel(double channel) { return static_cast<float>(std::clamp(channel, 0.0, 1.0)); }

// With premultiplied alpha.
Color weighted_sum(const Color& a, double a_weight, const Color& b, double b_weight) {
  const double a_share = a.alpha * a_weight;
  const double b_share = b.alpha * b_weight;
  const float alpha = clamp_channel(a_share + b_share);
  if (alpha == 0) return {};
  const auto channel = [&](float x, float y) {
    return clamp_channel((x * a_share + y * b_share) / alpha);
  };
  return {channel(a.red, b.red), channel(a.green, b.green), channel(a.blue, b.blue), alpha};
}

// The amount at which a filter does nothing.
double identity_amount(FilterKind kind) {
  const bool is_factor = kind == FilterKind::Brightness || kind == FilterKind::Contrast ||
                         kind == FilterKind::Opacity || kind == FilterKind::Saturate;
  return is_factor ? 1 : 0;
}

double clamp_amount(FilterKind kind, double amount) {
  if (kind == FilterKind::HueRotate) return amount;
  const bool stops_at_one = kind == FilterKind::Grayscale || kind == FilterKind::Invert ||
                            kind == FilterKind::Opacity || kind == FilterKind::Sepia;
  return stops_at_one ? std::clamp(amount, 0.0, 1.0) : std::max(amount, 0.0);
}

Shadow identity_of(const Shadow& shadow) { return {.inset = shadow.inset}; }
Filter identity_of(const Filter& filter) { return {filter.kind, identity_amount(filter.kind)}; }

}  // namespace

std::optional<Color> ValueBlender::operator()(const Color& a, const Color& b) const {
  if (blend_.interpolates()) return mix(a, b, blend_.b_weight);
  return weighted_sum(a, 1, b, blend_.b_weight);
}

std::optional<ColorValue> ValueBlender::operator()(const ColorValue& a, const ColorValue& b) const {
  if (a.current_share == 0 && b.current_share == 0) {
    return ColorValue{*(*this)(a.absolute, b.absolute)};
  }
  const float share = clamp_channel(blend_(a.current_share, b.current_share));
  if (share == 1) return ColorValue{{}, 1};
  // What is not `currentcolor`, scaled up to a whole colour.
  const double a_weight = blend_.a_weight() * (1 - a.current_share) / (1 - share);
  const double b_weight = blend_.b_weight * (1 - b.current_share) / (1 - share);
  return ColorValue{weighted_sum(a.absolute, a_weight, b.absolute, b_weight), share};
}

std::optional<SvgPaint> ValueBlender::operator()(const SvgPaint& a, const SvgPaint& b) const {
  if (!a.server_id.empty() || !b.server_id.empty() || !a.color || !b.color) return std::nullopt;
  return SvgPaint{.color = (*this)(*a.color, *b.color)};
}

std::optional<Shadow> ValueBlender::operator()(const Shadow& a, const Shadow& b) const {
  if (a.inset != b.inset) return std::nullopt;
  return Shadow{.offset = {blend_(a.offset.x, b.offset.x), blend_(a.offset.y, b.offset.y)},
                .blur = *non_negative()(a.blur, b.blur),
                .spread = blend_(a.spread, b.spread),
                .color = *(*this)(a.color, b.color),
                .inset = a.inset};
}

// https://drafts.fxtf.org/filter-effects-1/#interpolation-of-filter-functions
std::optional<Filter> ValueBlender::operator()(const Filter& a, const Filter& b) const {
  if (a.kind != b.kind || a.kind == FilterKind::Url) return std::nullopt;
  return Filter{a.kind, clamp_amount(a.kind, blend_(a.amount, b.amount, identity_amount(a.kind))),
                *(*this)(a.shadow, b.shadow)};
}

// Adding joins the lists. Otherwise the shorter is padded with items that draw nothing.
template <typename T>
std::optional<std::vector<T>> ValueBlender::pad_and_blend(const std::vector<T>& a,
                                                          const std::vector<T>& b) const {
  std::vector<T> result = a;
  if (blend_.operation == Blend::Operation::Add) {
    result.insert(result.end(), b.begin(), b.end());
    return result;
  }
  result.resize(std::max(a.size(), b.size()));
  for (std::size_t i = 0; i < result.size(); ++i) {
    const T first = i < a.size() ? a[i] : identity_of(b[i]);
    const T second = i < b.size() ? b[i] : identity_of(a[i]);
    if (!set(result[i], first, second)) return std::nullopt;
  }
  return result;
}

std::optional<std::vector<Shadow>> ValueBlender::operator()(const std::vector<Shadow>& a,
                                                            const std::vector<Shadow>& b) const {
  return pad_and_blend(a, b);
}

std::optional<std::vector<Filter>> ValueBlender::operator()(const std::vector<Filter>& a,
                                                            const std::vector<Filter>& b) const {
  return pad_and_blend(a, b);
}

std::optional<TileSize> ValueBlender::operator()(const TileSize& a, const TileSize& b) const {
  TileSize result{a.kind};
  const bool alike = a.kind == b.kind && set(result.width, a.width, b.width) &&
                     set(result.height, a.height, b.height);
  return alike ? std::optional(result) : std::nullopt;
}

std::optional<BorderImageSide> ValueBlender::operator()(const BorderImageSide& a,
                                                        const BorderImageSide& b) const {
  BorderImageSide result;
  const bool alike =
      set(result.number, a.number, b.number) && set(result.length, a.length, b.length);
  return alike ? std::optional(result) : std::nullopt;
}

std::optional<BorderImageSides> ValueBlender::operator()(const BorderImageSides& a,
                                                         const BorderImageSides& b) const {
  BorderImageSides result{.fill = a.fill};
  const bool alike = a.fill == b.fill && set(result.sides, a.sides, b.sides);
  return alike ? std::optional(result) : std::nullopt;
}

std::optional<ShapeRadius> ValueBlender::operator()(const ShapeRadius& a,
                                                    const ShapeRadius& b) const {
  if (!a.length && a == b) return a;
  if (!a.length || !b.length) return std::nullopt;
  return ShapeRadius{non_negative()(*a.length, *b.length)};
}

std::optional<InsetShape> ValueBlender::operator()(const InsetShape& a, const InsetShape& b) const {
  return InsetShape{*(*this)(a.insets, b.insets), *non_negative()(a.radii, b.radii)};
}

std::optional<EllipseShape> ValueBlender::operator()(const EllipseShape& a,
                                                     const EllipseShape& b) const {
  EllipseShape result{.circle = a.circle,
                      .center = *(*this)(a.center, b.center),
                      .has_center = a.has_center || b.has_center};
  const bool alike = a.circle == b.circle && set(result.radius_x, a.radius_x, b.radius_x) &&
                     set(result.radius_y, a.radius_y, b.radius_y);
  return alike ? std::optional(result) : std::nullopt;
}

std::optional<PolygonShape> ValueBlender::operator()(const PolygonShape& a,
                                                     const PolygonShape& b) const {
  PolygonShape result{a.rule, {}, *non_negative()(a.corner_radius, b.corner_radius)};
  const bool alike = a.rule == b.rule && a.points.size() == b.points.size() &&
                     set(result.points, a.points, b.points);
  return alike ? std::optional(std::move(result)) : std::nullopt;
}

std::optional<PathShape> ValueBlender::operator()(const PathShape& a, const PathShape& b) const {
  const std::optional<NumberList> data =
      blend_number_lists(read_path_data(a.data), read_path_data(b.data), blend_);
  if (a.rule != b.rule || !data) return std::nullopt;
  return PathShape{a.rule, serialize(*data)};
}

std::optional<ClipPath> ValueBlender::operator()(const ClipPath& a, const ClipPath& b) const {
  if (!a.shape || !b.shape || a.box != b.box) return std::nullopt;
  std::optional<ClipPath::Shape> shape = (*this)(*a.shape, *b.shape);
  if (!shape) return std::nullopt;
  return ClipPath{std::make_shared<const ClipPath::Shape>(std::move(*shape)), a.box};
}

}  // namespace askew::css
