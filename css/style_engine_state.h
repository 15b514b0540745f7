#pragma once

#include <deque>

#include "css/animation/animated_node.h"
#include "css/style_engine.h"

// Shared by style_engine.cpp, which restyles, and the files beside it, which find what to restyle.
namespace askew::css {

// What has just changed in a node, as its children need to know it.
struct Propagation {
  StyleDiff base;
  StyleDiff computed;
  // Every descendant is concerned, whatever lies between.
  bool restyle_all = false;
  bool inherit_all = false;
};

struct StyleEngine::State {
  State(const dom::Document& document, dom::Resources& resources, const Environment& environment,
        std::string_view extra_css);

  void index_nodes();
  void map_elements(const StyledNode& node);
  void find_interactive_nodes();
  void add_interactive_nodes(std::span<const std::size_t> candidates);
  void read_smil();
  void send_to_smil(const std::vector<SmilEvent>& events);
  std::vector<const StyledNode*> moving_nodes(bool (AnimatedNode::*wanted)() const) const;
  void read_checkedness(const dom::Interaction& interaction);
  void read_top_layer(const dom::Interaction& interaction);
  bool add_pseudo_elements(StyledNode& owner);
  void renumber_nodes();
  std::vector<std::size_t> nodes_in(InvalidationScope scope, const dom::Element& changed) const;
  std::vector<std::size_t> nodes_affected_by(const dom::Interaction& interaction);
  bool reaches(const StyleDiff& diff, const AnimatedNode& child) const;
  void update(std::span<const std::size_t> indices, const Propagation& propagation);
  void visit(AnimatedNode& entry, const Propagation& from_parent);
  Propagation refresh(AnimatedNode& entry, const Propagation& from_parent);
  void rematch(std::span<const std::size_t> indices, const dom::Interaction& interaction,
               const Propagation& propagation);
  void restart_at_least(Restart stage) { pending = std::max(pending, stage); }

  const dom::Document& document;
  Warnings& warnings;
  Cascade cascade;
  std::unique_ptr<SmilTimeline> smil;
  std::vector<SmilEvent> smil_events;  // Those that an animation was waiting for.
  std::vector<std::unique_ptr<StyledNode>> nodes;
  std::vector<const StyledNode*> element_nodes;  // By the element's index.
  std::deque<AnimatedNode> animated;             // For all nodes but text.
  std::vector<AnimatedNode*> entries;            // By the node's index, as the next two are.
  std::vector<bool> rematched;
  std::vector<std::uint64_t> last_pass;

  // Node indices, in tree order. Text is in none.
  std::vector<std::size_t> styled;
  std::optional<std::vector<std::size_t>> interactive;  // Found when it is first needed.
  std::vector<std::size_t> checkable;
  std::vector<std::size_t> moving;

  std::vector<const StyledNode*> restyled;
  std::vector<const StyledNode*> top_layer;
  std::vector<const StyledNode*> showing_in_top_layer;

  AnimatedValues scratch;  // Reused for each node.
  Moment moment = 0;
  dom::Interaction last_interaction;
  bool starts_transitions = true;
  std::size_t keyframe_count = 0;
  std::uint64_t pass = 0;  // Counts calls of update(), so that none visits a node twice.
  Restart pending = Restart::Layout;
};

}  // namespace askew::css
