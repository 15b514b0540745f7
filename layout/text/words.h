#pragma once

#include <cstddef>
#include <string_view>

// What finding, selecting and editing need to know of text. Places are in bytes.
namespace askew::layout {

struct TextSpan {
  std::size_t begin = 0;
  std::size_t end = 0;

  bool empty() const { return begin == end; }
  std::string_view in(std::string_view text) const { return text.substr(begin, end - begin); }
  bool operator==(const TextSpan&) const = default;
};

// The word, or the run of spaces or punctuation, that holds the character at `place`.
// https://www.unicode.org/reports/tr29/#Word_Boundaries
TextSpan word_around(std::string_view text, std::size_t place);
TextSpan line_around(std::string_view text, std::size_t place);  // Without its line feed.
// Where the user-perceived character that ends at `end` starts.
std::size_t grapheme_start(std::string_view text, std::size_t end);

// What a search takes `c` for: in lower case and without accents, with plain spaces and quotes.
char32_t folded_for_search(char32_t c);

}  // namespace askew::layout
