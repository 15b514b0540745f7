#pragma once

#include <map>
#include <tuple>
#include <vector>

#include "browser/regression/causes/cause.h"
#include "browser/regression/causes/record_tree.h"
#include "browser/regression/causes/recorder.h"
#include "css/property_id.h"

namespace askew::css {
struct Style;
}

namespace askew::browser {

// One declaration that gives an element another computed value than it had.
struct StyleChange {
  Cause cause;
  css::Restart restart = css::Restart::Nothing;  // The earliest of those of its properties.
  // Whether one rule was edited, rather than another having come into force.
  bool is_edit = false;
};

// Compares the declarations of elements in two records. Both sides are computed on the page as it
// is now, so a value that is only spelt in another way is no change.
class StyleComparer {
 public:
  StyleComparer(Page& page, const RecordTree& before, const RecordTree& after,
                const LiveRecord& live);

  const std::vector<StyleChange>& changes(const NodePair& pair);

 private:
  Page& page_;
  const RecordTree& before_;
  const RecordTree& after_;
  const LiveRecord& live_;
  // By the two recorded styles and the computed one.
  std::map<std::tuple<std::uint32_t, std::uint32_t, const css::Style*>, std::vector<StyleChange>>
      known_;
};

}  // namespace askew::browser
