#include "paint/text/decorations.h"

#include "base/text.h"
#include "paint/boxes/dashes.h"
#include "paint/effects/coverage.h"

namespace askew::paint {
namespace {

using css::DecorationStyle;
using Kind = Decoration::Kind;

// The gap between a line and a glyph that crosses it is the line's thickness, up to this.
constexpr double kWidestInkGap = 13;
constexpr double kMostWaves = 10'000;

// Whether the decorations of a box's ancestors stop short of it.
bool stops_decorations(const css::Style& style) {
  using enum css::Display;
  return style.is_out_of_flow() || style.float_side != css::Float::None ||
         style.display == InlineBlock || style.display == InlineFlex ||
         style.display == InlineGrid || style.display == InlineTable;
}

bool is_outside_marker(const css::StyledNode& node) {
  return node.pseudo == css::Pseudo::Marker &&
         node.parent->style().list_style_position == css::ListStylePosition::Outside;
}

enum class UnderlinePlace : std::uint8_t { Auto, FromFont, Under, Over };

// https://drafts.csswg.org/css-text-decor-4/#text-underline-position-property
UnderlinePlace underline_place(const css::Style& style) {
  const css::UnderlinePosition position = style.text_underline_position;
  const bool is_vertical_script = (style.writing_mode == WritingMode::VerticalRl ||
                                   style.writing_mode == WritingMode::VerticalLr) &&
                                  style.text_orientation != css::TextOrientation::Sideways;
  if (!is_vertical_script) {
    if (position.under) return UnderlinePlace::Under;
    return position.from_font ? UnderlinePlace::FromFont : UnderlinePlace::Auto;
  }
  const std::string language = ascii_lower(style.language.substr(0, style.language.find('-')));
  const bool is_right = language == "ja" || language == "ko" ? !position.left : position.right;
  return is_right ? UnderlinePlace::Over : UnderlinePlace::Under;
}

double line_thickness(const css::Style& style, double size, const layout::Font& font) {
  const css::DecorationThickness& given = style.text_decoration_thickness;
  if (given.length) return std::max(1.0, std::round(given.length->resolve(size)));
  const double stated = given.from_font ? font.metrics().underline_thickness : 0;
  return std::max(1.0, stated > 0 ? stated : size / 10);
}

// CSS leaves positions and thicknesses open; these are Chromium's. `baseline` has no height.
void add_lines(std::vector<Decoration>& lines, const css::Style& style, double size,
               const layout::Font& font, const Rect& baseline) {
  const layout::FontMetrics& metrics = font.metrics();
  const double thickness = line_thickness(style, size, font);
  const auto add = [&](Kind kind, double top) {
    lines.push_back({kind,
                     style.text_decoration_style,
                     style.resolve(style.text_decoration_color),
                     {baseline.x, baseline.y + top, baseline.width, thickness}});
  };
  const css::DecorationLines wanted = style.text_decoration_line;
  const UnderlinePlace place = underline_place(style);
  const css::LengthOrAuto& given = style.text_underline_offset;
  const double offset = given ? given->resolve(size) : 0;
  const double em_descent = font.size() - metrics.em_ascent;
  if (wanted.line_through) add(Kind::LineThrough, -metrics.ascent / 3 - thickness / 2);
  if (place == UnderlinePlace::Over) {
    if (wanted.underline) {
      add(Kind::Overline, std::floor(-metrics.em_ascent - offset) - 1 - std::floor(thickness));
    }
    if (wanted.overline) add(Kind::Underline, std::floor(em_descent) + 1);
    return;
  }
  if (wanted.overline) add(Kind::Overline, -metrics.ascent - std::floor(thickness));
  if (!wanted.underline) return;
  if (place == UnderlinePlace::Under) {
    add(Kind::Underline, std::floor(em_descent + offset) + 1);
  } else if (place == UnderlinePlace::FromFont) {
    add(Kind::Underline, std::round(metrics.underline_offset + offset));
  } else {
    add(Kind::Underline, given ? std::round(offset) : std::ceil(thickness / 2));
  }
}

// With a whole number of pixels to its thickness, and its ends where the text's are.
Rect snapped_line(const Rect& line, double scale) {
  return {line.x, std::floor(line.y * scale + 0.5) / scale, line.width,
          std::max(1.0, std::floor(line.height * scale)) / scale};
}

// How far the second line of a double decoration, or the axis of a wave, lies below the first.
double second_offset(const Decoration& decoration) {
  const double distance = decoration.rect.height + 1;
  if (decoration.kind == Kind::LineThrough) {
    return decoration.style == DecorationStyle::Wavy ? 0 : std::floor(distance);
  }
  return decoration.kind == Kind::Overline ? -distance : distance;
}

struct Wave {
  double length;
  double pull;  // How far the control points lie from the axis.

