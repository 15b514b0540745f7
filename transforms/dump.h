#pragma once

#include <string>

#include "transforms/scene.h"

namespace askew::transforms {

// What is drawn, in order, with a line for each node. The format may change between releases.
std::string dump(const Scene& scene);

}  // namespace askew::transforms
