#include "base/text.h"

#include <span>
#include <unordered_map>

#include "css/transformation.h"
#include "geometry/projection.h"
#include "layout/svg/attributes.h"
#include "layout/svg/characters.h"
#include "layout/svg/contours.h"
#include "layout/svg/elements.h"

// https://svgwg.org/svg2-draft/text.html
namespace askew::layout::svg {
namespace {

// Characters that are shaped together, because nothing places the later ones.
struct Run {
  Character first;
  std::string text;
  Path outline;     // From the start of the baseline.
  Rect cell;        // The advance, from ascent to descent, in the same space.
  Point origin;     // On a path, x is the distance along it.
  double drop = 0;  // From `origin` to the alphabetic baseline.
  bool starts_chunk = false;
};

bool continues(const Run& run, const Character& next) {
  const bool placed =
      next.x || next.y || next.dx || next.dy || next.degrees || next.text_path || next.fitted_by;
  return !placed && next.owner == run.first.owner && !run.first.degrees;
}

std::vector<Run> split_into_runs(const std::vector<Character>& characters) {
  std::vector<Run> runs;
  for (const Character& character : characters) {
    if (runs.empty() || !continues(runs.back(), character)) runs.push_back({character});
    append_utf8(runs.back().text, character.code_point);
  }
  return runs;
}

// How far below the alphabetic baseline `baseline` lies.
double depth_of(css::DominantBaseline baseline, const FontMetrics& metrics) {
  constexpr double kHangingShare = 0.8;
  switch (baseline) {
    case css::DominantBaseline::Middle: return -metrics.x_height / 2;
    case css::DominantBaseline::Central: return (metrics.descent - metrics.ascent) / 2;
    case css::DominantBaseline::Hanging: return -metrics.ascent * kHangingShare;
    case css::DominantBaseline::Mathematical: return -metrics.ascent / 2;
    case css::DominantBaseline::TextBeforeEdge: return -metrics.ascent;
    case css::DominantBaseline::Ideographic:
    case css::DominantBaseline::TextAfterEdge: return metrics.descent;
    default: return 0;
  }
}

// How far the glyphs of `owner` move down from the current position.
double baseline_offset(const css::StyledNode& owner, const FontMetrics& metrics) {
  const css::Style& style = owner.style();
  const bool is_aligned = style.alignment_baseline != css::DominantBaseline::Auto;
  double offset =
      -depth_of(is_aligned ? style.alignment_baseline : style.dominant_baseline, metrics);
  for (const css::StyledNode* span = &owner; !is_element(*span, "text"); span = span->parent) {
    offset -= span->style().baseline_shift.resolve(span->style().font_size.px);
  }
  return offset;
}

// The lines that `owner` or an element round it asks for.
void add_decorations(Path& outline, const css::StyledNode& owner, const FontMetrics& metrics,
                     double width) {
  const auto add_line = [&](bool css::DecorationLines::*line, double depth) {
    const css::StyledNode* node = &owner;
    while (!(node->style().text_decoration_line.*line) && !is_element(*node, "text")) {
      node = node->parent;
    }
    if (!(node->style().text_decoration_line.*line)) return;
    outline.add(RoundedRect{{0, depth, width, metrics.underline_thickness}});
  };
  add_line(&css::DecorationLines::underline, metrics.underline_offset);
  add_line(&css::DecorationLines::overline, -metrics.ascent);
  add_line(&css::DecorationLines::line_through,
           -(metrics.x_height + metrics.underline_thickness) / 2);
}

void shape(Fonts& fonts, Run& run) {
  const css::Style& style = run.first.owner->style();
  const FontMetrics& metrics = fonts.primary_font(style).metrics();
  run.drop = baseline_offset(*run.first.owner, metrics);
  Point pen;
  for (const GlyphRun& glyphs : fonts.shape_line(run.text, style)) {
    for (const Glyph& glyph : glyphs.glyphs) {
      run.outline.add(
          glyphs.font->outline(glyph.id).transformed(Matrix::translation(pen + glyph.offset)));
    }
    pen.x += glyphs.advance;
  }
  add_decorations(run.outline, *run.first.owner, metrics, pen.x);
  run.cell = {0, -metrics.ascent, pen.x, metrics.ascent + metrics.descent};
}

// Calls `visit` with each stretch of runs, where `starts` picks the first run of a new one.
template <typename Starts, typename Visit>
void for_each_stretch(std::span<Run> runs, Starts starts, Visit visit) {
  std::size_t start = 0;
  for (std::size_t end = 1; end <= runs.size(); ++end) {
    if (end < runs.size() && !starts(runs[end], runs[end - 1])) continue;
    visit(runs.subspan(start, end - start));
    start = end;
  }
}

// https://svgwg.org/svg2-draft/text.html#TextElementTextLengthAttribute
void fit_to_length(const Scope& scope, std::span<Run> runs) {
  const css::StyledNode* const element = runs.front().first.fitted_by;
  if (!element) return;
  const double wanted = *scope.across(*element, "textLength");
  double natural = 0;
  for (const Run& run : runs) natural += run.cell.width;
  if (element->attribute("lengthAdjust") != "spacingAndGlyphs") {
    const double gaps = static_cast<double>(runs.size() - 1);
    for (Run& run : runs.subspan(1)) {
      run.first.dx = run.first.dx.value_or(0) + (wanted - natural) / gaps;
    }
  } else if (natural > 0) {
    for (Run& run : runs) {
      run.outline = run.outline.transformed(Matrix::scaling(wanted / natural, 1));
      run.cell.width *= wanted / natural;
    }
  }
}

void set_origins(std::vector<Run>& runs) {
  Point pen;
  const css::StyledNode* text_path = nullptr;
  for (Run& run : runs) {
    const Character& first = run.first;
    const bool changes_path = first.text_path != text_path;
    text_path = first.text_path;
    if (changes_path && text_path) pen = {};
    pen = {first.x.value_or(pen.x), text_path ? pen.y : first.y.value_or(pen.y)};
    pen += {first.dx.value_or(0), first.dy.value_or(0)};
    run.origin = pen;
    run.starts_chunk = changes_path || first.x || first.y;
    pen.x += run.cell.width;
  }
}

void anchor_chunk(std::span<Run> chunk) {
  const css::Style& style = chunk.front().first.owner->style();
  double share = style.text_anchor == css::TextAnchor::Middle ? 0.5
                 : style.text_anchor == css::TextAnchor::End  ? 1
                                                              : 0;
  if (style.direction == css::Direction::Rtl) share = 1 - share;
  const double width = chunk.back().origin.x + chunk.back().cell.width - chunk.front().origin.x;
  for (Run& run : chunk) run.origin.x -= width * share;
}

struct Track {
  PathRuler ruler;
  double start = 0;
};

Track track_of(const Scope& scope, const css::StyledNode& text_path) {
  const std::string_view href = href_of(text_path).value_or("");
  const css::StyledNode* const target =
      href.starts_with('#') ? scope.find(href.substr(1)) : nullptr;
  Path path;
  if (target) {
    const Matrix transform =
        css::transformation_matrix(target->style(), Rect::at({}, scope.viewport));
    path = outline_of(scope, *target).transformed(transform);
  }
  Track track{PathRuler(path)};
  track.start = length_attribute(text_path, "startOffset")
                    .value_or(css::Length{})
                    .resolve(track.ruler.length());
  return track;
}

// Nothing for a character that falls off the end of its path.
std::optional<Matrix> placement_of(const Run& run, const Track* track) {
  const Matrix turn =
      Matrix::translation(0, run.drop) * Matrix::rotation(run.first.degrees.value_or(0));
  if (!track) return Matrix::translation(run.origin) * turn;
  const double half = run.cell.width / 2;
  const std::optional<Matrix> frame = track->ruler.frame_at(track->start + run.origin.x + half);
  if (!frame) return std::nullopt;
  return *frame * Matrix::translation(-half, run.origin.y) * turn;
}

// The glyphs that are directly in one element, and the cells of all that are inside it.
struct Span {
  Path outline;
  std::optional<Rect> box;
};
using Spans = std::unordered_map<const css::StyledNode*, Span>;

Spans place_runs(const Scope& scope, const css::StyledNode& text, const std::vector<Run>& runs) {
  Spans spans;
  std::unordered_map<const css::StyledNode*, Track> tracks;
  for (const Run& run : runs) {
    const css::StyledNode* const text_path = run.first.text_path;
    if (text_path && !tracks.contains(text_path)) {
      tracks.emplace(text_path, track_of(scope, *text_path));
    }
    const std::optional<Matrix> placement =
        placement_of(run, text_path ? &tracks.at(text_path) : nullptr);
    if (!placement) continue;
    spans[run.first.owner].outline.add(run.outline.transformed(*placement));
    const Rect cell = project_bounds(*placement, run.cell);
    for (const css::StyledNode* node = run.first.owner; node != text.parent; node = node->parent) {
      std::optional<Rect>& box = spans[node].box;
      box = box ? box->spanning(cell) : cell;
    }
  }
  return spans;
}

// Paint servers measure against the whole text, whichever span uses them.
Part span_part(const Scope& scope, const css::StyledNode& node, Spans& spans,
               const Rect& text_box) {
  Span& span = spans.at(&node);
  Part part = painted_part(scope, node, std::move(span.outline), text_box);
  part.box = *span.box;
  part.content.shape->is_text = true;
  const bool is_stroked = !std::holds_alternative<std::monostate>(part.content.shape->stroke);
  part.content.stroke_box = part.box.outset(is_stroked ? part.content.shape->stroke_width : 0);
  part.content.view_box = Rect::at({}, scope.viewport);
  for (const css::StyledNode* child : node.children) {
    if (spans.contains(child)) {
      part.children.push_back(span_part(scope, *child, spans, text_box).finish());
    }
  }
  return part;
}

}  // namespace

std::optional<Part> lay_out_text(const Scope& scope, const css::StyledNode& node) {
  std::vector<Run> runs = split_into_runs(characters_of(scope, node));
  for (Run& run : runs) shape(scope.context.input().fonts, run);
  for_each_stretch(
      runs,
      [](const Run& run, const Run& before) {
        return run.first.fitted_by != before.first.fitted_by;
      },
      [&scope](std::span<Run> stretch) { fit_to_length(scope, stretch); });
  set_origins(runs);
  for_each_stretch(
      runs, [](const Run& run, const Run& /*before*/) { return run.starts_chunk; }, anchor_chunk);
  Spans spans = place_runs(scope, node, runs);
  if (spans.empty()) return std::nullopt;
  return span_part(scope, node, spans, *spans.at(&node).box);
}

}  // namespace askew::layout::svg
