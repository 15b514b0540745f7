#pragma once

#include <optional>
#include <string>
#include <vector>

#include "css/motion_path.h"
#include "transforms/scroll_timelines.h"

// What moves an element besides its transform properties and the clock.
namespace askew::browser {

class Page;

// An animation that follows scrolling.
struct TimelineReport {
  std::string animation;
  bool has_scroller = false;
  const css::StyledNode* scroller = nullptr;  // Null for the viewport.
  const css::StyledNode* subject = nullptr;   // For a view timeline.
  bool is_horizontal = false;

  // The rest is for an active timeline. Offsets are from the scroll origin.
  bool is_active = false;
  double offset = 0;
  css::ScrollSpan range;
  Point start_position;  // Where the scroller is at each end of the range.
  Point end_position;

  double progress() const;  // Through the range: below 0 before it, and above 1 after it.
};

struct MotionReport {
  std::shared_ptr<const css::OffsetPosition> offset;
  std::optional<css::SupplementalMotion> supplemental;
  std::vector<TimelineReport> timelines;
};

// `timelines` is of the page's current Scene.
MotionReport measure_motion(const transforms::Scene& scene, transforms::ScrollTimelines& timelines,
                            const css::StyledNode& node);
MotionReport measure_motion(Page& page, const css::StyledNode& node);

// A sentence for each part, under a label. They may hold the page's own text.
struct MotionLine {
  std::string label;
  std::string text;
};
std::vector<MotionLine> describe_motion(const MotionReport& report);
std::string describe_timeline(const TimelineReport& timeline);

}  // namespace askew::browser
