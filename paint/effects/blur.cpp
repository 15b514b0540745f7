#include "paint/effects/blur.h"

#include <cstring>

#include "paint/effects/blur_kernel.h"

namespace askew::paint {
namespace {

// A narrower blur changes no pixel.
constexpr double kSmallestSigma = 0.25;
// Chromium blurs no further than this.
constexpr double kLargestSigma = 532;

// A grid of pixels seen as parallel lines, along which it is to be blurred.
template <typename Pixel>
struct Lines {
  Pixel* start = nullptr;
  int count = 0;
  std::ptrdiff_t spacing = 0;  // From one line to the next.
  int length = 0;
  std::ptrdiff_t step = 0;  // From one pixel of a line to the next.

  Lines crosswise() const { return {start, length, step, count, spacing}; }
};

// Scratch space in which a few lines lie side by side, as the kernel wants them.
template <typename Pixel>
class Strip {
 public:
  static constexpr std::ptrdiff_t kLines = kStripBytes / sizeof(Pixel);

  Strip(const BlurKernel& kernel, int length)
      : kernel_(kernel),
        length_(length),
        input_((kernel.lead_in() + length + 2 * kernel.reach) * kLines),
        output_(length * kLines) {}

  void read(const Lines<Pixel>& lines) {
    for (int i = 0; i < length_; ++i) {
      copy(lines.start + i * lines.step, lines.spacing, row(i), 1, lines.count);
    }
  }

  void mirror_ends() {
    for (int i = 0; i < kernel_.reach; ++i) {
      const int folded = i % (2 * length_);
      const int inward = folded < length_ ? folded : 2 * length_ - 1 - folded;
      std::memcpy(row(-1 - i), row(inward), kStripBytes);
      std::memcpy(row(length_ + i), row(length_ - 1 - inward), kStripBytes);
    }
  }

  void write_blurred(const Lines<Pixel>& lines) {
    blur_strip(kernel_, reinterpret_cast<const std::uint8_t*>(row(-kernel_.reach)), length_,
               reinterpret_cast<std::uint8_t*>(output_.data()));
    for (int i = 0; i < length_; ++i) {
      copy(output_.data() + i * kLines, 1, lines.start + i * lines.step, lines.spacing,
           lines.count);
    }
  }

 private:
  Pixel* row(int i) { return input_.data() + (kernel_.lead_in() + kernel_.reach + i) * kLines; }

  static void copy(const Pixel* from, std::ptrdiff_t from_step, Pixel* to, std::ptrdiff_t to_step,
                   int count) {
    if (from_step == to_step && from_step == 1 && count == kLines) {
      std::memcpy(to, from, kStripBytes);
      return;
    }
    for (int i = 0; i < count; ++i) to[i * to_step] = from[i * from_step];
  }

  const BlurKernel& kernel_;
  int length_;
  std::vector<Pixel> input_;
  std::vector<Pixel> output_;
};

template <typename Pixel>
void blur_along(const Lines<Pixel>& lines, double sigma, BlurEdge edge) {
  if (!(sigma >= kSmallestSigma) || lines.length <= 0) return;
  // Variances add up, so a blur that is too wide for the kernel is several narrower ones.
  const double wanted = std::min(sigma, kLargestSigma);
  const int passes = static_cast<int>(std::ceil(std::pow(wanted / kLargestKernelSigma, 2)));
  const BlurKernel kernel = BlurKernel::of(wanted / std::sqrt(passes));
  Strip<Pixel> strip(kernel, lines.length);
  constexpr int kLines = Strip<Pixel>::kLines;
  for (int first = 0; first < lines.count; first += kLines) {
    Lines<Pixel> few = lines;
    few.start += first * lines.spacing;
    few.count = std::min(kLines, lines.count - first);
    for (int pass = 0; pass < passes; ++pass) {
      strip.read(few);
      if (edge == BlurEdge::Mirror) strip.mirror_ends();
      strip.write_blurred(few);
    }
  }
}

template <typename Pixel>
void blur_both_ways(const Lines<Pixel>& rows, Size sigma, BlurEdge edge) {
  blur_along(rows, sigma.width, edge);
  blur_along(rows.crosswise(), sigma.height, edge);
}

}  // namespace

void blur(dom::Bitmap& bitmap, Size sigma, BlurEdge edge) {
  const Lines<std::uint32_t> rows{bitmap.row(0), bitmap.height, bitmap.width, bitmap.width, 1};
  blur_both_ways(rows, sigma, edge);
}

void blur(Coverage& coverage, Size sigma) {
  const PixelArea& area = coverage.area();
  const Lines<std::uint8_t> rows{coverage.at(area.x, area.y), area.height, coverage.stride(),
                                 area.width, 1};
  blur_both_ways(rows, sigma, BlurEdge::Transparent);
}

}  // namespace askew::paint
