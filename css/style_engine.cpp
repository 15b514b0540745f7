#include "css/style_engine.h"

#include <algorithm>
#include <unordered_map>
#include <utility>

#include "base/limits.h"
#include "css/animation/animated_node.h"
#include "dom/document.h"
#include "dom/resources.h"

namespace askew::css {
namespace {

// What has just changed in a node, as its children need to know it.
struct Handover {
  StyleDiff base;
  StyleDiff computed;
  // Every descendant is concerned, whatever lies between.
  bool restyle_all = false;
  bool inherit_all = false;
};

// The outermost <svg> is an ordinary box.
bool is_svg_content(const StyledNode& node) {
  const auto is_svg = [](const StyledNode* n) {
    return n && n->element->ns == dom::Namespace::Svg;
  };
  return is_svg(&node) && is_svg(node.parent);
}

// Whether `node` is the root of the copy that a <use> makes.
bool is_use_instance(const StyledNode& node) {
  return node.parent && node.pseudo == Pseudo::None && node.parent->element != node.element->parent;
}

}  // namespace

struct StyleEngine::State {
  State(const dom::Document& document, dom::Resources& resources, const Environment& environment,
        std::string_view extra_css);

  void map_elements(const StyledNode& node);
  void find_interactive_nodes();
  void read_smil();
  bool reaches(const StyleDiff& diff, const AnimatedNode& child) const;
  void update(std::span<const std::size_t> indices, const Handover& handover);
  void visit(AnimatedNode& entry, const Handover& from_parent);
  Handover refresh(AnimatedNode& entry, const Handover& from_parent);
  void rematch(std::span<const std::size_t> indices, const Interaction& interaction,
               const Handover& handover);
  void restart_at_least(Restart stage) { pending = std::max(pending, stage); }

  const dom::Document& document;
  Warnings& warnings;
  Cascade cascade;
  std::unique_ptr<SmilTimeline> smil;
  std::vector<std::unique_ptr<StyledNode>> nodes;
  std::vector<const StyledNode*> element_nodes;  // By the element's index.
  std::vector<AnimatedNode> entries;             // By the node's index, as the next two are.
  std::vector<bool> rematched;
  std::vector<std::uint64_t> last_pass;

  // Node indices, in tree order. Text is in none.
  std::vector<std::size_t> styled;
  std::vector<std::size_t> interactive;
  std::vector<std::size_t> checkable;
  std::vector<std::size_t> moving;

