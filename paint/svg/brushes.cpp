#include "paint/svg/brushes.h"

#include <algorithm>
#include <cmath>

#include "base/hash.h"
#include "base/limits.h"
#include "base/overloaded.h"
#include "geometry/projection.h"
#include "paint/effects/sheet.h"

namespace askew::paint {
namespace {

using layout::SvgGradient;

cairo_extend_t to_extend(SvgGradient::Spread spread) {
  switch (spread) {
    case SvgGradient::Spread::Reflect: return CAIRO_EXTEND_REFLECT;
    case SvgGradient::Spread::Repeat: return CAIRO_EXTEND_REPEAT;
    default: return CAIRO_EXTEND_PAD;
  }
}

// Null if `to_user` has no inverse.
Pattern placed(Pattern pattern, const Matrix& to_user) {
  const std::optional<Matrix> from_user = to_user.inverse();
  if (!from_user) return nullptr;
  const cairo_matrix_t matrix = to_cairo(*from_user);
  cairo_pattern_set_matrix(pattern.get(), &matrix);
  if (cairo_pattern_status(pattern.get()) != CAIRO_STATUS_SUCCESS) return nullptr;
  return pattern;
}

// The picture, in the space that `to_user` maps from.
std::optional<Rect> picture_in(const DrawContext& context, const Matrix& to_user) {
  constexpr double kSide = limits::kOutputSide.value;
  const std::optional<Matrix> from_surface = (current_matrix(context.cairo) * to_user).inverse();
  if (!from_surface) return std::nullopt;
  return project_bounds(*from_surface,
                        context.whole.intersected({-kSide, -kSide, 2 * kSide, 2 * kSide}));
}

// Cairo works out gradients in 16.16 fixed point, which is too coarse in a space one unit wide,
// and draws nothing more after an overflow. So each is restated from its start, in a space where
// it and the picture reach this far.
constexpr double kGradientReach = 8000;

Pattern gradient_pattern(const DrawContext& context, const SvgGradient& gradient, double opacity) {
  const Matrix to_user = gradient.to_user * Matrix::translation(gradient.start);
  const std::optional<Rect> picture = picture_in(context, to_user);
  if (!picture) return nullptr;
  const Point line = gradient.end - gradient.start;
  const double scale = kGradientReach / std::max({std::hypot(line.x, line.y), gradient.start_radius,
                                                  gradient.end_radius, -picture->x, -picture->y,
                                                  picture->right(), picture->bottom()});
  const Point end = line * scale;
  Pattern pattern(gradient.radial
                      ? cairo_pattern_create_radial(0, 0, gradient.start_radius * scale, end.x,
                                                    end.y, gradient.end_radius * scale)
                      : cairo_pattern_create_linear(0, 0, end.x, end.y));
  const auto add_stop = [&](double offset, const css::Color& color) {
    cairo_pattern_add_color_stop_rgba(pattern.get(), offset, color.red, color.green, color.blue,
                                      color.alpha * opacity);
  };
  // Without stops at both ends, Cairo would blend from one repetition into the next.
  add_stop(0, gradient.stops.front().color);
  for (const auto& [offset, color] : gradient.stops) add_stop(offset, color);
  add_stop(1, gradient.stops.back().color);
  cairo_pattern_set_extend(pattern.get(), to_extend(gradient.spread));
  return placed(std::move(pattern), to_user * Matrix::scaling(1 / scale, 1 / scale));
}

int tile_side(double pixels) {
  constexpr double kLongestSide = 2048;
  constexpr double kRoundingError = 1e-6;
  return static_cast<int>(pixels >= 1 ? std::min(std::ceil(pixels - kRoundingError), kLongestSide)
                                      : 1);
}

Bitmap draw_tile(const DrawContext& context, std::span<const transforms::SceneNode> nodes,
                 Bitmap bitmap, const Matrix& to_pixels, double opacity) {
  const Cairo cairo = draw_into(bitmap, to_pixels);
  DrawContext inside = context.with(cairo.get());
  inside.whole = {0, 0, static_cast<double>(bitmap.width), static_cast<double>(bitmap.height)};
  inside.to_frame = {};
  inside.group_bytes += bitmap.pixels.size() * sizeof(std::uint32_t);
  limits::kTextureBytes.enforce(inside.group_bytes, context.file);
  draw_nodes(inside, nodes);
  if (opacity < 1) {
    cairo_set_operator(cairo.get(), CAIRO_OPERATOR_DEST_IN);
    cairo_set_source_rgba(cairo.get(), 0, 0, 0, opacity);
    cairo_paint(cairo.get());
  }
  cairo_surface_flush(cairo_get_target(cairo.get()));
  return bitmap;
}

// Cairo draws nothing more once asked to step further through a bitmap than 16.16 fixed point
// holds.
bool can_sample(const Matrix& to_surface) {
  constexpr double kLongestStep = 10'000;
  const std::optional<Matrix> from_surface = to_surface.inverse();
  if (!from_surface) return false;
  const Size step = axis_scales(*from_surface);
  return step.width < kLongestStep && step.height < kLongestStep;
}

// The tile is drawn once, at the size at which it shows.
SvgSource tiled_source(const DrawContext& context, const layout::SvgResource& resource,
                       double opacity, std::span<const transforms::SceneNode> nodes) {
  const Size scale = axis_scales(current_matrix(context.cairo) * resource.to_user);
  const Rect& area = resource.area;
  const int width = tile_side(area.width * scale.width);
  const int height = tile_side(area.height * scale.height);
  const Matrix from_pixels = Matrix::translation(area.origin()) *
                             Matrix::scaling(area.width / width, area.height / height);
  const std::optional<Matrix> to_pixels = from_pixels.inverse();
  if (!to_pixels || !can_sample(current_matrix(context.cairo) * resource.to_user * from_pixels)) {
    return {};
  }

  Hash key;
  key.add(width, height, area.x, area.y, area.width, area.height, opacity);
  for (const transforms::SceneNode& node : nodes) key.add(node.key);
  SvgSource source{cached_bitmap(context, key.value(), [&] {
    return draw_tile(context, nodes, Bitmap(width, height), *to_pixels, opacity);
  })};
  Pattern pattern(cairo_pattern_create_for_surface(surface_over(*source.tile).get()));
  cairo_pattern_set_extend(pattern.get(), CAIRO_EXTEND_REPEAT);
  cairo_pattern_set_filter(pattern.get(), CAIRO_FILTER_BILINEAR);
  // Tiles are counted from one near the picture, to stay within the fixed point's range.
  const Matrix to_user = resource.to_user * from_pixels;
  const Point near = picture_in(context, to_user).value_or(Rect{}).center();
  const Point first{near.x - std::fmod(near.x, width), near.y - std::fmod(near.y, height)};
  source.pattern = placed(std::move(pattern), to_user * Matrix::translation(first));
  return source;
}

}  // namespace

SvgSource make_svg_source(const DrawContext& context, const layout::SvgBrush& brush, double opacity,
                          std::span<const transforms::SceneNode> tile) {
  const auto solid = [&](const css::Color& color) {
    return SvgSource{.pattern = Pattern(cairo_pattern_create_rgba(
                         color.red, color.green, color.blue, color.alpha * opacity))};
  };
  return std::visit(
      Overloaded{[](std::monostate) { return SvgSource{}; },
                 [&](layout::StyleColor own) {
                   const css::Style& style = own.source->style();
                   return solid(
                       style.resolve((style.*own.property).color.value_or(css::ColorValue{})));
                 },
                 solid,
                 [&](const SvgGradient& gradient) {
                   return SvgSource{.pattern = gradient_pattern(context, gradient, opacity)};
                 },
                 [&](const std::shared_ptr<const layout::SvgResource>& pattern) {
                   return tiled_source(context, *pattern, opacity, tile);
                 }},
      brush);
}

}  // namespace askew::paint
