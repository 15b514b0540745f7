#include "css/animation/smil/smil_timing.h"

#include <algorithm>
#include <cmath>

#include "base/text.h"
#include "dom/document.h"

namespace askew::css {
namespace {

constexpr double kSecondsPerMinute = 60;

std::optional<double> seconds_in(std::string_view unit) {
  if (unit.empty() || unit == "s") return 1;
  if (unit == "ms") return 0.001;
  if (unit == "min") return kSecondsPerMinute;
  if (unit == "h") return kSecondsPerMinute * kSecondsPerMinute;
  return std::nullopt;
}

constexpr std::pair<std::string_view, SmilEvent::Type> kEventNames[] = {
    {"click", SmilEvent::Type::Click},
    {"mousedown", SmilEvent::Type::MouseDown},
    {"mouseup", SmilEvent::Type::MouseUp},
    {"mouseover", SmilEvent::Type::MouseOver},
    {"mouseout", SmilEvent::Type::MouseOut},
    {"mouseenter", SmilEvent::Type::MouseEnter},
    {"mouseleave", SmilEvent::Type::MouseLeave},
    {"focusin", SmilEvent::Type::FocusIn},
    {"focusout", SmilEvent::Type::FocusOut},
    {"focus", SmilEvent::Type::Focus},
    {"blur", SmilEvent::Type::Blur}};

// "begin", "repeat(2)" or "click", with any offset after it.
std::optional<SmilBegin> parse_anchor(std::string_view text) {
  const std::size_t sign = std::min(text.find_first_of("+-"), text.size());
  std::string_view name = trim(text.substr(0, sign));
  const std::optional<double> offset =
      sign == text.size() ? 0 : parse_clock_value(text.substr(sign));
  if (!offset) return std::nullopt;
  if (name == "begin") return SmilBegin{SmilBegin::Anchor::Begin, {}, *offset};
  if (name == "end") return SmilBegin{SmilBegin::Anchor::End, {}, *offset};
  for (const auto& [event_name, type] : kEventNames) {
    if (name == event_name) return SmilBegin{SmilBegin::Anchor::Event, {}, *offset, type};
  }
  constexpr std::string_view kRepeat = "repeat(";
  if (!name.starts_with(kRepeat)) return std::nullopt;
  name.remove_prefix(kRepeat.size());
  const std::optional<double> iteration = take_number(name);
  if (!iteration || name != ")") return std::nullopt;
  return SmilBegin{.anchor = SmilBegin::Anchor::Repeat, .offset = *offset, .iteration = *iteration};
}

std::optional<SmilBegin> parse_begin(std::string_view text) {
  if (const std::optional<double> offset = parse_clock_value(text)) {
    return SmilBegin{.offset = *offset};
  }
  if (auto own = parse_anchor(text); own && own->anchor == SmilBegin::Anchor::Event) return own;
  // An id may hold dots, and an offset one, so the anchor follows the last dot or the one before.
  std::size_t dot = text.size();
  for (int tries = 0; tries < 2 && dot > 0; ++tries) {
    dot = text.rfind('.', dot - 1);
    if (dot == std::string_view::npos) break;
    std::optional<SmilBegin> begin = parse_anchor(text.substr(dot + 1));
    if (!begin) continue;
    begin->id = text.substr(0, dot);
    std::erase(begin->id, '\\');
    return begin;
  }
  return std::nullopt;
}

// For dur, repeatDur, repeatCount, min and max. A value that is not positive counts as unset.
std::optional<double> positive_value(const dom::Element& element, std::string_view name) {
  const std::string_view text = trim(element.attribute(name).value_or(""));
  const std::optional<double> value = text == "indefinite" ? kIndefinite : parse_clock_value(text);
  return value > 0 ? value : std::nullopt;
}

// https://www.w3.org/TR/SMIL3/smil-timing.html#Timing-ComputingActiveDur
void read_durations(const dom::Element& element, SmilTiming& timing) {
  timing.duration = positive_value(element, "dur").value_or(kIndefinite);
  const std::optional<double> count = positive_value(element, "repeatCount");
  const std::optional<double> limit = positive_value(element, "repeatDur");
  timing.repeat_duration = count || limit ? std::min(timing.duration * count.value_or(kIndefinite),
                                                     limit.value_or(kIndefinite))
                                          : timing.duration;
  const double min = positive_value(element, "min").value_or(0);
  const double max = positive_value(element, "max").value_or(kIndefinite);
  if (min <= max && std::isfinite(min)) {
    timing.min = min;
    timing.max = max;
  }
}

}  // namespace

// https://www.w3.org/TR/SVG11/animate.html#ClockValueSyntax
std::optional<double> parse_clock_value(std::string_view text) {
  text = trim(text);
  const double sign = text.starts_with('-') ? -1 : 1;
  if (text.starts_with('-') || text.starts_with('+')) text = trim(text.substr(1));
  const std::vector<std::string_view> parts = split(text, ':');
  if (parts.empty() || parts.size() > 3) return std::nullopt;
  double seconds = 0;
  for (std::string_view part : parts) {
    const std::optional<double> number = take_number(part);
    const std::optional<double> unit = seconds_in(part);
    if (!number || *number < 0 || !unit || (parts.size() > 1 && !part.empty())) return std::nullopt;
    seconds = seconds * kSecondsPerMinute + *number * *unit;
  }
  return std::isfinite(seconds) ? std::optional(sign * seconds) : std::nullopt;
}

std::optional<double> SmilTiming::end_after(double begin) const {
  const auto end = std::ranges::upper_bound(ends, begin);
  if (!ends.empty() && end == ends.end()) return std::nullopt;
  const double length = std::min(repeat_duration, ends.empty() ? kIndefinite : *end - begin);
  return begin + std::clamp(length, min, max);
}

SmilTiming read_smil_timing(const dom::Element& element, const SourceLocation& where,
                            Warnings& warnings) {
  SmilTiming timing;
  for (const std::string_view item : split(element.attribute("begin").value_or("0s"), ';')) {
    if (const std::optional<SmilBegin> begin = parse_begin(item)) {
      timing.begins.push_back(*begin);
    } else if (!item.empty() && item != "indefinite") {
      warnings.add(where,
                   "a SMIL `begin` other than a time, a point in an animation, or a mouse or focus "
                   "event is not supported",
                   WarningKind::Unsupported);
    }
  }
  for (const std::string_view item : split(element.attribute("end").value_or(""), ';')) {
    if (item.empty()) continue;
    const std::optional<double> end = parse_clock_value(item);
    if (const auto event = parse_begin(item); event && event->anchor == SmilBegin::Anchor::Event) {
      timing.end_events.push_back(*event);
    } else if (!end && item != "indefinite") {
      warnings.add(where,
                   "a SMIL `end` other than a time, or a mouse or focus event, is not supported",
                   WarningKind::Unsupported);
    }
    timing.ends.push_back(end.value_or(kIndefinite));
  }
  std::ranges::sort(timing.ends);
  read_durations(element, timing);

  timing.freezes = element.attribute("fill") == "freeze";
  const std::optional<std::string_view> restart = element.attribute("restart");
  if (restart == "never") timing.restarts = SmilTiming::Restarts::Never;
  if (restart == "whenNotActive") timing.restarts = SmilTiming::Restarts::WhenNotActive;
  return timing;
}

}  // namespace askew::css
