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

bool depends_on_user(const StyleRule& rule) {
  const StyleScope* scope = rule.enclosure.scope;
  return rule.selectors->is_interactive || (scope && scope->is_interactive);
}

// The pseudo-element that a rule may bring into being.
Pseudo generated_by(const Selector& selector, const DeclarationBlock& declarations) {
  if (selector.pseudo == Pseudo::FirstLetter || selector.pseudo == Pseudo::FirstLine) {
    return selector.pseudo;
  }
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
    : document_(document),
      layer_ranks_(rules.layers.ranks()),
      asked_ids_(ids_asked_for(rules)),
      lineages_(document, asked_ids_),
      matcher_(document, {}) {
  std::size_t order = 0;
  for (const StyleRule& rule : rules.style_rules) {
    for (const Selector& selector : rule.selectors->selectors) {
      const IndexedSelector entry{&selector, &rule, order};
      styling_[slot(selector.pseudo)].index.add(entry);
      if (rule.origin != Origin::DefaultSheet) named_by_author_[slot(selector.pseudo)] = true;
      const Pseudo generated = generated_by(selector, rule.declarations);
      if (generated != Pseudo::None) generating_[slot(generated)].index.add(entry);
    }
    ++order;
  }
}

const std::vector<RuleFinder::Candidate>& RuleFinder::shortlist(Shortlists& lists,
                                                                const dom::Element& element) {
  const Lineage& lineage = lineages_.of(element);
  lists.by_lineage.resize(lineages_.size());
  std::optional<std::vector<Candidate>>& known = lists.by_lineage[lineage.index];
  if (known) return *known;
  known.emplace();
  for (const IndexedSelector* entry : lists.index.candidates(lineage)) {
    const bool is_decided = !entry->rule->enclosure.scope && asks_only_names(*entry->selector);
    if (!is_decided || matcher_.matches(*entry->selector, element)) {
      known->push_back({entry, is_decided});
    }
  }
  return *known;
}

template <typename Test>
bool RuleFinder::any_candidate(Shortlists& lists, const dom::Element& element,
                               const MatchContext& context, Test test) {
  if (lists.index.empty()) return false;
  for (const Candidate& candidate : shortlist(lists, element)) {
    // In a <use> copy, a selector sees fewer ancestors.
    if (test(Candidate{candidate.entry, candidate.is_certain && !context.copy_root})) return true;
  }
  return std::ranges::any_of(lists.index.candidates_in_context(element, lineages_.of(element)),
                             [&](const IndexedSelector* entry) { return test(Candidate{entry}); });
}

void RuleFinder::append_blocks(const StyledNode& node, const dom::Interaction& interaction,
                               std::vector<MatchedBlock>& blocks) {
  if (matcher_.interaction() != interaction) {
    matcher_ = Matcher(document_, interaction);
    scopes_.forget();
  }
  const dom::Element& element = *node.element;
  const dom::Element* const copy_root = copy_root_of(node);
  const bool is_visited = lineages_.of(element).is_in_visited_link;
  any_candidate(styling_[slot(node.pseudo)], element, {copy_root}, [&](const Candidate& candidate) {
    if (!candidate.entry->rule->enclosure.applies()) return false;
    std::optional<MatchedBlock> block = match(candidate, element, {copy_root});
    if (is_visited) {
      std::optional<MatchedBlock> visited =
          match(candidate, element, {.copy_root = copy_root, .sees_visited = true});
      if (block && !visited) block->link_filter = LinkFilter::AllButVisitedColors;
      if (visited && !block) {
        block = visited;
        block->link_filter = LinkFilter::VisitedColors;
      }
    }
    if (block) blocks.push_back(*block);
    return false;
  });
}

std::optional<MatchedBlock> RuleFinder::match(const Candidate& candidate,
                                              const dom::Element& element,
                                              const MatchContext& context) {
  const IndexedSelector& entry = *candidate.entry;
  const StyleRule& rule = *entry.rule;
  const Enclosure& enclosure = rule.enclosure;
  std::optional<int> proximity;
  if (enclosure.scope) {
    proximity = scopes_.proximity(*entry.selector, *enclosure.scope, element, context, matcher_);
    if (!proximity) return std::nullopt;
  } else if (!candidate.is_certain && !matcher_.matches(*entry.selector, element, context)) {
    return std::nullopt;
  }
  MatchedBlock block{&rule.declarations,          rule.origin,        rank_of(enclosure.layer),
                     entry.selector->specificity, entry.order,        rule.selector_text,
                     enclosure.is_starting_style, enclosure.container};
  if (proximity) block.scope_proximity = *proximity;
  return block;
}

// It may err towards true.
bool RuleFinder::could_match(const Candidate& candidate, const dom::Element& element,
                             const MatchContext& context) {
  if (candidate.is_certain) return true;
  const IndexedSelector& entry = *candidate.entry;
  if (!entry.rule->enclosure.scope) return matcher_.could_match(*entry.selector, element, context);
  return depends_on_user(*entry.rule) || match(candidate, element, context);
}

bool RuleFinder::depends_on_interaction(const StyledNode& node) {
  const dom::Element& element = *node.element;
  const MatchContext context{copy_root_of(node)};
  const bool is_visited = lineages_.of(element).is_in_visited_link;
  return any_candidate(styling_[slot(node.pseudo)], element, context,
                       [&](const Candidate& candidate) {
                         return depends_on_user(*candidate.entry->rule) &&
                                (is_visited || could_match(candidate, element, context));
                       });
}

bool RuleFinder::could_generate(const StyledNode& node, Pseudo pseudo) {
  return any_candidate(
      generating_[slot(pseudo)], *node.element, {},
      [&](const Candidate& candidate) { return could_match(candidate, *node.element, {}); });
}

bool RuleFinder::author_names(Pseudo pseudo) const { return named_by_author_[slot(pseudo)]; }

void RuleFinder::forget_matches() {
  lineages_ = Lineages(document_, asked_ids_);
  for (IndexByPseudo* indices : {&styling_, &generating_}) {
    for (Shortlists& lists : *indices) lists.by_lineage.clear();
  }
  matcher_ = Matcher(document_, matcher_.interaction());
  scopes_.forget();
}

}  // namespace askew::css
