#pragma once

#include <optional>
#include <string_view>
#include <vector>

namespace askew::dom {

// It has a width or a density, or neither.
struct ImageCandidate {
  std::string_view url;
  std::optional<double> width;
  std::optional<double> density;
};

// Candidates with faulty descriptors are left out.
// https://html.spec.whatwg.org/multipage/images.html#parsing-a-srcset-attribute
std::vector<ImageCandidate> parse_srcset(std::string_view text);

}  // namespace askew::dom
