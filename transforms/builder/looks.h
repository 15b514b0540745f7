#pragma once

#include "transforms/scene.h"

// Keys that stay the same, within one fragment tree, for as long as a Drawing looks the same.
namespace askew::transforms {

std::uint64_t own_look(const Drawing& drawing);

// A key that plain boxes and texts have in common when they are drawn just alike, so that the faces
// of many dice can be one texture. There is none if more than the fragment and its style matter.
// The caller deals with text decorations.
std::optional<std::uint64_t> shared_look(const Drawing& drawing);

}  // namespace askew::transforms
