#pragma once

#include <memory>
#include <optional>
#include <string>
#include <variant>

#include "css/values/paint_values.h"

// The computed values of motion paths and of scroll-driven animations.
namespace askew::css {

ASKEW_KEYWORDS(RaySize, ClosestSide, ClosestCorner, FarthestSide, FarthestCorner, Sides)

// https://drafts.csswg.org/motion-1/#ray-function
struct Ray {
  double degrees = 0;  // 0 is up.
  RaySize size = RaySize::ClosestSide;
  bool contain = false;
  std::optional<LengthPair> start;  // Without one, `offset-position` decides.
  bool operator==(const Ray&) const = default;
};

struct OffsetPath {
  using Route = std::variant<Ray, ClipPath::Shape>;

  std::shared_ptr<const Route> route;    // Null for `none`.
  VisualBox box = VisualBox::BorderBox;  // Of the containing block.
  bool operator==(const OffsetPath& other) const;
};

// A value of offset-position or offset-anchor. Few styles have a position, so it is kept apart.
struct OffsetPoint {
  std::shared_ptr<const LengthPair> position;  // Null for `auto` and `normal`.
  bool is_auto = false;
  bool operator==(const OffsetPoint& other) const;
};

struct OffsetRotate {
  bool follows_path = true;  // `auto`; `reverse` is the same with 180 degrees more.
  double degrees = 0;
  bool operator==(const OffsetRotate&) const = default;
};

// In the lists of the timeline properties, an empty list stands for the initial value, which is one
// default item. Most styles then allocate nothing for them.
// https://drafts.csswg.org/scroll-animations-1/
ASKEW_KEYWORDS(ScrollAxis, Block, Inline, X, Y)
ASKEW_KEYWORDS(Scroller, Nearest, Root, Self)
ASKEW_KEYWORDS(RangeName, Cover, Contain, Entry, Exit, EntryCrossing, ExitCrossing, Scroll)

struct TimelineInset {
  LengthOrAuto start;
  LengthOrAuto end;
  bool operator==(const TimelineInset&) const = default;
};

// An item of animation-timeline.
struct AnimationTimeline {
  enum class Kind : std::uint8_t { Auto, None, Named, Scroll, View };

  Kind kind = Kind::Auto;
  std::string name;
  Scroller scroller = Scroller::Nearest;
  ScrollAxis axis = ScrollAxis::Block;
  TimelineInset inset;
  bool operator==(const AnimationTimeline&) const = default;
};

// An item of animation-range-start or animation-range-end. With neither member, it is `normal`.
struct RangeBoundary {
  std::optional<RangeName> name;
  std::optional<Length> offset;
  bool operator==(const RangeBoundary&) const = default;
};

ASKEW_KEYWORDS(InterpolateSize, NumericOnly, AllowKeywords)
ASKEW_KEYWORDS(Overlay, None, Auto)

}  // namespace askew::css
