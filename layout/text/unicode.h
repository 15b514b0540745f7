#pragma once

#include <cstddef>
#include <string>
#include <string_view>

// Properties of characters, from ICU. None depends on the user's locale.
namespace askew::layout {

inline constexpr char32_t kNoBreakSpace = 0xA0;
inline constexpr char32_t kSoftHyphen = 0xAD;
inline constexpr char32_t kZeroWidthSpace = 0x200B;
inline constexpr char32_t kZeroWidthJoiner = 0x200D;
inline constexpr char32_t kIdeographicSpace = 0x3000;
inline constexpr char32_t kWaterIdeograph = 0x6C34;  // What the `ic` unit measures.
inline constexpr char32_t kObjectReplacement = 0xFFFC;

bool is_letter_or_number(char32_t c);
bool is_letter(char32_t c);
bool is_punctuation(char32_t c);
bool is_mark(char32_t c);
bool is_space_separator(char32_t c);
bool is_invisible(char32_t c);  // Joiners, selectors and other format characters.

// Han, kana and Bopomofo, which are written without spaces.
bool is_ideograph(char32_t c);
// Those, and the wide punctuation and symbols that are used with them.
bool is_east_asian(char32_t c);
// Whether it belongs to a script, such as Arabic, whose letters cannot be spaced apart.
bool is_cursive(char32_t c);
// Whether it is not turned with its line. https://www.unicode.org/reports/tr50/
bool stands_upright(char32_t c);
// Whether `word-break: break-all` adds a place to break between these.
bool breaks_as_letters(char32_t before, char32_t after);
// https://w3c.github.io/mathml-core/#italic-mappings
char32_t math_italic(char32_t c);

// The name of the Unicode block that holds `c`, such as "Thai".
std::string block_name(char32_t c);

char32_t first_code_point(std::string_view text);
char32_t last_code_point(std::string_view text);

// Where the user-perceived character that starts at `start` ends: after its marks, selectors and
// joined emoji.
std::size_t grapheme_end(std::string_view text, std::size_t start);

// How a user-perceived character asks to be drawn.
// https://www.unicode.org/reports/tr51/#Presentation_Style
enum class Presentation { Any, Text, Emoji };
// `preferred` counts for an emoji character with no variation selector.
Presentation presentation_of(std::string_view grapheme, Presentation preferred = Presentation::Any);

// Whether the letters beside some text, in a script such as Arabic, would join up with it.
struct Joining {
  bool before = false;
  bool after = false;
};
Joining joining_around(std::string_view text, std::size_t begin, std::size_t end);

}  // namespace askew::layout
