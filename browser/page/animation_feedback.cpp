// The parts of the loop from layout back to style that animations need.

#include "browser/page/pipeline.h"
#include "transforms/scroll_timelines.h"

namespace askew::browser {

// An animation can move its own subject, or change how far its scroller goes. As in browsers, that
// is followed for a few passes, and then left.
// https://drafts.csswg.org/scroll-animations-1/#event-loop
bool Pipeline::feed_back_scroll_timelines() {
  constexpr int kMostPasses = 2;
  if (timeline_passes_ >= kMostPasses || sampled_styles().scroll_driven_nodes().empty()) {
    return false;
  }
  transforms::ScrollTimelines timelines(current_scene(), styles_.root());
  const bool changed =
      styles_.set_timelines([&](const css::StyledNode& node) { return timelines.states_of(node); });
  if (changed) ++timeline_passes_;
  return changed;
}

bool Pipeline::feed_back_keyword_sizes() {
  if (!sampled_styles().awaits_measuring()) return false;
  const transforms::Scene& scene = current_scene();
  styles_.set_measured_sizes([&](const css::StyledNode& node) {
    const std::vector<const transforms::Placement*> placements = scene.placements_of(node);
    if (placements.empty()) return Size{};
    const layout::Fragment& fragment = *placements.front()->fragment;
    const bool has_edges = node.style().box_sizing == css::BoxSizing::BorderBox;
    return (has_edges ? fragment.box : fragment.content_box()).size();
  });
  return true;
}

}  // namespace askew::browser
