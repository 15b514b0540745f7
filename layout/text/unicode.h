#pragma once

#include <cstddef>
#include <string>
#include <string_view>

// Properties of characters. None depends on the user's locale.
namespace askew::layout {

inline constexpr char32_t kNoBreakSpace = 0xA0;
inline constexpr char32_t kSoftHyphen = 0xAD;
inline constexpr char32_t kZeroWidthSpace = 0x200B;
inline constexpr char32_t kZeroWidthJoiner = 0x200D;
inline constexpr char32_t kEmojiSelector = 0xFE0F;
inline constexpr char32_t kObjectReplacement = 0xFFFC;

bool is_ascii(std::string_view text);
bool is_letter_or_number(char32_t c);
bool is_mark(char32_t c);
bool is_space_separator(char32_t c);
bool is_invisible(char32_t c);   // Joiners, selectors and other format characters.
bool is_pictograph(char32_t c);  // An emoji that is in colour unless it is told otherwise.

char32_t first_code_point(std::string_view text);
char32_t last_code_point(std::string_view text);

// Where the user-perceived character that starts at `start` ends: after its marks, selectors and
// joined emoji.
std::size_t grapheme_end(std::string_view text, std::size_t start);

void append_uppercase(std::string& text, char32_t c);  // May add several letters.
char32_t to_lowercase(char32_t c);
char32_t to_titlecase(char32_t c);

}  // namespace askew::layout
