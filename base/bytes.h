#pragma once

#include <bit>
#include <cstdint>
#include <string_view>

namespace askew {

// The unsigned number that up to four bytes stand for.
inline std::uint32_t number_from(std::string_view bytes, std::endian order) {
  std::uint32_t number = 0;
  for (std::size_t i = 0; i < bytes.size(); ++i) {
    const char byte = bytes[order == std::endian::big ? i : bytes.size() - 1 - i];
    number = number << 8 | static_cast<unsigned char>(byte);
  }
  return number;
}

}  // namespace askew
