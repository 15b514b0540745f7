#include "paint/boxes/border_image.h"

#include "paint/effects/sheet.h"
#include "paint/images/picture.h"

// https://drafts.csswg.org/css-backgrounds-3/#border-image-process
namespace askew::paint {
namespace {

const css::BorderImageSide& side_of(const css::BorderImageSides& values, Side side) {
  return values.sides[static_cast<int>(side)];
}

double length_across(Size size, Side side) {
  return side == Side::Top || side == Side::Bottom ? size.height : size.width;
}

Edges outsets_of(const css::NinePieceImage& given, const Edges& borders) {
  Edges outsets;
  for (const Side side : kSides) {
    const css::BorderImageSide& value = side_of(given.outset, side);
    outsets[side] =
        value.length ? value.length->resolve(0) : value.number.value_or(0) * borders[side];
  }
  return outsets;
}

Edges slices_of(const css::NinePieceImage& given, Size image, double zoom) {
  Edges slices;
  for (const Side side : kSides) {
    const css::BorderImageSide& value = side_of(given.slice, side);
    const double whole = length_across(image, side);
    slices[side] = std::min(
        whole, value.length ? value.length->resolve(whole) : value.number.value_or(0) * zoom);
  }
  return slices;
}

Edges widths_of(const css::NinePieceImage& given, const Edges& borders, const Edges& slices,
                Size area) {
  Edges widths = slices;
  for (const Side side : kSides) {
    const css::BorderImageSide& value = side_of(given.width, side);
    if (value.number) widths[side] = *value.number * borders[side];
    if (value.length) widths[side] = value.length->resolve(length_across(area, side));
  }
  double fit = 1;
  if (widths.horizontal() > area.width) fit = area.width / widths.horizontal();
  if (widths.vertical() > area.height) fit = std::min(fit, area.height / widths.vertical());
  return widths * fit;
}

// One of the three columns or rows of the grid.
struct Band {
  double source_start = 0;  // In the image.
  double source_length = 0;
  double start = 0;  // In the box.
  double length = 0;

