#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace askew::browser {

struct IndexedPixels {
  std::vector<std::uint32_t> palette;  // At most 256 colours, as 0xRRGGBB.
  std::vector<std::uint8_t> indices;
};

// Exact if there are few enough colours. Otherwise the common ones are, and median cut finds the
// rest. Alpha is ignored.
IndexedPixels to_indexed(std::span<const std::uint32_t> pixels);

}  // namespace askew::browser
