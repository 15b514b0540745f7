#pragma once

#include <span>

#include "transforms/builder/walk.h"
#include "transforms/filter_graph.h"

namespace askew::transforms {

// A value of `filter` or `backdrop-filter`, with the <filter> for each url() in it.
struct FilterList {
  std::span<const css::Filter> functions;
  std::span<const std::shared_ptr<const layout::SvgFilter>> referenced;
  bool is_for_backdrop = false;  // A backdrop is mirrored at its edges, so it has no end.
};

// Null unless the list names an SVG filter. `source` covers what is to be filtered.
std::shared_ptr<const FilterGraph> make_filter_graph(const layout::Fragment& fragment,
                                                     const Walk& walk, const FilterList& list,
                                                     const Rect& source);

}  // namespace askew::transforms
