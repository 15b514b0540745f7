#include "browser/devtools/explain/inquiry.h"

#include <algorithm>

#include "browser/devtools/explain/traits.h"
#include "browser/devtools/explain/value_repair.h"
#include "css/transformation.h"
#include "transforms/element_matrix.h"
#include "transforms/rules.h"

namespace askew::browser {

using css::StyledNode;
using transforms::Placement;

FindingKey key_of(Finding::Kind kind, const Citation& culprit) {
  return {kind, culprit.where.to_string(), culprit.declaration};
}

RestRecord::RestRecord(Page& page) : interaction_(page.interaction()) {
  css::StyleEngine& styles = page.styles();
  entries_.reserve(page.document().elements.size());
  for (const auto& node : styles.nodes()) {
    if (node->is_text()) continue;
    entries_[node.get()] = {current_pose(page, *node).style,
                            styles.base_style(*node).serial.value()};
  }
  for (const Placement& placement : page.scene().placements) {
    const layout::Fragment& fragment = *placement.fragment;
    std::optional<Box>& box = entries_[fragment.node].box;
    if (box) continue;
    box = Box{transforms::reference_box(fragment),
              fragment.kind == layout::Fragment::Kind::Block ? placement.client_rect() : Rect(),
              transforms::is_transformable(*fragment.node, fragment.kind),
              placement.containing_block.node};
  }
}

const RestRecord::Entry* RestRecord::find(const StyledNode& node) const {
  const auto found = entries_.find(&node);
  return found == entries_.end() ? nullptr : &found->second;
}

Inquiry::Inquiry(Page& page, const RestRecord& rest, const Situation& situation, Depth depth)
    : page_(page), rest_(rest), situation_(situation), depth_(depth), homes_(page) {
  if (depth == Depth::Styles) return;
  placements_.resize(page.styles().nodes().size());
  for (const Placement& placement : page.scene().placements) {
    const StyledNode& node = *placement.fragment->node;
    if (placements_[node.index]) continue;
    placements_[node.index] = &placement;
    const bool is_layer =
        placement.own_stacking_context || node.style().position != css::Positioning::Static;
    if (is_layer && placement.stacking_context && placement.stacking_context.node != &node) {
      layers_[placement.stacking_context.node].push_back(&placement);
    }
  }
}

bool Inquiry::has_box(const StyledNode& node) const {
  if (depth_ == Depth::Scene) return placement(node) != nullptr;
  const RestRecord::Entry* entry = rest_.find(node);
  return entry && entry->box;
}

bool Inquiry::has_changed(const StyledNode& node) const {
  if (situation_.kind == Situation::Kind::Rest) return true;
  if (situation_.kind == Situation::Kind::Moment) return node.animates_transform;
  const RestRecord::Entry* entry = rest_.find(node);
  return !entry || entry->serial != page_.styles().base_style(node).serial.value();
}

std::vector<const StyledNode*> Inquiry::subjects() const {
  const auto nodes = page_.styles().nodes();
  std::vector<bool> is_affected(nodes.size());
  std::vector<const StyledNode*> subjects;
  for (const auto& node : nodes) {
    if (node->is_text()) continue;
    is_affected[node->index] =
        (node->parent && is_affected[node->parent->index]) || has_changed(*node);
    if (!is_affected[node->index]) continue;
    if (has_box(*node) || node->style().display == css::Display::Contents) {
      subjects.push_back(node.get());
    }
  }
  return subjects;
}

const Poses& Inquiry::poses(const StyledNode& node) {
  const RestRecord::Entry* at_rest = rest_.find(node);
  const std::uint64_t serial = page_.styles().base_style(node).serial.value();
  const auto [entry, is_new] = poses_.try_emplace({serial, at_rest ? at_rest->serial : serial});
  Poses& poses = entry->second;
  if (!is_new) return poses;
  poses.rest = current_pose(page_, node);
  if (at_rest && at_rest->serial != serial) {
    poses.changed = poses.rest;
    poses.rest = {at_rest->style, rest_.interaction(), situation_.selector_mark};
  }
  poses.animations = animations_of(page_, node, poses.now());
  return poses;
}

Rect Inquiry::reference_box(const StyledNode& node) const {
  if (!has_box(node)) return {};
  if (depth_ == Depth::Scene) return transforms::reference_box(*placement(node)->fragment);
  return rest_.find(node)->box.value_or(RestRecord::Box()).reference_box;
}

Matrix Inquiry::matrix_of(const StyledNode& node, const css::Style& style) const {
  return css::transformation_matrix(style, reference_box(node));
}

bool Inquiry::is_transformable(const StyledNode& node) const {
  if (!has_box(node)) return false;
  if (depth_ == Depth::Scene) {
    return transforms::is_transformable(node, placement(node)->fragment->kind);
  }
  return rest_.find(node)->box.value_or(RestRecord::Box()).is_transformable;
}

const StyledNode* Inquiry::parent_box(const StyledNode& node) const {
  const StyledNode* parent = node.parent;
  while (parent && !has_box(*parent)) parent = parent->parent;
  return parent;
}

std::vector<const StyledNode*> Inquiry::child_boxes(const StyledNode& node) const {
  std::vector<const StyledNode*> boxes;
  for (const StyledNode* child : node.children) {
    if (child->is_text()) continue;
    if (has_box(*child)) {
      boxes.push_back(child);
    } else if (child->style().display == css::Display::Contents) {
      const std::vector<const StyledNode*> inner = child_boxes(*child);
      boxes.insert(boxes.end(), inner.begin(), inner.end());
    }
  }
  return boxes;
}

Citation Inquiry::cite_motion(const StyledNode& node) {
  const Poses& all = poses(node);
  const Pose* cause = &all.now();
  if (!transforms_alike(node.style(), *cause->style)) {
    // The keyframe that it is at, or else the last that does something.
    for (const Pose* pose : all.all()) {
      if (pose->keyframe && !matrix_of(node, *pose->style).is_identity()) cause = pose;
      if (transforms_alike(node.style(), *pose->style)) return cite_transform(page_, node, *pose);
    }
    if (!cause->keyframe) cause = all.all().back();
  }
  return cite_transform(page_, node, *cause);
}

Citation Inquiry::cite_absence(const StyledNode& node, std::string_view default_declaration,
                               const Citation& otherwise) {
  const std::optional<EditTarget> home = home_of(node);
  if (!home || home->kind != EditTarget::Kind::Rule) return otherwise;
  return {&node, label_of(node), std::string(default_declaration) + " (the default)",
          target_location(page_, *home), home};
}

const std::optional<std::string>& Inquiry::repaired_value(const css::Declaration& declaration) {
  const auto [known, is_new] = repairs_.try_emplace(&declaration);
  if (is_new) known->second = repair_value(declaration.name, declaration.value);
  return known->second;
}

bool Inquiry::lacks_files() {
  if (!lacks_files_) {
    lacks_files_ = std::ranges::any_of(page_.warnings(), [](const Warning& each) {
      return each.kind == WarningKind::Missing || each.kind == WarningKind::Remote;
    });
  }
  return *lacks_files_;
}

const StyledNode* Inquiry::probe(Point point) {
  constexpr int kMostProbes = 400;  // Each may visit the whole Scene.
  return ++probe_count_ > kMostProbes ? nullptr : node_under(page_, point);
}

const std::vector<const Placement*>& Inquiry::layers_in(const StyledNode& context) const {
  static const std::vector<const Placement*> kNone;
  const auto found = layers_.find(&context);
  return found == layers_.end() ? kNone : found->second;
}

void Inquiry::warn_or_note(bool is_sure, Diagnosis diagnosis) {
  reports_.push_back({is_sure ? Verdict::Warning : Verdict::Note, std::move(diagnosis)});
}

void Inquiry::suspect(Diagnosis diagnosis) {
  reports_.push_back({Verdict::Provisional, std::move(diagnosis)});
}

void Inquiry::acquit(Finding::Kind kind, const Citation& culprit) {
  acquitted_.insert(key_of(kind, culprit));
}

}  // namespace askew::browser
