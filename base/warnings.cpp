#include "base/warnings.h"

namespace askew {

std::string SourceLocation::to_string() const {
  return line > 0 ? file + ":" + std::to_string(line) : file;
}

void Warnings::add(const SourceLocation& where, const std::string& message) {
  if (messages_.insert(message).second) warnings_.push_back({where, message});
}

}  // namespace askew
