#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "css/animation/timing.h"
#include "css/style_engine.h"

namespace askew::browser {

class Page;

// The properties that move a box, in the order in which they are multiplied.
inline constexpr css::PropertyId kTransformProperties[] = {
    css::PropertyId::translate, css::PropertyId::rotate, css::PropertyId::scale,
    css::PropertyId::transform};

// Whether it is for one of the transform, transition and animation properties, or for z-index.
bool is_about_motion(const css::Declaration& declaration);
bool moves_box(const css::Declaration& declaration);

// One of the styles that an element can have.
struct Pose {
  std::shared_ptr<const css::Style> style;
  dom::Interaction interaction;
  // The page now has a class or attribute that it lacks in this pose: see Situation::selector_mark.
  std::string lacks;
  const css::Keyframe* keyframe = nullptr;  // Laid over the style, if it is a pose of an animation.
  std::string animation;
};

// An item of `animation-name`.
struct AnimationPoses {
  std::string name;
  const css::Keyframes* keyframes = nullptr;  // Null if no rule has the name.
  css::Timing timing;
  bool adds = false;  // To the value under it, rather than replacing that.
  // Those that move the box, by offset. Where it has no first or last one, the base pose stands in.
  std::vector<Pose> frames;

  bool sets(css::PropertyId id) const;
  bool fills_forwards() const;
  bool fills_backwards() const;
};

// The styles that an element moves between.
struct Poses {
  Pose rest;
  std::optional<Pose> changed;             // In the page's current state, if that differs.
  std::vector<AnimationPoses> animations;  // Those of now().

  const Pose& now() const { return changed ? *changed : rest; }
  std::vector<const Pose*> all() const;
  bool is_animated() const;  // Whether keyframes move it.
};

// Without its animations and transitions.
Pose current_pose(Page& page, const css::StyledNode& node);
// From the cascade alone, so that asking starts no transition.
Pose pose_of(Page& page, const css::StyledNode& node, const dom::Element* hovered);
std::vector<AnimationPoses> animations_of(Page& page, const css::StyledNode& node,
                                          const Pose& base);
// `style` as it would be if `declaration` won.
css::Style with_declaration(Page& page, const css::StyledNode& node, css::Style style,
                            const css::Declaration& declaration);

// Whether the four transform properties are the same in both.
bool transforms_alike(const css::Style& a, const css::Style& b);
bool is_initial(css::PropertyId id, const css::Style& style);

}  // namespace askew::browser
