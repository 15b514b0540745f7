#include "browser/devtools/inspector/terms.h"

#include <algorithm>

#include "base/text.h"
#include "css/property.h"

namespace askew::browser {
namespace {

// The length of the function, word or comment at the start of `text`.
std::size_t length_of_piece(std::string_view text) {
  if (text.starts_with("/*")) return std::min(text.find("*/", 2), text.size() - 2) + 2;
  int depth = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] == '(') ++depth;
    if (text[i] == ')' && --depth <= 0) return i + 1;
    if (depth == 0 && is_ascii_space(text[i])) return i;
  }
  return text.size();
}

Term term_of(std::string_view piece) {
  const bool is_comment = piece.size() >= 4 && piece.starts_with("/*") && piece.ends_with("*/");
  Term term = Term::parse(is_comment ? trim(piece.substr(2, piece.size() - 4)) : piece);
  term.is_on = !is_comment;
  return term;
}

std::string_view value_when_off(std::string_view property) {
  const css::Declarable* declarable = css::find_declarable(property);
  if (!declarable || declarable->longhands.size() != 1) return "initial";
  return css::property(declarable->longhands.front()).initial;
}

}  // namespace

std::string Term::Number::text() const { return format_number(value) + unit; }

Term Term::parse(std::string_view text) {
  Term term;
  while (!text.empty()) {
    // The digit in translate3d or preserve-3d is no number.
    const bool may_start = term.rest.empty() ||
                           std::string_view(" (,").find(term.rest.back()) != std::string_view::npos;
    const std::optional<double> value = may_start ? take_number(text) : std::nullopt;
    if (!value) {
      term.rest += text.front();
      text.remove_prefix(1);
      continue;
    }
    std::size_t unit = 0;
    while (unit < text.size() && (is_ascii_letter(text[unit]) || text[unit] == '%')) ++unit;
    term.numbers.push_back({term.rest, *value, std::string(text.substr(0, unit))});
    term.rest.clear();
    text.remove_prefix(unit);
  }
  return term;
}

std::string Term::text() const {
  std::string text;
  for (const Number& number : numbers) text += number.before + number.text();
  return text + rest;
}

bool takes_function_list(std::string_view property) {
  return property == "transform" || property == "-webkit-transform";
}

std::vector<Term> terms_in(std::string_view property, std::string_view value) {
  value = trim(value);
  if (!takes_function_list(property)) {
    const std::string off = std::string(value_when_off(property)) + " /*";
    return {term_of(value.starts_with(off) ? value.substr(off.size() - 2) : value)};
  }
  std::vector<Term> terms;
  while (!value.empty()) {
    const std::string_view piece = value.substr(0, length_of_piece(value));
    if (piece != "none") terms.push_back(term_of(piece));
    value = trim(value.substr(piece.size()));
  }
  return terms;
}

std::string value_of(std::string_view property, const std::vector<Term>& terms) {
  std::string value(std::ranges::any_of(terms, &Term::is_on) ? "" : value_when_off(property));
  for (const Term& term : terms) {
    value.append(value.empty() ? "" : " ")
        .append(term.is_on ? term.text() : "/* " + term.text() + " */");
  }
  return value;
}

}  // namespace askew::browser
