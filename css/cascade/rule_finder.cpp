#include "css/cascade/rule_finder.h"

#include <algorithm>

namespace askew::css {
namespace {

std::size_t slot(Pseudo pseudo) { return static_cast<std::size_t>(pseudo); }

// The root of the <use> copy that `node` is in, if any.
const dom::Element* copy_root_of(const StyledNode& node) {
  if (node.element->ns != dom::Namespace::Svg) return nullptr;
  for (const StyledNode* inner = &node; inner->parent; inner = inner->parent) {
    if (inner->parent->element != inner->element->parent) return inner->element;
    if (inner->element->ns != dom::Namespace::Svg) break;
  }
  return nullptr;
}

// The pseudo-element that a rule may bring into being.
Pseudo generated_by(const Selector& selector, const DeclarationBlock& declarations) {
  if (selector.pseudo == Pseudo::FirstLetter || selector.pseudo == Pseudo::FirstLine)
    return selector.pseudo;
  if (selector.pseudo == Pseudo::Before || selector.pseudo == Pseudo::After) {
    const bool sets_content = std::ranges::any_of(declarations, [](const Declaration& declaration) {
      return declaration.sets(PropertyId::content);
    });
    return sets_content ? selector.pseudo : Pseudo::None;
  }
  const bool has_marker = selector.pseudo == Pseudo::None && could_make_list_item(declarations);
  return has_marker ? Pseudo::Marker : Pseudo::None;
}

}  // namespace

bool could_make_list_item(const DeclarationBlock& declarations) {
  const auto could_mean_list_item = [](const Token& token) {
    return token.is_ident("list-item") || token.is_ident("inherit") || token.is_function("var");
  };
  return std::ranges::any_of(declarations, [&](const Declaration& declaration) {
    return declaration.sets(PropertyId::display) &&
           std::ranges::any_of(declaration.value, could_mean_list_item);
  });
}

RuleFinder::RuleFinder(const dom::Document& document, const RuleSet& rules)
    : document_(document), layer_ranks_(rules.layers.ranks()), matcher_(document, {}) {
  std::size_t order = 0;
  for (const StyleRule& rule : rules.style_rules) {
    for (const Selector& selector : rule.selectors->selectors) {
      const IndexedSelector entry{&selector, &rule, order};
      styling_[slot(selector.pseudo)].add(entry);
      if (rule.origin != Origin::DefaultSheet) named_by_author_[slot(selector.pseudo)] = true;
      const Pseudo generated = generated_by(selector, rule.declarations);
      if (generated != Pseudo::None) generating_[slot(generated)].add(entry);
    }
    ++order;
  }
}

void RuleFinder::append_blocks(const StyledNode& node, const dom::Interaction& interaction,
                               std::vector<MatchedBlock>& blocks) {
  if (matcher_.interaction() != interaction) matcher_ = Matcher(document_, interaction);
  const dom::Element* scope = copy_root_of(node);
  for (const IndexedSelector* entry : styling_[slot(node.pseudo)].candidates(*node.element)) {
    const StyleRule& rule = *entry->rule;
    if (rule.enclosure.applies() && matcher_.matches(*entry->selector, *node.element, scope)) {
      blocks.push_back({&rule.declarations, rule.origin, rank_of(rule.enclosure.layer),
                        entry->selector->specificity, entry->order, rule.selector_text,
                        rule.enclosure.is_starting_style});
    }
  }
}

bool RuleFinder::depends_on_interaction(const StyledNode& node) {
  const dom::Element* scope = copy_root_of(node);
  return std::ranges::any_of(styling_[slot(node.pseudo)].candidates(*node.element),
                             [&](const IndexedSelector* entry) {
                               return entry->rule->selectors->is_interactive &&
                                      matcher_.could_match(*entry->selector, *node.element, scope);
                             });
}

bool RuleFinder::could_generate(const StyledNode& node, Pseudo pseudo) {
  return std::ranges::any_of(generating_[slot(pseudo)].candidates(*node.element),
                             [&](const IndexedSelector* entry) {
                               return matcher_.could_match(*entry->selector, *node.element);
                             });
}

bool RuleFinder::author_names(Pseudo pseudo) const { return named_by_author_[slot(pseudo)]; }

void RuleFinder::forget_matches() { matcher_ = Matcher(document_, matcher_.interaction()); }

}  // namespace askew::css
