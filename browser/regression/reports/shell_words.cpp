#include "browser/regression/reports/shell_words.h"

#include <algorithm>

#include "base/text.h"
#include "dom/url_resolution.h"

namespace askew::browser {
namespace {

bool is_plain_in_shell(char c) {
  return is_ascii_alphanumeric(c) ||
         std::string_view("@%+:,./-_").find(c) != std::string_view::npos;
}

// https://pubs.opengroup.org/onlinepubs/9799919799/utilities/V3_chap02.html#tag_19_02
std::string shell_word(const std::string& word) {
  if (!word.empty() && std::ranges::all_of(word, is_plain_in_shell)) return word;
  const bool is_printable = printable(word) == word;
  std::string quoted = is_printable ? "'" : "$'";
  for (const char c : word) {
    if (is_printable) {
      quoted += c == '\'' ? std::string("'\\''") : std::string(1, c);
    } else {
      const std::string encoded = dom::percent_encode({&c, 1});
      quoted += encoded.size() == 1 ? encoded : "\\x" + encoded.substr(1);
    }
  }
  return quoted + "'";
}

}  // namespace

std::string shell_words(const std::vector<std::string>& words) {
  std::string line;
  for (const std::string& word : words) line += (line.empty() ? "" : " ") + shell_word(word);
  return line;
}

}  // namespace askew::browser
