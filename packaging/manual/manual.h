#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "browser/cli/command.h"

// Writes the man page and the shell completions from the descriptions that `askew --help` prints,
// so that they cannot drift from it.
namespace askew::packaging {

using browser::Argument;
using browser::Usage;

std::string man_page(const std::vector<Usage>& usages);
std::string bash_completion(const std::vector<Usage>& usages);
std::string zsh_completion(const std::vector<Usage>& usages);
std::string fish_completion(const std::vector<Usage>& usages);

inline bool is_option(const Argument& argument) { return argument.names.starts_with('-'); }
inline bool repeats(const Argument& argument) {
  return argument.count == Argument::Count::Any || argument.count == Argument::Count::OneOrMore;
}

// `text` with `escape` before each of the `special` characters.
inline std::string escaped(std::string_view text, std::string_view special,
                           std::string_view escape) {
  std::string result;
  for (const char c : text) {
    if (special.find(c) != std::string_view::npos) result += escape;
    result += c;
  }
  return result;
}

}  // namespace askew::packaging
