#pragma once

#include <string>
#include <vector>

#include "css/animation/smil/smil_motion.h"
#include "css/animation/smil/smil_timing.h"
#include "css/animation/smil/smil_values.h"

namespace askew::dom {
struct Document;
}

namespace askew::css {

// An <animate>, <animateTransform>, <animateMotion> or <set> element.
struct SmilAnimation {
  const dom::Element* element = nullptr;
  const dom::Element* target = nullptr;
  std::string attribute;
  SmilTiming timing;
  SmilValues values;  // With none, it is only a timer for others to begin from.
  std::optional<SmilMotion> motion;
};

// In document order.
std::vector<SmilAnimation> read_smil_animations(const dom::Document& document, Warnings& warnings);

}  // namespace askew::css
