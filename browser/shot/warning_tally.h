#pragma once

#include <map>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "base/warnings.h"

namespace askew::browser {

std::string to_text(const Warning& warning);  // "file:line: message"

// Such as "remote", or several with commas between. Throws an Error that lists the kinds.
std::set<WarningKind> parse_warning_kinds(std::string_view text);

// Those of the other kinds, with the kinds that matter most first.
std::vector<Warning> without_kinds(std::vector<Warning> warnings,
                                   const std::set<WarningKind>& allowed);

// The warnings of many pages, each kept once.
class WarningTally {
 public:
  struct Entry {
    Warning warning;  // As the first page gave it.
    std::set<std::string> pages;

    std::string to_text() const;  // With the number of pages, if there are several.
  };

  void add(const std::string& page, const std::vector<Warning>& warnings);
  std::vector<Entry> entries() const;  // By kind, and then as they arose.

 private:
  std::vector<Entry> entries_;
  std::map<std::string, std::size_t> index_by_message_;
};

}  // namespace askew::browser
