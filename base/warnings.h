#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <unordered_set>
#include <vector>

namespace askew {

struct SourceLocation {
  std::string file;
  int line = 0;  // From 1; 0 when unknown.

  std::string to_string() const;  // "file:line", or "file".
  bool operator==(const SourceLocation&) const = default;
};

enum class WarningKind : std::uint8_t {
  Unsupported,  // Browsers draw it, askew does not, and it is in force on this page.
  Missing,      // A local file that the picture needed could not be read, or not all of it.
  Remote,       // A URL that the picture needed was not loaded.
  Glyph,        // No font has a character.
  Script,       // The page has scripts.
  Invalid,      // A fault in the page, which browsers pass over too.
};
inline constexpr std::array kWarningKinds{WarningKind::Unsupported, WarningKind::Missing,
                                          WarningKind::Remote,      WarningKind::Glyph,
                                          WarningKind::Script,      WarningKind::Invalid};

std::string_view name_of(WarningKind kind);  // In lower case.

struct Warning {
  SourceLocation where;
  std::string message;  // May hold the page's own text: escape it for wherever it is shown.
  WarningKind kind = WarningKind::Invalid;
  std::string subject;  // For Missing and Remote: the absolute path, or the whole URL.
};

// What askew skipped or could not find. Each message is kept once, with the first place it arose.
// Only those of the kind Unsupported say "unsupported" or "not supported".
class Warnings {
 public:
  void add(const SourceLocation& where, const std::string& message,
           WarningKind kind = WarningKind::Invalid, std::string_view subject = {});
  const std::vector<Warning>& all() const { return warnings_; }

 private:
  std::vector<Warning> warnings_;
  std::unordered_set<std::string> messages_;
};

}  // namespace askew
