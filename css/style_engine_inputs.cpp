// What moves a node besides the clock and the cascade: events, scrolling and measured sizes.

#include <algorithm>

#include "base/limits.h"
#include "css/style_engine_state.h"

namespace askew::css {

void StyleEngine::State::send_to_smil(const std::vector<SmilEvent>& events) {
  const std::size_t count = smil_events.size();
  std::ranges::copy_if(events, std::back_inserter(smil_events),
                       [&](const SmilEvent& event) { return smil->waits_for(event); });
  if (smil_events.size() == count) return;
  if (smil_events.size() > limits::kSmilEvents.value) {
    smil_events.erase(smil_events.begin(),
                      smil_events.end() - static_cast<std::ptrdiff_t>(limits::kSmilEvents.value));
  }
  smil->schedule(smil_events);
  update(moving, {});
}

void StyleEngine::click(const dom::Element& element, double seconds) {
  state_->pending = sample(seconds);
  state_->send_to_smil(click_events(element, seconds));
}

std::vector<const StyledNode*> StyleEngine::State::moving_nodes(bool (AnimatedNode::*wanted)()
                                                                    const) const {
  std::vector<const StyledNode*> found;
  for (const std::size_t index : moving) {
    if ((entries[index]->*wanted)()) found.push_back(nodes[index].get());
  }
  return found;
}

std::vector<const StyledNode*> StyleEngine::scroll_driven_nodes() const {
  return state_->moving_nodes(&AnimatedNode::follows_scrolling);
}

bool StyleEngine::set_timelines(
    const std::function<TimelineStates(const StyledNode&)>& timelines_of) {
  std::vector<std::size_t> changed;
  for (const StyledNode* node : scroll_driven_nodes()) {
    const TimelineChange change = state_->entries[node->index]->set_timelines(timelines_of(*node));
    if (change != TimelineChange::None) changed.push_back(node->index);
    if (change == TimelineChange::Keyframes) state_->rematched[node->index] = true;
  }
  state_->update(changed, {});
  return !changed.empty();
}

bool StyleEngine::awaits_measuring() const {
  return !state_->moving_nodes(&AnimatedNode::awaits_measuring).empty();
}

void StyleEngine::set_measured_sizes(const std::function<Size(const StyledNode&)>& size_of) {
  std::vector<std::size_t> measured;
  for (const StyledNode* node : state_->moving_nodes(&AnimatedNode::awaits_measuring)) {
    state_->entries[node->index]->set_measured_size(size_of(*node));
    measured.push_back(node->index);
  }
  state_->update(measured, {});
}

}  // namespace askew::css
