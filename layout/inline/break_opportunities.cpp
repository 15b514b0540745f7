// Where lines may break.
// https://drafts.csswg.org/css-text-3/#line-breaking

#include "base/text.h"
#include "layout/inline/paragraph.h"
#include "layout/text/language.h"
#include "layout/text/unicode.h"

namespace askew::layout {
namespace {

bool is_space(char32_t c) { return c == ' ' || c == '\t'; }
bool is_one_of(char c, std::string_view set) { return set.find(c) != set.npos; }

// Browsers break ASCII less often than Unicode allows: never after a slash, for one.
bool can_break_ascii(std::string_view text, std::size_t offset) {
  const char before = text[offset - 1];
  const char after = text[offset];
  if (is_ascii_alphanumeric(before)) return false;
  if (before == '-' && is_ascii_digit(after)) {
    const bool is_minus_sign = offset < 2 || !is_ascii_alphanumeric(text[offset - 2]);
    return !is_minus_sign;
  }
  if (before == '-') return !is_one_of(after, "!$),./:;?]}");
  if (before == '?') return !is_one_of(after, "!\"'),./:;?]}");
  return is_one_of(after, "(<[{") && !is_one_of(before, "$'(/<@[^_`{");
}

class OpportunityFinder {
 public:
  OpportunityFinder(std::string_view text, LineBreakFinder& unicode_breaks)
      : text_(text), is_plain_(is_ascii(text)), unicode_breaks_(unicode_breaks) {
    unicode_breaks_.set_text(text);
  }

  // `style` is that of the character after the place.
  bool can_break(std::size_t offset, const css::Style& style) const {
    const char32_t after = is_plain_ ? text_[offset] : first_code_point(text_.substr(offset));
    const char32_t before =
        is_plain_ ? text_[offset - 1] : last_code_point(text_.substr(0, offset));
    if (after == '\n' || before == '\n') return false;
    if (is_space(after)) {
      return is_space(before) && style.white_space() == css::WhiteSpace::BreakSpaces;
    }
    if (is_space(before)) return true;
    if (before == kObjectReplacement || after == kObjectReplacement) return true;

    if (style.word_break == css::WordBreak::BreakAll && is_letter_or_number(after) &&
        before != kNoBreakSpace && before != '(' && before != '[') {
      return true;
    }
    constexpr char32_t kLastAscii = 0x7F;
    if (before <= kLastAscii && after <= kLastAscii) return can_break_ascii(text_, offset);
    if (style.word_break == css::WordBreak::KeepAll && is_letter_or_number(before) &&
        is_letter_or_number(after)) {
      return false;
    }
    return unicode_breaks_.can_break_before(offset, style.language);
  }

  std::size_t next_place(std::size_t offset) const {
    return is_plain_ ? offset + 1 : grapheme_end(text_, offset);
  }

 private:
  std::string_view text_;
  bool is_plain_;
  LineBreakFinder& unicode_breaks_;
};

}  // namespace

std::vector<bool> find_break_opportunities(const Paragraph& paragraph,
                                           LineBreakFinder& unicode_breaks) {
  const OpportunityFinder finder(paragraph.text, unicode_breaks);
  std::vector<bool> opportunities(paragraph.text.size() + 1);
  bool follows_collapsible_space = false;
  for (const Item& item : paragraph.items) {
    if (item.begin == item.end) continue;
    const css::Style& style = item.style();
    // Such a space makes a break even before another that is preserved.
    if (follows_collapsible_space && item.kind != Item::Kind::Break) {
      opportunities[item.begin] = true;
    }
    follows_collapsible_space = paragraph.text[item.end - 1] == ' ' && collapses_spaces(style);
    for (std::size_t offset = item.begin; offset < item.end; offset = finder.next_place(offset)) {
      if (offset > 0 && finder.can_break(offset, style)) opportunities[offset] = true;
    }
  }
  return opportunities;
}

}  // namespace askew::layout
