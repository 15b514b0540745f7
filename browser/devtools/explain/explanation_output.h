#pragma once

#include "browser/devtools/explain/explain.h"

namespace askew::browser {

// What `askew explain` prints.
struct Explanation {
  std::string file;
  std::vector<ElementReport> elements;
  Survey survey;
};

std::string to_text(const Explanation& explanation);  // Safe to show in a terminal.
std::string to_json(const Explanation& explanation);

}  // namespace askew::browser
