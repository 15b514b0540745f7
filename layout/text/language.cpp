#include "layout/text/language.h"

#include <unicode/ubrk.h>
#include <unicode/ucasemap.h>
#include <unicode/uchar.h>
#include <unicode/uloc.h>
#include <unicode/ures.h>
#include <unicode/utext.h>

#include <array>
#include <map>

#include "base/error.h"
#include "base/handle.h"
#include "base/text.h"

namespace askew::layout {
namespace {

// ICU's name for a language. That of an unknown one is empty, which stands for its root locale.
std::string locale_for(std::string_view language) {
  std::array<char, ULOC_FULLNAME_CAPACITY> name{};
  UErrorCode status = U_ZERO_ERROR;
  uloc_forLanguageTag(std::string(language).c_str(), name.data(), name.size() - 1, nullptr,
                      &status);
  const std::string_view locale = U_SUCCESS(status) ? name.data() : "";
  return std::string(locale.substr(0, locale.find('@')));
}

bool has_dotted_capital_i(std::string_view language) {
  const std::string primary = ascii_lower(language.substr(0, language.find('-')));
  return primary == "tr" || primary == "az";
}

void append_mapped(std::string& text, std::string_view source, std::string_view language,
                   decltype(&ucasemap_utf8ToUpper) map) {
  constexpr std::size_t kMostGrowth = 3;
  UErrorCode status = U_ZERO_ERROR;
  const Handle<UCaseMap, ucasemap_close> rules(
      ucasemap_open(locale_for(language).c_str(), 0, &status));
  std::string mapped(source.size() * kMostGrowth, '\0');
  const int length = map(rules.get(), mapped.data(), static_cast<int>(mapped.size()), source.data(),
                         static_cast<int>(source.size()), &status);
  text += U_SUCCESS(status) ? std::string_view{mapped}.substr(0, length) : source;
}

// Looks in the locale and then in its parents. ICU's own search would also try the user's locale.
std::string delimiter(std::string locale, const char* key) {
  using Bundle = Handle<UResourceBundle, ures_close>;
  for (;;) {
    UErrorCode status = U_ZERO_ERROR;
    const Bundle data(ures_openDirect(nullptr, locale.empty() ? "root" : locale.c_str(), &status));
    const Bundle delimiters(ures_getByKey(data.get(), "delimiters", nullptr, &status));
    std::array<char, 16> mark{};
    int length = mark.size();
    constexpr UBool kCopy = 1;
    ures_getUTF8StringByKey(delimiters.get(), key, mark.data(), &length, kCopy, &status);
    if (U_SUCCESS(status)) return {mark.data(), static_cast<std::size_t>(length)};
    if (locale.empty()) return "\"";
    const std::size_t last_part = locale.rfind('_');
    locale.resize(last_part == locale.npos ? 0 : last_part);
  }
}

// Such as "zh_Hant_TW" for "zh_TW", since ICU files some data by script.
std::string with_likely_subtags(const std::string& locale) {
  std::array<char, ULOC_FULLNAME_CAPACITY> name{};
  UErrorCode status = U_ZERO_ERROR;
  if (locale.starts_with("zh")) {
    uloc_addLikelySubtags(locale.c_str(), name.data(), name.size() - 1, &status);
  }
  return name[0] && U_SUCCESS(status) ? name.data() : locale;
}

// https://unicode.org/reports/tr35/#UnicodeLineBreakStyleIdentifier
std::string breaking_keywords(css::LineBreak strictness, bool by_phrase) {
  std::string keywords;
  if (strictness == css::LineBreak::Loose) keywords = "@lb=loose";
  if (strictness == css::LineBreak::Normal) keywords = "@lb=normal";
  if (strictness == css::LineBreak::Strict) keywords = "@lb=strict";
  if (by_phrase) keywords += keywords.empty() ? "@lw=phrase" : ";lw=phrase";
  return keywords;
}

}  // namespace

void append_uppercase(std::string& text, std::string_view source, std::string_view language) {
  if (!is_ascii(source) || has_dotted_capital_i(language)) {
    append_mapped(text, source, language, ucasemap_utf8ToUpper);
    return;
  }
  for (const char c : source) text += static_cast<char>(u_toupper(c));
}

void append_lowercase(std::string& text, std::string_view source, std::string_view language) {
  if (!is_ascii(source) || has_dotted_capital_i(language)) {
    append_mapped(text, source, language, ucasemap_utf8ToLower);
    return;
  }
  text += ascii_lower(source);
}

char32_t to_titlecase(char32_t c, std::string_view language) {
  return c == 'i' && has_dotted_capital_i(language) ? U'İ' : u_totitle(c);
}

std::vector<std::string> quotation_marks(std::string_view language) {
  if (language.empty()) return {"“", "”", "‘", "’"};
  const std::string locale = with_likely_subtags(locale_for(language));
  return {delimiter(locale, "quotationStart"), delimiter(locale, "quotationEnd"),
          delimiter(locale, "alternateQuotationStart"), delimiter(locale, "alternateQuotationEnd")};
}

// Opening an iterator is slow, so each is kept, and is given the text only when it is first asked.
struct LineBreakFinder::State {
  struct Iterator {
    Handle<UBreakIterator, ubrk_close> handle;
    std::size_t text_number = 0;
  };

  using Rules = std::tuple<std::string, css::LineBreak, bool>;

  std::string_view text;
  std::size_t text_number = 0;
  std::map<Rules, Iterator> by_rules;
};

LineBreakFinder::LineBreakFinder() : state_(std::make_unique<State>()) {}
LineBreakFinder::~LineBreakFinder() = default;

void LineBreakFinder::set_text(std::string_view text) {
  state_->text = text;
  ++state_->text_number;
}

bool LineBreakFinder::can_break_before(std::size_t offset, const std::string& language,
                                       css::LineBreak strictness, css::WordBreak words) {
  constexpr std::size_t kMostLanguages = 64;  // Any more share the rules for an unknown one.
  const bool by_phrase = words == css::WordBreak::AutoPhrase;
  State::Rules rules{language, strictness, by_phrase};
  if (state_->by_rules.size() >= kMostLanguages && !state_->by_rules.contains(rules)) {
    std::get<std::string>(rules).clear();
  }
  State::Iterator& iterator = state_->by_rules[rules];
  UErrorCode status = U_ZERO_ERROR;
  if (!iterator.handle) {
    const std::string locale =
        locale_for(std::get<std::string>(rules)) + breaking_keywords(strictness, by_phrase);
    iterator.handle.reset(ubrk_open(UBRK_LINE, locale.c_str(), nullptr, 0, &status));
  }
  if (iterator.text_number != state_->text_number) {
    const std::string_view text = state_->text;
    const Handle<UText, utext_close> source(
        utext_openUTF8(nullptr, text.data(), std::ssize(text), &status));
    ubrk_setUText(iterator.handle.get(), source.get(), &status);
    iterator.text_number = state_->text_number;
  }
  if (U_FAILURE(status)) throw Error(std::string("ICU cannot break lines: ") + u_errorName(status));
  return ubrk_isBoundary(iterator.handle.get(), static_cast<int>(offset)) != 0;
}

}  // namespace askew::layout
