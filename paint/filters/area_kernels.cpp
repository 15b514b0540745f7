#include "paint/filters/area_kernels.h"

#include <span>
#include <vector>

#include "paint/filters/channels.h"
#include "paint/filters/filter_kernel.h"

namespace askew::paint {
namespace {

// Makes each byte the extreme of the `window` bytes that start at it and lie `stride` apart. The
// stretch that a byte stands for doubles with each pass, so the cost is the window's logarithm.
void spread_extremes(std::span<std::uint8_t> bytes, std::size_t stride, int window,
                     Extreme extreme) {
  for (int covered = 1; covered < window;) {
    const int step = std::min(covered, window - covered);
    take_extremes(bytes, step * stride, extreme);
    covered += step;
  }
}

}  // namespace

// https://drafts.fxtf.org/filter-effects-1/#feMorphologyElement
FilterImage apply_morphology(FilterImage input, bool dilates, int x_radius, int y_radius) {
  constexpr std::size_t kPixelBytes = sizeof(std::uint32_t);
  const std::span bytes(reinterpret_cast<std::uint8_t*>(input.bitmap.pixels.data()),
                        input.bitmap.pixels.size() * kPixelBytes);
  const Extreme extreme = dilates ? Extreme::Most : Extreme::Least;
  // Windows that run from one row into the next fall in the margin, which is dropped.
  spread_extremes(bytes, kPixelBytes, 2 * x_radius + 1, extreme);
  spread_extremes(bytes, kPixelBytes * input.area.width, 2 * y_radius + 1, extreme);
  const PixelArea inner = input.area.outset(-x_radius, -y_radius);
  input.area = input.area.moved(x_radius, y_radius);
  return std::move(input).over(inner);
}

// https://drafts.fxtf.org/filter-effects-1/#feConvolveMatrixElement
FilterImage convolve_matrix(const FilterImage& input,
                            const layout::primitive::ConvolveMatrix& matrix) {
  FilterImage result = FilterImage::transparent(
      {input.area.x + matrix.target_x, input.area.y + matrix.target_y,
       input.area.width - matrix.columns + 1, input.area.height - matrix.rows + 1});
  result.in_linear_rgb = input.in_linear_rgb;
  std::vector<Channels> line(input.area.width);
  std::vector<Channels> sums(result.area.width);
  for (int y = 0; y < result.area.height; ++y) {
    std::ranges::fill(sums, Channels::all(finite_float(matrix.bias * 255)));
    for (int row = 0; row < matrix.rows; ++row) {
      const std::uint32_t* const pixels = input.bitmap.row(y + row);
      for (std::size_t x = 0; x < line.size(); ++x) {
        line[x] = Channels::of(matrix.preserves_alpha ? unpremultiplied(pixels[x]) : pixels[x]);
      }
      for (int column = 0; column < matrix.columns; ++column) {
        const float weight = finite_float(matrix.weights[row * matrix.columns + column]);
        for (std::size_t x = 0; x < sums.size(); ++x) sums[x] = sums[x] + line[x + column] * weight;
      }
    }
    const std::uint32_t* const originals = input.bitmap.row(y + matrix.target_y) + matrix.target_x;
    std::uint32_t* const out = result.bitmap.row(y);
    for (std::size_t x = 0; x < sums.size(); ++x) {
      if (matrix.preserves_alpha) sums[x].levels[3] = static_cast<float>(alpha_of(originals[x]));
      out[x] = matrix.preserves_alpha ? sums[x].premultiplied_pixel() : sums[x].pixel();
    }
  }
  return result;
}

// https://drafts.fxtf.org/filter-effects-1/#feDisplacementMapElement
FilterImage displace(const FilterImage& input, const FilterImage& map,
                     const layout::primitive::DisplacementMap& channels, Point scale) {
  // How far each level moves a pixel. As in Chromium, the nearest pixel is taken.
  const auto steps_for = [](double full) {
    constexpr double kFarthest = 1 << 28;
    std::array<int, 256> steps{};
    for (std::size_t level = 0; level < steps.size(); ++level) {
      const double distance = finite_float(full * (static_cast<double>(level) / 255 - 0.5));
      steps[level] =
          static_cast<int>(std::clamp(std::floor(distance + 0.5), -kFarthest, kFarthest));
    }
    return steps;
  };
  constexpr std::array kShifts{16, 8, 0, 24};  // Of each Channel within a pixel.
  const int x_shift = kShifts[static_cast<std::size_t>(channels.x_channel)];
  const int y_shift = kShifts[static_cast<std::size_t>(channels.y_channel)];
  const std::array<int, 256> x_steps = steps_for(scale.x);
  const std::array<int, 256> y_steps = steps_for(scale.y);

  FilterImage result = FilterImage::transparent(map.area);
  result.in_linear_rgb = input.in_linear_rgb;
  for (int y = 0; y < map.area.height; ++y) {
    for (int x = 0; x < map.area.width; ++x) {
      const std::uint32_t levels = unpremultiplied(map.bitmap.row(y)[x]);
      const int column = map.area.x + x - input.area.x + x_steps[(levels >> x_shift) & 0xFF];
      const int row = map.area.y + y - input.area.y + y_steps[(levels >> y_shift) & 0xFF];
      if (column >= 0 && column < input.area.width && row >= 0 && row < input.area.height) {
        result.bitmap.row(y)[x] = input.bitmap.row(row)[column];
      }
    }
  }
  return result;
}

}  // namespace askew::paint
