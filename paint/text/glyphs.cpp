#include "paint/text/glyphs.h"

#include "base/hash.h"
#include "paint/effects/sheet.h"
#include "paint/images/picture.h"
#include "paint/text/glyph_weight.h"

namespace askew::paint {
namespace {

// Glyphs with more pixels to the em than this are filled as paths.
constexpr double kLargestCachedSize = 256;
// Positions within a pixel that a glyph is rasterised at, along each axis.
constexpr int kPhases = 4;
// Matrices that agree to this precision share their glyphs, and so give the same pixels.
constexpr double kMatrixSteps = 1024;

// The part of an affine matrix that shapes a glyph.
Matrix glyph_matrix(const Matrix& affine) {
  const auto entry = [&](int row, int column) {
    return std::round(affine.at(row, column) * kMatrixSteps) / kMatrixSteps + 0.0;
  };
  return Matrix::affine(entry(0, 0), entry(1, 0), entry(0, 1), entry(1, 1), 0, 0);
}

// One coordinate of a glyph's origin.
struct GridPosition {
  int pixel = 0;
  int phase = 0;

  // `value` must be within the range of an int.
  static GridPosition nearest(double value, int phases) {
    constexpr double kTieBreak = 1e-6;  // Rounding errors must not decide between two positions.
    const double position = std::floor(value * phases + 0.5 + kTieBreak) / phases;
    const double pixel = std::floor(position);
    return {static_cast<int>(pixel), static_cast<int>((position - pixel) * kPhases)};
  }
};

Coverage rasterize_glyph(const Path& outline, const Matrix& shape, GridPosition x, GridPosition y) {
  // A broken font may have outlines of any size.
  const Rect limit = Rect{}.outset(8 * kLargestCachedSize);
  const Matrix shift = Matrix::translation(1.0 * x.phase / kPhases, 1.0 * y.phase / kPhases);
  const Path path = outline.transformed(shift * shape);
  return rasterize(path, PixelArea::covering(path.bounds().intersected(limit)));
}

// How far from its origin a glyph of the run can reach.
Rect glyph_reach(const layout::GlyphRun& run) {
  const double width = std::max(run.font->metrics().max_width, 4 * run.font->size());
  return {-width, run.ink.y - run.font->size(), 2 * width, run.ink.height + 2 * run.font->size()};
}

// Where a glyph's origin must lie for the glyph to show.
Rect visible_origins(cairo_t* cairo, const layout::GlyphRun& run, double margin) {
  const Rect reach = glyph_reach(run);
  return clip_bounds(cairo).outset(margin).outset(
      {reach.bottom(), -reach.x, -reach.y, reach.right()});
}

void fill_from_cache(const DrawContext& context, const layout::GlyphRun& run, Point origin,
                     const Matrix& to_pixels) {
  const Size scales = axis_scales(to_pixels);
  // Snapping may move a glyph by half a pixel.
  const double slack = 1 / std::min(scales.width, scales.height);
  const PixelArea area = visible_pixels(context.cairo, run.ink.moved(origin).outset(slack));
  if (area.empty()) return;
  const Rect near_area = area.rect().outset(8 * kLargestCachedSize);
  const Rect origins = visible_origins(context.cairo, run, slack);
  const Matrix shape = glyph_matrix(to_pixels);
  // A baseline that runs along the pixels is moved onto the grid, to keep the text crisp.
  const int x_phases = shape.at(0, 0) == 0 ? 1 : kPhases;
  const int y_phases = shape.at(1, 0) == 0 ? 1 : kPhases;
  const int ink = luminance_class(context.cairo);
  const Hash strike = Hash().add(CacheKind::Glyph, ink, run.font->id(), shape.at(0, 0),
                                 shape.at(1, 0), shape.at(0, 1), shape.at(1, 1));

  Coverage line(area);
  for (const layout::Glyph& glyph : run.glyphs) {
    const Point position = to_pixels.map(origin + glyph.offset);
    if (!origins.contains(origin + glyph.offset) || !near_area.contains(position)) continue;
    const GridPosition x = GridPosition::nearest(position.x, x_phases);
    const GridPosition y = GridPosition::nearest(position.y, y_phases);
    const auto make = [&] {
      if (run.font->color_glyph(glyph.id) != nullptr) return Coverage();
      Coverage coverage = rasterize_glyph(run.font->outline(glyph.id), shape, x, y);
      correct_weight(coverage, ink);
      return coverage;
    };
    const std::uint64_t key = Hash(strike).add(glyph.id, x.phase, y.phase).value();
    line.add(*cached(context, key, make), x.pixel, y.pixel);
  }
  paint_through(context.cairo, line);
}

}  // namespace

void fill_glyphs(const DrawContext& context, const layout::GlyphRun& run, Point origin) {
  if (run.glyphs.empty()) return;
  const Matrix to_pixels = current_matrix(context.cairo);
  const Size scales = axis_scales(to_pixels);
  const double largest = run.font->size() * std::max(scales.width, scales.height);
  // The rounded matrix is too coarse for text that is huge and scaled far down.
  if (largest <= kLargestCachedSize && run.font->size() <= kMatrixSteps) {
    fill_from_cache(context, run, origin, to_pixels);
    return;
  }
  add_glyph_outlines(context.cairo, run, origin, 0);
  cairo_fill(context.cairo);
}

void draw_color_glyphs(const DrawContext& context, const layout::GlyphRun& run, Point origin) {
  for (const layout::Glyph& glyph : run.glyphs) {
    const layout::ColorGlyph* color = run.font->color_glyph(glyph.id);
    if (color == nullptr) continue;
    const Rect rect = color->rect.moved(origin + glyph.offset).snapped(context.device_scale);
    const Raster raster = Raster::borrowing(
        color->bitmap, Hash().add(CacheKind::ColorGlyph, run.font->id(), glyph.id).value());
    Picture(raster, css::ImageRendering::Auto).fill(context, Tiling::single(rect), {rect});
  }
}

void add_glyph_outlines(cairo_t* cairo, const layout::GlyphRun& run, Point origin, double margin) {
  if (run.glyphs.empty()) return;
  const Rect origins = visible_origins(cairo, run, margin);
  for (const layout::Glyph& glyph : run.glyphs) {
    const Point position = origin + glyph.offset;
    if (!origins.contains(position) || run.font->color_glyph(glyph.id) != nullptr) continue;
    add_path(cairo, run.font->outline(glyph.id).transformed(Matrix::translation(position)));
  }
}

}  // namespace askew::paint
