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

std::string describe(const Warning& warning) {
  if (warning.where.file.empty()) return warning.message;
  return warning.where.to_string() + ": " + warning.message;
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

void write_output(const std::string& path, std::string_view bytes) {
  if (path != "-") {
    write_file(path, bytes);
    return;
  }
  if (isatty(STDOUT_FILENO)) throw Error("standard output is a terminal: redirect it to a file");
  print(bytes);
}

void report_warnings(const std::vector<Warning>& warnings, WarningPolicy policy) {
  if (warnings.empty()) return;
  const std::size_t shown = std::min(warnings.size(), kMostWarnings);
  if (policy.strict) {
    for (std::size_t i = 0; i + 1 < shown; ++i) print_error(describe(warnings[i]));
    throw Error(describe(warnings[shown - 1]));
  }
  if (policy.quiet) return;
  for (std::size_t i = 0; i < shown; ++i) print_warning(describe(warnings[i]));
  if (shown < warnings.size()) print_warning(std::to_string(warnings.size() - shown) + " more");
}

}  // namespace askew::browser
