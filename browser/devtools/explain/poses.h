#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "css/style_engine.h"

namespace askew::browser {

class Page;

// The properties that move a box, in the order in which they are multiplied.
inline constexpr css::PropertyId kTransformProperties[] = {
    css::PropertyId::translate, css::PropertyId::rotate, css::PropertyId::scale,
    css::PropertyId::transform};

// One of the styles that an element can have.
struct Pose {
  std::shared_ptr<const css::Style> style;
  dom::Interaction interaction;
  const css::Keyframe* keyframe = nullptr;  // Laid over the style, if it is a pose of an animation.
};

// The styles that an element moves between. They come from the cascade alone, so that asking for
// them starts no transition.
struct Poses {
  Pose rest;
  std::optional<Pose> hovered;  // With the pointer on it, if that changes anything.
  // For each animation that it has at rest or when hovered, the frames that move it, by offset.
  std::vector<std::vector<Pose>> animations;

  std::vector<const Pose*> all() const;
};

Pose pose_of(Page& page, const css::StyledNode& node, const dom::Element* hovered);
Poses poses_of(Page& page, const css::StyledNode& node);

// Whether the four transform properties are the same in both.
bool transforms_alike(const css::Style& a, const css::Style& b);

}  // namespace askew::browser
