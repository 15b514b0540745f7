#include "browser/devtools/measure/motion.h"

#include "browser/output/wording.h"
#include "browser/page/page.h"

namespace askew::browser {
namespace {

std::string place_and_turn(Point point, double degrees) {
  return "at (" + two_decimals(point.x) + ", " + two_decimals(point.y) + "), turned " +
         two_decimals(degrees) + "deg";
}

TimelineReport report_timeline(const transforms::ScrollTimeline& timeline, const css::Style& style,
                               std::size_t item) {
  TimelineReport report{.animation = style.animation_name[item],
                        .has_scroller = timeline.scroller != nullptr,
                        .scroller = timeline.scroller ? timeline.scroller->node : nullptr,
                        .subject = timeline.subject,
                        .is_horizontal = timeline.is_horizontal};
  if (!timeline.state) return report;
  report.is_active = true;
  report.offset = timeline.state->offset;
  report.range = timeline.state->range(css::cycled_or_default(style.animation_range_start, item),
                                       css::cycled_or_default(style.animation_range_end, item));
  report.start_position = timeline.scroll_position_for(report.range.start);
  report.end_position = timeline.scroll_position_for(report.range.end);
  return report;
}

}  // namespace

double TimelineReport::progress() const {
  if (range.length() > 0) return (offset - range.start) / range.length();
  return offset < range.start ? 0 : 1;
}

MotionReport measure_motion(const transforms::Scene& scene, transforms::ScrollTimelines& timelines,
                            const css::StyledNode& node) {
  MotionReport report{.supplemental = node.supplemental_motion()};
  const std::vector<const transforms::Placement*> placements = scene.placements_of(node);
  if (placements.empty()) return report;
  if (placements.front()->has_own_system()) {
    report.offset = placements.front()->system->offset_position;
  }
  const css::Style& style = node.style();
  for (std::size_t i = 0; i < style.animation_name.size(); ++i) {
    const css::AnimationTimeline timeline = css::cycled_or_default(style.animation_timeline, i);
    if (style.animation_name[i].empty() || !css::follows_scrolling(timeline)) continue;
    report.timelines.push_back(report_timeline(timelines.find(timeline, node), style, i));
  }
  return report;
}

MotionReport measure_motion(Page& page, const css::StyledNode& node) {
  transforms::ScrollTimelines timelines(page.scene(), page.styles().root());
  return measure_motion(page.scene(), timelines, node);
}

std::string describe_timeline(const TimelineReport& timeline) {
  if (!timeline.has_scroller) {
    return timeline.animation + " has no effect: its timeline leads to no scroll container";
  }
  const std::string scroller =
      timeline.scroller ? timeline.scroller->element->label() : "the viewport";
  const std::string axis = timeline.is_horizontal ? "horizontally" : "vertically";
  if (!timeline.is_active) {
    return timeline.animation + " has no effect: " + scroller + " cannot scroll " + axis;
  }
  const std::string subject =
      timeline.subject ? timeline.subject->element->label() + " through " : "";
  return timeline.animation + " follows " + subject + scroller + " " + axis + ", from " +
         two_decimals(timeline.range.start) + "px to " + two_decimals(timeline.range.end) +
         "px; it is at " + two_decimals(timeline.offset) + "px, which is " +
         two_decimals(timeline.progress() * 100) + "%";
}

std::vector<MotionLine> describe_motion(const MotionReport& report) {
  std::vector<MotionLine> lines;
  if (const css::OffsetPosition* offset = report.offset.get()) {
    lines.push_back({"motion path", two_decimals(offset->distance) + "px along " +
                                        two_decimals(offset->length) + "px, " +
                                        place_and_turn(offset->point, offset->degrees)});
  }
  if (const auto& motion = report.supplemental) {
    lines.push_back({"animateMotion", place_and_turn(motion->offset, motion->degrees)});
  }
  for (const TimelineReport& timeline : report.timelines) {
    lines.push_back({"timeline", describe_timeline(timeline)});
  }
  return lines;
}

}  // namespace askew::browser
