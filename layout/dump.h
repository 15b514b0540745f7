#pragma once

#include <string>

#include "layout/box.h"

// Layout's values as text, with a line for each node. The format may change between releases.
namespace askew::layout {

std::string dump(const Box& root);
std::string dump(const FragmentTree& tree);

// The words that these and the Scene's dump share.
std::string describe(const css::StyledNode* node);  // Such as "p.note::before".
std::string describe(const Rect& rect);             // Such as "8,8 100x20".

}  // namespace askew::layout
