#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/warnings.h"

namespace askew::browser {

// To standard output, as it is. Throws an Error if it cannot be written.
void print(std::string_view bytes);
// The same, but on a terminal, control characters other than line feeds are spelt out.
void print_page_text(std::string_view text);
// One line on standard error, with control characters spelt out.
void print_error(std::string_view message);
void print_warning(std::string_view message);

// Replaces the file at `path` whole, or writes to standard output if `path` is "-".
void write_output(const std::string& path, std::string_view bytes);

struct WarningPolicy {
  bool quiet = false;
  bool strict = false;
};

// Prints a page's warnings. Under a strict policy they are errors: the last is thrown as an Error.
void report_warnings(const std::vector<Warning>& warnings, WarningPolicy policy);

}  // namespace askew::browser
