#include "base/serial.h"

#include <atomic>

namespace askew {

std::uint64_t Serial::next() {
  static std::atomic<std::uint64_t> last = 0;
  return ++last;
}

}  // namespace askew
