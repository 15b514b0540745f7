#pragma once

#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "browser/shot/warning_tally.h"

namespace askew::browser {

// To standard output, as it is. Throws an Error if it cannot be written.
void print(std::string_view bytes);
// The same, but on a terminal, control characters other than line feeds are spelt out.
void print_page_text(std::string_view text);
// One line on standard error, with control characters spelt out.
void print_error(std::string_view message);
void print_warning(std::string_view message);
void print_note(std::string_view message);

// Replaces the file at `path` whole, or writes to standard output if `path` is "-".
void write_output(const std::string& path, std::string_view bytes);

struct WarningPolicy {
  bool quiet = false;
  bool strict = false;
  std::set<WarningKind> allowed;  // These are not shown, and are no errors.
};

// Prints a page's warnings. Under a strict policy they are errors: the last is thrown as an Error.
void report_warnings(const std::vector<Warning>& warnings, const WarningPolicy& policy);
// Those of a whole run, each once.
void print_warnings(const std::vector<WarningTally::Entry>& entries);

}  // namespace askew::browser
