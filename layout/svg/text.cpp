#include <cmath>
#include <span>
#include <unordered_map>
#include <utility>

#include "css/transformation.h"
#include "geometry/path_ruler.h"
#include "geometry/projection.h"
#include "layout/svg/attributes.h"
#include "layout/svg/elements.h"
#include "layout/svg/text_runs.h"

// https://svgwg.org/svg2-draft/text.html
namespace askew::layout::svg {
namespace {

bool is_vertical(const css::StyledNode& text) {
  return text.style().writing_mode != WritingMode::HorizontalTb;
}

// Vertical text is laid out along x, and then given a quarter turn.
void turn_positions(Character& character) {
  const auto negated = [](std::optional<double> value) { return value ? -*value : value; };
  character.x = std::exchange(character.y, negated(character.x));
  character.dx = std::exchange(character.dy, negated(character.dx));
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
double baseline_offset(const css::StyledNode& owner, const FontMetrics& metrics, bool is_vertical) {
  const css::Style& style = owner.style();
  const bool is_aligned = style.alignment_baseline != css::DominantBaseline::Auto;
  css::DominantBaseline baseline = is_aligned ? style.alignment_baseline : style.dominant_baseline;
  if (is_vertical && baseline == css::DominantBaseline::Auto) {
    baseline = css::DominantBaseline::Central;
  }
  double offset = -depth_of(baseline, metrics);
  for (const css::StyledNode* span = &owner; !is_element(*span, "text"); span = span->parent) {
    offset -= span->style().baseline_shift.resolve(span->style().font_size.px);
  }
  return offset;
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

// `after` is the run that follows, if any.
// https://svgwg.org/svg2-draft/text.html#TextElementTextLengthAttribute
void fit_to_length(const Scope& scope, std::span<Run> runs, Run* after) {
  const css::StyledNode* const element = runs.front().first.fitted_by;
  if (!element) return;
  const double wanted = *scope.across(*element, "textLength");
  double natural = 0;
  for (const Run& run : runs) natural += run.advance;
  if (element->attribute("lengthAdjust") == "spacingAndGlyphs") {
    for (Run& run : runs.first(natural > 0 ? runs.size() : 0)) {
      run.outline = run.outline.transformed(Matrix::scaling(wanted / natural, 1));
      run.advance *= wanted / natural;
    }
    return;
  }
  if (runs.size() < 2) return;
  const double gap = (wanted - natural) / static_cast<double>(runs.size() - 1);
  for (Run& run : runs.subspan(1)) run.first.dx = run.first.dx.value_or(0) + gap;
  // Chromium leaves the gap after the last character too.
  if (after && !after->first.x) after->first.dx = after->first.dx.value_or(0) + gap;
}

struct Track {
  PathRuler ruler;
  double start = 0;
};

using Tracks = std::unordered_map<const css::StyledNode*, Track>;  // By <textPath>.

Track track_of(const Scope& scope, const css::StyledNode& text_path) {
  const css::StyledNode* const target = scope.target_of(text_path);
  Path path = parse_path_data(text_path.attribute("path").value_or(""));
  if (path.empty() && target) {
    const Matrix transform =
        css::transformation_matrix(target->style(), Rect::at({}, scope.viewport));
    path = outline_of(scope, *target).transformed(transform);
  }
  Track track{PathRuler(path)};
  const double length = track.ruler.length();
  const double declared = target ? number_attribute(*target, "pathLength").value_or(0) : 0;
  const css::Length offset = scope.length(text_path, "startOffset").value_or(css::Length{});
  track.start =
      declared > 0 ? offset.resolve(declared) * length / declared : offset.resolve(length);
  return track;
}

// Text that follows a path starts from the path's end. `to_line` is from user space.
void set_origins(std::vector<Run>& runs, const Tracks& tracks, const Matrix& to_line) {
  Point pen;
  const css::StyledNode* text_path = nullptr;
  for (Run& run : runs) {
    const Character& first = run.first;
    const bool changes_path = first.text_path != text_path;
    if (changes_path && first.text_path) {
      pen = {};
    } else if (changes_path) {
      const PathRuler& ruler = tracks.at(text_path).ruler;
      pen = (to_line * ruler.frame_at(ruler.length()).value_or(Matrix())).map(Point{});
    }
    text_path = first.text_path;
    pen = {first.x.value_or(pen.x), text_path ? pen.y : first.y.value_or(pen.y)};
    pen += {first.dx.value_or(0), first.dy.value_or(0)};
    run.origin = pen;
    run.starts_chunk = changes_path || first.x || first.y;
    pen.x += run.advance;
  }
}

void anchor_chunk(std::span<Run> chunk) {
  const css::Style& style = chunk.front().first.owner->style();
  double share = style.text_anchor == css::TextAnchor::Middle ? 0.5
                 : style.text_anchor == css::TextAnchor::End  ? 1
                                                              : 0;
  if (style.direction == css::Direction::Rtl) share = 1 - share;
  const double width = chunk.back().origin.x + chunk.back().advance - chunk.front().origin.x;
  for (Run& run : chunk) run.origin.x -= width * share;
}

// Nothing for a character that falls off the end of its path.
std::optional<Matrix> placement_of(const Run& run, const Track* track, bool is_vertical) {
  const Matrix turn =
      Matrix::translation(0, baseline_offset(*run.first.owner, run.metrics, is_vertical)) *
      Matrix::rotation(run.first.degrees.value_or(0));
  if (!track) {
    return Matrix::rotation(is_vertical ? 90 : 0) * Matrix::translation(run.origin) * turn;
  }
  const double half = run.advance / 2;
  const std::optional<Matrix> frame = track->ruler.frame_at(track->start + run.origin.x + half);
  if (!frame) return std::nullopt;
  return *frame * Matrix::translation(0, run.origin.y) * turn * Matrix::translation(-half, 0);
}

// The glyphs that are directly in one element, and the cells of all that are inside it.
struct Span {
  Path outline;
  std::optional<Rect> box;
};
using Spans = std::unordered_map<const css::StyledNode*, Span>;

// The lines that `node` asks for over a run inside it. CSS leaves their positions and thickness
// open; these are Chromium's.
Path decorations_of(const css::StyledNode& node, const Run& run, double pixels_per_unit) {
  const css::DecorationLines& lines = node.style().text_decoration_line;
  double thickness = run.first.owner->style().font_size.px / 10;
  double gap = thickness / 2;
  if (const double pixels = thickness * pixels_per_unit; pixels >= 1) {
    thickness = std::floor(pixels) / pixels_per_unit;
    gap = std::ceil(pixels / 2) / pixels_per_unit;
  }
  Path path;
  const auto add_line = [&](double top) {
    path.add(RoundedRect{{0, top, run.advance, thickness}});
  };
  if (lines.underline) add_line(gap);
  if (lines.overline) add_line(-run.metrics.ascent - thickness);
  if (lines.line_through) add_line(-run.metrics.ascent / 3 - thickness / 2);
  return path;
}

Spans place_runs(const Scope& scope, const css::StyledNode& text, const std::vector<Run>& runs,
                 const Tracks& tracks) {
  Spans spans;
  for (const Run& run : runs) {
    const css::StyledNode* const text_path = run.first.text_path;
    const std::optional<Matrix> placement =
        placement_of(run, text_path ? &tracks.at(text_path) : nullptr, is_vertical(text));
    if (!placement) continue;
    spans[run.first.owner].outline.add(run.outline.transformed(*placement));
    const FontMetrics& metrics = run.metrics;
    const Rect cell = project_bounds(
        *placement, {0, -metrics.ascent, run.advance, metrics.ascent + metrics.descent});
    for (const css::StyledNode* node = run.first.owner; node != text.parent; node = node->parent) {
      std::optional<Rect>& box = spans[node].box;
      box = box ? box->spanning(cell) : cell;
      spans[node].outline.add(
          decorations_of(*node, run, scope.pixels_per_unit).transformed(*placement));
    }
  }
  return spans;
}

// Paint servers, clips, masks and filters measure against the whole text, whichever span uses them.
Part span_part(const Scope& scope, const css::StyledNode& node, Spans& spans,
               const Rect& text_box) {
  if (!node.style().text_shadow.empty()) {
    scope.warn(node, "text-shadow on SVG text is not supported");
  }
  Span& span = spans.at(&node);
  Part part = painted_part(scope, node, std::move(span.outline), text_box);
  part.box = *span.box;
  part.content.shape->is_text = true;
  const bool is_stroked = !std::holds_alternative<std::monostate>(part.content.shape->stroke);
  part.content.stroke_box = part.box.outset(is_stroked ? part.content.shape->stroke_width : 0);
  part.content.view_box = Rect::at({}, scope.viewport);
  for (const css::StyledNode* child : node.children) {
    if (!spans.contains(child)) continue;
    Part inner = span_part(scope, *child, spans, text_box);
    attach_effects(scope, *child, text_box, inner.content);
    if (!inner.content.filters.empty()) inner.box = text_box;
    part.children.push_back(std::move(inner).finish());
  }
  return part;
}

}  // namespace

std::optional<Part> lay_out_text(const Scope& scope, const css::StyledNode& node) {
  std::vector<Character> characters = characters_of(scope, node);
  Tracks tracks;
  for (Character& character : characters) {
    if (is_vertical(node)) turn_positions(character);
    if (character.text_path && !tracks.contains(character.text_path)) {
      tracks.emplace(character.text_path, track_of(scope, *character.text_path));
    }
  }
  std::vector<Run> runs = shape_runs(scope, characters, is_vertical(node));
  for_each_stretch(
      runs,
      [](const Run& run, const Run& before) {
        return run.first.fitted_by != before.first.fitted_by;
      },
      [&](std::span<Run> stretch) {
        Run* const last = &stretch.back();
        fit_to_length(scope, stretch, last == &runs.back() ? nullptr : last + 1);
      });
  set_origins(runs, tracks, Matrix::rotation(is_vertical(node) ? -90 : 0));
  for_each_stretch(
      runs, [](const Run& run, const Run& /*before*/) { return run.starts_chunk; }, anchor_chunk);
  Spans spans = place_runs(scope, node, runs, tracks);
  if (spans.empty()) return std::nullopt;
  return span_part(scope, node, spans, *spans.at(&node).box);
}

}  // namespace askew::layout::svg
