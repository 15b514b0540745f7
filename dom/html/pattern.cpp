#include "dom/html/pattern.h"

#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>

#include <algorithm>
#include <cstdint>
#include <memory>

namespace askew::dom {
namespace {

// Far more than any pattern for a form needs, and about a millisecond.
constexpr std::uint32_t kMostPatternSteps = 100'000;
constexpr std::uint32_t kMostPatternKibibytes = 8 << 10;

// The whole value must match, and escapes and empty classes are read as JavaScript reads them.
constexpr std::uint32_t kPatternOptions = PCRE2_ANCHORED | PCRE2_ENDANCHORED | PCRE2_UTF |
                                          PCRE2_ALT_BSUX | PCRE2_ALLOW_EMPTY_CLASS |
                                          PCRE2_MATCH_UNSET_BACKREF | PCRE2_DOLLAR_ENDONLY;

// Browsers compile with the `v` flag, which forbids some characters unescaped in a class. So the
// common [a-z-] is no valid pattern. https://tc39.es/ecma262/#prod-ClassSetSyntaxCharacter
bool has_bare_syntax_in_class(std::string_view pattern) {
  bool is_in_class = false;
  for (std::size_t i = 0; i < pattern.size(); ++i) {
    const char c = pattern[i];
    const std::string_view rest = pattern.substr(i + 1);
    if (c == '\\') {
      const bool is_property = rest.starts_with("p{") || rest.starts_with("P{");
      i += is_property ? std::min(rest.find('}'), rest.size()) + 1 : 1;
    } else if (c == '[' || c == ']') {
      is_in_class = c == '[';
      if (is_in_class && (rest.starts_with('-') || rest.starts_with("^-"))) return true;
    } else if (is_in_class) {
      if (std::string_view("(){}/|").find(c) != std::string_view::npos) return true;
      if (c == '-' && rest.starts_with(']')) return true;
    }
  }
  return false;
}

PCRE2_SPTR code_units(std::string_view text) { return reinterpret_cast<PCRE2_SPTR>(text.data()); }

}  // namespace

bool pattern_rejects(std::string_view pattern, std::string_view value) {
  if (has_bare_syntax_in_class(pattern)) return false;
  int error = 0;
  PCRE2_SIZE offset = 0;
  const std::unique_ptr<pcre2_code, decltype(&pcre2_code_free)> code(
      pcre2_compile(code_units(pattern), pattern.size(), kPatternOptions, &error, &offset, nullptr),
      pcre2_code_free);
  if (!code) return false;

  const std::unique_ptr<pcre2_match_context, decltype(&pcre2_match_context_free)> context(
      pcre2_match_context_create(nullptr), pcre2_match_context_free);
  const std::unique_ptr<pcre2_match_data, decltype(&pcre2_match_data_free)> match(
      pcre2_match_data_create(1, nullptr), pcre2_match_data_free);
  if (!context || !match) throw std::bad_alloc();
  pcre2_set_match_limit(context.get(), kMostPatternSteps);
  pcre2_set_heap_limit(context.get(), kMostPatternKibibytes);
  const int result =
      pcre2_match(code.get(), code_units(value), value.size(), 0, 0, match.get(), context.get());
  return result < 0;
}

}  // namespace askew::dom