  AnimatedValues scratch;
  Moment moment = 0;
  std::size_t keyframe_count = 0;
  std::uint64_t pass = 0;
  Restart pending = Restart::Layout;
};

StyleEngine::State::State(const dom::Document& document, dom::Resources& resources,
                          const Environment& environment, std::string_view extra_css)
    : document(document),
      warnings(resources.warnings()),
      cascade(document, resources, environment, extra_css),
      nodes(cascade.build_tree()),
      element_nodes(document.elements.size()),
      rematched(nodes.size()),
      last_pass(nodes.size()) {
  entries.reserve(nodes.size());
  for (const std::unique_ptr<StyledNode>& node : nodes) {
    entries.emplace_back(*node);
    if (!node->is_text()) styled.push_back(node->index);
  }
  map_elements(*nodes.front());
}

void StyleEngine::State::map_elements(const StyledNode& node) {
  if (node.is_text() || node.pseudo != Pseudo::None || is_use_instance(node)) return;
  element_nodes[node.element->index] = &node;
  for (const StyledNode* child : node.children) map_elements(*child);
}

void StyleEngine::State::find_interactive_nodes() {
  interactive.clear();
  checkable.clear();
  for (const std::size_t index : styled) {
    const StyledNode& node = *nodes[index];
    if (cascade.depends_on_interaction(node)) interactive.push_back(index);
    const bool toggles = node.element->is_html("input") || node.element->is_html("details");
    if (toggles && node.pseudo == Pseudo::None) checkable.push_back(index);
  }
}

// The copies that <use> makes of a target are animated with it.
void StyleEngine::State::read_smil() {
  smil = std::make_unique<SmilTimeline>(document, warnings);
  std::unordered_map<const dom::Element*, SmilEffects> by_target;
  for (std::size_t i = 0; i < smil->animations().size(); ++i) {
    const SmilAnimation& animation = smil->animations()[i];
    if (!animation.values.texts.empty()) by_target[animation.target].add(*smil, i);
  }
  for (const std::size_t index : styled) {
    const auto found = by_target.find(nodes[index]->element);
    entries[index].set_smil(found == by_target.end() ? SmilEffects() : found->second);
  }
}

bool StyleEngine::State::reaches(const StyleDiff& diff, const AnimatedNode& child) const {
  if (diff.reaches_children()) return true;
  return !diff.is_empty() && std::ranges::any_of(cascade.explicitly_inherited(child.matched()),
                                                 [&](PropertyId id) { return diff.contains(id); });
}

// Visits these nodes, and from each goes down as far as its changes reach.
void StyleEngine::State::update(std::span<const std::size_t> indices, const Handover& handover) {
  ++pass;
  for (const std::size_t index : indices) {
    if (last_pass[index] != pass) visit(entries[index], handover);
  }
}

void StyleEngine::State::visit(AnimatedNode& entry, const Handover& from_parent) {
  last_pass[entry.node().index] = pass;
  const Handover handover = refresh(entry, from_parent);
  const bool all = handover.restyle_all || handover.inherit_all;
  if (!all && handover.base.is_empty() && handover.computed.is_empty()) return;
  for (const StyledNode* node : entry.node().children) {
    if (node->is_text()) continue;
    AnimatedNode& child = entries[node->index];
    if (all || reaches(handover.base, child) || reaches(handover.computed, child)) {
      visit(child, handover);
    }
  }
}

Handover StyleEngine::State::refresh(AnimatedNode& entry, const Handover& from_parent) {
  const StyledNode& node = entry.node();
  const AnimatedNode::Context context{
      .cascade = cascade,
      .values = scratch,
      .moment = moment,
      .parent = node.parent ? &entries[node.parent->index] : nullptr,
      .root = node.parent ? &entries.front() : nullptr};
  Handover handover{.restyle_all = from_parent.restyle_all, .inherit_all = from_parent.inherit_all};
  const bool restyles =
      handover.restyle_all || rematched[node.index] || reaches(from_parent.base, entry);
  rematched[node.index] = false;
  if (restyles) {
    keyframe_count -= entry.keyframe_count();
    handover.base = entry.restyle(context);
    keyframe_count += entry.keyframe_count();
    limits::kKeyframes.enforce(keyframe_count, document.file);
  }
  if (restyles || handover.inherit_all || reaches(from_parent.computed, entry)) {
    entry.inherit(context);
  }
  handover.computed = entry.animate(context);
  const Restart restart = handover.computed.restart();
  restart_at_least(restart != Restart::Nothing && is_svg_content(node) ? Restart::Layout : restart);

  // `display` decides whether descendants animate, and reaches through `display: contents`.
  const auto reaches_all = [&](const StyleDiff& diff) {
    return diff.contains(PropertyId::display) || (!node.parent && diff.changes_font());
  };
  handover.restyle_all |= reaches_all(handover.base);
  handover.inherit_all |= reaches_all(handover.computed);
  return handover;
}

void StyleEngine::State::rematch(std::span<const std::size_t> indices,
                                 const Interaction& interaction, const Handover& handover) {
  std::vector<std::size_t> changed;
  for (const std::size_t index : indices) {
    if (entries[index].rematch(cascade, interaction) || handover.restyle_all) {
      rematched[index] = true;
      changed.push_back(index);
    }
  }
  if (changed.empty()) return;
  update(changed, handover);
  moving.clear();
  std::ranges::copy_if(styled, std::back_inserter(moving),
                       [&](std::size_t index) { return entries[index].has_motion(); });
}

StyleEngine::StyleEngine(const dom::Document& document, dom::Resources& resources,
                         const Environment& environment, std::string_view extra_css)
    : state_(std::make_unique<State>(document, resources, environment, extra_css)) {
  change({}, 0, Rematch::All);
}

StyleEngine::~StyleEngine() = default;

void StyleEngine::change(const Interaction& interaction, double seconds, Rematch rematch) {
  State& state = *state_;
  // Transitions start from what is seen at the time of the change.
  state.pending = sample(seconds);
  if (rematch == Rematch::All) {
    state.find_interactive_nodes();
    state.read_smil();
  }
  for (const std::size_t index : state.checkable) {
    StyledNode& node = *state.nodes[index];
    const bool checked = interaction.is_checked_or_open(*node.element);
    if (std::exchange(node.checked, checked) != checked) state.restart_at_least(Restart::Layout);
  }
  state.rematch(rematch == Rematch::All ? state.styled : state.interactive, interaction,
                {.restyle_all = rematch == Rematch::All});
}

Restart StyleEngine::sample(Moment moment) {
  State& state = *state_;
  state.moment = moment;
  std::vector<std::size_t> due;
  std::ranges::copy_if(state.moving, std::back_inserter(due),
                       [&](std::size_t index) { return state.entries[index].moves_by(moment); });
  state.update(due, {});
  return std::exchange(state.pending, Restart::Nothing);
}

std::optional<double> StyleEngine::next_change(double seconds) const {
  std::optional<double> next;
  for (const std::size_t index : state_->moving) {
    next = earlier(next, state_->entries[index].next_change(seconds));
  }
  return next;
}

const StyledNode& StyleEngine::root() const { return *state_->nodes.front(); }

std::span<const std::unique_ptr<StyledNode>> StyleEngine::nodes() const { return state_->nodes; }

const StyledNode& StyleEngine::node_of(const dom::Element& element) const {
  return *state_->element_nodes[element.index];
}

const Style& StyleEngine::base_style(const StyledNode& node) const {
  return state_->entries[node.is_text() ? node.parent->index : node.index].base();
}

Cascade& StyleEngine::cascade() const { return state_->cascade; }

}  // namespace askew::css
