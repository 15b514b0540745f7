#include "layout/text/typesetter.h"

#include <algorithm>
#include <cmath>

#include "css/style.h"

namespace askew::layout {
namespace {

constexpr double kSmallCapsScale = 0.7;

double advance_of(const ShapedGlyph& glyph, double size, Spacing spacing) {
  return glyph.advance * size + (glyph.ends_letter ? spacing.letter : 0) +
         (glyph.is_space ? spacing.word : 0);
}

Rect with_synthesis(const Rect& ink, Synthesis synthesis, double size) {
  const Rect thick = ink.outset(synthesis.thickening(size));
  return Rect::from_sides(thick.x - thick.bottom() * synthesis.slant(), thick.y,
                          thick.right() - thick.y * synthesis.slant(), thick.bottom());
}

}  // namespace

double used_font_size(const css::Style& style) {
  constexpr double kMaxSize = 10'000;
  constexpr double kMinRelativeSize = 6;  // For a size that follows from the user's default.
  if (!(style.font_size.px > 0)) return 0;
  return std::clamp(style.font_size.px, style.font_size.from_keyword ? kMinRelativeSize : 0,
                    kMaxSize);
}

Typesetter::Typesetter(Shaper& shaper, double size) : shaper_(shaper), size_(size) { font(0); }

const Font& Typesetter::font(std::size_t slot) {
  if (slot >= fonts_.size()) fonts_.resize(slot + 1);
  if (!fonts_[slot]) {
    const Shaper::Slot& source = shaper_.slot(slot);
    const double size = source.is_small ? std::round(size_ * kSmallCapsScale) : size_;
    fonts_[slot] = source.face->font(size, source.synthesis);
  }
  return *fonts_[slot];
}

double Typesetter::width(std::span<const ShapedGlyph> glyphs, Spacing spacing) {
  double total = 0;
  for (const ShapedGlyph& glyph : glyphs) {
    total += advance_of(glyph, glyph.slot == 0 ? size_ : font(glyph.slot).size(), spacing);
  }
  return total;
}

void Typesetter::append(std::span<const ShapedGlyph> glyphs, Spacing spacing,
                        std::vector<GlyphRun>& runs, std::size_t word_offset,
                        std::size_t expected_glyphs) {
  for (auto glyph = glyphs.begin(); glyph != glyphs.end();) {
    const std::uint32_t slot = glyph->slot;
    const Font& current = font(slot);
    if (runs.empty() || runs.back().font != &current) runs.push_back({.font = &current});
    GlyphRun& run = runs.back();
    if (runs.size() == 1) {
      run.glyphs.reserve(expected_glyphs);
      run.clusters.reserve(expected_glyphs);
    }
    const double size = current.size();

    Rect ink;
    for (; glyph != glyphs.end() && glyph->slot == slot; ++glyph) {
      const auto begin = static_cast<std::uint32_t>(word_offset + glyph->cluster);
      if (run.clusters.empty() || run.clusters.back().begin != begin) {
        run.clusters.push_back({begin, static_cast<std::uint32_t>(word_offset + glyph->cluster_end),
                                static_cast<float>(run.advance)});
      }
      if (!glyph->ink.empty()) {
        const Point origin = Point{run.advance, 0} + glyph->offset * size;
        run.glyphs.push_back({glyph->id, origin});
        ink = ink.united(glyph->ink.scaled(size).moved(origin));
      }
      run.advance += advance_of(*glyph, size, spacing);
    }
    const Synthesis synthesis = shaper_.slot(slot).synthesis;
    if (synthesis != Synthesis{} && !ink.empty()) ink = with_synthesis(ink, synthesis, size);
    run.ink = run.ink.united(ink);
  }
}

std::vector<Face*> Typesetter::used_faces() const {
  std::vector<Face*> faces;
  for (std::size_t slot = 0; slot < fonts_.size(); ++slot) {
    if (fonts_[slot]) faces.push_back(shaper_.slot(slot).face);
  }
  return faces;
}

}  // namespace askew::layout
