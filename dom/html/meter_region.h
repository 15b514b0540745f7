#pragma once

#include <cstdint>

namespace askew::dom {

struct Element;

enum class MeterRegion : std::uint8_t { Optimum, Suboptimum, EvenLessGood };

// Where the value of a <meter> lies.
// https://html.spec.whatwg.org/multipage/form-elements.html#the-meter-element
MeterRegion region_of(const Element& meter);

}  // namespace askew::dom
