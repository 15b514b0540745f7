#include "paint/images/raster.h"

#include <array>

#include "base/hash.h"
#include "paint/effects/sheet.h"

namespace askew::paint {
namespace {

int reduced_length(int length, double needed) {
  while (length > 1 && length / 2.0 >= needed) length = (length + 1) / 2;
  return length;
}

// The source pixels that one pixel of a smaller image stands for, along one axis.
struct Footprint {
  int first = 0;
  std::vector<float> weights;  // They add up to 1.
};

std::vector<Footprint> footprints(int source_length, int length) {
  const double ratio = 1.0 * source_length / length;
  std::vector<Footprint> result(length);
  for (int i = 0; i < length; ++i) {
    const double from = i * ratio;
    const double to = std::min<double>((i + 1) * ratio, source_length);
    result[i].first = static_cast<int>(from);
    for (int x = result[i].first; x < to; ++x) {
      const double overlap = std::min<double>(x + 1, to) - std::max<double>(x, from);
      result[i].weights.push_back(static_cast<float>(overlap / ratio));
    }
  }
  return result;
}

using Sums = std::array<float, 4>;

void add_weighted_row(const std::uint32_t* pixels, float weight, std::vector<Sums>& sums) {
  for (Sums& sum : sums) {
    const std::uint32_t pixel = *pixels++;
    sum[0] += weight * static_cast<float>(red_of(pixel));
    sum[1] += weight * static_cast<float>(green_of(pixel));
    sum[2] += weight * static_cast<float>(blue_of(pixel));
    sum[3] += weight * static_cast<float>(alpha_of(pixel));
  }
}

std::uint32_t average(const std::vector<Sums>& columns, const Footprint& footprint) {
  Sums total{};
  const Sums* column = &columns[footprint.first];
  for (const float weight : footprint.weights) {
    for (std::size_t i = 0; i < 4; ++i) total[i] += weight * (*column)[i];
    ++column;
  }
  const auto level = [&](int i) { return std::min(round_level(total[i]), 255U); };
  return make_pixel(level(0), level(1), level(2), level(3));
}

// Each pixel is the mean of the area that it covers.
Bitmap shrink(const Bitmap& source, int width, int height) {
  const std::vector<Footprint> across = footprints(source.width, width);
  const std::vector<Footprint> down = footprints(source.height, height);
  Bitmap result(width, height);
  std::vector<Sums> columns;
  for (int y = 0; y < height; ++y) {
    columns.assign(source.width, {});
    int source_y = down[y].first;
    for (const float weight : down[y].weights) {
      add_weighted_row(source.row(source_y++), weight, columns);
    }
    for (int x = 0; x < width; ++x) result.row(y)[x] = average(columns, across[x]);
  }
  return result;
}

struct Flatness {
  bool flat = false;
  static std::size_t bytes() { return 0; }
};

}  // namespace

Raster Raster::borrowing(const Bitmap& pixels, std::uint64_t key) {
  return {std::shared_ptr<const Bitmap>(std::shared_ptr<void>(), &pixels), key};
}

Raster Raster::of(const dom::Image& image) {
  return borrowing(image.bitmap(), Hash().add(CacheKind::Image, image.serial.value()).value());
}

Raster Raster::cropped(const DrawContext& context, const PixelArea& area) const {
  const std::uint64_t crop_key =
      Hash().add(CacheKind::Crop, key, area.x, area.y, area.width, area.height).value();
  const auto crop = [&] {
    Bitmap part(area.width, area.height);
    for (int y = 0; y < area.height; ++y) {
      std::copy_n(bitmap->row(area.y + y) + area.x, area.width, part.row(y));
    }
    return part;
  };
  return {cached_bitmap(context, crop_key, crop), crop_key};
}

Raster Raster::reduced_for(const DrawContext& context, Size pixels) const {
  // The scale of a rotation is 1 only to within rounding.
  constexpr double kSlack = 1e-6;
  const int width = reduced_length(bitmap->width, pixels.width - kSlack);
  const int height = reduced_length(bitmap->height, pixels.height - kSlack);
  if (width == bitmap->width && height == bitmap->height) return *this;
  const std::uint64_t small_key = Hash().add(CacheKind::Reduction, key, width, height).value();
  return {cached_bitmap(context, small_key, [&] { return shrink(*bitmap, width, height); }),
          small_key};
}

std::optional<css::Color> Raster::flat_color(const DrawContext& context) const {
  const std::vector<std::uint32_t>& pixels = bitmap->pixels;
  const std::uint32_t first = pixels.front();
  const auto examine = [&] {
    return Flatness{std::equal(pixels.begin() + 1, pixels.end(), pixels.begin())};
  };
  if (!cached(context, Hash().add(CacheKind::Flatness, key).value(), examine)->flat) return {};
  const auto alpha = static_cast<float>(alpha_of(first));
  const auto share = [&](std::uint32_t level) {
    return alpha > 0 ? static_cast<float>(level) / alpha : 0;
  };
  return css::Color{share(red_of(first)), share(green_of(first)), share(blue_of(first)),
                    alpha / 255};
}

}  // namespace askew::paint
