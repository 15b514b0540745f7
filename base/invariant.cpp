#include "base/invariant.h"

#include <cstdio>
#include <cstdlib>

namespace askew {

bool checks_invariants() {
  static const bool is_on = std::getenv("ASKEW_CHECK_INVARIANTS") != nullptr;
  return is_on;
}

void invariant_failed(const char* condition, const char* file, int line) {
  std::fprintf(stderr, "askew: %s:%d: an invariant does not hold: %s\n", file, line, condition);
  std::abort();
}

}  // namespace askew
