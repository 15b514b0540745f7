#include <algorithm>
#include <utility>

#include "base/word_list.h"
#include "css/cascade/conditions.h"
#include "css/cascade/feature_query.h"
#include "css/values/grammar.h"
#include "css/values/image_parse.h"

namespace askew::css {
namespace {

using Type = Token::Type;

// The device is a colour screen with a mouse, and runs no scripts.
constexpr std::pair<std::string_view, std::string_view> kFixedFeatures[] = {
    {"any-hover", "hover"},
    {"any-pointer", "fine"},
    {"color-gamut", "srgb"},
    {"display-mode", "browser"},
    {"dynamic-range", "standard"},
    {"forced-colors", "none"},
    {"hover", "hover"},
    {"pointer", "fine"},
    {"prefers-contrast", "no-preference"},
    {"prefers-reduced-transparency", "no-preference"},
    {"scripting", "none"},
};

class MediaFeatures final : public Features {
 public:
  explicit MediaFeatures(const Environment& environment) : environment_(environment) {}

  std::optional<RangeFeature> range(std::string_view name) const override {
    const Size size = environment_.viewport;
    if (name.starts_with("device-")) name.remove_prefix(std::string_view("device-").size());
    if (name == "width") return RangeFeature{size.width, parse_pixels};
    if (name == "height") return RangeFeature{size.height, parse_pixels};
    if (name == "aspect-ratio") return RangeFeature{size.width / size.height, parse_ratio};
    if (name == "resolution") return RangeFeature{environment_.device_scale, parse_resolution};
    if (name == "pixel-ratio") return RangeFeature{environment_.device_scale, parse_number};
    if (name == "color") return RangeFeature{8, parse_number};
    if (name == "transform-3d") return RangeFeature{1, parse_number};
    if (WordList{"color-index monochrome grid"}.contains(name)) {
      return RangeFeature{0, parse_number};
    }
    return std::nullopt;
  }

  std::optional<std::string_view> keyword(std::string_view name) const override {
    const MediaState& media = environment_.media;
    const bool is_print = media.type == MediaType::Print;
    if (name == "orientation") return orientation_of(environment_.viewport);
    if (name == "prefers-color-scheme") {
      return media.color_scheme == ColorScheme::Dark ? "dark" : "light";
    }
    if (name == "prefers-reduced-motion") return media.reduced_motion ? "reduce" : "no-preference";
    if (name == "overflow-block") return is_print ? "paged" : "scroll";
    if (name == "overflow-inline") return is_print ? "none" : "scroll";
    if (name == "update") return is_print ? "none" : "fast";
    for (const auto& [known, value] : kFixedFeatures) {
      if (known == name) return value;
    }
    return std::nullopt;
  }

 private:
  const Environment& environment_;
};

bool query_matches(Tokens query, const Environment& environment) {
  const auto test = [&](const Token& token) {
    return test_feature(token, MediaFeatures(environment), {environment});
  };
  if (const auto condition = evaluate_boolean(query, test)) return condition == Truth::True;

  TokenStream in(query);
  const bool is_negated = in.take_ident("not");
  if (!is_negated) in.take_ident("only");
  const Token& type = in.next();
  if (type.type != Type::Ident || is_any_ident(type, "only not and or layer")) return false;
  Truth result = truth(type.is_ident("all") || type.is_ident(keyword_name(environment.media.type)));
  if (!in.at_end()) {
    const auto condition = in.take_ident("and") ? evaluate_boolean(in.rest(), test) : std::nullopt;
    if (!condition) return false;
    result = std::min(result, *condition);
  }
  return (is_negated ? negated(result) : result) == Truth::True;
}

}  // namespace

bool media_matches(Tokens queries, const Environment& environment) {
  return trimmed(queries).empty() ||
         std::ranges::any_of(split_at_commas(queries),
                             [&](Tokens query) { return query_matches(query, environment); });
}

}  // namespace askew::css
