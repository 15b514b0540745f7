#include "browser/regression/causes/find_causes.h"

#include <algorithm>
#include <map>

#include "browser/page/page.h"
#include "browser/regression/causes/content_changes.h"
#include "browser/regression/causes/style_changes.h"

namespace askew::browser {
namespace {

constexpr std::size_t kMostCauses = 10;
constexpr std::size_t kMostChangedFiles = 32;  // Each is looked for on every element.
constexpr double kInkMargin = 16;              // How far past a box its shadows usually reach.

bool has_moved_or_resized(const NodePair& pair) {
  if (!pair.before || !pair.after) return true;
  const auto differs = [](const RecordTree::Node* a, const RecordTree::Node* b) {
    return a && b && a->element->box != b->element->box;
  };
  return differs(pair.before, pair.after) || differs(pair.before->parent, pair.after->parent) ||
         pair.before->extent.size() != pair.after->extent.size();
}

class CauseFinder {
 public:
  CauseFinder(Page& page, const PageRecord& before, const LiveRecord& after,
              const ChangeMap& changes)
      : live_(after),
        changes_(changes),
        scale_(page.options().device_scale),
        before_(before),
        after_(after.record),
        styles_(page, before_, after_, after) {}

  std::vector<Cause> find() && {
    compare({&before_.nodes.front(), &after_.nodes.front()}, std::nullopt);
    add_changed_files();

    std::ranges::stable_sort(suspects_, std::greater(), &Suspect::weight);
    // A change that reaches no differing pixel is named only when there is no better one.
    const bool has_evidence = !suspects_.empty() && suspects_.front().weight > 0;
    std::vector<Cause> causes;
    for (Suspect& suspect : suspects_) {
      if (causes.size() == kMostCauses || (has_evidence && suspect.weight == 0)) break;
      if (causes.empty() && suspect.moves_boxes) suspect.cause.effect = effect_of(suspect);
      causes.push_back(std::move(suspect.cause));
    }
    return causes;
  }

 private:
  struct Suspect {
    Cause cause;
    NodePair first;
    std::size_t pairs_before = 0;  // How many pairs had been compared when it was found.
    int weight = 0;                // The changed cells that it could have reached.
    bool moves_boxes = false;
  };

  // Only the boxes up to the next cause that moves any are its doing alone.
  std::string effect_of(const Suspect& suspect) const {
    std::size_t end = pairs_.size();
    for (const Suspect& other : suspects_) {
      if (other.moves_boxes && other.pairs_before > suspect.pairs_before) {
        end = std::min(end, other.pairs_before);
      }
    }
    const auto is_earlier = [&](const Suspect& other) {
      return other.moves_boxes && other.pairs_before < suspect.pairs_before;
    };
    if (std::ranges::any_of(suspects_, is_earlier)) return "";
    return describe_movement(std::span(pairs_).first(end), suspect.first);
  }

  // `new_class` is the suspect for the nearest changed `class`, which may be why other rules match.
  void compare(const NodePair& pair, std::optional<std::size_t> new_class) {
    const bool is_hidden = pair.before->element->is_hidden || pair.after->element->is_hidden;
    if (pair.before->element->is_hidden && pair.after->element->is_hidden) return;
    pairs_.push_back(pair);

    for (Cause& cause : content_changes(pair)) {
      cause.where = live_.location_of(pair.after->index);
      const bool is_class = cause.property == "class";
      const std::size_t suspect =
          add(std::move(cause), pair, is_class ? css::Restart::Nothing : css::Restart::Layout);
      if (is_class) new_class = suspect;
    }
    for (const StyleChange& change : styles_.changes(pair)) {
      add(change.cause, pair, change.restart);
      if (new_class && !change.is_edit) weigh(suspects_[*new_class], pair, change.restart);
    }
    if (is_hidden) return;
    for (const NodePair& children : align_children(pair)) {
      if (children.before && children.after) {
        compare(children, new_class);
      } else {
        add_or_remove(children, *pair.after);
      }
    }
  }

