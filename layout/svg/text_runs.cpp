#include "layout/svg/text_runs.h"

#include <algorithm>
#include <cmath>
#include <span>
#include <unordered_map>

#include "base/text.h"
#include "layout/text/unicode.h"

namespace askew::layout::svg {
namespace {

// A font rounds its metrics to whole units, so they are taken from a large one, and rounded to the
// pixels that they are seen at. Text too small to read is presumably enlarged by a transform.
FontMetrics metrics_at(Fonts& fonts, const css::Style& style, double pixels_per_unit) {
  constexpr double kLargeSize = 1024;
  constexpr double kSmallestRounded = 6;
  css::Style large = style;
  large.font_size.px = kLargeSize;
  const Font& font = fonts.primary_font(large);
  const double scale = font.size() > 0 ? fonts.primary_font(style).size() / font.size() : 0;
  const FontMetrics& metrics = font.metrics();
  const bool rounds = style.font_size.px * pixels_per_unit >= kSmallestRounded;
  const auto seen = [&](double length) {
    return rounds ? std::round(length * scale * pixels_per_unit) / pixels_per_unit : length * scale;
  };
  return {.ascent = seen(metrics.ascent),
          .descent = seen(metrics.descent),
          .x_height = metrics.x_height * scale};
}

bool is_shaped_with(Fonts& fonts, const Character& first, const Character& next) {
  if (next.x || next.y || next.text_path != first.text_path) return false;
  const css::Style& a = first.owner->style();
  const css::Style& b = next.owner->style();
  const auto is_shifted = [](const css::Style& style) {
    return style.baseline_shift.resolve(style.font_size.px) != 0;
  };
  if (first.owner != next.owner && (is_shifted(a) || is_shifted(b))) return false;
  return &a == &b || (&fonts.typesetter(a) == &fonts.typesetter(b) &&
                      a.letter_spacing == b.letter_spacing && a.word_spacing == b.word_spacing &&
                      a.direction == b.direction && a.unicode_bidi == b.unicode_bidi);
}

// https://drafts.csswg.org/css-writing-modes-4/#text-orientation
bool is_set_upright(const Character& character) {
  const css::TextOrientation orientation = character.owner->style().text_orientation;
  if (orientation != css::TextOrientation::Mixed) {
    return orientation == css::TextOrientation::Upright;
  }
  return stands_upright(character.code_point);
}

// Turns the glyphs back against the line, about its central baseline. A square glyph advances by
// its width, and any other by the height of its font.
void set_upright(Run& run) {
  const FontMetrics& metrics = run.metrics;
  const double height = metrics.ascent + metrics.descent;
  const double em = run.first.owner->style().font_size.px;
  const double advance = run.advance >= em ? run.advance : height;
  const double baseline = height > 0 ? advance * metrics.ascent / height : 0;
  const double central = (metrics.descent - metrics.ascent) / 2;
  run.outline =
      run.outline.transformed(Matrix::affine(0, -1, 1, 0, baseline, central + run.advance / 2));
  run.advance = advance;
}

bool continues(const Run& run, const Character& next) {
  const bool placed =
      next.x || next.y || next.dx || next.dy || next.degrees || next.text_path || next.fitted_by;
  return !placed && next.owner == run.first.owner && !run.first.degrees;
}

class RunShaper {
 public:
  RunShaper(const Scope& scope, bool is_vertical)
      : fonts_(scope.context.input().fonts),
        pixels_per_unit_(scope.pixels_per_unit),
        is_vertical_(is_vertical) {}

  void add(std::span<const Character> characters) {
    std::string text;
    std::vector<std::size_t> begins;
    for (const Character& character : characters) {
      begins.push_back(text.size());
      append_utf8(text, character.code_point);
    }
    bool is_first = true;
    for (const GlyphRun& glyphs : shape(text, characters.front().owner->style())) {
      auto glyph = glyphs.glyphs.begin();
      for (std::size_t i = 0; i < glyphs.clusters.size(); ++i) {
        const Cluster& cluster = glyphs.clusters[i];
        const bool is_last = i + 1 == glyphs.clusters.size();
        const double right = is_last ? glyphs.advance : glyphs.clusters[i + 1].left;
        const auto index = std::ranges::upper_bound(begins, cluster.begin) - begins.begin() - 1;
        Run run{.first = characters[index], .advance = right - cluster.left};
        for (;
             glyph != glyphs.glyphs.end() && (is_last || lies_before(*glyphs.font, *glyph, right));
             ++glyph) {
          run.outline.add(glyphs.font->outline(glyph->id).transformed(
              Matrix::translation(glyph->offset - Point{cluster.left, 0})));
        }
        // The chunk's position is that of its left end, whichever character is there.
        run.first.x = is_first ? characters.front().x : std::nullopt;
        run.first.y = is_first ? characters.front().y : std::nullopt;
        is_first = false;
        add(std::move(run));
      }
    }
  }

  std::vector<Run> finish() && { return std::move(runs_); }

 private:
  // A mark may have its origin on the far edge of its letter, and its ink before that.
  static bool lies_before(const Font& font, const Glyph& glyph, double edge) {
    constexpr double kTolerance = 1e-3;  // Clusters are placed in single precision.
    if (std::abs(glyph.offset.x - edge) > kTolerance) return glyph.offset.x < edge;
    return font.outline(glyph.id).bounds().center().x < 0;
  }

  std::vector<GlyphRun> shape(std::string_view text, const css::Style& style) const {
    if (!is_vertical_) return fonts_.shape_line(text, style);
    css::Style horizontal = style;
    horizontal.writing_mode = WritingMode::HorizontalTb;
    return fonts_.shape_line(text, horizontal);
  }

  void add(Run run) {
    const css::Style& style = run.first.owner->style();
    const auto [known, is_new] = metrics_.try_emplace(&style);
    if (is_new) known->second = metrics_at(fonts_, style, pixels_per_unit_);
    run.metrics = known->second;
    if (is_vertical_ && is_set_upright(run.first)) set_upright(run);
    if (runs_.empty() || !continues(runs_.back(), run.first)) {
      runs_.push_back(std::move(run));
      return;
    }
    Run& last = runs_.back();
    last.outline.add(run.outline.transformed(Matrix::translation(last.advance, 0)));
    last.advance += run.advance;
  }

  Fonts& fonts_;
  double pixels_per_unit_;
  bool is_vertical_;
  std::unordered_map<const css::Style*, FontMetrics> metrics_;
  std::vector<Run> runs_;
};

}  // namespace

std::vector<Run> shape_runs(const Scope& scope, const std::vector<Character>& characters,
                            bool is_vertical) {
  Fonts& fonts = scope.context.input().fonts;
  RunShaper shaper(scope, is_vertical);
  std::size_t start = 0;
  for (std::size_t end = 1; end <= characters.size(); ++end) {
    if (end < characters.size() && is_shaped_with(fonts, characters[end - 1], characters[end])) {
      continue;
    }
    shaper.add(std::span(characters).subspan(start, end - start));
    start = end;
  }
  return std::move(shaper).finish();
}

}  // namespace askew::layout::svg
