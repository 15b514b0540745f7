#pragma once

#include <string_view>
#include <vector>

#include "transforms/scene.h"

// Makes Scene nodes with their bounds, visibility and keys filled in.
namespace askew::transforms {

using Nodes = std::vector<SceneNode>;

// Stores `clip` in the Scene, cut further by `outer`.
const Clip* link_clip(Scene& scene, Clip clip, const Clip* outer);

// `key` stands for all that the picture depends on.
SceneNode make_drawing(const Drawing& drawing, const Rect& bounds, const Clip* clip,
                       std::uint64_t key);
SceneNode make_effect(const Effect& effect, Nodes children, const Clip* clip);
SceneNode make_plane(const Plane& plane, Nodes children, const Clip* clip);
// Places the plane, which is given in the coordinates that `outer` maps from.
void premultiply_plane(SceneNode& plane, const Matrix& outer);
// `planes` are in painting order.
SceneNode make_space(const css::StyledNode* root, Nodes planes, const Clip* clip,
                     std::string_view file);

Rect bounds_of_nodes(const Nodes& nodes);
void append(Nodes& to, Nodes&& nodes);

}  // namespace askew::transforms
