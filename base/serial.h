#pragma once

#include <cstdint>

namespace askew {

// A number that nothing else in the process has had, for keys in caches. Unlike an address, it is
// never reused. A copy of its owner may go on to differ, so it gets a new one.
class Serial {
 public:
  Serial() = default;
  Serial(const Serial& /*other*/) {}
  Serial& operator=(const Serial& /*other*/) {
    value_ = next();
    return *this;
  }

  std::uint64_t value() const { return value_; }
  void share_with(const Serial& other) { value_ = other.value_; }

 private:
  static std::uint64_t next();

  std::uint64_t value_ = next();
};

}  // namespace askew
