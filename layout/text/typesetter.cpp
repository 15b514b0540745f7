#include "layout/text/typesetter.h"

#include <algorithm>
#include <cmath>

#include "base/text.h"
#include "css/style.h"

namespace askew::layout {
namespace {

constexpr double kSmallCapsScale = 0.7;

constexpr double kLargestUsedSize = 10'000;

double advance_of(const ShapedGlyph& glyph, const Font& font, double size, Spacing spacing) {
  const double own = glyph.advances_by_line ? font.metrics().ascent + font.metrics().descent
                                            : glyph.advance * size;
  return own + (glyph.ends_letter ? spacing.letter : 0) + (glyph.is_space ? spacing.word : 0) +
         (glyph.is_east_asian ? spacing.east_asian : 0);
}

// https://drafts.csswg.org/css-text-decor-3/#text-emphasis-style-property
bool takes_emphasis(char32_t c) {
  constexpr std::u32string_view kSymbolsAmongPunctuation = U"#%&@§¶‰‱";
  if (is_punctuation(c)) return kSymbolsAmongPunctuation.find(c) != std::u32string_view::npos;
  return !is_ascii_space(c) && !is_space_separator(c) && !is_invisible(c);
}

Rect with_synthesis(const Rect& ink, Synthesis synthesis, double size) {
  const Rect thick = ink.outset(synthesis.thickening(size));
  if (synthesis.upright) return thick;
  return Rect::from_sides(thick.x - thick.bottom() * synthesis.slant(), thick.y,
                          thick.right() - thick.y * synthesis.slant(), thick.bottom());
}

}  // namespace

double used_font_size(const css::Style& style) {
  constexpr double kMinRelativeSize = 6;  // For a size that follows from the user's default.
  if (!(style.font_size.px > 0)) return 0;
  return std::clamp(style.font_size.px, style.font_size.from_keyword ? kMinRelativeSize : 0,
                    kLargestUsedSize);
}

double quantized_font_size(double size) {
  const float hundredths = std::floor(static_cast<float>(size) * 100) / 100;
  return std::floor(hundredths * 64) / 64;
}

bool has_emphasis_under(const css::Style& style) {
  const bool is_upright_mode = style.writing_mode == WritingMode::VerticalRl ||
                               style.writing_mode == WritingMode::VerticalLr;
  return is_upright_mode ? style.text_emphasis_position.left : style.text_emphasis_position.under;
}

Typesetter::Typesetter(Shaper& shaper, double size) : shaper_(shaper), size_(size) { font(0); }

const Font& Typesetter::font(std::size_t slot) {
  if (slot >= fonts_.size()) fonts_.resize(slot + 1);
  if (!fonts_[slot]) {
    const Shaper::Slot& source = shaper_.slot(slot);
    double size = size_;
    if (const double scale = source.styled->scale; scale != 1) {
      constexpr double kRoundingError = 1e-4;  // An aspect has single precision.
      size = quantized_font_size(std::min(size * scale + kRoundingError, kLargestUsedSize));
    }
    if (source.is_small) size = std::round(size * kSmallCapsScale);
    fonts_[slot] = source.face().font(size, source.synthesis);
  }
  return *fonts_[slot];
}

double Typesetter::width(std::span<const ShapedGlyph> glyphs, Spacing spacing) {
  const Font& primary = primary_font();
  const double primary_size = primary.size();
  double total = 0;
  for (const ShapedGlyph& glyph : glyphs) {
    const Font& own = glyph.slot == 0 ? primary : font(glyph.slot);
    total += advance_of(glyph, own, glyph.slot == 0 ? primary_size : own.size(), spacing);
  }
  return total;
}

// Calls `keep` with each glyph, its run so far and its origin.
template <typename Keep>
void Typesetter::set(std::span<const ShapedGlyph> glyphs, Spacing spacing,
                     std::vector<GlyphRun>& runs, Keep keep) {
  for (auto glyph = glyphs.begin(); glyph != glyphs.end();) {
    const std::uint32_t slot = glyph->slot;
    const Font& current = font(slot);
    if (runs.empty() || runs.back().font != &current) runs.push_back({.font = &current});
    GlyphRun& run = runs.back();
    const double size = current.size();
    const Synthesis synthesis = shaper_.slot(slot).synthesis;
    // Upright glyphs hang from the central baseline.
    const FontMetrics& line = primary_font().metrics();
    const double baseline = synthesis.upright ? (line.descent - line.ascent) / 2 : 0;

    Rect ink;
    for (; glyph != glyphs.end() && glyph->slot == slot; ++glyph) {
      const double pen = run.advance + (glyph->advances_by_line ? current.metrics().ascent : 0);
      const Point origin = Point{pen, baseline} + glyph->offset * size;
      keep(*glyph, run, origin);
      if (!glyph->ink->empty()) ink = ink.united(glyph->ink->scaled(size).moved(origin));
      run.advance += advance_of(*glyph, current, size, spacing);
    }
    if (synthesis != Synthesis{} && !ink.empty()) ink = with_synthesis(ink, synthesis, size);
    run.ink = run.ink.united(ink);
  }
}

void Typesetter::append(std::span<const ShapedGlyph> glyphs, Spacing spacing,
                        std::vector<GlyphRun>& runs, std::size_t word_offset,
                        std::size_t expected_glyphs) {
  set(glyphs, spacing, runs, [&](const ShapedGlyph& glyph, GlyphRun& run, Point origin) {
    if (run.clusters.empty() && runs.size() == 1) {
      run.glyphs.reserve(expected_glyphs);
      run.clusters.reserve(expected_glyphs);
    }
    const auto begin = static_cast<std::uint32_t>(word_offset + glyph.cluster);
    if (run.clusters.empty() || run.clusters.back().begin != begin) {
      run.clusters.push_back({begin, static_cast<std::uint32_t>(word_offset + glyph.cluster_end),
                              static_cast<float>(run.advance)});
    }
    if (!glyph.ink->empty()) run.glyphs.push_back({glyph.id, origin});
  });
}

void Typesetter::append_extent(std::span<const ShapedGlyph> glyphs, Spacing spacing,
                               std::vector<GlyphRun>& runs) {
  set(glyphs, spacing, runs, [](const ShapedGlyph&, GlyphRun&, Point) {});
}

GlyphRun Typesetter::emphasis_marks(const GlyphRun& run, std::string_view text,
                                    const css::Style& style) {
  if (!half_size_) half_size_ = std::make_unique<Typesetter>(shaper_, std::round(size_ / 2));
  const bool is_horizontal = glyph_orientation(style) == GlyphOrientation::AlongLine;
  std::string character;
  append_utf8(character, is_horizontal ? style.text_emphasis_style.mark
                                       : style.text_emphasis_style.vertical_mark);
  std::vector<GlyphRun> shaped;
  half_size_->append(shaper_.shape(character, css::Direction::Ltr), {}, shaped);
  const GlyphRun& mark = shaped.front();
  // The em square of a mark stands on that of its letter, or hangs from it.
  const double over = -primary_font().metrics().em_ascent;
  const double baseline =
      mark.font->metrics().em_ascent +
      (has_emphasis_under(style) ? over + primary_font().size() : over - mark.font->size());
  GlyphRun marks{.font = mark.font, .advance = run.advance};
  for (std::size_t i = 0; i < run.clusters.size(); ++i) {
    if (!takes_emphasis(first_code_point(text.substr(run.clusters[i].begin)))) continue;
    const double right = i + 1 < run.clusters.size() ? run.clusters[i + 1].left : run.advance;
    const Point origin{(run.clusters[i].left + right - style.letter_spacing - mark.advance) / 2,
                       std::round(baseline)};
    for (const Glyph& glyph : mark.glyphs) {
      marks.glyphs.push_back({glyph.id, origin + glyph.offset});
    }
    marks.ink = marks.ink.united(mark.ink.moved(origin));
  }
  return marks;
}

std::vector<Face*> Typesetter::used_faces() const {
  std::vector<Face*> faces = half_size_ ? half_size_->used_faces() : std::vector<Face*>();
  for (std::size_t slot = 0; slot < fonts_.size(); ++slot) {
    if (fonts_[slot]) faces.push_back(&shaper_.slot(slot).face());
  }
  return faces;
}

}  // namespace askew::layout
