#pragma once

#include "layout/text/font_matching.h"

namespace askew::layout {

// How glyphs stand in their line.
// https://drafts.csswg.org/css-writing-modes-4/#text-orientation
enum class GlyphOrientation : std::uint8_t { AlongLine, Mixed, Upright, Combined };

GlyphOrientation glyph_orientation(const css::Style& style);

// All that decides which glyphs some text becomes. Spacing does not, and size only by `opsz`.
struct ShapingStyle {
  std::vector<css::FontFamily> families;
  std::string language;  // As HarfBuzz reads it.
  std::string casing_language;
  FaceRequest request;
  css::FontSettings features;  // From the variants, kerning and spacing.
  css::FontSettings feature_settings;
  css::FontSettings variations;
  std::vector<css::FontAlternate> alternates;
  std::optional<css::FontSizeAdjust> size_adjust;
  std::optional<double> optical_size;
  std::string palette;
  css::FontVariantCaps caps = css::FontVariantCaps::Normal;
  css::FontVariantEmoji emoji = css::FontVariantEmoji::Normal;
  GlyphOrientation orientation = GlyphOrientation::AlongLine;
  bool may_fake_bold = true;
  bool may_fake_italic = true;
  bool may_fake_small_caps = true;
};

ShapingStyle shaping_style(const css::Style& style);
// Equal for styles that shape alike, and cheaper to work out than the above.
std::uint64_t shaping_key(const css::Style& style);

// A matched face, with all that a style and the face's own rule ask of it.
struct StyledFace {
  Face* face = nullptr;
  Synthesis synthesis;
  double scale = 1;  // Of the font size.
  css::FontSettings features;
  // Which characters are drawn as smaller capitals, for lack of a feature.
  bool shrinks_lowercase = false;
  bool shrinks_others = false;
};

// https://drafts.csswg.org/css-fonts-4/#feature-variation-precedence
StyledFace style_face(FontMatcher& matcher, const FaceMatch& match, Face& face,
                      const ShapingStyle& style);

FaceRequest face_request(const css::Style& style);

}  // namespace askew::layout
