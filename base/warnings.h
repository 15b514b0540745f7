#pragma once

#include <string>
#include <unordered_set>
#include <vector>

namespace askew {

struct SourceLocation {
  std::string file;
  int line = 0;  // From 1; 0 when unknown.

  std::string to_string() const;  // "file:line", or "file".
  bool operator==(const SourceLocation&) const = default;
};

struct Warning {
  SourceLocation where;
  std::string message;  // May hold the page's own text: escape it for wherever it is shown.
};

// What askew skipped or could not find. Each message is kept once, with the first place it arose.
class Warnings {
 public:
  void add(const SourceLocation& where, const std::string& message);
  const std::vector<Warning>& all() const { return warnings_; }

 private:
  std::vector<Warning> warnings_;
  std::unordered_set<std::string> messages_;
};

}  // namespace askew
