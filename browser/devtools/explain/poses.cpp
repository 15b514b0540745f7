#include "browser/devtools/explain/poses.h"

#include <algorithm>

#include "browser/page/page.h"

namespace askew::browser {
namespace {

using css::Style;
using css::StyledNode;

const Style* root_style(css::StyleEngine& styles, const StyledNode& node) {
  return node.parent ? styles.root().computed.get() : nullptr;
}

// An ancestor's style may change with the pointer too, and hand down a custom property.
std::shared_ptr<const Style> compute_style(css::StyleEngine& styles, const StyledNode& node,
                                           const dom::Interaction& interaction) {
  css::Cascade& cascade = styles.cascade();
  const auto parent = node.parent ? compute_style(styles, *node.parent, interaction) : nullptr;
  return cascade.compute(node, *cascade.match(node, interaction), parent, root_style(styles, node));
}

bool moves_box(const css::Declaration& declaration) {
  return std::ranges::any_of(kTransformProperties,
                             [&](css::PropertyId id) { return declaration.sets(id); });
}

std::vector<Pose> frames_of(css::StyleEngine& styles, const StyledNode& node, const Pose& base,
                            const css::Keyframes& keyframes) {
  const Style* parent = node.parent ? node.parent->computed.get() : nullptr;
  std::vector<Pose> frames;
  for (const css::Keyframe& frame : keyframes.frames) {
    if (std::ranges::none_of(frame.declarations, moves_box)) continue;
    const auto style = std::make_shared<Style>(*base.style);
    for (const css::Declaration& declaration : frame.declarations) {
      styles.cascade().apply(declaration, parent, root_style(styles, node), *style);
    }
    frames.push_back({style, base.interaction, &frame});
  }
  if (frames.empty()) return frames;
  std::ranges::stable_sort(frames, {}, [](const Pose& pose) { return pose.keyframe->offset; });
  const bool has_end = frames.back().keyframe->offset == 1;
  if (frames.front().keyframe->offset != 0) frames.insert(frames.begin(), base);
  if (!has_end) frames.push_back(base);
  return frames;
}

void add_animations(css::StyleEngine& styles, const StyledNode& node, const Pose& base,
                    Poses& poses) {
  for (const std::string& name : base.style->animation_name) {
    const css::Keyframes* keyframes = styles.cascade().keyframes(name);
    if (!keyframes) continue;
    std::vector<Pose> frames = frames_of(styles, node, base, *keyframes);
    if (!frames.empty()) poses.animations.push_back(std::move(frames));
  }
}

}  // namespace

std::vector<const Pose*> Poses::all() const {
  std::vector<const Pose*> poses{&rest};
  if (hovered) poses.push_back(&*hovered);
  for (const std::vector<Pose>& frames : animations) {
    for (const Pose& frame : frames) poses.push_back(&frame);
  }
  return poses;
}

Pose pose_of(Page& page, const StyledNode& node, const dom::Element* hovered) {
  dom::Interaction interaction = page.interaction();
  interaction.hovered = hovered;
  interaction.active = nullptr;
  return {compute_style(page.styles(), node, interaction), interaction};
}

Poses poses_of(Page& page, const StyledNode& node) {
  Poses poses{pose_of(page, node, nullptr)};
  add_animations(page.styles(), node, poses.rest, poses);
  if (Pose hovered = pose_of(page, node, node.element); hovered.style != poses.rest.style) {
    if (hovered.style->animation_name != poses.rest.style->animation_name) {
      add_animations(page.styles(), node, hovered, poses);
    }
    poses.hovered = std::move(hovered);
  }
  return poses;
}

bool transforms_alike(const Style& a, const Style& b) {
  return std::ranges::all_of(kTransformProperties,
                             [&](css::PropertyId id) { return css::property(id).equal(a, b); });
}

}  // namespace askew::browser
