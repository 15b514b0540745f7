// Where lines may break.
// https://drafts.csswg.org/css-text-3/#line-breaking

#include "base/text.h"
#include "layout/inline/paragraph.h"
#include "layout/text/hyphenation.h"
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

  // As in Chromium, `style` is that of the character before the place.
  bool can_break(std::size_t offset, const css::Style& style) const {
    const char32_t after = is_plain_ ? text_[offset] : first_code_point(text_.substr(offset));
    const char32_t before =
        is_plain_ ? text_[offset - 1] : last_code_point(text_.substr(0, offset));
    if (after == '\n' || before == '\n') return false;
    const bool breaks_spaces = style.white_space_collapse == css::WhiteSpaceCollapse::BreakSpaces;
    const bool breaks_anywhere = style.line_break == css::LineBreak::Anywhere;
    if (is_space(after) || after == kIdeographicSpace) {
      return breaks_spaces && (breaks_anywhere || is_space(before) || before == kIdeographicSpace);
    }
    if (is_space(before) || breaks_anywhere) return true;
    if (before == kObjectReplacement || after == kObjectReplacement) return true;
    if (before == kSoftHyphen && style.hyphens == css::Hyphens::None) return false;

    if (style.word_break == css::WordBreak::BreakAll && breaks_as_letters(before, after)) {
      return true;
    }
    constexpr char32_t kLastAscii = 0x7F;
    if (before <= kLastAscii && after <= kLastAscii) return can_break_ascii(text_, offset);
    if (style.word_break == css::WordBreak::KeepAll && is_letter_or_number(before) &&
        is_letter_or_number(after)) {
      return false;
    }
    return unicode_breaks_.can_break_before(offset, style.language, style.line_break,
                                            style.word_break);
  }

  std::size_t next_place(std::size_t offset) const {
    return is_plain_ ? offset + 1 : grapheme_end(text_, offset);
  }

 private:
  std::string_view text_;
  bool is_plain_;
  LineBreakFinder& unicode_breaks_;
};

bool may_hyphenate(const css::Style& style) {
  return style.hyphens == css::Hyphens::Auto && wraps(style) &&
         style.word_break != css::WordBreak::BreakAll &&
         style.word_break != css::WordBreak::AutoPhrase &&
         style.line_break != css::LineBreak::Anywhere;
}

// A word that has soft hyphens is broken only at those.
// https://drafts.csswg.org/css-text-3/#hyphens-property
void add_hyphenation(std::string_view text, const Item& item, Hyphenator& hyphenator,
                     std::vector<BreakOpportunity>& opportunities) {
  const css::Style& style = item.style();
  for (std::size_t begin = item.begin, end = 0; begin < item.end; begin = end) {
    const auto is_in_word = [&](std::size_t offset) {
      const char32_t c = first_code_point(text.substr(offset));
      return is_letter(c) || c == kSoftHyphen;
    };
    end = grapheme_end(text, begin);
    if (!is_in_word(begin)) continue;
    while (end < item.end && is_in_word(end)) end = grapheme_end(text, end);
    const std::string_view word = text.substr(begin, end - begin);
    if (word.find("\u00AD") != std::string_view::npos) continue;
    for (const std::size_t place :
         hyphenator.places(word, style.language, style.hyphenate_limit_chars)) {
      opportunities[begin + place] = BreakOpportunity::Hyphenated;
    }
  }
}

}  // namespace

std::vector<BreakOpportunity> find_break_opportunities(const Paragraph& paragraph, Fonts& fonts) {
  const std::string_view text = paragraph.text;
  const OpportunityFinder finder(text, fonts.line_break_finder());
  std::vector<BreakOpportunity> opportunities(text.size() + 1);
  bool follows_collapsible_space = false;
  const css::Style* style_before = &paragraph.style();
  for (const Item& item : paragraph.items) {
    if (item.begin == item.end) continue;
    const css::Style& style = item.style();
    // Such a space makes a break even before another that is preserved.
    if (follows_collapsible_space && item.kind != Item::Kind::Break) {
      opportunities[item.begin] = BreakOpportunity::Plain;
    }
    follows_collapsible_space = text[item.end - 1] == ' ' && collapses_spaces(style);
    const bool has_hyphens =
        style.hyphens != css::Hyphens::None && style.line_break != css::LineBreak::Anywhere;
    for (std::size_t offset = item.begin; offset < item.end; offset = finder.next_place(offset)) {
      if (offset == 0 || !finder.can_break(offset, offset == item.begin ? *style_before : style)) {
        continue;
      }
      const bool takes_hyphen = has_hyphens && text.substr(0, offset).ends_with("\u00AD");
      opportunities[offset] = takes_hyphen ? BreakOpportunity::Hyphenated : BreakOpportunity::Plain;
    }
    style_before = &style;
    if (item.kind == Item::Kind::Text && may_hyphenate(style)) {
      add_hyphenation(text, item, fonts.hyphenator(), opportunities);
    }
  }
  return opportunities;
}

}  // namespace askew::layout
