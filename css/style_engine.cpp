#include "css/style_engine.h"

#include <algorithm>
#include <unordered_map>
#include <utility>

#include "base/invariant.h"
#include "base/limits.h"
#include "css/style_engine_state.h"
#include "dom/document.h"
#include "dom/resources.h"

namespace askew::css {
namespace {

// The outermost <svg> is an ordinary box.
bool is_svg_content(const StyledNode& node) {
  const auto is_svg = [](const StyledNode* n) {
    return n && n->element->ns == dom::Namespace::Svg;
  };
  return is_svg(&node) && is_svg(node.parent);
}

// SVG layout resolves transforms, strokes and gradients' stops, but leaves plain colours to
// painting.
Restart restart_for(const StyledNode& node, const StyleDiff& diff) {
  if (diff.restart() == Restart::Nothing || !is_svg_content(node)) return diff.restart();
  return diff.only_recolors() && !node.element->is_svg("stop") ? diff.restart() : Restart::Layout;
}

// Whether `node` is the root of the copy that a <use> makes.
bool is_use_instance(const StyledNode& node) {
  return node.parent && node.pseudo == Pseudo::None && node.parent->element != node.element->parent;
}

}  // namespace

StyleEngine::State::State(const dom::Document& document, dom::Resources& resources,
                          const Environment& environment, std::string_view extra_css)
    : document(document),
      warnings(resources.warnings()),
      cascade(document, resources, environment, extra_css),
      nodes(cascade.build_tree()),
      element_nodes(document.elements.size()) {
  if (environment.fonts) environment.fonts->add_faces(cascade.font_faces());
  for (const std::unique_ptr<StyledNode>& node : nodes) {
    if (!node->is_text()) animated.emplace_back(*node);
  }
  index_nodes();
  map_elements(*nodes.front());
}

void StyleEngine::State::index_nodes() {
  entries.assign(nodes.size(), nullptr);
  for (AnimatedNode& entry : animated) entries[entry.node().index] = &entry;
  rematched.assign(nodes.size(), false);
  last_pass.assign(nodes.size(), 0);
  styled.clear();
  styled.reserve(animated.size());
  for (const std::unique_ptr<StyledNode>& node : nodes) {
    if (!node->is_text()) styled.push_back(node->index);
  }
}

void StyleEngine::State::map_elements(const StyledNode& node) {
  if (node.is_text() || is_use_instance(node)) return;
  if (node.pseudo == Pseudo::None) element_nodes[node.element->index] = &node;
  for (const StyledNode* child : node.children) map_elements(*child);
}

void StyleEngine::State::find_interactive_nodes() {
  interactive.reset();
  checkable.clear();
  for (const std::size_t index : styled) {
    const StyledNode& node = *nodes[index];
    const bool toggles = node.element->is_html("input") || node.element->is_html("details");
    if (toggles && node.pseudo == Pseudo::None) checkable.push_back(index);
  }
}

// A node that has ceased to depend on the user may stay in the list, where it only costs time.
void StyleEngine::State::add_interactive_nodes(std::span<const std::size_t> candidates) {
  if (!interactive) return;
  std::vector<std::size_t> found;
  std::ranges::copy_if(candidates, std::back_inserter(found), [&](std::size_t index) {
    return cascade.depends_on_interaction(*nodes[index]);
  });
  std::vector<std::size_t> all;
  std::ranges::set_union(*interactive, found, std::back_inserter(all));
  interactive = std::move(all);
}

// The copies that <use> makes of a target are animated with it.
void StyleEngine::State::read_smil() {
  smil = std::make_unique<SmilTimeline>(document, warnings);
  if (!smil_events.empty()) smil->schedule(smil_events);
  std::unordered_map<const dom::Element*, SmilEffects> by_target;
  for (std::size_t i = 0; i < smil->animations().size(); ++i) {
    const SmilAnimation& animation = smil->animations()[i];
    if (!animation.values.texts.empty()) by_target[animation.target].add(*smil, i);
  }
  for (const std::size_t index : styled) {
    const auto found = by_target.find(nodes[index]->element);
    entries[index]->set_smil(found == by_target.end() ? SmilEffects() : found->second);
  }
}

void StyleEngine::State::read_checkedness(const dom::Interaction& interaction) {
  for (const std::size_t index : checkable) {
    StyledNode& node = *nodes[index];
    const bool checked = interaction.is_checked_or_open(*node.element);
    if (std::exchange(node.checked, checked) != checked) restart_at_least(Restart::Layout);
  }
}

// A node that has left keeps its place in the list, since a transition may still show it.
void StyleEngine::State::read_top_layer(const dom::Interaction& interaction) {
  std::vector<const StyledNode*> showing;
  for (const dom::TopLayerEntry& entry : interaction.top_layer) {
    const StyledNode* node = element_nodes[entry.element->index];
    showing.push_back(node);
    if (std::ranges::count(showing_in_top_layer, node) > 0) continue;
    nodes[node->index]->has_entered_top_layer = true;
    std::erase(top_layer, node);
    top_layer.push_back(node);
    restart_at_least(Restart::Layout);
  }
  showing_in_top_layer = std::move(showing);
}

// Whether `child` inherits, by default or by `inherit`, anything that has changed in its parent.
bool StyleEngine::State::reaches(const StyleDiff& diff, const AnimatedNode& child) const {
  if (diff.reaches_children()) return true;
  return !diff.is_empty() && std::ranges::any_of(cascade.explicitly_inherited(child.matched()),
                                                 [&](PropertyId id) { return diff.contains(id); });
}

// Visits these nodes, and from each goes down as far as its changes reach.
void StyleEngine::State::update(std::span<const std::size_t> indices,
                                const Propagation& propagation) {
  ++pass;
  for (const std::size_t index : indices) {
    if (last_pass[index] != pass) visit(*entries[index], propagation);
  }
}

void StyleEngine::State::visit(AnimatedNode& entry, const Propagation& from_parent) {
  ASKEW_ASSERT(entries[entry.node().index] == &entry);
  last_pass[entry.node().index] = pass;
  const Propagation propagation = refresh(entry, from_parent);
  const bool all = propagation.restyle_all || propagation.inherit_all;
  if (!all && propagation.base.is_empty() && propagation.computed.is_empty()) return;
  for (const StyledNode* node : entry.node().children) {
    if (node->is_text()) continue;
    AnimatedNode& child = *entries[node->index];
    if (all || reaches(propagation.base, child) || reaches(propagation.computed, child)) {
      visit(child, propagation);
    }
  }
}

// https://drafts.csswg.org/css-transitions-1/#starting
Propagation StyleEngine::State::refresh(AnimatedNode& entry, const Propagation& from_parent) {
  const StyledNode& node = entry.node();
  const AnimatedNode::Context context{.cascade = cascade,
                                      .values = scratch,
                                      .moment = moment,
                                      .parent = node.parent ? entries[node.parent->index] : nullptr,
                                      .root = node.parent ? entries.front() : nullptr,
                                      .starts_transitions = starts_transitions};
  Propagation propagation{.restyle_all = from_parent.restyle_all,
                          .inherit_all = from_parent.inherit_all};

  // 1. Compute the after-change style, which has no animations, and start or stop them by it.
  const bool restyles =
      propagation.restyle_all || rematched[node.index] || reaches(from_parent.base, entry);
  rematched[node.index] = false;
  if (restyles) {
    keyframe_count -= entry.keyframe_count();
    propagation.base = entry.restyle(context);
    keyframe_count += entry.keyframe_count();
    limits::kKeyframes.enforce(keyframe_count, document.file);
  }
  // 2. Inherit from the parent as it is at this moment, animations and all.
  if (restyles || propagation.inherit_all || reaches(from_parent.computed, entry)) {
    entry.inherit(context);
  }
  // 3. Apply the node's own animations and transitions on top.
  propagation.computed = entry.animate(context);
  restart_at_least(restart_for(node, propagation.computed));
  if (!propagation.computed.is_empty()) restyled.push_back(&node);

  // `display` decides whether descendants animate, and reaches through `display: contents`.
  const auto reaches_all = [&](const StyleDiff& diff) {
    return diff.contains(PropertyId::display) || (!node.parent && diff.changes_font());
  };
  propagation.restyle_all |= reaches_all(propagation.base);
  propagation.inherit_all |= reaches_all(propagation.computed);
  return propagation;
}

void StyleEngine::State::rematch(std::span<const std::size_t> indices,
                                 const dom::Interaction& interaction,
                                 const Propagation& propagation) {
  last_interaction = interaction;
  std::vector<std::size_t> changed;
  for (const std::size_t index : indices) {
    if (entries[index]->rematch(cascade, interaction) || rematched[index] ||
        propagation.restyle_all) {
      rematched[index] = true;
      changed.push_back(index);
    }
  }
  if (changed.empty()) return;
  update(changed, propagation);
  moving.clear();
  for (const AnimatedNode& entry : animated) {
    if (entry.has_motion()) moving.push_back(entry.node().index);
  }
  std::ranges::sort(moving);
}

StyleEngine::StyleEngine(const dom::Document& document, dom::Resources& resources,
                         const Environment& environment, std::string_view extra_css)
    : state_(std::make_unique<State>(document, resources, environment, extra_css)) {
  change({}, 0, Rematch::All);
}

StyleEngine::~StyleEngine() = default;

void StyleEngine::change(const dom::Interaction& interaction, double seconds, Rematch rematch) {
  State& state = *state_;
  // Transitions start from what is seen at the time of the change.
  state.pending = sample(seconds);
  if (rematch == Rematch::All) {
    state.find_interactive_nodes();
    state.read_smil();
  }
  const std::vector<SmilEvent> events =
      events_between(state.last_interaction, interaction, seconds);
  state.read_checkedness(interaction);
  state.read_top_layer(interaction);
  state.rematch(rematch == Rematch::All ? state.styled : state.nodes_affected_by(interaction),
                interaction, {.restyle_all = rematch == Rematch::All});
  state.send_to_smil(events);
}

Restart StyleEngine::sample(Moment moment) {
  State& state = *state_;
  state.moment = moment;
  std::vector<std::size_t> due;
  std::ranges::copy_if(state.moving, std::back_inserter(due),
                       [&](std::size_t index) { return state.entries[index]->moves_by(moment); });
  state.update(due, {});
  return std::exchange(state.pending, Restart::Nothing);
}

std::vector<const StyledNode*> StyleEngine::take_restyled_nodes() {
  return std::exchange(state_->restyled, {});
}

std::optional<double> StyleEngine::next_change(double seconds) const {
  std::optional<double> next;
  for (const std::size_t index : state_->moving) {
    next = earlier(next, state_->entries[index]->next_change(seconds));
  }
  return next;
}

const StyledNode& StyleEngine::root() const { return *state_->nodes.front(); }

std::span<const std::unique_ptr<StyledNode>> StyleEngine::nodes() const { return state_->nodes; }

const StyledNode& StyleEngine::node_of(const dom::Element& element) const {
  return *state_->element_nodes[element.index];
}

std::span<const StyledNode* const> StyleEngine::top_layer() const { return state_->top_layer; }

const Style& StyleEngine::base_style(const StyledNode& node) const {
  return state_->entries[node.is_text() ? node.parent->index : node.index]->base();
}

const MatchedDeclarations& StyleEngine::matched(const StyledNode& node) const {
  return state_->entries[node.index]->matched();
}

Cascade& StyleEngine::cascade() const { return state_->cascade; }

}  // namespace askew::css
