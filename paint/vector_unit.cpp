#include "paint/vector_unit.h"

namespace askew::paint {

// These are the features that Highway compiles each copy with, but for F16C: Clang cannot ask for
// it, and it came before AVX2.
VectorUnit best_vector_unit() {
#ifdef __x86_64__
  if (!__builtin_cpu_supports("ssse3")) return VectorUnit::Baseline;
  const bool has_sse4 = __builtin_cpu_supports("sse4.2") && __builtin_cpu_supports("pclmul") &&
                        __builtin_cpu_supports("aes");
  if (!has_sse4) return VectorUnit::Ssse3;
  const bool has_avx2 = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi") &&
                        __builtin_cpu_supports("bmi2") && __builtin_cpu_supports("fma");
  if (!has_avx2) return VectorUnit::Sse4;
  const bool has_avx512 = __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512vl") &&
                          __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512bw");
  return has_avx512 ? VectorUnit::Avx512 : VectorUnit::Avx2;
#else
  return VectorUnit::Baseline;
#endif
}

}  // namespace askew::paint
