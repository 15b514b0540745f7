#pragma once

#include <span>

#include "layout/text/shaper.h"

namespace askew::layout {

// Extra room in pixels, after each letter, each space and each East Asian character.
struct Spacing {
  double letter = 0;
  double word = 0;
  double east_asian = 0;
};

// `font-size` within Chromium's limits. Lengths in ems do not heed them.
double used_font_size(const css::Style& style);

// Chromium cuts a size to hundredths in single precision, and FreeType then to 64ths.
double quantized_font_size(double size);

// Whether the marks of `text-emphasis` go on the line-under side.
bool has_emphasis_under(const css::Style& style);

// Sets the glyphs of a Shaper at one size.
class Typesetter {
 public:
  Typesetter(Shaper& shaper, double size);

  Shaper& shaper() const { return shaper_; }
  const Font& primary_font() const { return *fonts_.front(); }
  double kerning(char32_t left, char32_t right) const {
    return shaper_.kerning(left, right) * primary_font().size();
  }

  double width(std::span<const ShapedGlyph> glyphs, Spacing spacing);
  // Adds glyphs to the right of `runs`, starting a new run wherever the font changes. Their word
  // starts `word_offset` bytes into the text.
  void append(std::span<const ShapedGlyph> glyphs, Spacing spacing, std::vector<GlyphRun>& runs,
              std::size_t word_offset = 0, std::size_t expected_glyphs = 0);

  // The same, but the runs get only their fonts, advances and ink.
  void append_extent(std::span<const ShapedGlyph> glyphs, Spacing spacing,
                     std::vector<GlyphRun>& runs);

  // The marks of `text-emphasis`, at half the size, over or under each letter of `run`. `text` is
  // what its clusters count bytes of.
  GlyphRun emphasis_marks(const GlyphRun& run, std::string_view text, const css::Style& style);

  std::vector<Face*> used_faces() const;

 private:
  const Font& font(std::size_t slot);
  template <typename Keep>
  void set(std::span<const ShapedGlyph> glyphs, Spacing spacing, std::vector<GlyphRun>& runs,
           Keep keep);

  Shaper& shaper_;
  double size_;
  std::unique_ptr<Typesetter> half_size_;
  std::vector<std::shared_ptr<const Font>> fonts_;  // By slot. Null until it is used.
};

}  // namespace askew::layout
