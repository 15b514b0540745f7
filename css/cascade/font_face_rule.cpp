#include <algorithm>

#include "base/text.h"
#include "base/word_list.h"
#include "css/cascade/at_rules.h"
#include "css/values/font_parse.h"
#include "css/values/grammar.h"
#include "css/values/text_parse.h"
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

// A source that needs what askew cannot read gives way to the next.
// https://drafts.csswg.org/css-fonts-4/#font-face-src-parsing
bool has_readable_hints(TokenStream in) {
  constexpr WordList kFormats{
      "truetype opentype collection woff woff2 truetype-variations opentype-variations "
      "woff-variations woff2-variations"};
  constexpr WordList kTechniques{
      "features-opentype features-aat variations palettes color-colrv0 color-sbix color-cbdt"};
  const auto lists_only = [&](std::string_view function, const WordList& known) {
    return !in.peek().is_function(function) ||
           std::ranges::all_of(split_at_commas(in.next().contents), [&](Tokens name) {
             return name.size() == 1 && known.contains(ascii_lower(name.front().text));
           });
  };
  return lists_only("format", kFormats) && lists_only("tech", kTechniques) && in.at_end();
}

std::vector<FontFace::Source> parse_sources(Tokens value, const CssSource& source,
                                            const dom::Resources& resources) {
  std::vector<FontFace::Source> sources;
  for (const Tokens item : split_at_commas(value)) {
    TokenStream in(item);
    const Token& first = in.next();
    if (first.is_function("local")) {
      sources.push_back({{}, family_name(first.contents)});
    } else if (const auto url = url_text(first); url && has_readable_hints(in)) {
      sources.push_back({resources.resolve(*url, *source.base), {}});
    }
  }
  return sources;
}

// One value, or two in either order. An invalid descriptor leaves `range` as it was.
void read_face_range(TokenStream in, Parser<double>* parse, std::optional<FaceRange>& range) {
  if (in.take_ident("auto")) {
    if (in.at_end()) range.reset();
    return;
  }
  if (is_any_ident(in.peek(), "bolder lighter")) return;
  const bool is_oblique = in.peek().is_ident("oblique");
  const std::optional<double> first = parse(in, {});
  if (!first) return;
  const double second = (is_oblique ? parse_angle(in, {}) : parse(in, {})).value_or(*first);
  if (in.at_end()) range = {std::min(*first, second), std::max(*first, second)};
}

std::optional<double> parse_face_percentage(TokenStream in) {
  constexpr double kLargestPercentage = 1e6;
  const std::optional<double> percentage = parse_percentage(in, {});
  if (!percentage || *percentage < 0 || !in.at_end()) return std::nullopt;
  return std::min(*percentage, kLargestPercentage) / 100;
}

// https://drafts.csswg.org/css-fonts-4/#font-metrics-override-desc
void read_metric_override(TokenStream in, std::optional<double>& metric) {
  if (const std::optional<double> share = parse_face_percentage(in)) metric = share;
  if (in.take_ident("normal") && in.at_end()) metric.reset();
}

void read_font_settings(TokenStream in, Parser<FontSettings>* parse, FontSettings& settings) {
  const std::optional<FontSettings> parsed = parse(in, {});
  if (parsed && in.at_end()) settings = *parsed;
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
    const TokenStream in(descriptor.value);
    if (name == "font-family") {
      face.family = family_name(descriptor.value);
    } else if (name == "src") {
      face.sources = parse_sources(descriptor.value, source, resources);
    } else if (name == "font-weight") {
      read_face_range(in, parse_font_weight, face.weight);
    } else if (name == "font-style") {
      read_face_range(in, parse_font_style, face.slope);
    } else if (name == "font-stretch" || name == "font-width") {
      read_face_range(in, parse_font_stretch, face.width);
    } else if (name == "font-feature-settings") {
      read_font_settings(in, parse_font_features, face.features);
    } else if (name == "font-variation-settings") {
      read_font_settings(in, parse_font_variations, face.variations);
    } else if (name == "size-adjust") {
      face.size_adjust = parse_face_percentage(in).value_or(face.size_adjust);
    } else if (name == "ascent-override") {
      read_metric_override(in, face.ascent);
    } else if (name == "descent-override") {
      read_metric_override(in, face.descent);
    } else if (name == "line-gap-override") {
      read_metric_override(in, face.line_gap);
    } else if (name == "unicode-range") {
      face.ranges = parse_ranges(descriptor.value);
    }
  }
  if (face.family.empty() || face.sources.empty()) return std::nullopt;
  return face;
}

}  // namespace askew::css
