#include "layout/text_position.h"

#include <algorithm>

namespace askew::layout {
namespace {

const TextContent* text_with_source(const Fragment& fragment) {
  const auto* text = std::get_if<TextContent>(&fragment.content);
  return text && text->source && !text->run->clusters.empty() ? text : nullptr;
}

Rect cluster_rect(const Fragment& fragment, const GlyphRun& run, std::size_t index) {
  const double right = index + 1 < run.clusters.size() ? run.clusters[index + 1].left : run.advance;
  const Rect& box = fragment.box;
  return Rect::from_sides(box.x + run.clusters[index].left, box.y, box.x + right, box.bottom());
}

void collect_text_fragments(const Fragment& fragment, const css::StyledNode& node,
                            std::vector<const Fragment*>& found) {
  const TextContent* text = text_with_source(fragment);
  if (text && text->source == &node) found.push_back(&fragment);
  for (const Fragment& child : fragment.children) collect_text_fragments(child, node, found);
}

}  // namespace

std::optional<TextPosition> text_position_at(const Fragment& fragment, Point point) {
  const TextContent* text = text_with_source(fragment);
  if (!text) return std::nullopt;
  const GlyphRun& run = *text->run;
  std::size_t index = 0;
  while (index + 1 < run.clusters.size() && point.x >= cluster_rect(fragment, run, index).right()) {
    ++index;
  }
  const bool is_on_left = point.x < cluster_rect(fragment, run, index).center().x;
  const Cluster& cluster = run.clusters[index];
  const std::size_t offset = is_on_left != text->is_rtl ? cluster.begin : cluster.end;
  return TextPosition{text->source, std::min(offset, text->source->text.size())};
}

std::optional<Rect> rect_of_text(const Fragment& fragment, std::size_t begin, std::size_t end) {
  const TextContent* text = text_with_source(fragment);
  std::optional<Rect> covered;
  for (std::size_t index = 0; text && index < text->run->clusters.size(); ++index) {
    const Cluster& cluster = text->run->clusters[index];
    if (cluster.end <= begin || cluster.begin >= end) continue;
    const Rect rect = cluster_rect(fragment, *text->run, index);
    covered = covered ? covered->spanning(rect) : rect;
  }
  return covered;
}

std::vector<const Fragment*> fragments_of_text(const Fragment& root, const css::StyledNode& node) {
  std::vector<const Fragment*> found;
  collect_text_fragments(root, node, found);
  return found;
}

}  // namespace askew::layout
