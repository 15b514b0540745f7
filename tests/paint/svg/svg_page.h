#pragma once

#include <string>

#include "tests/support/test_page.h"

namespace askew::paint {

// `content` in a 200x200 <svg> at the top left of the page, where the fill is lime.
inline testing::TestPage load_svg(const std::string& content) {
  return testing::load("<svg width=200 height=200 fill=lime style='display: block'>" + content +
                       "</svg>");
}

inline ::testing::AssertionResult draws_like(const std::string& content,
                                             const std::string& reference, int tolerance = 1) {
  return testing::looks_like(load_svg(content), load_svg(reference), tolerance);
}

}  // namespace askew::paint
