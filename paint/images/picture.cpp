#include "paint/images/picture.h"

#include "base/hash.h"
#include "base/overloaded.h"
#include "geometry/projection.h"
#include "paint/effects/sheet.h"
#include "paint/work.h"

namespace askew::paint {
namespace {

// A gradient or a document with a larger tile is drawn where it shows, not once and then copied.
constexpr double kMostTilePixels = 512 * 512;
constexpr double kMostRasterSide = 2048;
// With more copies than this in view, the gaps between them are too fine to matter.
constexpr double kMostSeparateTiles = 20'000;

// Cairo samples in 16.16 fixed point, so it takes no image with a side much longer than this.
constexpr int kLongestSampledSide = 30'000;

Size size_in_pixels(cairo_t* cairo, Size size) {
  const Size scales = axis_scales(current_matrix(cairo));
  return {size.width * scales.width, size.height * scales.height};
}

int raster_side(double pixels) {
  constexpr double kSlack = 1e-6;  // The scale of a rotation is 1 only to within rounding.
  return static_cast<int>(std::min(std::max(1.0, std::ceil(pixels - kSlack)), kMostRasterSide));
}

// The same copies, counted from the one at `from`. If that one reaches `to`, it stands alone.
TileAxis seen_between(TileAxis axis, double from, double to) {
  if (!axis.repeats) return axis;
  axis.start += std::floor((from - axis.start) / axis.step()) * axis.step();
  if (axis.start + axis.length >= to) return {axis.start, axis.length};
  return axis;
}

Tiling seen_in(const Tiling& tiling, const Rect& rect) {
  return {seen_between(tiling.x, rect.x, rect.right()),
          seen_between(tiling.y, rect.y, rect.bottom())};
}

double copies_until(const TileAxis& axis, double end) {
  return axis.repeats ? std::ceil((end - axis.start) / axis.step()) : 1;
}

// Fills what `shape` and `rect` share, with a single path where possible, so that the edges are
// those of a plain colour. It may leave a clip.
void fill_common(cairo_t* cairo, const RoundedRect& shape, const Rect& rect) {
  if (rect.contains(shape.rect)) {
    add_path(cairo, shape);
  } else {
    if (shape.is_rounded()) {
      add_path(cairo, shape);
      cairo_clip(cairo);
    }
    add_path(cairo, rect);
  }
  cairo_fill(cairo);
}

// Evaluates the gradient at each visible pixel.
void fill_with_gradient(cairo_t* cairo, const SizedGradient& gradient, const Tiling& tiling,
                        const RoundedRect& shape) {
  const Rect extent = tiling.extent_in(shape.rect);
  const PixelArea area = visible_pixels(cairo, extent);
  const Rect tile = tiling.tile();
  const Size size = gradient.size();
  const std::optional<Matrix> from_pixels = current_matrix(cairo).inverse();
  if (area.empty() || !from_pixels) return;
  const Matrix to_box = Matrix::scaling(size.width / tile.width, size.height / tile.height) *
                        Matrix::translation(-tile.origin()) * *from_pixels *
                        Matrix::translation(area.x, area.y);
  const Size period{tiling.x.repeats ? size.width : 0, tiling.y.repeats ? size.height : 0};
  const Bitmap pixels = gradient.render(area.width, area.height, to_box, period);
  const SavedState saved(cairo);
  set_source_pixels(cairo, pixels, area);
  fill_common(cairo, shape, extent);
}

// Along one axis, the pixels of an image that are sampled from `from` to `to`: all of them, unless
// the image is longer than Cairo takes.
struct SampledSpan {
  double first = 0;
  double count = 0;
};

SampledSpan sampled_span(int length, double from, double to) {
  constexpr double kFilterReach = 2;
  if (length <= kLongestSampledSide) return {0, static_cast<double>(length)};
  return {std::floor(from) - kFilterReach, std::ceil(to) - std::floor(from) + 2 * kFilterReach};
}

Rect sampled_window(const Bitmap& bitmap, const Rect& wanted) {
  const SampledSpan across = sampled_span(bitmap.width, wanted.x, wanted.right());
  const SampledSpan down = sampled_span(bitmap.height, wanted.y, wanted.bottom());
  return {across.first, down.first, across.count, down.count};
}

// Past its edges the image repeats, or else its edges are drawn out.
Bitmap copy_of_window(const Bitmap& bitmap, const Rect& window, const Tiling& tiling) {
  const auto inside = [](double position, int length, const TileAxis& axis) {
    if (axis.repeats) position -= std::floor(position / length) * length;
    return static_cast<int>(std::clamp(position, 0.0, length - 1.0));
  };
  Bitmap copy(static_cast<int>(window.width), static_cast<int>(window.height));
  for (int y = 0; y < copy.height; ++y) {
    const std::uint32_t* row = bitmap.row(inside(window.y + y, bitmap.height, tiling.y));
    for (int x = 0; x < copy.width; ++x) {
      copy.row(y)[x] = row[inside(window.x + x, bitmap.width, tiling.x)];
    }
  }
  return copy;
}

}  // namespace

std::optional<Picture> Picture::of(const css::Image& image, Size size, const css::Style& style) {
  if (image.gradient) {
    return Picture(SizedGradient(*image.gradient, size, style.color));
  }
  if (image.loaded) return of(*image.loaded, size, style.image_rendering);
  return {};
}

Picture Picture::of(const dom::Image& image, Size size, css::ImageRendering rendering) {
  if (image.document) return Picture(SizedDocument{&image, size});
  return {Raster::of(image), rendering};
}

Raster Picture::raster(const DrawContext& context, Size pixels) const {
  const int width = raster_side(pixels.width);
  const int height = raster_side(pixels.height);
  const auto from_gradient = [&](const SizedGradient& gradient) {
    const std::uint64_t key =
        Hash().add(CacheKind::Gradient, gradient.key(), width, height).value();
    const Size size = gradient.size();
    const Matrix to_box = Matrix::scaling(size.width / width, size.height / height);
    const auto render = [&] { return gradient.render(width, height, to_box); };
    return Raster{cached_bitmap(context, key, render), key};
  };
  const auto from_document = [&](const SizedDocument& document) {
    const Size size = document.size;
    const std::uint64_t key = Hash()
                                  .add(CacheKind::Document, document.image->serial.value(),
                                       size.width, size.height, width, height, context.device_scale)
                                  .value();
    const auto render = [&] {
      Bitmap bitmap(width, height);
      const Cairo cairo = draw_into(bitmap);
      DrawContext inner = context.with(cairo.get());
      inner.to_frame = {};
      inner.whole = PixelArea{0, 0, width, height}.rect();
      draw_document(inner, *document.image, size, inner.whole);
      return bitmap;
    };
    return Raster{cached_bitmap(context, key, render), key};
  };
  return std::visit(Overloaded{[](const Raster& own) { return own; }, from_gradient, from_document},
                    source_);
}

std::optional<css::Color> Picture::flat_color(const DrawContext& context) const {
  if (const auto* gradient = std::get_if<SizedGradient>(&source_)) return gradient->flat_color();
  if (const auto* own = std::get_if<Raster>(&source_)) {
    return own->empty() ? css::Color{} : own->flat_color(context);
  }
  return {};
}

void Picture::fill(const DrawContext& context, const Tiling& tiling,
                   const RoundedRect& shape) const {
  if (tiling.tile().empty()) return;
  const Rect extent = tiling.extent_in(shape.rect);
  if (!extent.intersects(clip_bounds(context.cairo))) return;
  const Tiling seen = seen_in(tiling, extent);
  const Size pixels = size_in_pixels(context.cairo, tiling.tile().size());
  const bool is_large_document = std::holds_alternative<SizedDocument>(source_) &&
                                 pixels.width * pixels.height > kMostTilePixels;
  if (seen.x.gap > 0 || seen.y.gap > 0 || (is_large_document && seen.repeats())) {
    fill_one_by_one(context, seen, shape);
  } else {
    fill_without_gaps(context, seen, shape);
  }
}

void Picture::fill_one_by_one(const DrawContext& context, const Tiling& tiling,
                              const RoundedRect& shape) const {
  // A copy may be snapped into view from just outside.
  const Rect visible = shape.rect.intersected(clip_bounds(context.cairo)).outset(1);
  const Tiling seen = seen_in(tiling, visible);
  const double columns = copies_until(seen.x, visible.right());
  const double rows = copies_until(seen.y, visible.bottom());
  if (!(columns * rows <= kMostSeparateTiles)) {
    fill_by_sampling(context, tiling, shape);
    return;
  }
  for (int row = 0; row < rows; ++row) {
    for (int column = 0; column < columns; ++column) {
      const Rect tile = seen.tile().moved({column * seen.x.step(), row * seen.y.step()});
      fill_without_gaps(context, Tiling::single(tile.snapped(context.device_scale)), shape);
    }
  }
}

void Picture::fill_without_gaps(const DrawContext& context, const Tiling& tiling,
                                const RoundedRect& shape) const {
  cairo_t* cairo = context.cairo;
  const Rect extent = tiling.extent_in(shape.rect);
  if (extent.empty()) return;
  const SavedState saved(cairo);
  const Size pixels = size_in_pixels(cairo, tiling.tile().size());
  const bool copies_pay = tiling.repeats() && pixels.width * pixels.height <= kMostTilePixels &&
                          std::max(pixels.width, pixels.height) <= kMostRasterSide;
  const auto* gradient = std::get_if<SizedGradient>(&source_);
  const auto* document = std::get_if<SizedDocument>(&source_);
  const std::optional<css::Color> color = flat_color(context);
  if (!color) charge(context, Work::Shading, visible_pixels(cairo, extent).rect());
  if (color) {
    set_color(cairo, *color);
    fill_common(cairo, shape, extent);
  } else if (gradient && !copies_pay) {
    fill_with_gradient(cairo, *gradient, tiling, shape);
  } else if (document && !tiling.repeats()) {
    if (shape.is_rounded() || !shape.rect.contains(tiling.tile())) {
      add_path(cairo, shape);
      cairo_clip(cairo);
    }
    draw_document(context, *document->image, document->size, tiling.tile());
  } else {
    fill_by_sampling(context, tiling, shape);
  }
}

void Picture::fill_by_sampling(const DrawContext& context, const Tiling& tiling,
                               const RoundedRect& shape) const {
  cairo_t* cairo = context.cairo;
  const Rect extent = tiling.extent_in(shape.rect);
  const Rect visible = extent.intersected(clip_bounds(cairo));
  const Size pixels = size_in_pixels(cairo, tiling.tile().size());
  const Raster whole = raster(context, pixels);
  if (visible.empty() || whole.empty()) return;
  const bool pixelated =
      rendering_ == css::ImageRendering::Pixelated || rendering_ == css::ImageRendering::CrispEdges;
  Raster source = whole.reduced_for(context, pixelated ? Size{HUGE_VAL, HUGE_VAL} : pixels);

  const Rect tile = seen_in(tiling, visible).tile();
  const auto matrix_for = [&](const Bitmap& bitmap) {
    return Matrix::scaling(bitmap.width / tile.width, bitmap.height / tile.height) *
           Matrix::translation(-tile.origin());
  };
  const Rect window =
      sampled_window(*source.bitmap, project_bounds(matrix_for(*source.bitmap), visible));
  Matrix to_bitmap = matrix_for(*source.bitmap);
  if (!(std::max(window.width, window.height) <= kLongestSampledSide)) {
    // So much of it is in view at once that it has to be smaller.
    constexpr double kHalf = kLongestSampledSide / 2.0;
    source = source.reduced_for(context, {kHalf, kHalf});
    to_bitmap = matrix_for(*source.bitmap);
  } else if (window.width != source.bitmap->width || window.height != source.bitmap->height) {
    source.bitmap = std::make_shared<Bitmap>(copy_of_window(*source.bitmap, window, tiling));
    to_bitmap = Matrix::translation(-window.origin()) * to_bitmap;
  }
  const SavedState saved(cairo);
  if (!can_sample(cairo, to_bitmap, visible)) {
    // The copies are specks, or the picture is squeezed to a line: only its mean colour shows.
    set_color(cairo, whole.reduced_for(context, {}).flat_color(context).value_or(css::Color{}));
    fill_common(cairo, shape, extent);
    return;
  }
  const cairo_matrix_t matrix = to_cairo(to_bitmap);
  const Pattern pattern(cairo_pattern_create_for_surface(surface_over(*source.bitmap).get()));
  cairo_pattern_set_matrix(pattern.get(), &matrix);
  cairo_pattern_set_filter(pattern.get(), pixelated ? CAIRO_FILTER_NEAREST : CAIRO_FILTER_BILINEAR);
  cairo_pattern_set_extend(pattern.get(),
                           tiling.repeats() ? CAIRO_EXTEND_REPEAT : CAIRO_EXTEND_PAD);
  cairo_set_source(cairo, pattern.get());
  fill_common(cairo, shape, extent);
}

dom::NaturalSize natural_size(const css::Image& image) {
  return image.loaded ? image.loaded->natural.scaled(1 / image.resolution) : dom::NaturalSize{};
}

void draw_image(const DrawContext& context, const dom::Image& image, const Rect& destination,
                css::ImageRendering rendering) {
  Picture::of(image, destination.size(), rendering)
      .fill(context, Tiling::single(destination), {destination});
}

}  // namespace askew::paint
