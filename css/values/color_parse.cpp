#include "css/values/color_parse.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <limits>

#include "base/text.h"
#include "css/style.h"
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

constexpr double kNone = std::numeric_limits<double>::quiet_NaN();
constexpr double kUnbounded = std::numeric_limits<double>::infinity();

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

struct ChannelSyntax {
  std::string_view name;  // In a relative colour.
  double hundred_percent = 1;
  double lowest = -kUnbounded;
  double highest = kUnbounded;
};

struct ColorFunction {
  std::string_view name;
  ColorSpace space;
  std::array<ChannelSyntax, 3> channels;
  double scale = 1;  // From Channels to the numbers written.
  bool takes_commas = false;
};

constexpr std::array<ChannelSyntax, 3> kRgb{
    {{"r", 255, 0, 255}, {"g", 255, 0, 255}, {"b", 255, 0, 255}}};
constexpr std::array<ChannelSyntax, 3> kHsl{{{"h"}, {"s", 100, 0, 100}, {"l", 100, 0, 100}}};
constexpr ColorFunction kColorFunctions[] = {
    {"rgb", ColorSpace::Srgb, kRgb, 255, true},
    {"rgba", ColorSpace::Srgb, kRgb, 255, true},
    {"hsl", ColorSpace::Hsl, kHsl, 1, true},
    {"hsla", ColorSpace::Hsl, kHsl, 1, true},
    {"hwb", ColorSpace::Hwb, {{{"h"}, {"w", 100, 0}, {"b", 100, 0}}}},
    {"lab", ColorSpace::Lab, {{{"l", 100, 0, 100}, {"a", 125}, {"b", 125}}}},
    {"lch", ColorSpace::Lch, {{{"l", 100, 0, 100}, {"c", 150, 0}, {"h"}}}},
    {"oklab", ColorSpace::Oklab, {{{"l", 1, 0, 1}, {"a", 0.4}, {"b", 0.4}}}},
    {"oklch", ColorSpace::Oklch, {{{"l", 1, 0, 1}, {"c", 0.4, 0}, {"h"}}}},
};

constexpr Spelling<ColorSpace> kPredefinedSpaces[] = {
    {"srgb", ColorSpace::Srgb},
    {"srgb-linear", ColorSpace::SrgbLinear},
    {"display-p3", ColorSpace::DisplayP3},
    {"display-p3-linear", ColorSpace::DisplayP3Linear},
    {"a98-rgb", ColorSpace::A98Rgb},
    {"prophoto-rgb", ColorSpace::ProphotoRgb},
    {"rec2020", ColorSpace::Rec2020},
    {"xyz", ColorSpace::XyzD65},
    {"xyz-d50", ColorSpace::XyzD50},
    {"xyz-d65", ColorSpace::XyzD65},
};
constexpr Spelling<ColorSpace> kOtherSpaces[] = {
    {"hsl", ColorSpace::Hsl}, {"hwb", ColorSpace::Hwb},     {"lab", ColorSpace::Lab},
    {"lch", ColorSpace::Lch}, {"oklab", ColorSpace::Oklab}, {"oklch", ColorSpace::Oklch},
};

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

// Reads the channels of one colour function.
class ChannelParser {
 public:
  ChannelParser(const ColorFunction& function, const ValueContext& context)
      : function_(function), context_(context), color_{function.space} {}

  void make_relative_to(const WideColor& origin) {
    const WideColor converted = origin.in(function_.space);
    const auto known = [](double channel) { return std::isnan(channel) ? 0 : channel; };
    for (std::size_t i = 0; i < 3; ++i) {
      names_.push_back(
          {function_.channels[i].name, known(converted.channels[i]) * function_.scale});
    }
    color_.alpha = known(converted.alpha);
    names_.push_back({"alpha", color_.alpha});
  }

  std::optional<WideColor> parse(TokenStream& in) {
    if (!take_channel(in, 0)) return std::nullopt;
    const bool commas = function_.takes_commas && names_.empty() && in.take_comma();
    if (!take_channel(in, 1) || (commas && !in.take_comma()) || !take_channel(in, 2)) {
      return std::nullopt;
    }
    const bool has_alpha = commas ? in.take_comma() : in.take_delimiter('/');
    if ((has_alpha && !take_alpha(in)) || !in.at_end()) return std::nullopt;
    if (commas && !suits_commas()) return std::nullopt;
    return color_;
  }

 private:
  std::optional<Quantity> take(TokenStream& in) {
    if (!in.take_ident("none")) return parse_quantity(in.next(), context_, names_);
    has_none_ = true;
    return Quantity{Dimension::Number, kNone};
  }

