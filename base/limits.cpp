#include "base/limits.h"

#include <string>

#include "base/error.h"

namespace askew {

void Limit::enforce(std::size_t amount, std::string_view file) const {
  if (amount <= value) return;
  throw Error(std::string(file) + ": past the limit on " + std::string(name) + " (" +
              std::to_string(value) + ")");
}

}  // namespace askew
