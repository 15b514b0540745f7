#include "browser/output/palette.h"

#include <algorithm>
#include <unordered_map>

namespace askew::browser {
namespace {

constexpr std::size_t kPaletteSize = 256;
// Flat areas keep their very colour, or they would flicker from frame to frame.
constexpr std::size_t kExactColors = 64;
constexpr std::uint32_t kRgbMask = 0xFFFFFF;
constexpr int kChannelShifts[] = {16, 8, 0};

struct ColorUse {
  std::uint32_t color = 0;
  std::size_t count = 0;
};

int channel_of(std::uint32_t color, int shift) { return static_cast<int>(color >> shift & 0xFF); }

// Some colours, and the channel in which they differ most.
struct ColorBox {
  explicit ColorBox(std::span<ColorUse> members) : uses(members) {
    for (const int each : kChannelShifts) {
      const auto [least, most] = std::ranges::minmax(
          uses, {}, [&](const ColorUse& use) { return channel_of(use.color, each); });
      const int range = channel_of(most.color, each) - channel_of(least.color, each);
      if (range <= spread) continue;
      spread = range;
      shift = each;
    }
  }

  std::uint32_t mean() const {
    std::uint32_t color = 0;
    for (const int each : kChannelShifts) {
      std::size_t sum = 0;
      std::size_t count = 0;
      for (const ColorUse& use : uses) {
        sum += channel_of(use.color, each) * use.count;
        count += use.count;
      }
      color |= static_cast<std::uint32_t>((sum + count / 2) / std::max<std::size_t>(count, 1))
               << each;
    }
    return color;
  }

  std::span<ColorUse> uses;
  int spread = 0;
  int shift = 0;
};

// Heckbert's median cut. There are at least `count` colours.
std::vector<ColorBox> cut_into(std::size_t count, std::span<ColorUse> uses) {
  std::vector<ColorBox> boxes{ColorBox(uses)};
  while (boxes.size() < count) {
    ColorBox& widest = *std::ranges::max_element(boxes, {}, &ColorBox::spread);
    const std::span<ColorUse> members = widest.uses;
    std::ranges::sort(members, {}, [&](const ColorUse& use) {
      return std::pair(channel_of(use.color, widest.shift), use.color);
    });
    widest = ColorBox(members.first(members.size() / 2));
    boxes.emplace_back(members.subspan(members.size() / 2));
  }
  return boxes;
}

}  // namespace

IndexedPixels to_indexed(std::span<const std::uint32_t> pixels) {
  std::unordered_map<std::uint32_t, std::size_t> table;  // Counts at first, and then indices.
  for (const std::uint32_t pixel : pixels) ++table[pixel & kRgbMask];
  std::vector<ColorUse> uses;
  for (const auto& [color, count] : table) uses.push_back({color, count});
  std::ranges::sort(uses, std::greater(),
                    [](const ColorUse& use) { return std::pair(use.count, use.color); });

  IndexedPixels result;
  const std::size_t exact = uses.size() <= kPaletteSize ? uses.size() : kExactColors;
  for (std::size_t i = 0; i < exact; ++i) {
    table[uses[i].color] = i;
    result.palette.push_back(uses[i].color);
  }
  if (exact < uses.size()) {
    for (const ColorBox& box : cut_into(kPaletteSize - exact, std::span(uses).subspan(exact))) {
      for (const ColorUse& use : box.uses) table[use.color] = result.palette.size();
      result.palette.push_back(box.mean());
    }
  }
  result.indices.reserve(pixels.size());
  for (const std::uint32_t pixel : pixels) {
    result.indices.push_back(static_cast<std::uint8_t>(table[pixel & kRgbMask]));
  }
  return result;
}

}  // namespace askew::browser