  static Wave of(double thickness) {
    return {1 + 2 * std::round(2 * thickness + 0.5), 0.5 + std::round(3 * thickness + 0.5)};
  }
};

// What the decoration covers.
Rect band_of(const Decoration& decoration, double scale) {
  const Rect line = snapped_line(decoration.rect, scale);
  const Rect second = snapped_line(decoration.rect.moved({0, second_offset(decoration)}), scale);
  if (decoration.style == DecorationStyle::Double) return line.united(second);
  if (decoration.style != DecorationStyle::Wavy) return line;
  // A cubic whose controls pull opposite ways swings this share of the pull.
  const double swing = Wave::of(decoration.rect.height).pull * 0.29 + decoration.rect.height / 2;
  const double axis = second.y + 0.5 / scale;
  return Rect{line.x, axis, line.width, 0}.outset({swing, 0, swing, 0});
}

// From the leftmost to the rightmost point of `outline` between two heights, if there is any.
std::optional<std::pair<double, double>> crossing(const Path& outline, double top, double bottom) {
  const auto is_above = [&](const Path::Segment& segment) { return segment.to.y < top; };
  if (std::all_of(outline.segments().begin(), outline.segments().end(), is_above)) return {};
  double left = HUGE_VAL;
  double right = -HUGE_VAL;
  for (const std::vector<Point>& corners : flatten(outline)) {
    for (std::size_t i = 1; i < corners.size(); ++i) {
      const Point from = corners[i - 1];
      const Point to = corners[i];
      if (std::max(from.y, to.y) < top || std::min(from.y, to.y) > bottom) continue;
      for (const Point end : {from, to}) {
        const double overshoot = end.y - std::clamp(end.y, top, bottom);
        const double x =
            overshoot == 0 ? end.x : end.x - overshoot * (to.x - from.x) / (to.y - from.y);
        left = std::min(left, x);
        right = std::max(right, x);
      }
    }
  }
  return left <= right ? std::optional(std::pair(left, right)) : std::nullopt;
}

// https://drafts.csswg.org/css-text-decor-4/#text-decoration-skip-ink-property
void clip_to_gaps_in_ink(const DrawContext& context, const Decoration& decoration,
                         const layout::GlyphRun& run, Point origin) {
  const Rect band = band_of(decoration, context.device_scale);
  // A glyph that only grazes the line does not break it.
  const double top = band.y + 0.5 - origin.y;
  const double bottom = std::max(top, band.bottom() - 0.5 - origin.y);
  if (top > run.ink.bottom() || bottom < run.ink.y) return;
  const double gap = std::min(decoration.rect.height, kWidestInkGap);
  const Rect all = band.outset(1).rounded_out();
  double clear_from = all.x;
  const auto keep_until = [&](double x) {
    if (x > clear_from) {
      add_path(context.cairo, Rect{clear_from, all.y, x - clear_from, all.height});
    }
  };
  const auto on_grid = [&](double x) {
    return std::floor(x * context.device_scale + 0.5) / context.device_scale;
  };
  for (const layout::Glyph& glyph : run.glyphs) {
    const auto ink =
        crossing(run.font->outline(glyph.id), top - glyph.offset.y, bottom - glyph.offset.y);
    if (!ink) continue;
    keep_until(on_grid(origin.x + glyph.offset.x + ink->first - gap));
    clear_from = std::max(clear_from, on_grid(origin.x + glyph.offset.x + ink->second + gap));
  }
  keep_until(all.right());
  cairo_clip(context.cairo);
}

void stroke_wave(const DrawContext& context, const Decoration& decoration) {
  cairo_t* cairo = context.cairo;
  const Rect band = band_of(decoration, context.device_scale);
  add_path(cairo, band.outset({1, 0, 1, 0}));
  cairo_clip(cairo);
  const Rect visible = clip_bounds(cairo);
  const Wave wave = Wave::of(decoration.rect.height);
  const double count = std::min(std::ceil(visible.width / wave.length) + 3, kMostWaves);
  Point at{band.x + (std::floor((visible.x - band.x) / wave.length) - 1) * wave.length,
           band.center().y};
  Path path;
  path.move_to(at);
  for (int i = 0; i < count; ++i) {
    const Point next = at + Point{wave.length, 0};
    path.curve_to(at + Point{wave.length / 2, wave.pull}, at + Point{wave.length / 2, -wave.pull},
                  next);
    at = next;
  }
  add_path(cairo, path);
  cairo_set_line_width(cairo, decoration.rect.height);
  cairo_stroke(cairo);
}

}  // namespace

std::vector<Decoration> decorations_of(const css::StyledNode* node, const layout::TextContent& text,
                                       Point origin, double width) {
  std::vector<Decoration> lines;
  const layout::Font& font = *text.run->font;
  const Rect baseline = Rect::at(origin, {width, 0});
  const bool skips_ink =
      node != nullptr && node->style().text_decoration_skip_ink != css::SkipInk::None;
  // Lines that come from outside the text's own block are sized for that block's font.
  const css::Style* block = nullptr;
  for (; node != nullptr && !is_outside_marker(*node); node = node->parent) {
    const css::Style& style = node->style();
    if (node->is_text() || style.display == css::Display::Contents) continue;
    if (text.first_line != nullptr && text.first_line->parent == node) {
      const css::Style& first_line = text.first_line->style();
      add_lines(lines, first_line, first_line.font_size.px, font, baseline);
    }
    if (block == nullptr && style.display != css::Display::Inline) block = &style;
    if (style.text_decoration_line != css::DecorationLines{}) {
      const double size = (block != nullptr ? *block : style).font_size.px;
      add_lines(lines, style, size, font, baseline);
    }
    if (stops_decorations(style)) break;
  }
  for (Decoration& line : lines) line.skips_ink = skips_ink && line.kind != Kind::LineThrough;
  // An ancestor's lines lie beneath its descendants'.
  std::reverse(lines.begin(), lines.end());
  return lines;
}

void draw_decoration(const DrawContext& context, const Decoration& decoration,
                     const layout::GlyphRun& run, Point origin) {
  cairo_t* cairo = context.cairo;
  const double scale = context.device_scale;
  if (!band_of(decoration, scale).outset(1).intersects(clip_bounds(cairo))) return;
  const SavedState saved(cairo);
  if (decoration.skips_ink) clip_to_gaps_in_ink(context, decoration, run, origin);
  const Rect line = snapped_line(decoration.rect, scale);
  const Rect broken = Rect{line.x, line.y, line.width, decoration.rect.height}.snapped(scale);
  switch (decoration.style) {
    case DecorationStyle::Wavy: stroke_wave(context, decoration); return;
    case DecorationStyle::Dotted:
      add_dashes(cairo, broken, Axis::Horizontal, css::LineStyle::Dotted);
      break;
    case DecorationStyle::Dashed:
      add_dashes(cairo, broken, Axis::Horizontal, css::LineStyle::Dashed);
      break;
    case DecorationStyle::Double:
      add_path(cairo, snapped_line(decoration.rect.moved({0, second_offset(decoration)}), scale));
      [[fallthrough]];
    case DecorationStyle::Solid: add_path(cairo, line); break;
  }
  cairo_fill(cairo);
}

}  // namespace askew::paint
