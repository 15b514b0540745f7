#include "paint/effects/blurred_shape.h"

#include <cstring>

#include "base/hash.h"
#include "paint/effects/blur.h"

namespace askew::paint {
namespace {

// A shape whose blur would be wider than this many pixels is drawn smaller, and stretched.
constexpr double kLargestShapeSigma = 48;
// A shape whose corners alone are larger is blurred only where it shows, and not kept.
constexpr double kMostPatchPixels = 1 << 21;
// Under a strong skew or squeeze, a narrow band of the surface spans a great deal of user space.
constexpr double kMostVisiblePixels = 1 << 23;
constexpr double kMostVisibleSide = 1 << 14;
// Beyond this, a position no longer fits a PixelArea.
constexpr double kFarthest = 1 << 28;

double wanted_resolution(double sigma, double scale) {
  // The scale of a pure rotation is 1 only to within rounding.
  const double needed = scale * (1 - 1e-6);
  const double sharp =
      needed > 1 ? std::ceil(needed * 4) / 4 : std::exp2(std::ceil(std::log2(needed)));
  if (sigma * sharp <= kLargestShapeSigma) return sharp;
  return std::exp2(std::floor(std::log2(kLargestShapeSigma / sigma)));
}

RoundedRect scaled(RoundedRect shape, double factor) {
  shape.rect = shape.rect.scaled(factor);
  for (Size& radius : shape.radii) radius = {radius.width * factor, radius.height * factor};
  return shape;
}

Coverage blurred(const RoundedRect& shape, double sigma, const PixelArea& area) {
  Path path;
  path.add(shape);
  Coverage coverage = rasterize(path, area);
  blur(coverage, {sigma, sigma});
  return coverage;
}

// Far enough from the corners, all columns (or rows) of a blurred shape are alike. One of them
// stands for the `extra` that are left out.
struct Fold {
  int at = 0;
  int extra = 0;

  static Fold of(double start, double length, double first_radius, double last_radius,
                 double reach) {
    const double at = std::ceil(start + first_radius + reach);
    const double last = std::floor(start + length - last_radius - reach) - 1;
    if (last <= at) return {};
    return {static_cast<int>(at), static_cast<int>(last - at)};
  }
  int folded(int position) const {
    return position <= at ? position : std::max(at, position - extra);
  }
};

// Copies `area` of the whole shape out of its folded `patch`, whose own origin is at `origin`.
void unfold(const Coverage& patch, const Fold& columns, const Fold& rows, const PixelArea& origin,
            Coverage& whole) {
  PixelArea spread = patch.area();
  spread.width += columns.extra;
  spread.height += rows.extra;
  const PixelArea area = whole.area().moved(-origin.x, -origin.y).intersected(spread);
  const int run_start = std::clamp(columns.at, area.x, area.right());
  const int run_end = std::clamp(columns.at + columns.extra, area.x, area.right());
  for (int y = area.y; y < area.bottom(); ++y) {
    const int source_y = rows.folded(y);
    const auto target = [&](int x) { return whole.at(x + origin.x, y + origin.y); };
    if (run_start > area.x) {
      std::memcpy(target(area.x), patch.at(area.x, source_y), run_start - area.x);
    }
    if (run_end > run_start) {
      std::memset(target(run_start), *patch.at(columns.at, source_y), run_end - run_start);
    }
    if (area.right() > run_end) {
      std::memcpy(target(run_end), patch.at(run_end - columns.extra, source_y),
                  area.right() - run_end);
    }
  }
}

// `area` of the blurred shape. All lengths are in pixels.
Coverage blurred_part(const DrawContext& context, const RoundedRect& shape, double sigma,
                      const PixelArea& area) {
  Coverage part(area);
  if (shape.rect.empty()) return part;
  const double reach = blur_reach(sigma);
  if (Rect{}.outset(kFarthest).contains(shape.rect)) {
    // Shapes that differ only by whole pixels of position, or in their straight runs, share a
    // patch.
    const PixelArea origin = PixelArea::covering(shape.rect);
    RoundedRect small = shape.moved(-origin.rect().origin());
    Rect& rect = small.rect;
    const std::array<Size, 4>& radii = small.radii;
    const Fold columns = Fold::of(rect.x, rect.width, std::max(radii[0].width, radii[3].width),
                                  std::max(radii[1].width, radii[2].width), reach);
    const Fold rows = Fold::of(rect.y, rect.height, std::max(radii[0].height, radii[1].height),
                               std::max(radii[2].height, radii[3].height), reach);
    rect.width -= columns.extra;
    rect.height -= rows.extra;
    const Rect bounds = rect.outset(reach);
    if (bounds.width * bounds.height <= kMostPatchPixels) {
      Hash hash;
      hash.add(CacheKind::Shadow, sigma, rect.x, rect.y, rect.width, rect.height);
      for (const Size& radius : radii) hash.add(radius.width, radius.height);
      const auto make = [&] { return blurred(small, sigma, PixelArea::covering(bounds)); };
      unfold(*cached(context, hash.value(), make), columns, rows, origin, part);
      return part;
    }
  }
  part.add(blurred(shape, sigma, PixelArea::covering(area.rect().outset(reach))), 0, 0);
  return part;
}

}  // namespace

double mask_resolution(cairo_t* cairo, double sigma, const Rect& visible) {
  const Size scales = axis_scales(current_matrix(cairo));
  const double wanted = wanted_resolution(sigma, std::max(scales.width, scales.height));
  const double most = std::min(std::sqrt(kMostVisiblePixels / (visible.width * visible.height)),
                               kMostVisibleSide / std::max(visible.width, visible.height));
  return wanted <= most ? wanted : std::exp2(std::floor(std::log2(most)));
}

void paint_blurred(const DrawContext& context, const RoundedRect& shape, double sigma,
                   Region region) {
  Rect visible = clip_bounds(context.cairo);
  if (region == Region::Inside) visible = visible.intersected(shape.rect.outset(blur_reach(sigma)));
  if (visible.empty()) return;
  const double scale = mask_resolution(context.cairo, sigma, visible);
  // One more pixel all round, for bilinear sampling.
  const PixelArea area = PixelArea::covering(visible.scaled(scale).outset(1));
  if (area.empty()) return;
  Coverage coverage = blurred_part(context, scaled(shape, scale), sigma * scale, area);
  if (region == Region::Outside) coverage.invert();
  paint_through(context.cairo, coverage, scale);
}

}  // namespace askew::paint
