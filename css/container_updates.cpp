// Restyles what depends on query containers, once their sizes or styles have changed.

#include <algorithm>

#include "css/cascade/query_containers.h"
#include "css/style_engine_state.h"

namespace askew::css {
namespace {

template <typename Nodes>
std::vector<std::size_t> sorted_indices(const Nodes& nodes) {
  std::vector<std::size_t> indices;
  indices.reserve(nodes.size());
  for (const StyledNode* node : nodes) indices.push_back(node->index);
  std::ranges::sort(indices);
  return indices;
}

}  // namespace

bool StyleEngine::has_size_containers() const {
  return state_->cascade.containers().has_size_containers();
}

bool StyleEngine::update_containers(ContainerSizes sizes, Cause cause) {
  State& state = *state_;
  QueryContainers& containers = state.cascade.containers();
  const std::uint64_t passes_before = state.pass;
  state.starts_transitions = cause == Cause::Event;
  // Any descendant may have a length in container units.
  state.rematch(sorted_indices(containers.set_sizes(std::move(sizes))), state.last_interaction,
                {.restyle_all = true});
  state.rematch(sorted_indices(containers.nodes_that_asked()), state.last_interaction, {});
  state.starts_transitions = true;
  return state.pass != passes_before;
}

}  // namespace askew::css
