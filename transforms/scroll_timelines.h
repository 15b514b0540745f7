#pragma once

#include <optional>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "css/animation/scroll_timeline.h"
#include "transforms/scene.h"

// https://drafts.csswg.org/scroll-animations-1/
namespace askew::transforms {

// What an item of `animation-timeline` leads to in a Scene.
struct ScrollTimeline {
  const Scroller* scroller = nullptr;        // Null if it leads to nothing that scrolls.
  const css::StyledNode* subject = nullptr;  // For a view timeline.
  bool is_horizontal = false;
  bool is_reversed = false;                 // Whether offsets along that axis count down from 0.
  std::optional<css::TimelineState> state;  // Nothing while it is inactive.

  // Where `scroller` must be for the timeline's offset to be `offset`.
  Point scroll_position_for(double offset) const;
};

class ScrollTimelines {
 public:
  // Both must outlive this.
  ScrollTimelines(const Scene& scene, const css::StyledNode& root);

  ScrollTimeline find(const css::AnimationTimeline& timeline, const css::StyledNode& node);
  css::TimelineStates states_of(const css::StyledNode& node);

 private:
  // An item of scroll-timeline-name or view-timeline-name.
  struct Declared {
    const css::StyledNode* node = nullptr;
    std::size_t item = 0;
    bool is_view = false;
  };
  // A name that is declared twice in one scope has no node.
  using Names = std::unordered_map<std::string_view, Declared>;

  const Placement* placement_of(const css::StyledNode& node) const;
  const css::StyledNode* container_of(const css::StyledNode& node) const;
  const Scroller* own_scroller(const css::StyledNode& node) const;
  const Scroller* nearest_scroller(const css::StyledNode& node) const;

  ScrollTimeline along(const Scroller* scroller, css::ScrollAxis axis) const;
  ScrollTimeline scroll_timeline(const Scroller* scroller, css::ScrollAxis axis) const;
  ScrollTimeline view_timeline(const css::StyledNode& subject, css::ScrollAxis axis,
                               const css::TimelineInset& inset) const;
  Rect subject_box(const css::StyledNode& subject, const Scroller& scroller) const;
  Edges sticky_travel(const css::StyledNode& subject, const Scroller& scroller) const;

  void index_names(const css::StyledNode& node);
  const css::StyledNode* scope_of(std::string_view name, const css::StyledNode& node) const;
  std::optional<Declared> look_up(std::string_view name, const css::StyledNode& node);

  const Scene& scene_;
  const css::StyledNode& root_;
  std::unordered_map<const css::StyledNode*, const Scroller*> scrollers_;
  // By the element whose `timeline-scope` holds them. Filled when first needed.
  std::optional<std::unordered_map<const css::StyledNode*, Names>> scopes_;
};

}  // namespace askew::transforms
