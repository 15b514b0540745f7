#pragma once

#include <cstdint>

// Chooses among the copies of a kernel that Highway's headers compile. Its own dispatch is in a
// shared library that calibrates a timer as it loads, for a tenth of the time of a small shot.
namespace askew::paint {

// A processor that has one also has those before it.
enum class VectorUnit : std::uint8_t { Baseline, Ssse3, Sse4, Avx2, Avx512 };

VectorUnit best_vector_unit();

// `copies` has one for each unit, or null where none was compiled.
template <typename Function, int kCount>
Function* copy_for(VectorUnit unit, Function* const (&copies)[kCount]) {
  int index = static_cast<int>(unit);
  while (!copies[index]) --index;
  return copies[index];
}

}  // namespace askew::paint

#define ASKEW_KERNEL_FOR(unit, name)                                                    \
  copy_for<decltype(HWY_STATIC_DISPATCH(name))>(                                        \
      unit, {&HWY_STATIC_DISPATCH(name), HWY_CHOOSE_SSSE3(name), HWY_CHOOSE_SSE4(name), \
             HWY_CHOOSE_AVX2(name), HWY_CHOOSE_AVX3(name)})
