#pragma once

#include <bit>
#include <cstdint>
#include <type_traits>

namespace askew {

// Folds numbers, enums and addresses into a 64-bit key, wide enough to stand for them in a cache.
class Hash {
 public:
  template <typename... Values>
  Hash& add(const Values&... values) {
    (mix(bits_of(values)), ...);
    return *this;
  }
  std::uint64_t value() const { return state_; }

 private:
  template <typename T>
  static std::uint64_t bits_of(T value) {
    if constexpr (std::is_floating_point_v<T>) {
      return std::bit_cast<std::uint64_t>(static_cast<double>(value));
    } else if constexpr (std::is_pointer_v<T>) {
      return reinterpret_cast<std::uintptr_t>(value);
    } else {
      return static_cast<std::uint64_t>(value);
    }
  }

  void mix(std::uint64_t bits) {
    constexpr std::uint64_t kGoldenRatio = 0x9E3779B97F4A7C15;
    state_ = (state_ ^ bits ^ (bits >> 32)) * kGoldenRatio + 1;
    state_ = (state_ ^ (state_ >> 29)) * kGoldenRatio;
    state_ ^= state_ >> 32;
  }

  std::uint64_t state_ = 1;
};

}  // namespace askew
