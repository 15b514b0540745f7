#pragma once

#include <string>
#include <vector>

#include "base/warnings.h"
#include "dom/url.h"

namespace askew::css {

// An @font-face rule.
struct FontFace {
  struct Source {
    dom::Url url;
    std::string local_name;  // From local(), in place of `url`.
  };
  struct CodePointRange {
    char32_t first;
    char32_t last;
  };

  std::string family;
  std::vector<Source> sources;
  double min_weight = 400;
  double max_weight = 400;
  bool italic = false;
  std::vector<CodePointRange> ranges;  // Empty for all.
  SourceLocation where;
};

}  // namespace askew::css
