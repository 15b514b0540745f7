#include "layout/text/unicode.h"

#include <unicode/uchar.h>
#include <unicode/uscript.h>

#include <algorithm>

#include "base/text.h"

namespace askew::layout {
namespace {

constexpr char32_t kFirstNonAscii = 0x80;
constexpr char32_t kFirstCursive = 0x600;
constexpr char32_t kFirstEastAsian = 0x2E80;

bool is_continuation_byte(char byte) { return (byte & 0xC0) == 0x80; }
bool is_in_category(char32_t c, std::uint32_t mask) { return (U_GET_GC_MASK(c) & mask) != 0; }
bool has_property(char32_t c, UProperty property) { return u_hasBinaryProperty(c, property) != 0; }

UGraphemeClusterBreak cluster_class(char32_t c) {
  return static_cast<UGraphemeClusterBreak>(u_getIntPropertyValue(c, UCHAR_GRAPHEME_CLUSTER_BREAK));
}

// Rules GB6 to GB8: the jamo that make one Hangul syllable.
bool continues_syllable(UGraphemeClusterBreak before, UGraphemeClusterBreak after) {
  switch (before) {
    case U_GCB_L:
      return after == U_GCB_L || after == U_GCB_V || after == U_GCB_LV || after == U_GCB_LVT;
    case U_GCB_LV:
    case U_GCB_V: return after == U_GCB_V || after == U_GCB_T;
    case U_GCB_LVT:
    case U_GCB_T: return after == U_GCB_T;
    default: return false;
  }
}

UJoiningType joining_type(char32_t c) {
  if (c < kFirstNonAscii) return U_JT_NON_JOINING;
  return static_cast<UJoiningType>(u_getIntPropertyValue(c, UCHAR_JOINING_TYPE));
}

bool joins(UJoiningType type, UJoiningType one_sided) {
  return type == U_JT_DUAL_JOINING || type == U_JT_JOIN_CAUSING || type == one_sided;
}

UScriptCode script_code(char32_t c) {
  return static_cast<UScriptCode>(u_getIntPropertyValue(c, UCHAR_SCRIPT));
}

ULineBreak line_break_class(char32_t c) {
  return static_cast<ULineBreak>(u_getIntPropertyValue(c, UCHAR_LINE_BREAK));
}

bool is_any_of(auto value, std::initializer_list<decltype(value)> values) {
  return std::ranges::find(values, value) != values.end();
}

}  // namespace

bool is_letter_or_number(char32_t c) { return is_in_category(c, U_GC_L_MASK | U_GC_N_MASK); }
bool is_letter(char32_t c) { return is_in_category(c, U_GC_L_MASK); }
bool is_punctuation(char32_t c) { return is_in_category(c, U_GC_P_MASK); }
bool is_mark(char32_t c) { return c >= kFirstNonAscii && is_in_category(c, U_GC_M_MASK); }
bool is_space_separator(char32_t c) { return is_in_category(c, U_GC_ZS_MASK); }

bool is_invisible(char32_t c) {
  return c >= kFirstNonAscii &&
         (is_in_category(c, U_GC_CF_MASK) || has_property(c, UCHAR_VARIATION_SELECTOR));
}

bool is_ideograph(char32_t c) {
  constexpr char32_t kProlongedSoundMark = 0x30FC;
  if (c < kFirstEastAsian) return false;
  return c == kProlongedSoundMark ||
         is_any_of(script_code(c),
                   {USCRIPT_HAN, USCRIPT_HIRAGANA, USCRIPT_KATAKANA, USCRIPT_BOPOMOFO});
}

bool is_east_asian(char32_t c) {
  if (c < kFirstEastAsian || script_code(c) == USCRIPT_HANGUL) return false;
  const auto width = static_cast<UEastAsianWidth>(u_getIntPropertyValue(c, UCHAR_EAST_ASIAN_WIDTH));
  return is_ideograph(c) || width == U_EA_WIDE || width == U_EA_FULLWIDTH;
}

// https://drafts.csswg.org/css-text-3/#cursive-script
bool is_cursive(char32_t c) {
  return c >= kFirstCursive &&
         is_any_of(script_code(c),
                   {USCRIPT_ARABIC, USCRIPT_HANIFI_ROHINGYA, USCRIPT_MANDAIC, USCRIPT_MONGOLIAN,
                    USCRIPT_NKO, USCRIPT_PHAGS_PA, USCRIPT_SYRIAC});
}

bool stands_upright(char32_t c) {
  return c >= kFirstNonAscii &&
         u_getIntPropertyValue(c, UCHAR_VERTICAL_ORIENTATION) != U_VO_ROTATED;
}

// Letters and digits are taken for ideographs, so the rules for punctuation still hold.
// https://drafts.csswg.org/css-text-3/#valdef-word-break-break-all
bool breaks_as_letters(char32_t before, char32_t after) {
  const auto is_like_letter = [](char32_t c) {
    return is_any_of(line_break_class(c), {U_LB_ALPHABETIC, U_LB_AMBIGUOUS, U_LB_NUMERIC,
                                           U_LB_HEBREW_LETTER, U_LB_COMPLEX_CONTEXT, U_LB_UNKNOWN});
  };
  if (is_like_letter(after)) {
    return !is_any_of(line_break_class(before),
                      {U_LB_GLUE, U_LB_WORD_JOINER, U_LB_ZWJ, U_LB_OPEN_PUNCTUATION, U_LB_QUOTATION,
                       U_LB_BREAK_BEFORE, U_LB_PREFIX_NUMERIC});
  }
  return is_like_letter(before) &&
         is_any_of(line_break_class(after),
                   {U_LB_OPEN_PUNCTUATION, U_LB_PREFIX_NUMERIC, U_LB_HYPHEN});
}

char32_t math_italic(char32_t c) {
  struct Block {
    char32_t first;
    char32_t last;
    char32_t italic;
  };
  constexpr Block kBlocks[] = {
      {U'h', U'h', 0x210E},  {U'A', U'Z', 0x1D434}, {U'a', U'z', 0x1D44E}, {U'ı', U'ı', 0x1D6A4},
      {U'ȷ', U'ȷ', 0x1D6A5}, {U'Α', U'Ω', 0x1D6E2}, {U'α', U'ω', 0x1D6FC}, {U'ϴ', U'ϴ', 0x1D6F3},
      {U'∇', U'∇', 0x1D6FB}, {U'∂', U'∂', 0x1D715}, {U'ϵ', U'ϵ', 0x1D716}, {U'ϑ', U'ϑ', 0x1D717},
      {U'ϰ', U'ϰ', 0x1D718}, {U'ϕ', U'ϕ', 0x1D719}, {U'ϱ', U'ϱ', 0x1D71A}, {U'ϖ', U'ϖ', 0x1D71B}};
  for (const Block& block : kBlocks) {
    if (c >= block.first && c <= block.last) return block.italic + (c - block.first);
  }
  return c;
}

std::string block_name(char32_t c) {
  const char* known = u_getPropertyValueName(UCHAR_BLOCK, ublock_getCode(c), U_LONG_PROPERTY_NAME);
  std::string name = known ? known : "";
  std::ranges::replace(name, '_', ' ');
  return name;
}

char32_t first_code_point(std::string_view text) {
  std::size_t position = 0;
  return text.empty() ? 0 : next_code_point(text, position);
}

char32_t last_code_point(std::string_view text) {
  if (text.empty()) return 0;
  std::size_t start = text.size() - 1;
  while (start > 0 && is_continuation_byte(text[start])) --start;
  return next_code_point(text, start);
}

// https://www.unicode.org/reports/tr29/#Grapheme_Cluster_Boundary_Rules
// ICU's own iterator has state, and would cost more than shaping on short words.
std::size_t grapheme_end(std::string_view text, std::size_t start) {
  std::size_t end = start;
  const char32_t first = next_code_point(text, end);
  if (end == text.size() || static_cast<unsigned char>(text[end]) < kFirstNonAscii) return end;
  UGraphemeClusterBreak previous = cluster_class(first);
  bool is_half_a_flag = previous == U_GCB_REGIONAL_INDICATOR;
  while (end < text.size()) {
    std::size_t after = end;
    const char32_t c = next_code_point(text, after);
    const UGraphemeClusterBreak next = cluster_class(c);
    const bool continues =
        next == U_GCB_EXTEND || next == U_GCB_ZWJ || next == U_GCB_SPACING_MARK ||
        continues_syllable(previous, next) ||
        (previous == U_GCB_ZWJ && has_property(first, UCHAR_EXTENDED_PICTOGRAPHIC) &&
         has_property(c, UCHAR_EXTENDED_PICTOGRAPHIC)) ||
        (is_half_a_flag && next == U_GCB_REGIONAL_INDICATOR);
    if (!continues) break;
    is_half_a_flag = false;
    previous = next;
    end = after;
  }
  return end;
}

Presentation presentation_of(std::string_view grapheme, Presentation preferred) {
  constexpr char32_t kTextSelector = 0xFE0E;
  constexpr char32_t kEmojiSelector = 0xFE0F;
  if (grapheme.size() == 1) return Presentation::Any;
  std::size_t position = 0;
  const char32_t base = next_code_point(grapheme, position);
  if (!has_property(base, UCHAR_EMOJI)) return Presentation::Any;
  const char32_t next = first_code_point(grapheme.substr(position));
  if (next == kTextSelector) return Presentation::Text;
  if (next == kEmojiSelector) return Presentation::Emoji;
  if (preferred != Presentation::Any) return preferred;
  const bool is_emoji =
      has_property(base, UCHAR_EMOJI_PRESENTATION) || has_property(next, UCHAR_EMOJI_MODIFIER);
  return is_emoji ? Presentation::Emoji : Presentation::Any;
}

// Marks are transparent to joining. As in HarfBuzz, only a few are looked past.
Joining joining_around(std::string_view text, std::size_t begin, std::size_t end) {
  constexpr int kMostMarks = 5;
  UJoiningType before = U_JT_TRANSPARENT;
  for (int i = 0; i < kMostMarks && begin > 0 && before == U_JT_TRANSPARENT; ++i) {
    before = joining_type(last_code_point(text.substr(0, begin)));
    while (--begin > 0 && is_continuation_byte(text[begin])) {
    }
  }
  UJoiningType after = U_JT_TRANSPARENT;
  for (int i = 0; i < kMostMarks && end < text.size() && after == U_JT_TRANSPARENT; ++i) {
    after = joining_type(next_code_point(text, end));
  }
  return {joins(before, U_JT_LEFT_JOINING), joins(after, U_JT_RIGHT_JOINING)};
}

}  // namespace askew::layout
