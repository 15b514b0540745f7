#include <algorithm>

#include "base/text.h"
#include "base/word_list.h"
#include "css/cascade/at_rules.h"
#include "dom/resources.h"

namespace askew::css {
namespace {

using Type = Token::Type;

// A string, or a run of identifiers. Empty for anything else.
std::string family_name(Tokens tokens) {
  TokenStream in(tokens);
  if (in.peek().type == Type::String) return in.next().text;
  std::string name;
  while (in.peek().type == Type::Ident) name += (name.empty() ? "" : " ") + in.next().text;
  return in.at_end() ? name : "";
}

bool is_readable_format(const Token& hint) {
  return !hint.is_function("format") || !WordList{"embedded-opentype svg"}.contains(
                                            ascii_lower(TokenStream(hint.contents).peek().text));
}

std::vector<FontFace::Source> parse_sources(Tokens value, const CssSource& source,
                                            const dom::Resources& resources) {
  std::vector<FontFace::Source> sources;
  for (const Tokens item : split_at_commas(value)) {
    TokenStream in(item);
    const Token& first = in.next();
    if (first.is_function("local")) {
      sources.push_back({{}, family_name(first.contents)});
    } else if (const auto url = url_text(first); url && is_readable_format(in.peek())) {
      sources.push_back({resources.resolve(*url, *source.base), {}});
    }
  }
  return sources;
}

std::optional<double> take_weight(TokenStream& in) {
  if (in.take_ident("normal")) return 400;
  if (in.take_ident("bold")) return 700;
  if (in.peek().type != Type::Number) return std::nullopt;
  return std::clamp(in.next().number, 1.0, 1000.0);
}

void read_weights(Tokens value, FontFace& face) {
  TokenStream in(value);
  const std::optional<double> first = take_weight(in);
  if (!first) return;
  const double second = take_weight(in).value_or(*first);
  face.min_weight = std::min(*first, second);
  face.max_weight = std::max(*first, second);
}

// Each '?' stands for the digit `wildcard`.
std::optional<char32_t> parse_code_point(std::string_view digits, unsigned wildcard) {
  if (digits.empty() || digits.size() > 6) return std::nullopt;
  char32_t code_point = 0;
  for (const char c : digits) {
    const std::optional<unsigned> digit = c == '?' ? wildcard : hex_digit_value(c);
    if (!digit) return std::nullopt;
    code_point = code_point * 16 + *digit;
  }
  return code_point;
}

// https://drafts.csswg.org/css-fonts-4/#unicode-range-desc
std::vector<FontFace::CodePointRange> parse_ranges(Tokens value) {
  std::vector<FontFace::CodePointRange> ranges;
  for (const Tokens item : split_at_commas(value)) {
    if (item.size() != 1 || item.front().type != Type::UnicodeRange) return {};
    const std::vector<std::string_view> ends = split(item.front().text, '-');
    const std::optional<char32_t> first = parse_code_point(ends.front(), 0x0);
    const std::optional<char32_t> last = parse_code_point(ends.back(), 0xF);
    if (!first || !last || *first > *last) return {};
    ranges.push_back({*first, *last});
  }
  return ranges;
}

}  // namespace

std::optional<std::string_view> url_text(const Token& token) {
  if (token.type == Type::Url || token.type == Type::String) return token.text;
  if (!token.is_function("url")) return std::nullopt;
  return url_text(TokenStream(token.contents).peek());
}

// https://drafts.csswg.org/css-fonts-4/#font-face-rule
std::optional<FontFace> parse_font_face(const RawRule& rule, const CssSource& source,
                                        const dom::Resources& resources) {
  FontFace face;
  face.where = {source.file, rule.line};
  for (const RawDeclaration& descriptor : parse_declarations(rule.block)) {
    const std::string name = ascii_lower(descriptor.name);
    if (name == "font-family") {
      face.family = family_name(descriptor.value);
    } else if (name == "src") {
      face.sources = parse_sources(descriptor.value, source, resources);
    } else if (name == "font-weight") {
      read_weights(descriptor.value, face);
    } else if (name == "font-style") {
      TokenStream in(descriptor.value);
      face.italic = in.take_ident("italic") || in.take_ident("oblique");
    } else if (name == "unicode-range") {
      face.ranges = parse_ranges(descriptor.value);
    }
  }
  if (face.family.empty() || face.sources.empty()) return std::nullopt;
  return face;
}

}  // namespace askew::css
