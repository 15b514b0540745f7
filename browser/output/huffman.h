#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace askew::browser {

// Some bits of a deflate stream, the first of them lowest.
struct Bits {
  std::uint32_t value = 0;
  int count = 0;
};

// A code for each symbol that occurs, of at most 15 bits, as deflate derives it from the lengths.
// https://www.rfc-editor.org/rfc/rfc1951#section-3.2.2
std::vector<Bits> huffman_codes(std::span<const std::uint32_t> occurrences);

}  // namespace askew::browser