  void add_or_remove(const NodePair& pair, const RecordTree::Node& parent) {
    const RecordedElement& element = *(pair.after ? pair.after : pair.before)->element;
    if (element.is_hidden) return;
    Cause cause{.kind = pair.after ? Cause::Kind::Added : Cause::Kind::Removed,
                .element = element.label,
                .where = live_.location_of(pair.after ? pair.after->index : parent.index),
                .identity = (pair.after ? "added " : "removed ") + element.label};
    // A pseudo-element comes and goes with its `content`, not with the markup.
    const RecordTree& tree = pair.after ? after_ : before_;
    for (const std::uint32_t index : tree.record.styles[element.style]) {
      const RecordedDeclaration& declaration = tree.record.declarations[index];
      if (declaration.name != "content" || declaration.where.file.empty()) continue;
      if (element.tag.find("::") == std::string::npos) break;
      cause.where = pair.after ? declaration.where : SourceLocation{};
      cause.was_where = declaration.where;
      cause.identity =
          std::string(name_of(cause.kind)) + declaration.value + declaration.where.to_string();
    }
    add(std::move(cause), pair, css::Restart::Layout);
  }

  void add_changed_files() {
    std::vector<Cause> files = file_changes(before_.record, after_.record);
    files.resize(std::min(files.size(), kMostChangedFiles));
    const bool has_other_suspects = !suspects_.empty();
    for (Cause& cause : files) {
      if (cause.kind == Cause::Kind::File && has_other_suspects) continue;
      bool is_used = false;
      for (const NodePair& pair : pairs_) {
        if (cause.kind != Cause::Kind::Image || !refers_to(after_, *pair.after, cause.where.file)) {
          continue;
        }
        cause.element = pair.after->element->label;
        add(cause, pair, css::Restart::Layout);
        is_used = true;
      }
      const int weight = cause.kind == Cause::Kind::Font ? changes_.changed_cells() : 0;
      if (!is_used) suspects_.push_back({.cause = std::move(cause), .weight = weight});
    }
  }

  std::size_t add(Cause cause, const NodePair& pair, css::Restart restart) {
    const auto [entry, is_new] = by_identity_.try_emplace(cause.identity, suspects_.size());
    if (is_new) suspects_.push_back({std::move(cause), pair, pairs_.size()});
    Suspect& suspect = suspects_[entry->second];
    // Such a cause names the element that defines the property, not those that use it.
    if (!is_new && suspect.cause.kind != Cause::Kind::CustomProperty) ++suspect.cause.more_elements;
    weigh(suspect, pair, restart);
    return entry->second;
  }

  void weigh(Suspect& suspect, const NodePair& pair, css::Restart restart) const {
    if (restart == css::Restart::Nothing) return;
    const bool moves_boxes = restart == css::Restart::Layout && has_moved_or_resized(pair);
    suspect.moves_boxes = suspect.moves_boxes || moves_boxes;
    suspect.weight =
        std::min(suspect.weight + reach_of(pair, moves_boxes), changes_.changed_cells());
  }

  int reach_of(const NodePair& pair, bool moves_boxes) const {
    Rect area;
    for (const RecordTree::Node* node : {pair.before, pair.after}) {
      if (!node) continue;
      // The root and the body paint the canvas.
      if (!node->parent || node->element->tag == "body") return changes_.changed_cells();
      area = area.united(node->extent);
    }
    // Something with no box, such as a gradient's stop, may show anywhere.
    if (area.empty()) return 1;
    area = area.outset(kInkMargin);
    const Rect all = Rect::everything();
    if (moves_boxes) area = Rect::from_sides(all.x, area.y, all.right(), all.bottom());
    return changes_.changed_cells(area.scaled(scale_));
  }

  const LiveRecord& live_;
  const ChangeMap& changes_;
  double scale_;
  RecordTree before_;
  RecordTree after_;
  StyleComparer styles_;
  std::vector<NodePair> pairs_;  // The elements that are in both records.
  std::vector<Suspect> suspects_;
  std::map<std::string, std::size_t> by_identity_;
};

}  // namespace

std::vector<Cause> find_causes(Page& page, const PageRecord& before, const LiveRecord& after,
                               const ChangeMap& changes) {
  return CauseFinder(page, before, after, changes).find();
}

}  // namespace askew::browser