  bool take_channel(TokenStream& in, std::size_t i) {
    const std::optional<Quantity> quantity = take(in);
    if (!quantity) return false;
    dimensions_[i] = quantity->dimension;
    const Dimension unit =
        hue_channel(function_.space) == i ? Dimension::Angle : Dimension::Percentage;
    if (dimensions_[i] != Dimension::Number && dimensions_[i] != unit) return false;
    const ChannelSyntax& syntax = function_.channels[i];
    const double factor =
        dimensions_[i] == Dimension::Percentage ? syntax.hundred_percent / 100 : 1;
    color_.channels[i] =
        std::clamp(quantity->amount * factor, syntax.lowest, syntax.highest) / function_.scale;
    return true;
  }

  bool take_alpha(TokenStream& in) {
    const std::optional<Quantity> alpha = take(in);
    if (!alpha) return false;
    const bool is_percentage = alpha->dimension == Dimension::Percentage;
    color_.alpha = std::clamp(alpha->amount / (is_percentage ? 100 : 1), 0.0, 1.0);
    return is_percentage || alpha->dimension == Dimension::Number;
  }

  // The older syntax does not mix numbers with percentages.
  bool suits_commas() const {
    const Dimension unit =
        function_.space == ColorSpace::Hsl ? Dimension::Percentage : dimensions_[0];
    return !has_none_ && dimensions_[1] == unit && dimensions_[2] == unit;
  }

  const ColorFunction& function_;
  const ValueContext& context_;
  WideColor color_;
  std::vector<NamedNumber> names_;
  std::array<Dimension, 3> dimensions_{};
  bool has_none_ = false;
};

std::optional<ColorFunction> take_predefined_space(TokenStream& in) {
  const std::optional<ColorSpace> space = take_spelling(in, kPredefinedSpaces);
  if (!space) return std::nullopt;
  if (space == ColorSpace::XyzD50 || space == ColorSpace::XyzD65) {
    return ColorFunction{"color", *space, {{{"x"}, {"y"}, {"z"}}}};
  }
  return ColorFunction{"color", *space, {{{"r"}, {"g"}, {"b"}}}};
}

std::optional<ParsedColor> from_channel_function(const Token& token, const ValueContext& context) {
  std::optional<ColorFunction> function;
  for (const ColorFunction& known : kColorFunctions) {
    if (token.is_function(known.name)) function = known;
  }
  if (!function && !token.is_function("color")) return std::nullopt;

  TokenStream in(token.contents);
  const bool relative = in.take_ident("from");
  const std::optional<ParsedColor> origin = relative ? parse_wide_color(in, context) : std::nullopt;
  if (!function) function = take_predefined_space(in);
  if (!function || (relative && !origin)) return std::nullopt;

  ChannelParser channels(*function, context);
  if (origin) channels.make_relative_to(resolved(*origin, context));
  const std::optional<WideColor> color = channels.parse(in);
  if (!color) return std::nullopt;
  return ParsedColor{*color, 0, origin && origin->depends_on_current()};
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
  double& alpha = result.absolute.alpha;
  if (in.take_ident("none")) {
    alpha = kNone;
    return result;
  }
  const NamedNumber names[] = {{"alpha", std::isnan(alpha) ? 0 : alpha}};
  const std::optional<Quantity> given = parse_quantity(in.next(), context, names);
  const bool is_percentage = given && given->dimension == Dimension::Percentage;
  if (!given || (!is_percentage && given->dimension != Dimension::Number)) return std::nullopt;
  alpha = std::clamp(given->amount / (is_percentage ? 100 : 1), 0.0, 1.0);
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

std::optional<ColorInterpolation> take_interpolation(TokenStream& in, const ValueContext& context) {
  if (!in.take_ident("in")) return std::nullopt;
  std::optional<ColorSpace> space = take_spelling(in, kPredefinedSpaces);
  if (!space) space = take_spelling(in, kOtherSpaces);
  if (!space) return std::nullopt;
  const std::optional<HueMethod> hue = parse_keyword<HueMethod>(in, context);
  if (hue && !(hue_channel(*space) && in.take_ident("hue"))) return std::nullopt;
  return ColorInterpolation{*space, hue.value_or(HueMethod::Shorter)};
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

std::optional<ColorInterpolation> parse_color_interpolation(TokenStream& in,
                                                            const ValueContext& context) {
  return attempt(in, context, take_interpolation);
}

bool is_modern_color(const Token& token) {
  if (token.type != Token::Type::Function) return false;
  if (TokenStream(token.contents).peek().is_ident("from")) return true;
  const auto names = {"lab", "lch", "oklab", "oklch", "color", "color-mix"};
  return std::any_of(names.begin(), names.end(),
                     [&](std::string_view name) { return token.is_function(name); });
}

}  // namespace askew::css
