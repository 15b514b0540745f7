#include "layout/tree/counter_algorithms.h"

#include <algorithm>

#include "base/text.h"

namespace askew::layout {
namespace {

constexpr std::uint32_t kMyriad = 10'000;

// Which digits that are 1 are left out, and whether zeros inside a number are written.
enum class LonghandRule : std::uint8_t {
  ChineseFormal,     // All are written, and a run of zeros as one.
  ChineseInformal,   // The same, but 10 to 19 start with the sign for ten.
  Formal,            // All ones are written, and no zeros.
  JapaneseInformal,  // No one before ten, hundred or thousand.
  KoreanInformal,    // The same, and none before a lone ten thousand.
};

struct LonghandStyle {
  std::string_view name;
  LonghandRule rule;
  std::u32string_view digits;
  std::u32string_view places;  // Ten, hundred, thousand, 10^4 and 10^8.
  std::u32string_view between_groups;
};

constexpr LonghandStyle kLonghandStyles[] = {
    {"japanese-informal", LonghandRule::JapaneseInformal, U"〇一二三四五六七八九", U"十百千万億"},
    {"japanese-formal", LonghandRule::Formal, U"零壱弐参四伍六七八九", U"拾百阡萬億"},
    {"korean-hangul-formal", LonghandRule::Formal, U"영일이삼사오육칠팔구", U"십백천만억", U" "},
    {"korean-hanja-informal", LonghandRule::KoreanInformal, U"零一二三四五六七八九", U"十百千萬億",
     U" "},
    {"korean-hanja-formal", LonghandRule::Formal, U"零壹貳參四五六七八九", U"拾百仟萬億", U" "},
    {"simp-chinese-informal", LonghandRule::ChineseInformal, U"零一二三四五六七八九",
     U"十百千万亿"},
    {"simp-chinese-formal", LonghandRule::ChineseFormal, U"零壹贰叁肆伍陆柒捌玖", U"拾佰仟万亿"},
    {"trad-chinese-informal", LonghandRule::ChineseInformal, U"零一二三四五六七八九",
     U"十百千萬億"},
    {"trad-chinese-formal", LonghandRule::ChineseFormal, U"零壹貳參肆伍陸柒捌玖", U"拾佰仟萬億"},
};

// One group of four digits. `text` holds the groups before it.
void append_longhand_group(const LonghandStyle& style, std::uint32_t group, std::u32string& text) {
  using enum LonghandRule;
  const bool writes_zeros = style.rule == ChineseFormal || style.rule == ChineseInformal;
  const bool drops_ones = style.rule == JapaneseInformal || style.rule == KoreanInformal ||
                          (style.rule == ChineseInformal && group >= 10 && group < 20);
  bool follows_zero = false;
  for (std::uint32_t unit = 1000, place = 3; unit > 0; unit /= 10, --place) {
    const std::uint32_t digit = group / unit % 10;
    if (digit != 0) {
      if (follows_zero && writes_zeros && !text.empty()) text += style.digits[0];
      if (digit != 1 || place == 0 || !drops_ones) text += style.digits[digit];
      if (place > 0) text += style.places[place - 1];
    }
    follows_zero = digit == 0;
  }
}

// https://drafts.csswg.org/css-counter-styles-3/#extended-range-optional
std::u32string longhand_text(const LonghandStyle& style, std::uint32_t value) {
  if (value == 0) return {style.digits[0]};
  std::u32string text;
  for (std::uint32_t unit = kMyriad * kMyriad, place = 4; unit > 0; unit /= kMyriad, --place) {
    const std::uint32_t group = value / unit % kMyriad;
    if (group == 0) continue;
    if (!text.empty()) text += style.between_groups;
    if (style.rule != LonghandRule::KoreanInformal || unit != kMyriad || group != 1) {
      append_longhand_group(style, group, text);
    }
    if (unit > 1) text += style.places[place];
  }
  return text;
}

std::u32string hebrew_text(std::uint32_t value) {
  constexpr std::u32string_view kUnits = U"\u05D0\u05D1\u05D2\u05D3\u05D4\u05D5\u05D6\u05D7\u05D8";
  constexpr std::u32string_view kTens = U"\u05D9\u05DB\u05DC\u05DE\u05E0\u05E1\u05E2\u05E4\u05E6";
  constexpr std::u32string_view kHundreds = U"\u05E7\u05E8\u05E9\u05EA";
  constexpr char32_t kGeresh = 0x5F3;
  if (value == 0) return U"\u05D0\u05E4\u05E1";
  std::u32string text = value >= 1000 ? hebrew_text(value / 1000) + kGeresh : U"";
  value %= 1000;
  for (; value >= 400; value -= 400) text += kHundreds.back();
  if (value >= 100) text += kHundreds[value / 100 - 1];
  value %= 100;
  // These two are written as nine and the rest, so as not to spell a name of God.
  if (value == 15 || value == 16) return text + kUnits[8] + kUnits[value - 10];
  if (value >= 10) text += kTens[value / 10 - 1];
  if (value % 10 != 0) text += kUnits[value % 10 - 1];
  return text;
}

// The alphabet has nine letters for each decimal place. A circumflex multiplies by 10,000.
std::u32string armenian_text(std::uint32_t value, char32_t one) {
  std::u32string text;
  for (std::uint32_t unit = kMyriad * 1000, place = 7; unit > 0; unit /= 10, --place) {
    const std::uint32_t digit = value / unit % 10;
    if (digit == 0) continue;
    text += static_cast<char32_t>(one + place % 4 * 9 + digit - 1);
    if (unit >= kMyriad) text += U'\u0302';
  }
  return text;
}

// https://drafts.csswg.org/css-counter-styles-3/#ethiopic-numeric-counter-style
std::u32string ethiopic_text(std::uint32_t value) {
  constexpr char32_t kOne = 0x1369;
  constexpr char32_t kTen = 0x1372;
  constexpr char32_t kHundred = 0x137B;
  constexpr char32_t kTenThousand = 0x137C;
  if (value == 1) return {kOne};
  std::u32string text;
  for (int index = 0; value > 0; ++index, value /= 100) {
    const std::uint32_t group = value % 100;
    const bool is_odd = index % 2 == 1;
    std::u32string part;
    if (group != 1 || (!is_odd && value >= 100)) {
      if (group >= 10) part += static_cast<char32_t>(kTen + group / 10 - 1);
      if (group % 10 != 0) part += static_cast<char32_t>(kOne + group % 10 - 1);
    }
    if (is_odd && group != 0) part += kHundred;
    if (!is_odd && index > 0) part += kTenThousand;
    text.insert(0, part);
  }
  return text;
}

std::u32string algorithmic_characters(std::string_view style, std::uint32_t value) {
  if (style == "hebrew") return hebrew_text(value);
  if (style == "upper-armenian") return armenian_text(value, U'Ա');
  if (style == "lower-armenian") return armenian_text(value, U'ա');
  const auto* longhand = std::ranges::find(kLonghandStyles, style, &LonghandStyle::name);
  return longhand == std::end(kLonghandStyles) ? ethiopic_text(value)
                                               : longhand_text(*longhand, value);
}

}  // namespace

std::string algorithmic_counter_text(std::string_view style, std::uint32_t value) {
  std::string text;
  for (const char32_t c : algorithmic_characters(style, value)) append_utf8(text, c);
  return text;
}

}  // namespace askew::layout
