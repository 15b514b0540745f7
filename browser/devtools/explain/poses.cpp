#include "browser/devtools/explain/poses.h"

#include <algorithm>

#include "browser/page/page.h"

namespace askew::browser {
namespace {

using css::Style;
using css::StyledNode;

// Each keyframe costs a whole Style, and one of many says nothing new.
constexpr std::size_t kKeyframesRead = 101;
constexpr std::size_t kAnimationsRead = 8;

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

std::vector<Pose> frames_of(Page& page, const StyledNode& node, const Pose& base,
                            const AnimationPoses& animation) {
  std::vector<Pose> frames;
  for (const css::Keyframe& frame : animation.keyframes->frames) {
    if (std::ranges::none_of(frame.declarations, moves_box)) continue;
    if (frames.size() == kKeyframesRead) break;
    Style style = *base.style;
    for (const css::Declaration& declaration : frame.declarations) {
      style = with_declaration(page, node, style, declaration);
    }
    frames.push_back(
        {std::make_shared<Style>(style), base.interaction, base.lacks, &frame, animation.name});
  }
  if (frames.empty()) return frames;
  std::ranges::stable_sort(frames, {}, [](const Pose& pose) { return pose.keyframe->offset; });
  const bool has_end = frames.back().keyframe->offset == 1;
  if (frames.front().keyframe->offset != 0) frames.insert(frames.begin(), base);
  if (!has_end) frames.push_back(base);
  return frames;
}

}  // namespace

bool is_about_motion(const css::Declaration& declaration) {
  std::string_view name = declaration.name;
  if (name.starts_with("-webkit-")) name.remove_prefix(std::string_view("-webkit-").size());
  constexpr std::string_view kStems[] = {"transform",   "translate", "rotate",     "scale",
                                         "skew",        "backface",  "transition", "animation",
                                         "perspective", "z-index"};
  return std::ranges::any_of(kStems, [&](auto stem) { return name.starts_with(stem); });
}

bool moves_box(const css::Declaration& declaration) {
  return std::ranges::any_of(kTransformProperties,
                             [&](css::PropertyId id) { return declaration.sets(id); });
}

bool AnimationPoses::sets(css::PropertyId id) const {
  return keyframes && std::ranges::any_of(keyframes->frames, [&](const css::Keyframe& frame) {
           return std::ranges::any_of(frame.declarations,
                                      [&](const css::Declaration& each) { return each.sets(id); });
         });
}

bool AnimationPoses::fills_forwards() const {
  return timing.fill == css::FillMode::Forwards || timing.fill == css::FillMode::Both;
}

bool AnimationPoses::fills_backwards() const {
  return timing.fill == css::FillMode::Backwards || timing.fill == css::FillMode::Both;
}

std::vector<const Pose*> Poses::all() const {
  std::vector<const Pose*> poses{&now()};
  for (const AnimationPoses& animation : animations) {
    for (const Pose& frame : animation.frames) {
      if (frame.keyframe) poses.push_back(&frame);
    }
  }
  return poses;
}

bool Poses::is_animated() const {
  return std::ranges::any_of(animations, [](const auto& each) { return !each.frames.empty(); });
}

Pose current_pose(Page& page, const StyledNode& node) {
  const Style& base = page.styles().base_style(node);
  return {&base == node.computed.get() ? node.computed : std::make_shared<const Style>(base),
          page.interaction()};
}

Pose pose_of(Page& page, const StyledNode& node, const dom::Element* hovered) {
  dom::Interaction interaction = page.interaction();
  interaction.hovered = hovered;
  interaction.active = nullptr;
  return {compute_style(page.styles(), node, interaction), interaction};
}

std::vector<AnimationPoses> animations_of(Page& page, const StyledNode& node, const Pose& base) {
  std::vector<AnimationPoses> animations;
  const Style& style = *base.style;
  for (std::size_t i = 0; i < std::min(style.animation_name.size(), kAnimationsRead); ++i) {
    if (style.animation_name[i].empty()) continue;
    AnimationPoses& animation = animations.emplace_back();
    animation.name = style.animation_name[i];
    animation.keyframes = page.styles().cascade().keyframes(animation.name);
    animation.timing = {.delay = css::cycled(style.animation_delay, i),
                        .duration = css::cycled(style.animation_duration, i),
                        .iterations = css::cycled(style.animation_iteration_count, i),
                        .direction = css::cycled(style.animation_direction, i),
                        .fill = css::cycled(style.animation_fill_mode, i)};
    animation.adds = css::cycled(style.animation_composition, i) != css::Composition::Replace;
    if (animation.keyframes) animation.frames = frames_of(page, node, base, animation);
  }
  return animations;
}

Style with_declaration(Page& page, const StyledNode& node, Style style,
                       const css::Declaration& declaration) {
  css::StyleEngine& styles = page.styles();
  styles.cascade().apply(declaration, node.parent ? node.parent->computed.get() : nullptr,
                         root_style(styles, node), style);
  return style;
}

bool is_initial(css::PropertyId id, const Style& style) {
  return css::property(id).equal(style, Style::initial());
}

bool transforms_alike(const Style& a, const Style& b) {
  return std::ranges::all_of(kTransformProperties,
                             [&](css::PropertyId id) { return css::property(id).equal(a, b); });
}

}  // namespace askew::browser
