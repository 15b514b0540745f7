#include <cstddef>
#include <cstdint>

#include "tests/fuzz/targets.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  askew::fuzz::run_target(ASKEW_FUZZ_TARGET, {reinterpret_cast<const char*>(data), size},
                          ASKEW_FUZZ_ROOT);
  return 0;
}
