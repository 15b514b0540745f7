#include "css/animation/animated_node.h"

#include <algorithm>

#include "css/animation/keyword_sizes.h"

namespace askew::css {
namespace {

// Whether the cascade works out other properties from this one.
bool has_dependents(PropertyId id) {
  switch (id) {
    case PropertyId::font_size:
    case PropertyId::font_family:
    case PropertyId::line_height:
    case PropertyId::display:
    case PropertyId::position:
    case PropertyId::float_side:
    case PropertyId::overflow_x:
    case PropertyId::overflow_y: return true;
    default: return false;
  }
}

bool is_same_smil(const SmilState* state, const AnimatedValues& values) {
  if (!state) return values.attributes().empty() && !values.motion();
  return state->attributes == values.attributes() && state->motion == values.motion();
}

const Style* computed_style(const AnimatedNode* node) {
  return node ? node->node().computed.get() : nullptr;
}

}  // namespace

void Motion::apply(Moment moment, AnimatedValues& values) {
  smil.apply(moment.value_or(0), values);
  if (moment && !transitions.is_empty()) {
    transitions.apply(*moment, keyframes.targets_in_effect(moment), values);
  }
  keyframes.apply(moment, values);
  if (measured_size) resolve_keyword_sizes(*measured_size, values);
  measured_size.reset();
  awaits_measuring = has_keyword_sizes(values);
  sampled = moment;
  steady_until = next_change(moment.value_or(0));
}

std::optional<double> Motion::next_change(double seconds) const {
  return earlier(smil.next_change(seconds),
                 earlier(transitions.next_change(seconds), keyframes.next_change(seconds)));
}

bool AnimatedNode::rematch(Cascade& cascade, const dom::Interaction& interaction) {
  const MatchedDeclarations* const previous = matched_;
  matched_ = cascade.match(*node_, interaction);
  starting_matched_ = cascade.match_starting_style(*node_, interaction);
  return matched_ != previous;
}

void AnimatedNode::set_smil(SmilEffects effects) {
  if (motion_ || !effects.is_empty()) motion().smil = std::move(effects);
}

StyleDiff AnimatedNode::restyle(const Context& context) {
  const AnimatedNode* parent = context.parent;
  const std::shared_ptr<const Style> previous = std::move(base_);
  base_ = context.cascade.compute(*node_, *matched_, parent ? parent->base_ : nullptr,
                                  context.root ? context.root->base_.get() : nullptr);
  StyleDiff diff = previous ? StyleDiff(*previous, *base_) : StyleDiff();

  // Transitions need a box to start from, or else a starting style.
  const bool was_shown = is_shown();
  displayed_ = (!parent || parent->displayed_) && base_->display != Display::None;
  if (parent && !parent->is_shown()) {
    if (motion_) motion_->transitions.cancel_all();
  } else if (!was_shown) {
    start_showing(context);
  } else if (context.starts_transitions) {
    update_transitions(diff, nullptr, context);
  }
  update_keyframes(was_shown, context);
  if (motion_ && motion_->is_empty()) motion_.reset();
  return diff;
}

// https://drafts.csswg.org/css-transitions-2/#defining-before-change-style
void AnimatedNode::start_showing(const Context& context) {
  if (motion_) {
    motion_->transitions.cancel_all();
    motion_->keyframes.cancel_all();
  }
  if (!starting_matched_ || base_->display == Display::None) return;
  const std::shared_ptr<const Style> starting = context.cascade.compute(
      *node_, *starting_matched_, context.parent ? context.parent->base_ : nullptr,
      context.root ? context.root->base_.get() : nullptr);
  update_transitions(StyleDiff(*starting, *base_), starting, context);
}

// A box that was there stays while its own transition or keyframes hold `display`.
void AnimatedNode::update_keyframes(bool was_shown, const Context& context) {
  if (!motion_ && !names_animations(*base_)) return;
  const bool in_shown_parent = !context.parent || context.parent->is_shown();
  const bool has_box = base_->display != Display::None;
  if (in_shown_parent && (has_box || was_shown)) {
    motion().keyframes.update(*base_, context.moment.value_or(0), context.cascade);
    if (has_box || motion_->keyframes.sets(PropertyId::display) ||
        motion_->transitions.has(Animatable(PropertyId::display))) {
      return;
    }
  }
  if (!motion_) return;
  motion_->keyframes.cancel_all();
  motion_->transitions.cancel_all();
}

// With no style `before`, they start from what is seen now.
void AnimatedNode::update_transitions(const StyleDiff& diff, std::shared_ptr<const Style> before,
                                      const Context& context) {
  if (diff.is_empty() || (!motion_ && !allows_transitions(*base_))) return;
  if (!before) before = frozen();
  StyleChange change{.seconds = context.moment.value_or(0),
                     .before = std::move(before),
                     .after = base_,
                     .changed = transition_candidates(diff, *base_, context.cascade)};
  // What keyframes set is the same before and after the change.
  for (const Animatable& target : motion().keyframes.targets_in_effect(context.moment)) {
    std::erase(change.changed, target);
  }
  motion_->transitions.update(change);
}

void AnimatedNode::inherit(const Context& context) {
  AnimatedNode* const parent = context.parent;
  const bool parent_is_still =
      !parent || parent->node_->computed == parent->base_ ||
      (parent->moves_nothing_inherited() && !context.cascade.may_say_inherit(*matched_));
  const bool root_is_still = !context.root || context.root->node_->computed == context.root->base_;
  underlying_ = parent_is_still && root_is_still
                    ? base_
                    : context.cascade.compute(*node_, *matched_, parent->frozen(),
                                              context.root->frozen().get());
  if (motion_) {
    motion_->copy.reset();
    const AnimationContext values_context{context.cascade, *matched_, *underlying_,
                                          computed_style(parent), computed_style(context.root)};
    motion_->smil.compute_values(values_context);
    motion_->keyframes.compute_keyframes(values_context);
    // As in Chromium, keyframes that start with a change also keep it from starting a transition.
    motion_->transitions.cancel_started_at(context.moment.value_or(0),
                                           motion_->keyframes.targets_in_effect(context.moment));
  }
}

StyleDiff AnimatedNode::animate(const Context& context) {
  AnimatedValues& values = context.values;
  values.reset(*underlying_);
  if (motion_) motion_->apply(context.moment, values);

  StyleDiff diff = update_computed(context);
  rendered_ =
      (!context.parent || context.parent->rendered_) && node_->computed->display != Display::None;
  if (node_->animates_opacity != values.animates_opacity()) {
    node_->animates_opacity = values.animates_opacity();
    diff.restart_at_least(Restart::Composite);
  }
  const bool has_same_smil = is_same_smil(node_->smil.get(), values);
  if (!has_same_smil) {
    node_->smil = std::make_unique<SmilState>(SmilState{values.attributes(), values.motion()});
  }
  if (node_->animates_transform != values.animates_transform() || !has_same_smil) {
    node_->animates_transform = values.animates_transform();
    diff.restart_at_least(Restart::Layout);
  }
  if (node_->paint_key == 0 || diff.restart() >= Restart::Paint) node_->paint_key = paint_key();
  return diff;
}

StyleDiff AnimatedNode::update_computed(const Context& context) {
  const AnimatedValues& values = context.values;
  if (values.has_custom_properties() || std::ranges::any_of(values.longhands(), has_dependents)) {
    return replace_computed(context.cascade.compute(
        *node_, *matched_, context.parent ? context.parent->frozen() : nullptr,
        context.root ? context.root->frozen().get() : nullptr, &values.style(),
        values.longhands()));
  }
  if (values.longhands().empty()) return replace_computed(underlying_);
  if (has_copy() && motion_->overwritten == values.longhands()) return overwrite(values);

  auto copy = std::make_shared<Style>(*underlying_);
  copy->changes_in_place = true;
  for (const PropertyId id : values.longhands()) property(id).copy(values.style(), *copy);
  StyleDiff diff = replace_computed(copy);
  motion_->copy = std::move(copy);
  motion_->overwritten = values.longhands();
  return diff;
}

StyleDiff AnimatedNode::overwrite(const AnimatedValues& values) {
  StyleDiff diff;
  for (const PropertyId id : motion_->overwritten) {
    if (diff.compare(id, *motion_->copy, values.style())) {
      property(id).copy(values.style(), *motion_->copy);
    }
  }
  if (!diff.is_empty()) motion_->frozen.reset();
  return diff;
}

StyleDiff AnimatedNode::replace_computed(std::shared_ptr<const Style> style) {
  StyleDiff diff = node_->computed ? StyleDiff(*node_->computed, *style) : StyleDiff();
  node_->computed = std::move(style);
  if (motion_) {
    motion_->copy.reset();
    motion_->frozen.reset();
  }
  return diff;
}

bool AnimatedNode::moves_nothing_inherited() const {
  return has_copy() && underlying_ == base_ &&
         std::ranges::all_of(motion_->overwritten, [](PropertyId id) {
           return property(id).inheritance == Inheritance::Reset;
         });
}

std::uint64_t AnimatedNode::paint_key() const {
  if (!has_copy()) return node_->computed->serial.value();
  const auto repaints = [](PropertyId id) { return property(id).restart >= Restart::Paint; };
  return std::ranges::any_of(motion_->overwritten, repaints) ? Serial().value()
                                                             : underlying_->serial.value();
}

const std::shared_ptr<const Style>& AnimatedNode::frozen() {
  if (!has_copy()) return node_->computed;
  if (!motion_->frozen) motion_->frozen = std::make_shared<const Style>(*motion_->copy);
  return motion_->frozen;
}

bool AnimatedNode::moves_by(Moment moment) const {
  if (!motion_ || moment == motion_->sampled) return false;
  if (!moment || !motion_->sampled || *moment < *motion_->sampled) return true;
  return motion_->steady_until && *moment + kTimeTolerance >= *motion_->steady_until;
}

std::optional<double> AnimatedNode::next_change(double seconds) const {
  return motion_ ? motion_->next_change(seconds) : std::nullopt;
}

Motion& AnimatedNode::motion() {
  if (!motion_) motion_ = std::make_unique<Motion>();
  return *motion_;
}

}  // namespace askew::css
