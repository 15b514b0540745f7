#include "layout/text/shaping_style.h"

#include <algorithm>
#include <cmath>
#include <cstdio>

#include "base/hash.h"
#include "css/style.h"

namespace askew::layout {
namespace {

using css::open_type_tag;

float in_steps(float coordinate) {
  constexpr int kSignificantBits = 10;
  int exponent = 0;
  const float fraction = std::frexp(coordinate, &exponent);
  return std::ldexp(std::round(std::ldexp(fraction, kSignificantBits)),
                    exponent - kSignificantBits);
}

css::FontSettings implied_features(const css::Style& style) {
  css::FontSettings features;
  const auto turn_off = [&](std::initializer_list<std::string_view> names) {
    for (const std::string_view name : names) features.push_back({open_type_tag(name), 0});
  };
  if (style.font_kerning == css::FontKerning::None) turn_off({"kern", "vkrn"});
  for (const css::FontVariant variant :
       {style.font_variant_ligatures, style.font_variant_numeric, style.font_variant_east_asian,
        style.font_variant_position}) {
    if (variant.keywords != 0) variant.append_features(features);
  }
  if (style.letter_spacing != 0) turn_off({"liga", "clig", "calt", "dlig", "hlig"});
  return features;
}

// HarfBuzz takes an OpenType language system in a private subtag.
std::string language_of_system(css::OpenTypeTag system) {
  char language[sizeof "x-hbot-12345678"];
  std::snprintf(language, sizeof language, "x-hbot-%08x", system);
  return language;
}

// https://drafts.csswg.org/css-fonts-4/#font-variant-alternates-prop
void append_alternate(css::AlternateKind kind, const std::vector<int>& values,
                      css::FontSettings& features) {
  constexpr int kLastNumberedFeature = 99;
  const auto add = [&](std::string_view name, int value) {
    features.push_back({open_type_tag(name), static_cast<float>(value)});
  };
  const auto add_numbered = [&](const std::string& prefix, int number, int value) {
    if (number <= kLastNumberedFeature) {
      add(prefix + (number < 10 ? "0" : "") + std::to_string(number), value);
    }
  };
  switch (kind) {
    case css::AlternateKind::HistoricalForms: break;
    case css::AlternateKind::Stylistic: add("salt", values.front()); break;
    case css::AlternateKind::Ornaments: add("ornm", values.front()); break;
    case css::AlternateKind::Annotation: add("nalt", values.front()); break;
    case css::AlternateKind::Swash:
      add("swsh", values.front());
      add("cswh", values.front());
      break;
    case css::AlternateKind::Styleset:
      for (const int number : values) add_numbered("ss", number, 1);
      break;
    case css::AlternateKind::CharacterVariant:
      add_numbered("cv", values.front(), values.size() > 1 ? values[1] : 1);
      break;
  }
}

// https://drafts.csswg.org/css-fonts-4/#font-variant-caps-prop
void apply_capitals(const ShapingStyle& style, StyledFace& styled) {
  using enum css::FontVariantCaps;
  const auto use = [&](std::initializer_list<std::string_view> names) {
    const auto is_there = [&](std::string_view name) {
      return styled.face->has_feature(open_type_tag(name));
    };
    if (!std::ranges::all_of(names, is_there)) return false;
    for (const std::string_view name : names) styled.features.push_back({open_type_tag(name), 1});
    return true;
  };
  bool is_done = true;
  switch (style.caps) {
    case Normal: break;
    case SmallCaps: is_done = use({"smcp"}); break;
    case AllSmallCaps: is_done = use({"smcp", "c2sc"}); break;
    case PetiteCaps: is_done = use({"pcap"}) || use({"smcp"}); break;
    case AllPetiteCaps: is_done = use({"pcap", "c2pc"}) || use({"smcp", "c2sc"}); break;
    case Unicase: is_done = use({"unic"}) || use({"c2sc"}); break;
    case TitlingCaps: use({"titl"}); break;
  }
  if (is_done || !style.may_fake_small_caps) return;
  styled.shrinks_lowercase = style.caps != Unicase;
  styled.shrinks_others = style.caps != SmallCaps && style.caps != PetiteCaps;
}

// The axes that font-weight, font-width and font-style stand for, within what the rule declares.
css::FontSettings standard_variations(const css::FontFace& rule, const Face& face,
                                      const FaceRequest& request) {
  css::FontSettings variations;
  const auto set = [&](std::string_view name, double wanted, std::optional<css::FaceRange> declared,
                       double sign) {
    if (!face.axis(open_type_tag(name))) return;
    if (declared) wanted = std::clamp(wanted, declared->min, declared->max);
    variations.push_back({open_type_tag(name), static_cast<float>(wanted * sign)});
  };
  set("wght", request.weight, rule.weight, 1);
  set("wdth", request.stretch, rule.width, 1);
  set("slnt", request.slope, rule.slope, -1);  // OpenType's angles run the other way.
  return variations;
}

// Nothing is faked that an axis can give, unless the rule has narrowed that axis.
Synthesis needed_synthesis(const FaceMatch& match, const Face& face, const ShapingStyle& style) {
  Synthesis synthesis{match.synthesis.bold && style.may_fake_bold,
                      match.synthesis.italic && style.may_fake_italic};
  if (!match.web) return synthesis;
  const std::optional<css::FaceRange> weights = face.axis(open_type_tag("wght"));
  if (!match.web->rule.weight && weights && weights->max >= kBoldWeight) synthesis.bold = false;
  if (!match.web->rule.slope && face.axis(open_type_tag("slnt"))) synthesis.italic = false;
  return synthesis;
}

FaceSettings settings_for(const FaceMatch& match, const Face& face, const ShapingStyle& style) {
  FaceSettings settings;
  css::FontSettings& variations = settings.variations;
  const css::FontFace* rule = match.web ? &match.web->rule : nullptr;
  if (rule) {
    variations = standard_variations(*rule, face, style.request);
    settings.ascent = rule->ascent;
    settings.descent = rule->descent;
    settings.line_gap = rule->line_gap;
  }
  if (style.optical_size) {
    variations.push_back({open_type_tag("opsz"), static_cast<float>(*style.optical_size)});
  }
  if (rule) variations.insert(variations.end(), rule->variations.begin(), rule->variations.end());
  variations.insert(variations.end(), style.variations.begin(), style.variations.end());
  std::erase_if(variations, [&](css::FontSetting setting) { return !face.axis(setting.tag); });
  return settings;
}

}  // namespace

// Numbers go in steps, so that animating one does not make new shapers without end.
FaceRequest face_request(const css::Style& style) {
  return {std::round(style.font_weight), std::round(style.font_stretch * 2) / 2,
          std::round(style.font_style * 4) / 4};
}

GlyphOrientation glyph_orientation(const css::Style& style) {
  if (style.writing_mode != WritingMode::VerticalRl &&
      style.writing_mode != WritingMode::VerticalLr) {
    return GlyphOrientation::AlongLine;
  }
  if (style.text_combine_upright == css::TextCombine::All) return GlyphOrientation::Combined;
  switch (style.text_orientation) {
    case css::TextOrientation::Mixed: return GlyphOrientation::Mixed;
    case css::TextOrientation::Upright: return GlyphOrientation::Upright;
    default: return GlyphOrientation::AlongLine;
  }
}

ShapingStyle shaping_style(const css::Style& style) {
  css::FontSettings variations = style.font_variation_settings;
  for (css::FontSetting& setting : variations) setting.value = in_steps(setting.value);
  return {.families = style.font_family,
          .language = style.font_language_override == 0
                          ? style.language
                          : language_of_system(style.font_language_override),
          .casing_language = style.language,
          .request = face_request(style),
          .features = implied_features(style),
          .feature_settings = style.font_feature_settings,
          .variations = std::move(variations),
          .alternates = style.font_variant_alternates,
          .size_adjust = style.font_size_adjust,
          .palette = style.font_palette,
          .caps = style.font_variant_caps,
          .emoji = style.font_variant_emoji,
          .orientation = glyph_orientation(style),
          .may_fake_bold = style.font_synthesis_weight == css::AutoOrNone::Auto,
          .may_fake_italic = style.font_synthesis_style == css::AutoOrNone::Auto,
          .may_fake_small_caps = style.font_synthesis_small_caps == css::AutoOrNone::Auto};
}

std::uint64_t shaping_key(const css::Style& style) {
  const std::hash<std::string> hash_of;
  const FaceRequest request = face_request(style);
  Hash key;
  key.add(request.weight, request.stretch, request.slope, hash_of(style.language),
          style.font_language_override);
  key.add(style.font_kerning, style.letter_spacing == 0, style.font_variant_caps,
          style.font_variant_emoji);
  // The variants have no bit in common.
  key.add(style.font_variant_ligatures.keywords | style.font_variant_numeric.keywords |
          style.font_variant_east_asian.keywords | style.font_variant_position.keywords);
  key.add(style.font_synthesis_weight, style.font_synthesis_style, style.font_synthesis_small_caps);
  key.add(glyph_orientation(style), style.font_feature_settings.size());
  for (const css::FontFamily& family : style.font_family) {
    key.add(hash_of(family.name), family.generic);
  }
  for (const css::FontSetting setting : style.font_feature_settings) {
    key.add(setting.tag, setting.value);
  }
  for (const css::FontSetting setting : style.font_variation_settings) {
    key.add(setting.tag, in_steps(setting.value));
  }
  for (const css::FontAlternate& alternate : style.font_variant_alternates) {
    key.add(alternate.kind, hash_of(alternate.name));
  }
  if (const auto& adjust = style.font_size_adjust) {
    key.add(adjust->metric, adjust->aspect.value_or(-1));
  }
  if (!style.font_palette.empty()) key.add(hash_of(style.font_palette));
  return key.value();
}

StyledFace style_face(FontMatcher& matcher, const FaceMatch& match, Face& face,
                      const ShapingStyle& style) {
  FaceSettings settings = settings_for(match, face, style);
  if (face.has_color()) settings.palette = matcher.palette(match.family, style.palette);
  StyledFace styled{&matcher.face_with(face, settings), needed_synthesis(match, face, style)};
  if (match.web) {
    styled.scale = match.web->rule.size_adjust;
    styled.features = match.web->rule.features;
  }
  if (style.size_adjust && style.size_adjust->aspect) {
    const double own = styled.face->aspect(style.size_adjust->metric);
    if (own > 0) styled.scale = *style.size_adjust->aspect / own;
  }
  css::FontSettings& features = styled.features;
  features.insert(features.end(), style.features.begin(), style.features.end());
  apply_capitals(style, styled);
  for (const css::FontAlternate& alternate : style.alternates) {
    if (alternate.kind == css::AlternateKind::HistoricalForms) {
      features.push_back({open_type_tag("hist"), 1});
    } else if (const std::vector<int>* values = matcher.feature_values(match.family, alternate)) {
      append_alternate(alternate.kind, *values, features);
    }
  }
  features.insert(features.end(), style.feature_settings.begin(), style.feature_settings.end());
  return styled;
}

}  // namespace askew::layout
