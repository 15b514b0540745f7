#include "layout/text/words.h"

#include <unicode/ubrk.h>
#include <unicode/uchar.h>
#include <unicode/unorm2.h>
#include <unicode/utext.h>

#include <algorithm>
#include <array>

#include "base/handle.h"
#include "base/text.h"
#include "layout/text/unicode.h"

namespace askew::layout {

TextSpan word_around(std::string_view text, std::size_t place) {
  if (text.empty()) return {};
  UErrorCode status = U_ZERO_ERROR;
  const Handle<UText, utext_close> characters(
      utext_openUTF8(nullptr, text.data(), std::ssize(text), &status));
  const Handle<UBreakIterator, ubrk_close> words(ubrk_open(UBRK_WORD, "", nullptr, 0, &status));
  ubrk_setUText(words.get(), characters.get(), &status);
  if (U_FAILURE(status)) return {place, place};
  const int end = ubrk_following(words.get(), static_cast<int>(std::min(place, text.size() - 1)));
  return {static_cast<std::size_t>(ubrk_previous(words.get())), static_cast<std::size_t>(end)};
}

TextSpan line_around(std::string_view text, std::size_t place) {
  const std::size_t before = text.substr(0, place).rfind('\n');
  return {before == std::string_view::npos ? 0 : before + 1,
          std::min(text.find('\n', place), text.size())};
}

std::size_t grapheme_start(std::string_view text, std::size_t end) {
  if (end == 0) return 0;
  std::size_t start = line_around(text, end - 1).begin;
  for (std::size_t next = start; next < end; next = grapheme_end(text, next)) start = next;
  return start;
}

char32_t folded_for_search(char32_t c) {
  constexpr char32_t kFirstAccented = 0xA0;
  constexpr char32_t kAfterEuropeanScripts = 0x2000;  // Hangul and kana must keep their parts.
  if (c < kFirstAccented) return is_ascii_letter(c) ? ascii_lower(static_cast<char>(c)) : c;
  if (is_space_separator(c)) return ' ';
  if (c == U'‘' || c == U'’') return '\'';
  if (c == U'“' || c == U'”') return '"';
  UErrorCode status = U_ZERO_ERROR;
  std::array<UChar, 8> parts{};
  const int length = unorm2_getDecomposition(unorm2_getNFDInstance(&status), static_cast<int>(c),
                                             parts.data(), parts.size(), &status);
  const char32_t base = length > 0 && c < kAfterEuropeanScripts ? parts.front() : c;
  return static_cast<char32_t>(u_foldCase(static_cast<int>(base), U_FOLD_CASE_DEFAULT));
}

}  // namespace askew::layout
