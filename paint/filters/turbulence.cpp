#include "paint/filters/turbulence.h"

#include <numeric>
#include <vector>

#include "paint/filters/channels.h"

// Perlin noise. The draft fixes its random numbers, so that a seed gives one picture everywhere.
// https://drafts.fxtf.org/filter-effects-1/#feTurbulenceElement
namespace askew::paint {
namespace {

constexpr int kLatticeSide = 256;

// Park and Miller's minimal standard generator.
class MinimalStandardRandom {
 public:
  explicit MinimalStandardRandom(int seed)
      : state_(seed > 0 ? seed : -std::int64_t{seed} % (kModulus - 1) + 1) {}

  int below(int limit) {
    state_ = state_ * kMultiplier % kModulus;
    return static_cast<int>(state_ % limit);
  }

 private:
  static constexpr std::int64_t kMultiplier = 16'807;
  static constexpr std::int64_t kModulus = 2'147'483'647;
  std::int64_t state_;
};

// Where a coordinate falls between two lines of the lattice.
struct LatticePlace {
  int before = 0;
  int after = 0;
  float fraction = 0;

  // With a `period`, the lines start again after so many.
  LatticePlace(double coordinate, std::int64_t period) {
    constexpr double kFarthest = 1e15;
    const double place = std::abs(coordinate) < kFarthest ? coordinate : 0;
    auto line = static_cast<std::int64_t>(place);
    if (static_cast<double>(line) > place) --line;
    fraction = static_cast<float>(place - static_cast<double>(line));
    const auto index_of = [period](std::int64_t n) {
      return static_cast<int>((n >= period ? n - period : n) & (kLatticeSide - 1));
    };
    before = index_of(line);
    after = index_of(line + 1);
  }

  Channels ease(Channels from, Channels to) const {
    return from + (to - from) * (fraction * fraction * (3 - 2 * fraction));
  }
};

class NoiseLattice {
 public:
  explicit NoiseLattice(int seed) {
    MinimalStandardRandom random(seed);
    for (int channel = 0; channel < 4; ++channel) {
      for (Slope& slope : slopes_) {
        const double x = random.below(2 * kLatticeSide) - kLatticeSide;
        const double y = random.below(2 * kLatticeSide) - kLatticeSide;
        const double length = std::max(std::sqrt(x * x + y * y), 1.0);
        slope.x.levels[channel] = static_cast<float>(x / length);
        slope.y.levels[channel] = static_cast<float>(y / length);
      }
    }
    std::iota(shuffled_.begin(), shuffled_.end(), 0);
    for (int i = kLatticeSide - 1; i > 0; --i) {
      std::swap(shuffled_[i], shuffled_[random.below(kLatticeSide)]);
    }
  }

  // From -1 to 1.
  Channels at(const LatticePlace& x, const LatticePlace& y) const {
    const auto along_row = [&](int row, float dy) {
      const auto height = [&](int column, float dx) {
        const Slope& slope = slopes_[shuffled_[(shuffled_[column] + row) & (kLatticeSide - 1)]];
        return slope.x * dx + slope.y * dy;
      };
      return x.ease(height(x.before, x.fraction), height(x.after, x.fraction - 1));
    };
    return y.ease(along_row(y.before, y.fraction), along_row(y.after, y.fraction - 1));
  }

 private:
  struct Slope {
    Channels x;
    Channels y;
  };
  std::array<Slope, kLatticeSide> slopes_;
  std::array<std::uint8_t, kLatticeSide> shuffled_{};
};

struct NoiseAxis {
  double frequency = 0;
  std::int64_t period = 0;  // In lines of the first octave's lattice; 0 for none.

  // For stitching, the nearest frequency by ratio that fits the tile a whole number of times.
  static NoiseAxis of(double frequency, double tile, bool stitches) {
    constexpr double kMostCells = 1e12;
    const double cells = tile * frequency;
    if (!stitches || !(cells > 0 && cells < kMostCells)) return {frequency};
    const double fewer = std::floor(cells);
    const double more = std::ceil(cells);
    const double whole = cells * cells < fewer * more ? fewer : more;
    return {whole / tile, static_cast<std::int64_t>(whole)};
  }

  LatticePlace place(double coordinate, int octave) const {
    return {coordinate * frequency * (1 << octave), period << octave};
  }
};

}  // namespace

FilterImage make_turbulence(const layout::primitive::Turbulence& noise, const PixelArea& area,
                            const Matrix& to_user, Size tile) {
  const NoiseLattice lattice(noise.seed);
  const NoiseAxis across =
      NoiseAxis::of(noise.frequency.width, std::floor(tile.width), noise.stitches);
  const NoiseAxis down =
      NoiseAxis::of(noise.frequency.height, std::floor(tile.height), noise.stitches);
  FilterImage result = FilterImage::transparent(area);
  // Unless the matrix turns, all rows share their places across, and a row has one place down.
  const bool turns = to_user.at(0, 1) != 0 || to_user.at(1, 0) != 0;
  std::vector<LatticePlace> columns;
  std::vector<LatticePlace> rows;
  const auto add_places = [&](std::vector<LatticePlace>& places, const NoiseAxis& axis, double at) {
    // Chromium samples half a unit past the pixel's centre.
    for (int octave = 0; octave < noise.octaves; ++octave) {
      places.push_back(axis.place(at + 0.5, octave));
    }
  };
  for (int y = 0; y < area.height; ++y) {
    if (turns) columns.clear();
    for (int x = 0; x < area.width; ++x) {
      const auto center = [&] { return to_user.map(Point{area.x + x + 0.5, area.y + y + 0.5}); };
      if (turns || y == 0) add_places(columns, across, center().x);
      if (turns || x == 0) {
        rows.clear();
        add_places(rows, down, center().y);
      }
      Channels sum;
      float amplitude = 255;
      for (int octave = 0; octave < noise.octaves; ++octave, amplitude /= 2) {
        const Channels value = lattice.at(columns[x * noise.octaves + octave], rows[octave]);
        sum = sum + (noise.is_fractal_noise ? value : value.magnitude()) * amplitude;
      }
      if (noise.is_fractal_noise) sum = (sum + Channels::all(255)) * 0.5F;
      result.bitmap.row(y)[x] = sum.premultiplied_pixel();
    }
  }
  return result;
}

}  // namespace askew::paint
