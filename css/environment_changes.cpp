// Restyles what a new viewport, device or medium can affect.

#include "css/cascade/image_source.h"
#include "css/style_engine_state.h"

namespace askew::css {
namespace {

bool chooses_other_image(const StyledNode& node, const Environment& before,
                         const Environment& after) {
  return node.element->is_html("img") &&
         select_image_source(*node.element, before) != select_image_source(*node.element, after);
}

}  // namespace

void StyleEngine::change(const Environment& environment, double seconds) {
  State& state = *state_;
  state.pending = sample(seconds);
  const Environment before = state.cascade.environment();
  const bool has_other_rules = state.cascade.set_environment(environment);
  if (has_other_rules || environment.device_scale != before.device_scale ||
      environment.media != before.media) {
    state.restart_at_least(Restart::Layout);
    change(dom::Interaction(state.last_interaction), seconds, Rematch::All);
    return;
  }
  std::vector<std::size_t> affected;
  for (const std::size_t index : state.styled) {
    const AnimatedNode& entry = *state.entries[index];
    const bool has_other_image = chooses_other_image(entry.node(), before, environment);
    if (has_other_image) state.restart_at_least(Restart::Layout);
    // Keyframes may have viewport units too.
    if (has_other_image || entry.base().measures_viewport || entry.has_motion()) {
      affected.push_back(index);
      state.rematched[index] = true;
    }
  }
  state.rematch(affected, state.last_interaction, {});
}

}  // namespace askew::css
