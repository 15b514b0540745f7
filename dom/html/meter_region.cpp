#include "dom/html/meter_region.h"

#include <algorithm>

#include "dom/html/attributes.h"

namespace askew::dom {

MeterRegion region_of(const Element& meter) {
  const double min = number_attribute(meter, "min").value_or(0);
  const double max = std::max(number_attribute(meter, "max").value_or(1), min);
  const auto point = [&](std::string_view name, double fallback, double least) {
    return std::clamp(number_attribute(meter, name).value_or(fallback), least, max);
  };
  const double value = point("value", 0, min);
  const double low = point("low", min, min);
  const double high = point("high", max, low);
  const double optimum = point("optimum", min / 2 + max / 2, min);

  using enum MeterRegion;
  if (optimum < low) {
    if (value <= low) return Optimum;
    return value <= high ? Suboptimum : EvenLessGood;
  }
  if (optimum > high) {
    if (value >= high) return Optimum;
    return value >= low ? Suboptimum : EvenLessGood;
  }
  return value >= low && value <= high ? Optimum : Suboptimum;
}

}  // namespace askew::dom
