#pragma once

#include <vector>

#include "browser/regression/causes/cause.h"
#include "browser/regression/causes/recorder.h"
#include "browser/regression/change_map.h"

namespace askew::browser {

// Why the page's picture differs from the baseline whose record is `before`, the likeliest first:
// each change is weighed by the differing pixels that it could have reached.
std::vector<Cause> find_causes(Page& page, const PageRecord& before, const LiveRecord& after,
                               const ChangeMap& changes);

}  // namespace askew::browser
