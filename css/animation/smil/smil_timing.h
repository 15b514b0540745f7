#pragma once

#include <limits>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/warnings.h"
#include "css/animation/smil/smil_events.h"

namespace askew::dom {
struct Element;
}

// https://www.w3.org/TR/SVG11/animate.html#TimingAttributes
namespace askew::css {

inline constexpr double kIndefinite = std::numeric_limits<double>::infinity();

// In seconds, from "1.5", "200ms", "2min" or "01:30", with an optional sign.
std::optional<double> parse_clock_value(std::string_view text);

// One item of `begin` or `end`: a time after load, after a point in another animation, or after an
// event.
struct SmilBegin {
  enum class Anchor { Load, Begin, End, Repeat, Event };

  Anchor anchor = Anchor::Load;
  std::string id;  // For an event, it is empty if the animation's target is meant.
  double offset = 0;
  SmilEvent::Type event = SmilEvent::Type::Click;
  double iteration = 0;  // For Repeat.
};

struct SmilTiming {
  enum class Restarts { Always, WhenNotActive, Never };

  std::vector<SmilBegin> begins;
  std::vector<double> ends;  // In order.
  std::vector<SmilBegin> end_events;
  double duration = kIndefinite;         // Of one iteration.
  double repeat_duration = kIndefinite;  // Of all of them.
  double min = 0;
  double max = kIndefinite;
  bool freezes = false;
  Restarts restarts = Restarts::Always;

  // When it stops being active, if it begins at `begin`. Nothing if `end` has passed by then.
  std::optional<double> end_after(double begin) const;
};

SmilTiming read_smil_timing(const dom::Element& element, const SourceLocation& where,
                            Warnings& warnings);

}  // namespace askew::css
