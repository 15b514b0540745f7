#include "base/warnings.h"

namespace askew {

std::string SourceLocation::to_string() const {
  return line > 0 ? file + ":" + std::to_string(line) : file;
}

std::string_view name_of(WarningKind kind) {
  switch (kind) {
    case WarningKind::Unsupported: return "unsupported";
    case WarningKind::Missing: return "missing";
    case WarningKind::Remote: return "remote";
    case WarningKind::Glyph: return "glyph";
    case WarningKind::Script: return "script";
    case WarningKind::Invalid: return "invalid";
  }
  return "";
}

void Warnings::add(const SourceLocation& where, const std::string& message, WarningKind kind,
                   std::string_view subject) {
  // A message may cut a long URL short, so the subject counts too.
  if (!messages_.insert(message + std::string(subject)).second) return;
  warnings_.push_back({where, message, kind, std::string(subject)});
}

}  // namespace askew
