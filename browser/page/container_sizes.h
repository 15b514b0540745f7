#pragma once

#include "css/container_sizes.h"
#include "layout/fragment.h"

namespace askew::browser {

css::ContainerSizes measure_containers(const layout::FragmentTree& tree);

}  // namespace askew::browser
