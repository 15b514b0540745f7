#pragma once

// States what must hold whatever the page. It is tested only if ASKEW_CHECK_INVARIANTS is set in
// the environment, as it is for all tests, so the condition may be slow and must have no effects.
#define ASKEW_ASSERT(condition)                 \
  (!::askew::checks_invariants() || (condition) \
       ? void()                                 \
       : ::askew::invariant_failed(#condition, __FILE__, __LINE__))

namespace askew {

bool checks_invariants();
[[noreturn]] void invariant_failed(const char* condition, const char* file, int line);

}  // namespace askew
