// Line block sizes and vertical-align, with Chromium's rounding.

#include <algorithm>
#include <cmath>
#include <limits>

#include "layout/inline/line_tree.h"
#include "layout/sizing.h"

namespace askew::layout {
namespace {

constexpr double kNothing = -std::numeric_limits<double>::infinity();

// How far something reaches above and below a baseline.
struct Extent {
  double ascent = kNothing;
  double descent = kNothing;

  bool is_empty() const { return ascent == kNothing; }
  double block_size() const { return ascent + descent; }
  Extent or_zero() const { return is_empty() ? Extent{0, 0} : *this; }
  Extent lowered(double shift) const { return {ascent - shift, descent + shift}; }
  void include(const Extent& other) {
    ascent = std::max(ascent, other.ascent);
    descent = std::max(descent, other.descent);
  }
};

double nearest_step(double length) {
  return snap(std::round(length * kStepsPerPixel) / kStepsPerPixel);
}

double used_line_height(const css::Style& style, const FontMetrics& font) {
  switch (style.line_height.kind) {
    case css::LineHeight::Kind::Normal: break;
    case css::LineHeight::Kind::Factor:
      return snap(nearest_step(used_font_size(style)) * style.line_height.amount);
    case css::LineHeight::Kind::Pixels: return nearest_step(style.line_height.amount);
  }
  return font.ascent + font.descent + font.line_gap;
}

// https://drafts.csswg.org/css-writing-modes-4/#text-baselines
bool has_central_baseline(const Paragraph& paragraph) {
  return glyph_orientation(paragraph.style()) != GlyphOrientation::AlongLine;
}

// The font's extent with its leading. The half above is cut to whole pixels.
Extent with_leading(const Paragraph& paragraph, const css::Style& style, const FontMetrics& font) {
  const double block_size = used_line_height(style, font);
  const double ascent =
      text_edges(paragraph, font).over + std::floor((block_size - font.ascent - font.descent) / 2);
  return {ascent, block_size - ascent};
}

const FontMetrics& font_of(const Item& item) { return item.typesetter->primary_font().metrics(); }
Extent strut_of(const Paragraph& paragraph, const Item& item) {
  return with_leading(paragraph, item.style(), font_of(item));
}

// The marks take the place of leading, and make the line taller where there is too little.
Extent emphasis_extent(const Paragraph& paragraph, const LineNode& node) {
  const Font& font = node.item->typesetter->primary_font();
  const double over =
      font.metrics().em_ascent + text_edges(paragraph, font.metrics()).over - font.metrics().ascent;
  const double mark = node.emphasis.front().font->size();
  if (has_emphasis_under(node.item->style())) {
    return {.descent = std::round(font.size() - over + mark)};
  }
  return {.ascent = std::round(over + mark)};
}

Extent text_extent(const Paragraph& paragraph, const LineNode& node) {
  Extent extent = strut_of(paragraph, *node.item);
  if (!node.emphasis.empty()) extent.include(emphasis_extent(paragraph, node));
  const css::Style& style = node.item->style();
  if (style.line_height.kind != css::LineHeight::Kind::Normal) return extent;
  for (const GlyphRun& run : node.runs) {
    extent.include(with_leading(paragraph, style, run.font->metrics()));
  }
  return extent;
}

// https://quirks.spec.whatwg.org/#the-line-height-calculation-quirk
bool has_strut(const Paragraph& paragraph, const LineNode& box) {
  if (!paragraph.has_line_height_quirk) return true;
  if (box.kind == LineNode::Kind::Root) return paragraph.style().display == css::Display::ListItem;
  return (box.edges.border + box.edges.padding).inline_sum() > 0;
}

Extent own_extent(const Paragraph& paragraph, const LineNode& node) {
  switch (node.kind) {
    case LineNode::Kind::Root:
    case LineNode::Kind::InlineBox:
      return has_strut(paragraph, node) ? strut_of(paragraph, *node.item) : Extent{};
    case LineNode::Kind::Text: return text_extent(paragraph, node);
    case LineNode::Kind::Atomic: {
      const double baseline = atomic_baseline(paragraph, node);
      return {
          node.edges.margin[over_side(paragraph)] + baseline,
          node.laid_out->size().block_size - baseline + node.edges.margin[under_side(paragraph)]};
    }
    default: return {};
  }
}

css::InlineAlign alignment_of(const LineNode& node) {
  const bool is_box = node.kind == LineNode::Kind::InlineBox || node.kind == LineNode::Kind::Atomic;
  return is_box ? node.item->style().vertical_align.keyword : css::InlineAlign::Baseline;
}

bool aligns_to_line(const LineNode& node) {
  return alignment_of(node) == css::InlineAlign::Top ||
         alignment_of(node) == css::InlineAlign::Bottom;
}

// How far below its parent's baseline a box's own is. `extent` covers its descendants too.
// https://drafts.csswg.org/css2/#propdef-vertical-align
double baseline_shift(const Paragraph& paragraph, const LineNode& node, const Extent& extent,
                      const Item& parent) {
  if (node.kind != LineNode::Kind::InlineBox && node.kind != LineNode::Kind::Atomic) return 0;
  const css::Style& style = node.item->style();
  const double parent_size = nearest_step(used_font_size(parent.style()));
  switch (style.vertical_align.keyword) {
    case css::InlineAlign::Sub: return snap(parent_size / 5) + 1;
    case css::InlineAlign::Super: return -snap(parent_size / 3) - 1;
    case css::InlineAlign::Middle:
      return snap((extent.ascent - extent.descent) / 2) -
             (has_central_baseline(paragraph) ? 0 : nearest_step(font_of(parent).x_height / 2));
    case css::InlineAlign::TextTop:
      return extent.ascent - text_edges(paragraph, font_of(parent)).over;
    case css::InlineAlign::TextBottom:
      return text_edges(paragraph, font_of(parent)).under - extent.descent;
    default:
      return -snap(
          style.vertical_align.shift.resolve(used_line_height(style, font_of(*node.item))));
  }
}

// A forced break gives its parent a strut if nothing else on the line gave it a block size.
void add_struts_for_breaks(const Paragraph& paragraph, const LineTree& tree,
                           std::vector<Extent>& extents) {
  for (const LineNode& node : tree) {
    if (node.kind != LineNode::Kind::Break) continue;
    std::vector<bool> has_block_size(tree.size());
    for (std::size_t index = tree.size(); index-- > 1;) {
      if (has_block_size[index] || !extents[index].is_empty()) {
        has_block_size[tree[index].parent] = true;
      }
    }
    if (!has_block_size[node.parent]) {
      extents[node.parent].include(strut_of(paragraph, *tree[node.parent].item));
    }
  }
}

// Boxes that align to the top or bottom stretch the line away from that side.
Extent line_extent(const LineTree& tree, const std::vector<Extent>& extents) {
  const Extent rest = extents.front().or_zero();
  Extent line = rest;
  for (std::size_t index = 1; index < tree.size(); ++index) {
    const double block_size = extents[index].or_zero().block_size();
    if (!aligns_to_line(tree[index]) || block_size <= line.block_size()) continue;
    line = alignment_of(tree[index]) == css::InlineAlign::Top
               ? Extent{rest.ascent, block_size - rest.ascent}
               : Extent{block_size - rest.descent, rest.descent};
  }
  return line;
}

// From its block-start side, if its content gives it one.
// https://drafts.csswg.org/css-inline-3/#baseline-source
std::optional<double> content_baseline(const LineNode& node) {
  const Box& box = *node.item->box;
  if (box.style->contain.layout) return std::nullopt;
  if (box.style->baseline_source == css::BaselineSource::First) {
    return node.laid_out->first_baseline;
  }
  if (box.style->baseline_source == css::BaselineSource::Last) return node.laid_out->last_baseline;
  std::optional<double> baseline = node.laid_out->first_baseline;
  if (box.kind == Box::Kind::Flow) {
    baseline = node.laid_out->last_baseline;
    const auto* control = std::get_if<ControlContent>(&box.content());
    const bool shows_one_line = control && control->kind != ControlContent::Kind::TextArea;
    if (is_scroll_container(*box.style) && !shows_one_line) baseline.reset();
  }
  return baseline;
}

}  // namespace

double atomic_baseline(const Paragraph& paragraph, const LineNode& node) {
  const double size = node.laid_out->size().block_size;
  if (const std::optional<double> own = content_baseline(node)) {
    return has_flipped_lines(paragraph) ? size - *own : *own;
  }
  const double under = size + node.edges.margin[under_side(paragraph)];
  return has_central_baseline(paragraph)
             ? snap((under - node.edges.margin[over_side(paragraph)]) / 2)
             : under;
}

TextEdges text_edges(const Paragraph& paragraph, const FontMetrics& font, css::TextBoxEdge edge) {
  TextEdges edges{font.ascent, edge.under == css::TextEdge::Alphabetic ? 0 : font.descent};
  if (edge.over == css::TextEdge::Cap) edges.over = nearest_step(font.cap_height);
  if (edge.over == css::TextEdge::Ex) edges.over = nearest_step(font.x_height);
  if (!has_central_baseline(paragraph)) return edges;
  const double central =
      font.ascent - std::ceil((font.ascent + font.descent) / 2);  // Over the alphabetic one.
  return {edges.over - central, edges.under + central};
}

double align_in_block_axis(const Paragraph& paragraph, LineTree& tree) {
  std::vector<Extent> extents;
  extents.reserve(tree.size());
  for (const LineNode& node : tree) extents.push_back(own_extent(paragraph, node));
  if (paragraph.has_line_height_quirk) add_struts_for_breaks(paragraph, tree, extents);

  // Children first. For now, each `baseline` is from its parent's.
  for (std::size_t index = tree.size(); index-- > 1;) {
    LineNode& node = tree[index];
    if (aligns_to_line(node)) continue;
    node.baseline =
        baseline_shift(paragraph, node, extents[index].or_zero(), *tree[node.parent].item);
    extents[node.parent].include(extents[index].lowered(node.baseline));
  }

  const Extent line = line_extent(tree, extents);
  tree.front().baseline = line.ascent;
  for (std::size_t index = 1; index < tree.size(); ++index) {
    LineNode& node = tree[index];
    if (alignment_of(node) == css::InlineAlign::Top) {
      node.baseline = extents[index].or_zero().ascent;
    } else if (alignment_of(node) == css::InlineAlign::Bottom) {
      node.baseline = line.block_size() - extents[index].or_zero().descent;
    } else {
      node.baseline += tree[node.parent].baseline;
    }
  }
  return std::max(0.0, line.block_size());
}

}  // namespace askew::layout
