#include "css/predefined_counter_styles.h"

#include <algorithm>

#include "base/text.h"
#include "css/cascade/text_at_rules.h"

namespace askew::css {
namespace {

struct DecimalScript {
  std::string_view name;
  char32_t zero;  // The other digits follow it.
};

constexpr DecimalScript kDecimalScripts[] = {
    {"decimal", 0x30},   {"arabic-indic", 0x660}, {"bengali", 0x9E6},   {"cambodian", 0x17E0},
    {"khmer", 0x17E0},   {"devanagari", 0x966},   {"gujarati", 0xAE6},  {"gurmukhi", 0xA66},
    {"kannada", 0xCE6},  {"lao", 0xED0},          {"malayalam", 0xD66}, {"mongolian", 0x1810},
    {"myanmar", 0x1040}, {"oriya", 0xB66},        {"persian", 0x6F0},   {"urdu", 0x6F0},
    {"tamil", 0xBE6},    {"telugu", 0xC66},       {"thai", 0xE50},      {"tibetan", 0xF20}};

struct DescribedCounterStyle {
  std::string_view name;
  std::string_view descriptors;
};

constexpr DescribedCounterStyle kDescribedStyles[] = {
    {"decimal-leading-zero", "system: extends decimal; pad: 2 '0'"},
    {"disc", "system: cyclic; symbols: •; suffix: ' '"},
    {"circle", "system: cyclic; symbols: ◦; suffix: ' '"},
    {"square", "system: cyclic; symbols: ■; suffix: ' '"},
    {"disclosure-open", "system: cyclic; symbols: ▾; suffix: ' '"},
    {"disclosure-closed", "system: cyclic; symbols: ▸; suffix: ' '"},
    {"lower-roman",
     "system: additive; range: 1 3999; additive-symbols: 1000 m, "
     "900 cm, 500 d, 400 cd, 100 c, 90 xc, 50 l, 40 xl, 10 x, 9 "
     "ix, 5 v, 4 iv, 1 i"},
    {"upper-roman",
     "system: additive; range: 1 3999; additive-symbols: 1000 M, "
     "900 CM, 500 D, 400 CD, 100 C, 90 XC, 50 L, 40 XL, 10 X, 9 "
     "IX, 5 V, 4 IV, 1 I"},
    {"lower-alpha",
     "system: alphabetic; symbols: a b c d e f g h i j k l m n o p"
     " q r s t u v w x y z"},
    {"upper-alpha",
     "system: alphabetic; symbols: A B C D E F G H I J K L M N O P"
     " Q R S T U V W X Y Z"},
    {"lower-latin", "system: extends lower-alpha"},
    {"upper-latin", "system: extends upper-alpha"},
    {"lower-greek",
     "system: alphabetic; symbols: α β γ δ ε ζ η θ ι κ λ μ ν ξ ο π"
     " ρ σ τ υ φ χ ψ ω"},
    {"hiragana",
     "system: alphabetic; suffix: 、; symbols: あ い う え お か き く け こ "
     "さ し す せ そ た ち つ て と な に ぬ ね の は ひ ふ へ ほ ま み む め も や ゆ よ ら り "
     "る れ ろ わ ゐ ゑ を ん"},
    {"hiragana-iroha",
     "system: alphabetic; suffix: 、; symbols: い ろ は に ほ へ と ち り ぬ "
     "る を わ か よ た れ そ つ ね な ら む う ゐ の お く や ま け ふ こ え て あ さ き ゆ め "
     "み し ゑ ひ も せ す"},
    {"katakana",
     "system: alphabetic; suffix: 、; symbols: ア イ ウ エ オ カ キ ク ケ コ "
     "サ シ ス セ ソ タ チ ツ テ ト ナ ニ ヌ ネ ノ ハ ヒ フ ヘ ホ マ ミ ム メ モ ヤ ユ ヨ ラ リ "
     "ル レ ロ ワ ヰ ヱ ヲ ン"},
    {"katakana-iroha",
     "system: alphabetic; suffix: 、; symbols: イ ロ ハ ニ ホ ヘ ト チ リ ヌ "
     "ル ヲ ワ カ ヨ タ レ ソ ツ ネ ナ ラ ム ウ ヰ ノ オ ク ヤ マ ケ フ コ エ テ ア サ キ ユ メ "
     "ミ シ ヱ ヒ モ セ ス"},
    {"hangul", "system: alphabetic; symbols: 가 나 다 라 마 바 사 아 자 차 카 타 파 하"},
    {"hangul-consonant", "system: alphabetic; symbols: ㄱ ㄴ ㄷ ㄹ ㅁ ㅂ ㅅ ㅇ ㅈ ㅊ ㅋ ㅌ ㅍ ㅎ"},
    {"cjk-decimal",
     "system: numeric; range: 0 infinite; suffix: 、; symbols: 〇 一 "
     "二 三 四 五 六 七 八 九"},
    {"cjk-earthly-branch",
     "system: fixed; suffix: 、; fallback: cjk-decimal; symbols: 子 "
     "丑 寅 卯 辰 巳 午 未 申 酉 戌 亥"},
    {"cjk-heavenly-stem",
     "system: fixed; suffix: 、; fallback: cjk-decimal; symbols: 甲 "
     "乙 丙 丁 戊 己 庚 辛 壬 癸"},
    {"georgian",
     "system: additive; range: 1 19999; additive-symbols: 10000 ჵ,"
     " 9000 ჰ, 8000 ჯ, 7000 ჴ, 6000 ხ, 5000 ჭ, 4000 წ, 3000 ძ, "
     "2000 ც, 1000 ჩ, 900 შ, 800 ყ, 700 ღ, 600 ქ, 500 ფ, 400 ჳ, "
     "300 ტ, 200 ს, 100 რ, 90 ჟ, 80 პ, 70 ო, 60 ჲ, 50 ნ, 40 მ, 30 "
     "ლ, 20 კ, 10 ი, 9 თ, 8 ჱ, 7 ზ, 6 ვ, 5 ე, 4 დ, 3 გ, 2 ბ, 1 ა"},
    {"armenian", "system: extends upper-armenian"},
    {"cjk-ideographic", "system: extends trad-chinese-informal"},
};

// Their ranges are Chromium's, which go beyond what the specification requires.
constexpr DescribedCounterStyle kAlgorithmicStyles[] = {
    {"hebrew", "range: 0 999999"},
    {"lower-armenian", "range: 1 99999999"},
    {"upper-armenian", "range: 1 99999999"},
    {"ethiopic-numeric", "range: 1 infinite; suffix: '/ '"},
    {"japanese-informal", "range: infinite infinite; negative: マイナス; suffix: 、"},
    {"japanese-formal", "range: infinite infinite; negative: マイナス; suffix: 、"},
    {"korean-hangul-formal", "range: infinite infinite; negative: '마이너스 '; suffix: ', '"},
    {"korean-hanja-informal", "range: infinite infinite; negative: '마이너스 '; suffix: ', '"},
    {"korean-hanja-formal", "range: infinite infinite; negative: '마이너스 '; suffix: ', '"},
    {"simp-chinese-informal", "range: infinite infinite; negative: 负; suffix: 、"},
    {"simp-chinese-formal", "range: infinite infinite; negative: 负; suffix: 、"},
    {"trad-chinese-informal", "range: infinite infinite; negative: 負; suffix: 、"},
    {"trad-chinese-formal", "range: infinite infinite; negative: 負; suffix: 、"},
};

template <typename Row, std::size_t kCount>
const Row* row_named(const Row (&rows)[kCount], std::string_view name) {
  const Row* row = std::ranges::find(rows, name, &Row::name);
  return row == std::end(rows) ? nullptr : row;
}

}  // namespace

bool is_predefined_counter_style(std::string_view name) {
  return row_named(kDecimalScripts, name) || row_named(kDescribedStyles, name) ||
         row_named(kAlgorithmicStyles, name);
}

std::optional<CounterStyle> predefined_counter_style(std::string_view name) {
  if (const DecimalScript* script = row_named(kDecimalScripts, name)) {
    CounterStyle style{.name = std::string(name), .system = CounterSystem::Numeric};
    for (char32_t digit = 0; digit < 10; ++digit) {
      append_utf8(style.symbols.emplace_back(), script->zero + digit);
    }
    return style;
  }
  if (const DescribedCounterStyle* row = row_named(kDescribedStyles, name)) {
    return parse_counter_descriptors(std::string(name), tokenize(row->descriptors));
  }
  const DescribedCounterStyle* row = row_named(kAlgorithmicStyles, name);
  if (!row) return std::nullopt;
  const std::string descriptors = "system: extends decimal; " + std::string(row->descriptors);
  CounterStyle style = *parse_counter_descriptors(std::string(name), tokenize(descriptors));
  style.system = CounterSystem::Additive;
  return style;
}

}  // namespace askew::css
