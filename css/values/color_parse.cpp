#include "css/values/color_parse.h"

#include <algorithm>
#include <charconv>
#include <cmath>

#include "base/text.h"
#include "css/style.h"
#include "css/values/color_channels.h"
#include "css/values/grammar.h"
#include "css/values/math_parse.h"
#include "css/values/named_colors.h"

// https://drafts.csswg.org/css-color-5/#color-syntax
namespace askew::css {

struct ColorFormula {
  Token function;
  ColorScheme scheme = ColorScheme::Light;
};

namespace {

// A ColorValue that has not been clipped to sRGB yet.
struct ParsedColor {
  WideColor absolute;
  double current_share = 0;
  // Whether it depends on `currentcolor` in a way that a share cannot express.
  bool needs_formula = false;

  bool depends_on_current() const { return needs_formula || current_share != 0; }
};

ColorScheme scheme_of(const ValueContext& context) {
  return context.own ? context.own->used_color_scheme() : ColorScheme::Light;
}

std::optional<ParsedColor> parse_wide_color(TokenStream& in, const ValueContext& context);

std::optional<Color> from_hex(std::string_view digits) {
  const std::size_t count = digits.size();
  if (count != 3 && count != 4 && count != 6 && count != 8) return std::nullopt;
  const std::size_t width = count <= 4 ? 1 : 2;
  std::array<float, 4> channels{0, 0, 0, 1};
  for (std::size_t i = 0; i * width < count; ++i) {
    const char* const start = digits.data() + i * width;
    unsigned value = 0;
    if (std::from_chars(start, start + width, value, 16).ptr != start + width) return std::nullopt;
    channels[i] = static_cast<float>(width == 1 ? value * 0x11 : value) / 255;
  }
  return Color{channels[0], channels[1], channels[2], channels[3]};
}

// https://quirks.spec.whatwg.org/#the-hashless-hex-color-quirk
std::optional<Color> from_hashless_hex(const Token& token) {
  std::string digits = token.text;
  if (token.type == Token::Type::Number || token.type == Token::Type::Dimension) {
    if (!token.is_integer || token.number < 0 || token.number > 999'999) return std::nullopt;
    digits = std::to_string(static_cast<int>(token.number));
    if (token.type == Token::Type::Dimension) digits += token.text;
    if (digits.size() < 6) digits.insert(0, 6 - digits.size(), '0');
  } else if (token.type != Token::Type::Ident) {
    return std::nullopt;
  }
  return digits.size() == 3 || digits.size() == 6 ? from_hex(digits) : std::nullopt;
}

// Where `currentcolor` cannot stay symbolic, it is the colour that the element has so far.
WideColor resolved(const ParsedColor& color, const ValueContext& context) {
  if (color.current_share == 0) return color.absolute;
  const Color current = (context.own ? *context.own : Style::initial()).color;
  return mix(color.absolute, WideColor::from(current), color.current_share, {ColorSpace::Srgb});
}

std::optional<ParsedColor> from_channel_function(const Token& token, const ValueContext& context) {
  if (!is_channel_function(token)) return std::nullopt;
  TokenStream in(token.contents);
  std::optional<WideColor> origin;
  bool needs_formula = false;
  if (in.take_ident("from")) {
    const std::optional<ParsedColor> written = parse_wide_color(in, context);
    if (!written) return std::nullopt;
    origin = resolved(*written, context);
    needs_formula = written->depends_on_current();
  }
  const std::optional<WideColor> color = parse_channels(token, in, origin, context);
  if (!color) return std::nullopt;
  return ParsedColor{*color, 0, needs_formula};
}

struct MixPart {
  ParsedColor color;
  std::optional<double> percent;
};

std::optional<MixPart> parse_mix_part(TokenStream& in, const ValueContext& context) {
  std::optional<double> percent = parse_percentage(in, context);
  const std::optional<ParsedColor> color = parse_wide_color(in, context);
  take_once(percent, in, context, parse_percentage);
  if (!color || (percent && (*percent < 0 || *percent > 100))) return std::nullopt;
  return MixPart{*color, percent};
}

// https://drafts.csswg.org/css-color-5/#color-mix
std::optional<ParsedColor> parse_mix_arguments(TokenStream& in, const ValueContext& context) {
  const std::optional<ColorInterpolation> written = parse_color_interpolation(in, context);
  if (written && !in.take_comma()) return std::nullopt;
  const ColorInterpolation method = written.value_or(ColorInterpolation{});
  const auto parts = parse_comma_list<parse_mix_part>(in, context);
  if (!parts || parts->size() != 2) return std::nullopt;
  const MixPart& a = parts->front();
  const MixPart& b = parts->back();
  const double a_percent = a.percent.value_or(100 - b.percent.value_or(50));
  const double b_percent = b.percent.value_or(100 - a_percent);
  const double total = a_percent + b_percent;
  const double progress = total > 0 ? b_percent / total : 0.5;
  const double opacity = std::min(total / 100, 1.0);

  // The share of `currentcolor` stays symbolic where that is exact: in sRGB, and with
  // `transparent`.
  const auto is_transparent = [](const ParsedColor& color) {
    return !color.depends_on_current() && color.absolute.alpha == 0;
  };
  const bool is_linear =
      method.space == ColorSpace::Srgb || is_transparent(a.color) || is_transparent(b.color);
  const bool has_share = a.color.current_share != 0 || b.color.current_share != 0;
  if (a.color.needs_formula || b.color.needs_formula || (has_share && !is_linear)) {
    WideColor mixed = mix(resolved(a.color, context), resolved(b.color, context), progress, method);
    mixed.alpha *= opacity;
    return ParsedColor{mixed, 0, true};
  }
  const double a_absolute = (1 - a.color.current_share) * (1 - progress);
  const double b_absolute = (1 - b.color.current_share) * progress;
  const double absolute = a_absolute + b_absolute;
  if (absolute <= 0 && opacity == 1) return a.color.current_share == 1 ? a.color : b.color;
  ParsedColor result{
      mix(a.color.absolute, b.color.absolute, absolute > 0 ? b_absolute / absolute : 0, method),
      (1 - absolute) * opacity};
  result.absolute.alpha *= absolute * opacity / (1 - result.current_share);
  return result;
}

// https://drafts.csswg.org/css-color-5/#relative-alpha
std::optional<ParsedColor> parse_alpha_arguments(TokenStream& in, const ValueContext& context) {
  const auto origin = in.take_ident("from") ? parse_wide_color(in, context) : std::nullopt;
  if (!origin) return std::nullopt;
  ParsedColor result{resolved(*origin, context), 0, origin->depends_on_current()};
  if (!in.take_delimiter('/')) return result;
  const double inherited = result.absolute.alpha;
  const NamedNumber names[] = {{"alpha", std::isnan(inherited) ? 0 : inherited}};
  const std::optional<double> alpha = take_alpha_value(in, context, names);
  if (!alpha) return std::nullopt;
  result.absolute.alpha = *alpha;
  return result;
}

// White or black, whichever has the higher contrast ratio of WCAG 2.1 with the colour.
// https://drafts.csswg.org/css-color-5/#contrast-color
std::optional<ParsedColor> parse_contrast_arguments(TokenStream& in, const ValueContext& context) {
  const std::optional<ParsedColor> background = parse_wide_color(in, context);
  if (!background) return std::nullopt;
  constexpr double kFlare = 0.05;
  const WideColor shown = WideColor::from(resolved(*background, context).clipped());
  const double luminance = shown.in(ColorSpace::XyzD65).channels[1] + kFlare;
  const double level = (1 + kFlare) / luminance >= luminance / kFlare ? 1 : 0;
  return ParsedColor{
      {ColorSpace::Srgb, {level, level, level}}, 0, background->depends_on_current()};
}

// https://drafts.csswg.org/css-color-5/#light-dark
std::optional<ParsedColor> parse_light_dark_arguments(TokenStream& in,
                                                      const ValueContext& context) {
  const std::optional<ParsedColor> light = parse_wide_color(in, context);
  if (!light || !in.take_comma()) return std::nullopt;
  const std::optional<ParsedColor> dark = parse_wide_color(in, context);
  return dark && scheme_of(context) == ColorScheme::Light ? light : dark;
}

std::optional<ParsedColor> parse_wide_color(TokenStream& in, const ValueContext& context) {
  if (in.take_ident("currentcolor")) return ParsedColor{{.alpha = 0}, 1};
  constexpr std::pair<std::string_view, Parser<ParsedColor>*> kOfOtherColors[] = {
      {"color-mix", parse_mix_arguments},
      {"light-dark", parse_light_dark_arguments},
      {"alpha", parse_alpha_arguments},
      {"contrast-color", parse_contrast_arguments}};
  for (const auto& [name, parse] : kOfOtherColors) {
    if (in.peek().is_function(name)) return parse_function(in, context, name, parse);
  }
  const Token& token = in.peek();
  std::optional<Color> simple;
  if (token.type == Token::Type::Hash) simple = from_hex(token.text);
  if (token.type == Token::Type::Ident) simple = find_named_color(token.text, scheme_of(context));
  if (!simple && context.syntax == ValueSyntax::Quirks) simple = from_hashless_hex(token);
  const std::optional<ParsedColor> color =
      simple ? ParsedColor{WideColor::from(*simple)} : from_channel_function(token, context);
  if (color) in.next();
  return color;
}

// https://drafts.csswg.org/css-color-adjust-1/#color-scheme-prop
std::optional<SupportedSchemes> take_color_schemes(TokenStream& in, const ValueContext& context) {
  if (in.take_ident("normal")) return SupportedSchemes{};
  // `only` forbids a browser to darken the page by force, which askew never does.
  const bool starts_with_only = in.take_ident("only");
  SupportedSchemes schemes;
  while (!is_any_ident(in.peek(), "normal only")) {
    const std::optional<std::string> name = parse_custom_ident(in, context);
    if (!name) break;
    schemes.is_normal = false;
    schemes.light |= equals_ignoring_case(*name, "light");
    schemes.dark |= equals_ignoring_case(*name, "dark");
  }
  if (!starts_with_only) in.take_ident("only");
  if (schemes.is_normal) return std::nullopt;
  return schemes;
}

}  // namespace

std::optional<SupportedSchemes> parse_color_scheme(TokenStream& in, const ValueContext& context) {
  return attempt(in, context, take_color_schemes);
}

std::optional<WideColor> unclipped_color(const Token& token, const ValueContext& context) {
  TokenStream in(Tokens(&token, 1));
  const std::optional<ParsedColor> color = parse_wide_color(in, context);
  if (!color) return std::nullopt;
  return resolved(*color, context);
}

std::optional<ColorValue> parse_color(TokenStream& in, const ValueContext& context) {
  const Token& token = in.peek();
  const std::optional<ParsedColor> color = parse_wide_color(in, context);
  if (!color) return std::nullopt;
  ColorValue value{color->absolute.clipped(), static_cast<float>(color->current_share)};
  if (color->needs_formula) {
    value.formula = std::make_shared<const ColorFormula>(ColorFormula{token, scheme_of(context)});
  }
  return value;
}

Color evaluate(const ColorFormula& formula, const Color& current) {
  Style style;
  style.color = current;
  style.color_scheme.used = formula.scheme;
  const ValueContext context{.own = &style};
  TokenStream in(Tokens(&formula.function, 1));
  const std::optional<ParsedColor> color = parse_wide_color(in, context);
  return color ? resolved(*color, context).clipped() : current;
}

bool ColorValue::operator==(const ColorValue& other) const {
  if (absolute != other.absolute || current_share != other.current_share) return false;
  if (!formula || !other.formula) return formula == other.formula;
  return formula->scheme == other.formula->scheme &&
         serialize(Tokens(&formula->function, 1)) == serialize(Tokens(&other.formula->function, 1));
}

std::optional<Color> parse_text_color(TokenStream& in, const ValueContext& context) {
  const std::optional<ColorValue> color = parse_color(in, context);
  if (!color) return std::nullopt;
  return color->resolve(context.parent ? context.parent->color
                                       : canvas_text_color(scheme_of(context)));
}

std::optional<std::optional<ColorValue>> parse_color_or_auto(TokenStream& in,
                                                             const ValueContext& context) {
  return keyword_or("auto", in, context, parse_color);
}

bool is_modern_color(const Token& token) {
  if (token.type != Token::Type::Function) return false;
  if (TokenStream(token.contents).peek().is_ident("from")) return true;
  const auto names = {"lab", "lch", "oklab", "oklch", "color", "color-mix"};
  return std::any_of(names.begin(), names.end(),
                     [&](std::string_view name) { return token.is_function(name); });
}

}  // namespace askew::css
