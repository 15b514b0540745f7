#pragma once

#include <limits>
#include <span>
#include <vector>

#include "css/cascade/element_facts.h"
#include "css/cascade/rule_set.h"

namespace askew::css {

// Which of a block's properties apply. So that a page cannot learn where its reader has been, a
// visited link takes its colours as :visited, and all else as :link.
// https://drafts.csswg.org/selectors-4/#link
enum class LinkFilter : std::uint8_t { All, VisitedColors, AllButVisitedColors };

bool lets_through(LinkFilter link_filter, PropertyId id);

// A block of declarations that applies to a node.
struct MatchedBlock {
  const DeclarationBlock* declarations = nullptr;
  Origin origin = Origin::Author;
  int layer_rank = 0;
  Specificity specificity;
  std::size_t order = 0;
  Tokens selector_text;
  bool is_starting_style = false;
  const ContainerCondition* container = nullptr;          // It applies only if this holds.
  int scope_proximity = std::numeric_limits<int>::max();  // Outside @scope, it is the farthest.
  LinkFilter link_filter = LinkFilter::All;

  // Rather than in an attribute or an override.
  bool is_in_rule() const { return origin == Origin::DefaultSheet || origin == Origin::Author; }
};

// Into the order in which their normal declarations apply.
void sort_blocks(std::vector<MatchedBlock>& blocks);

struct RankedDeclaration {
  const Declaration* declaration = nullptr;
  MatchedBlock block;
};

// All the declarations of sorted blocks, with the strongest last.
// https://drafts.csswg.org/css-cascade-5/#cascade-sort
std::vector<RankedDeclaration> in_cascade_order(std::span<const MatchedBlock> blocks);

bool is_valid_for(const Declaration& declaration, dom::Namespace ns);

// What is left of a node's declarations once those that cannot win are gone.
struct MatchedDeclarations {
  MatchedDeclarations(std::span<const MatchedBlock> blocks, dom::Namespace ns);

  bool author_sets(PropertyId id) const { return set_by_author[static_cast<std::size_t>(id)]; }

  std::vector<RankedDeclaration> ordinary;  // With the strongest last.
  std::vector<const Declaration*> custom;   // One for each name.
  // Those that askew has no use for, or could not read, but that no other overrides. Strongest
  // first.
  std::vector<RankedDeclaration> unused;
  std::vector<bool> important;  // By PropertyId, as is the next.
  std::vector<bool> set_by_author;
  std::vector<PropertyId> explicitly_inherited;
  ElementFacts facts;  // Those that the declarations read.
  bool has_revert = false;
  bool may_say_inherit = false;  // Itself, or through var().
};

}  // namespace askew::css
