#include "browser/cli/console.h"

#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <cstring>

#include "base/error.h"
#include "base/files.h"
#include "base/text.h"

namespace askew::browser {
namespace {

// A page decides how long its messages are, and how many.
constexpr std::size_t kLongestLine = 1000;
constexpr std::size_t kMostWarnings = 100;

void print_line(std::string_view label, std::string_view message) {
  std::string line = "askew: " + std::string(label) + ": ";
  if (message.size() > kLongestLine) {
    line += printable(message.substr(0, kLongestLine / 2)) + " ... ";
    message.remove_prefix(message.size() - kLongestLine / 2);
  }
  line += printable(message) + "\n";
  std::fputs(line.c_str(), stderr);
}

}  // namespace

void print(std::string_view bytes) {
  if (std::fwrite(bytes.data(), 1, bytes.size(), stdout) != bytes.size() || std::fflush(stdout)) {
    throw Error(std::string("standard output: cannot write: ") + std::strerror(errno));
  }
}

void print_page_text(std::string_view text) {
  if (!isatty(STDOUT_FILENO)) return print(text);
  while (!text.empty()) {
    const std::string_view line = text.substr(0, text.find('\n'));
    print(printable(line) + "\n");
    text.remove_prefix(std::min(line.size() + 1, text.size()));
  }
}

void print_error(std::string_view message) { print_line("error", message); }

void print_warning(std::string_view message) { print_line("warning", message); }

void print_note(std::string_view message) { print_line("note", message); }

void write_output(const std::string& path, std::string_view bytes) {
  if (path != "-") {
    write_file(path, bytes);
    return;
  }
  if (isatty(STDOUT_FILENO)) throw Error("standard output is a terminal: redirect it to a file");
  print(bytes);
}

void report_warnings(const std::vector<Warning>& warnings, const WarningPolicy& policy) {
  const std::vector<Warning> unwanted = without_kinds(warnings, policy.allowed);
  if (unwanted.empty()) return;
  if (policy.strict) {
    const std::size_t shown = std::min(unwanted.size(), kMostWarnings);
    for (std::size_t i = 0; i + 1 < shown; ++i) print_error(to_text(unwanted[i]));
    throw Error(to_text(unwanted[shown - 1]));
  }
  if (policy.quiet) return;
  WarningTally tally;
  tally.add("", unwanted);
  print_warnings(tally.entries());
}

void print_warnings(const std::vector<WarningTally::Entry>& entries) {
  const std::size_t shown = std::min(entries.size(), kMostWarnings);
  for (std::size_t i = 0; i < shown; ++i) print_warning(entries[i].to_text());
  if (shown < entries.size()) print_warning(std::to_string(entries.size() - shown) + " more");
}

}  // namespace askew::browser
