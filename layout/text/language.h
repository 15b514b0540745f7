#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "css/values/keywords.h"

// What depends on the language of text, from ICU. A language is a BCP 47 tag, or empty if it is not
// known; the user's own locale never counts.
namespace askew::layout {

// These may change the number of letters.
void append_uppercase(std::string& text, std::string_view source, std::string_view language);
void append_lowercase(std::string& text, std::string_view source, std::string_view language);
char32_t to_titlecase(char32_t c, std::string_view language);

// The opening and closing marks for a quotation, and then for one inside it.
std::vector<std::string> quotation_marks(std::string_view language);

// Where lines may break by https://www.unicode.org/reports/tr14/, with dictionaries for scripts
// such as Thai that have no spaces between words.
class LineBreakFinder {
 public:
  LineBreakFinder();
  ~LineBreakFinder();

  void set_text(std::string_view text);  // It must live until the next is set.
  bool can_break_before(std::size_t offset, const std::string& language, css::LineBreak strictness,
                        css::WordBreak words);

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace askew::layout
