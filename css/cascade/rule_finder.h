#pragma once

#include <array>

#include "css/cascade/matched_declarations.h"
#include "css/cascade/rule_index.h"
#include "css/cascade/scope_finder.h"
#include "css/selectors/matcher.h"

namespace askew::css {

// Finds the style rules that apply to a node, or that ever could.
class RuleFinder {
 public:
  RuleFinder(const dom::Document& document, const RuleSet& rules);

  void append_blocks(const StyledNode& node, const dom::Interaction& interaction,
                     std::vector<MatchedBlock>& blocks);
  bool depends_on_interaction(const StyledNode& node);
  // Whether any rule could give the element of `node` this pseudo-element, in any state and at any
  // size of the viewport.
  bool could_generate(const StyledNode& node, Pseudo pseudo);
  // Whether any rule but those of the default sheet names this pseudo-element.
  bool author_names(Pseudo pseudo) const;
  // To be called when the document has changed.
  void forget_matches();

  int rank_of(Layers::Id layer) const { return layer_ranks_[layer]; }

 private:
  struct Candidate {
    const IndexedSelector* entry = nullptr;
    bool is_certain = false;  // Whether it is known to match.
  };
  // An index, with what it has given for each lineage, less the selectors that are known to fail.
  struct Shortlists {
    RuleIndex index;
    std::vector<std::optional<std::vector<Candidate>>> by_lineage;
  };
  using IndexByPseudo = std::array<Shortlists, kPseudoCount>;

  const std::vector<Candidate>& shortlist(Shortlists& lists, const dom::Element& element);
  // Stops at the first for which `test` is true, and says whether there was one.
  template <typename Test>
  bool any_candidate(Shortlists& lists, const dom::Element& element, const MatchContext& context,
                     Test test);

  std::optional<MatchedBlock> match(const Candidate& candidate, const dom::Element& element,
                                    const MatchContext& context);
  bool could_match(const Candidate& candidate, const dom::Element& element,
                   const MatchContext& context);

  const dom::Document& document_;
  std::vector<int> layer_ranks_;
  IndexByPseudo styling_;
  IndexByPseudo generating_;
  std::array<bool, kPseudoCount> named_by_author_{};
  std::unordered_set<std::uint64_t> asked_ids_;
  Lineages lineages_;
  Matcher matcher_;
  ScopeFinder scopes_;
};

// Whether these declarations could make an element a list item.
bool could_make_list_item(const DeclarationBlock& declarations);

}  // namespace askew::css
