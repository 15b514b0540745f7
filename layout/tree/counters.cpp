#include "layout/tree/counters.h"

#include <algorithm>
#include <climits>

#include "dom/document.h"
#include "dom/html/attributes.h"

namespace askew::layout {
namespace {

int saturating_sum(int a, int b) {
  return static_cast<int>(std::clamp<long long>(0LL + a + b, INT_MIN, INT_MAX));
}

bool names_list_item(const std::vector<css::CounterChange>& changes) {
  return std::any_of(changes.begin(), changes.end(), [](const css::CounterChange& change) {
    return change.name == kListItemCounter;
  });
}

bool is_list_item(const css::StyledNode* node) {
  return !node->is_text() && node->style().display == css::Display::ListItem;
}

// The items of a list, at any depth, without those of the lists inside it.
// https://html.spec.whatwg.org/multipage/grouping-content.html#list-owner
int count_owned_items(const css::StyledNode& parent) {
  int count = 0;
  for (const css::StyledNode* child : parent.children) {
    if (child->is_text() || child->style().display == css::Display::None) continue;
    if (is_list_item(child)) ++count;
    if (!is_html_among(*child->element, {"ol ul menu"})) count += count_owned_items(*child);
  }
  return count;
}

}  // namespace

Counters::Counter& Counters::reset(std::string_view name, int value) {
  Nest& nest = nests_[std::string(name)];
  // A counter replaces one that an earlier sibling made.
  if (nest.empty() || nest.back().depth != depth_) {
    nest.emplace_back();
    made_.push_back(&nest);
  }
  return nest.back() = {.value = value, .depth = depth_};
}

// Style containment keeps the counters outside from being changed.
// https://drafts.csswg.org/css-contain-2/#containment-style
bool Counters::is_in_reach(const Counter& counter) const {
  return contained_depths_.empty() || counter.depth > contained_depths_.back();
}

Counters::Counter& Counters::innermost(std::string_view name) {
  const auto found = nests_.find(name);
  const bool exists = found != nests_.end() && !found->second.empty();
  return exists && is_in_reach(found->second.back()) ? found->second.back() : reset(name, 0);
}

// https://html.spec.whatwg.org/multipage/grouping-content.html#concept-ol-start
void Counters::start_html_list(const css::StyledNode& node) {
  const dom::Element& list = *node.element;
  if (!list.is_html("ol")) {
    if (list.is_html("ul") || list.is_html("menu")) reset(kListItemCounter, 0);
    return;
  }
  const int step = list.has_attribute("reversed") ? -1 : 1;
  const int start =
      integer_attribute(list, "start").value_or(step < 0 ? count_owned_items(node) : 1);
  reset(kListItemCounter, saturating_sum(start, -step)).step = step;
}

void Counters::enter(const css::StyledNode& node) {
  ++depth_;
  const css::Style& style = node.style();
  const bool is_element = node.pseudo == css::Pseudo::None;
  if (is_element) start_html_list(node);
  for (const css::CounterChange& change : style.counter_reset) reset(change.name, change.value);
  for (const css::CounterChange& change : style.counter_increment) {
    Counter& counter = innermost(change.name);
    // As in Chromium, an increment that would overflow is ignored.
    const int sum = saturating_sum(counter.value, change.value);
    if (sum == 0LL + counter.value + change.value) counter.value = sum;
  }
  if (is_list_item(&node) && !names_list_item(style.counter_increment)) {
    Counter& counter = innermost(kListItemCounter);
    counter.value = saturating_sum(counter.value, counter.step);
    if (is_element && node.element->is_html("li")) {
      counter.value = integer_attribute(*node.element, "value").value_or(counter.value);
    }
  }
  for (const css::CounterChange& change : style.counter_set) {
    innermost(change.name).value = change.value;
  }
  if (style.contain.style) contained_depths_.push_back(depth_);
}

// A counter outlives its node, for the later siblings, unless it is nested in an ancestor's.
void Counters::leave() {
  if (!contained_depths_.empty() && contained_depths_.back() == depth_) {
    contained_depths_.pop_back();
  }
  while (!made_.empty() && made_.back()->back().depth > depth_) {
    made_.back()->pop_back();
    made_.pop_back();
  }
  for (std::size_t i = made_.size(); i > 0 && made_[i - 1]->back().depth == depth_; --i) {
    Nest& nest = *made_[i - 1];
    if (!nest.back().inside_owner) break;
    nest.back().inside_owner = false;
    if (nest.size() > 1 && nest[nest.size() - 2].inside_owner &&
        is_in_reach(nest[nest.size() - 2])) {
      nest.pop_back();
      made_.erase(made_.begin() + i - 1);
    }
  }
  --depth_;
}

std::vector<int> Counters::values(std::string_view name) const {
  const auto found = nests_.find(name);
  if (found == nests_.end() || found->second.empty()) return {0};
  std::vector<int> values;
  for (const Counter& counter : found->second) values.push_back(counter.value);
  return values;
}

}  // namespace askew::layout
