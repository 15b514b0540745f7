#pragma once

#include "base/hash.h"
#include "transforms/scene.h"

// Keys name content, never an address or a layout. So what a relayout leaves as it was keeps its
// bands and textures, and planes that are drawn alike, such as the faces of many dice, share one.
namespace askew::transforms {

// Equal keys mean equal pixels. Whatever painting reads of a fragment must be added here. The
// caller adds what comes from outside it: the ancestors' text decorations, and a pattern's content.
std::uint64_t key_of(const Drawing& drawing);

void add_to_key(Hash& key, const css::Color& color);
void add_to_key(Hash& key, const Rect& rect);
void add_to_key(Hash& key, const RoundedRect& shape);
void add_to_key(Hash& key, const Path& path);
void add_to_key(Hash& key, const Matrix& matrix);

}  // namespace askew::transforms
