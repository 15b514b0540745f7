#pragma once

#include <memory>

#include "css/animation/keyframe_animations.h"
#include "css/animation/smil/smil_effects.h"
#include "css/animation/style_diff.h"
#include "css/animation/transitions.h"

namespace askew::css {

// Everything that moves one node, in the order in which it is laid over the node's style.
struct Motion {
  SmilEffects smil;
  Transitions transitions;
  KeyframeAnimations keyframes;
  // For sizes that are partly keywords: see keyword_sizes.h. A measurement is used once.
  bool awaits_measuring = false;
  std::optional<Size> measured_size;

  // Copying a Style costs more than all the rest of a frame, so frames write into one copy of the
  // underlying style. While there is one, it is the computed style.
  std::shared_ptr<Style> copy;
  std::vector<PropertyId> overwritten;
  std::shared_ptr<const Style> frozen;
  // Its values hold from `sampled` until just before `steady_until`.
  Moment sampled;
  std::optional<double> steady_until;

  bool is_empty() const {
    return smil.is_empty() && transitions.is_empty() && keyframes.is_empty();
  }
  void apply(Moment moment, AnimatedValues& values);
  std::optional<double> next_change(double seconds) const;
};

// A node with its three styles:
//   base        what the cascade gives when nothing is animated;
//   underlying  the same, but inheriting its parent's animated values;
//   computed    that with its own Motion, which is the one in the StyledNode.
class AnimatedNode {
 public:
  // What a node needs from outside while it is brought up to date.
  struct Context {
    Cascade& cascade;
    AnimatedValues& values;  // Scratch space.
    Moment moment;
    AnimatedNode* parent;  // Null for the root, as `root` is.
    AnimatedNode* root;
    bool starts_transitions = true;
  };

  explicit AnimatedNode(StyledNode& node) : node_(&node) {}

  StyledNode& node() const { return *node_; }
  const Style& base() const { return *base_; }
  const MatchedDeclarations& matched() const { return *matched_; }
  bool rematch(Cascade& cascade,
               const dom::Interaction& interaction);  // Whether the match changed.
  void set_smil(SmilEffects effects);                 // restyle() must follow.

  // A style change event at context.moment: computes the base style, and starts or stops motion.
  StyleDiff restyle(const Context& context);
  // Computes the underlying style. It must follow restyle(), and changes of what is inherited.
  void inherit(const Context& context);
  // Brings the computed style to context.moment.
  StyleDiff animate(const Context& context);

  // These take effect in the next animate(). A change of keyframes needs inherit() too.
  bool follows_scrolling() const { return motion_ && motion_->keyframes.follows_scrolling(); }
  TimelineChange set_timelines(const TimelineStates& timelines) {
    return motion_->keyframes.set_timelines(timelines);
  }
  bool awaits_measuring() const { return motion_ && motion_->awaits_measuring; }
  void set_measured_size(Size size) { motion_->measured_size = size; }

  bool has_motion() const { return motion_ != nullptr; }
  std::size_t keyframe_count() const { return motion_ ? motion_->keyframes.keyframe_count() : 0; }
  // Whether its motion could give other values at `moment` than it gave last.
  bool moves_by(Moment moment) const;
  std::optional<double> next_change(double seconds) const;

 private:
  Motion& motion();
  bool has_copy() const { return motion_ && motion_->copy; }
  bool is_shown() const { return displayed_ || rendered_; }
  void update_transitions(const StyleDiff& diff, std::shared_ptr<const Style> before,
                          const Context& context);
  void start_showing(const Context& context);
  void update_keyframes(bool was_shown, const Context& context);
  StyleDiff update_computed(const Context& context);
  StyleDiff overwrite(const AnimatedValues& values);
  StyleDiff replace_computed(std::shared_ptr<const Style> style);
  bool moves_nothing_inherited() const;
  std::uint64_t paint_key() const;
  // The computed style, as an object that no later frame will write to.
  const std::shared_ptr<const Style>& frozen();

  StyledNode* node_;
  const MatchedDeclarations* matched_ = nullptr;
  const MatchedDeclarations* starting_matched_ = nullptr;  // Null if no @starting-style applies.
  std::shared_ptr<const Style> base_;
  std::shared_ptr<const Style> underlying_;
  bool displayed_ = false;  // Neither it nor an ancestor has a base style of display: none.
  // The same of their computed styles, which may still be on their way out.
  bool rendered_ = false;

  std::unique_ptr<Motion> motion_;
};

}  // namespace askew::css
