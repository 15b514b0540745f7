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

std::optional<SmilBegin> parse_begin(std::string_view text) {
  if (const std::optional<double> offset = parse_clock_value(text)) {
    return SmilBegin{.offset = *offset};
  }
  for (const std::string_view suffix : {".begin", ".end"}) {
    const std::size_t position = text.rfind(suffix);
    if (position == std::string_view::npos) continue;
    const std::string_view rest = trim(text.substr(position + suffix.size()));
    const std::optional<double> offset = rest.empty() ? 0 : parse_clock_value(rest);
    if (!offset) continue;
    std::string id(text.substr(0, position));
    std::erase(id, '\\');
    return SmilBegin{suffix == ".end" ? SmilBegin::Anchor::End : SmilBegin::Anchor::Begin, id,
                     *offset};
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
                   "a SMIL `begin` other than a time, `id.begin` or `id.end` is not supported",
                   WarningKind::Unsupported);
    }
  }
  for (const std::string_view item : split(element.attribute("end").value_or(""), ';')) {
    if (item.empty()) continue;
    const std::optional<double> end = parse_clock_value(item);
    if (!end && item != "indefinite") {
      warnings.add(where, "a SMIL `end` other than a time is not supported",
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