  bool empty() const { return !(source_length > 0 && length > 0); }
  double scale() const { return length / source_length; }
};
using Bands = std::array<Band, 3>;

// `source` and `target` hold the four lines of the grid along one axis.
Bands bands_between(const std::array<double, 4>& source, std::array<double, 4> target,
                    double device_scale) {
  for (double& line : target) line = std::floor(line * device_scale + 0.5) / device_scale;
  Bands bands;
  for (std::size_t i = 0; i < bands.size(); ++i) {
    bands[i] = {source[i], source[i + 1] - source[i], target[i], target[i + 1] - target[i]};
  }
  return bands;
}

// The middle band's tiles keep the proportions of the edge that they lie on. Those of the centre
// follow the first edge that there is.
double tile_scale(const Bands& crossing, std::size_t index) {
  if (index != 1) return crossing[index].scale();
  if (!crossing[0].empty()) return crossing[0].scale();
  return crossing[2].empty() ? 1 : crossing[2].scale();
}

TileAxis tiles_along(const Band& band, css::Repeat repeat, double scale) {
  const double length = band.source_length * scale;
  if (repeat == css::Repeat::Repeat) return {band.start + (band.length - length) / 2, length, true};
  if (repeat == css::Repeat::Round) {
    return {band.start, band.length / std::max(1.0, std::round(band.length / length)), true};
  }
  if (repeat == css::Repeat::Space) {
    const double count = std::floor(band.length / length);
    const double gap = (band.length - count * length) / (count + 1);
    return {band.start + gap, count >= 1 ? length : 0, true, gap};
  }
  return {band.start, band.length};
}

// The pixels of `raster` that stand for a cell of an image of this `size`.
PixelArea source_pixels(const Raster& raster, Size size, const Band& column, const Band& row) {
  const double x_scale = raster.bitmap->width / size.width;
  const double y_scale = raster.bitmap->height / size.height;
  const Rect cell{column.source_start * x_scale, row.source_start * y_scale,
                  column.source_length * x_scale, row.source_length * y_scale};
  return PixelArea::covering(cell.snapped(1))
      .intersected({0, 0, raster.bitmap->width, raster.bitmap->height});
}

struct Grid {
  Size image;
  Bands columns;
  Bands rows;
};

void draw_cells(const DrawContext& context, const css::NinePieceImage& given,
                css::ImageRendering rendering, const Raster& raster, const Grid& grid) {
  for (std::size_t y = 0; y < 3; ++y) {
    for (std::size_t x = 0; x < 3; ++x) {
      const Band& column = grid.columns[x];
      const Band& row = grid.rows[y];
      if (column.empty() || row.empty()) continue;
      if (x == 1 && y == 1 && !given.slice.fill) continue;
      const css::TileRepeat repeat{x == 1 ? given.repeat.x : css::Repeat::Stretch,
                                   y == 1 ? given.repeat.y : css::Repeat::Stretch};
      const Tiling tiling{tiles_along(column, repeat.x, tile_scale(grid.rows, y)),
                          tiles_along(row, repeat.y, tile_scale(grid.columns, x))};
      const Raster slice = raster.cropped(context, source_pixels(raster, grid.image, column, row));
      Picture(slice, rendering)
          .fill(context, tiling, {{column.start, row.start, column.length, row.length}});
    }
  }
}

// How much a gradient or a document must be enlarged to stay sharp in the corners.
double magnification(const Grid& grid) {
  double most = 1;
  for (const Band& band : {grid.columns[0], grid.columns[2], grid.rows[0], grid.rows[2]}) {
    if (!band.empty()) most = std::max(most, band.scale());
  }
  return most;
}

}  // namespace

bool has_border_image(const css::Style& style) {
  return style.border_image_source.gradient || style.border_image_source.loaded;
}

void draw_border_image(const DrawContext& context, const SnappedBox& box) {
  const css::Style& style = box.style();
  draw_nine_pieces(context, box,
                   {style.border_image_source, style.border_image_slice, style.border_image_width,
                    style.border_image_outset, style.border_image_repeat});
}

void draw_nine_pieces(const DrawContext& context, const SnappedBox& box,
                      const css::NinePieceImage& given) {
  const css::Style& style = box.style();
  const double scale = context.device_scale;
  const Edges borders = box.unbroken_border_widths();
  const Rect area = box.unbroken_shape().rect.outset(outsets_of(given, borders)).snapped(scale);
  const Size image = default_object_size(natural_size(given.source), area.size());
  if (area.empty() || Rect::at({}, image).empty()) return;
  const Edges slices = slices_of(given, image, box.style().effective_zoom);
  const Rect middle = area.inset(widths_of(given, borders, slices, area.size()));
  const Grid grid{image,
                  bands_between({0, slices.left, image.width - slices.right, image.width},
                                {area.x, middle.x, middle.right(), area.right()}, scale),
                  bands_between({0, slices.top, image.height - slices.bottom, image.height},
                                {area.y, middle.y, middle.bottom(), area.bottom()}, scale)};

  const Size scales = axis_scales(current_matrix(context.cairo));
  const double zoom = given.source.gradient ? 1 : magnification(grid);
  const Size pixels{image.width * scales.width * zoom, image.height * scales.height * zoom};
  const Raster raster = Picture::of(given.source, image, style)->raster(context, pixels);

  const SavedState saved(context.cairo);
  box.clip_to_own_line(context.cairo);
  // The cells are added, so that no seams show between them under any matrix.
  Sheet sheet(context, area);
  cairo_set_operator(sheet.cairo(), CAIRO_OPERATOR_ADD);
  draw_cells(sheet.context(), given, style.image_rendering, raster, grid);
  sheet.composite();
}

}  // namespace askew::paint
