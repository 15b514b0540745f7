#include "css/values/color_channels.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "css/values/grammar.h"

namespace askew::css {
namespace {

constexpr double kNone = std::numeric_limits<double>::quiet_NaN();
constexpr double kUnbounded = std::numeric_limits<double>::infinity();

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
    const std::optional<double> alpha = take_alpha_value(in, context_, names_);
    if (!alpha) return false;
    color_.alpha = *alpha;
    has_none_ |= std::isnan(*alpha);
    return true;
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

std::optional<ColorFunction> find_color_function(const Token& token) {
  for (const ColorFunction& known : kColorFunctions) {
    if (token.is_function(known.name)) return known;
  }
  return std::nullopt;
}

std::optional<ColorFunction> take_predefined_space(TokenStream& in) {
  const std::optional<ColorSpace> space = take_spelling(in, kPredefinedSpaces);
  if (!space) return std::nullopt;
  if (space == ColorSpace::XyzD50 || space == ColorSpace::XyzD65) {
    return ColorFunction{"color", *space, {{{"x"}, {"y"}, {"z"}}}};
  }
  return ColorFunction{"color", *space, {{{"r"}, {"g"}, {"b"}}}};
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

}  // namespace

bool is_channel_function(const Token& token) {
  return token.is_function("color") || find_color_function(token);
}

std::optional<WideColor> parse_channels(const Token& function, TokenStream arguments,
                                        const std::optional<WideColor>& origin,
                                        const ValueContext& context) {
  const std::optional<ColorFunction> syntax = function.is_function("color")
                                                  ? take_predefined_space(arguments)
                                                  : find_color_function(function);
  if (!syntax) return std::nullopt;
  ChannelParser channels(*syntax, context);
  if (origin) channels.make_relative_to(*origin);
  return channels.parse(arguments);
}

std::optional<double> take_alpha_value(TokenStream& in, const ValueContext& context,
                                       std::span<const NamedNumber> names) {
  if (in.take_ident("none")) return kNone;
  const std::optional<Quantity> alpha = parse_quantity(in.next(), context, names);
  if (!alpha) return std::nullopt;
  const bool is_percentage = alpha->dimension == Dimension::Percentage;
  if (!is_percentage && alpha->dimension != Dimension::Number) return std::nullopt;
  return std::clamp(alpha->amount / (is_percentage ? 100 : 1), 0.0, 1.0);
}

std::optional<ColorInterpolation> parse_color_interpolation(TokenStream& in,
                                                            const ValueContext& context) {
  return attempt(in, context, take_interpolation);
}

}  // namespace askew::css
