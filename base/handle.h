#pragma once

#include <memory>

namespace askew {

template <auto destroy>
struct Destroyer {
  void operator()(auto* object) const { destroy(object); }
};

// Owns an object of a C library, and ends it with `destroy`.
template <typename T, auto destroy>
using Handle = std::unique_ptr<T, Destroyer<destroy>>;

}  // namespace askew
