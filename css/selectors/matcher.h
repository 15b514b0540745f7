#pragma once

#include <unordered_map>

#include "css/selectors/element_state.h"
#include "css/selectors/selector.h"

namespace askew::css {

// What a selector is matched relative to.
struct MatchContext {
  // The root of the <use> copy that the element is in, if any: selectors cannot see past it.
  const dom::Element* copy_root = nullptr;
  const dom::Element* scoping_root = nullptr;  // What :scope is, inside @scope.
  bool sees_visited = false;                   // Otherwise every link counts as unvisited.

  bool operator==(const MatchContext&) const = default;
};

// There is no history, but Chromium counts a link with an empty address as visited.
bool is_visited_link(const dom::Element& element);

// Matches selectors against one document in one state. It remembers the searches through ancestors,
// siblings and descendants, so the whole document costs (compounds x elements x depth) at most,
// however the selectors are nested. The selectors must outlive it.
class Matcher {
 public:
  Matcher(const dom::Document& document, const dom::Interaction& interaction);

  const dom::Interaction& interaction() const { return states_.interaction(); }

  // Neither looks at the selector's pseudo-element.
  bool matches(const Selector& selector, const dom::Element& element,
               const MatchContext& context = {});
  // Ignores whatever the user could change, so it may err towards true.
  bool could_match(const Selector& selector, const dom::Element& element,
                   const MatchContext& context = {});
  bool could_match(const Compound& compound, const dom::Element& element,
                   const MatchContext& context = {});

 private:
  using Element = dom::Element;
  using Link = const Element* const Element::*;  // The parent or a sibling.
  using Compounds = std::span<const Compound>;

  struct Question {
    const void* about;  // A piece of a selector.
    const Element* element;
    MatchContext context;
    bool operator==(const Question&) const = default;
  };
  struct QuestionHash {
    std::size_t operator()(const Question& question) const;
  };

  void begin(const MatchContext& context);
  const Element* follow(const Element& element, Link link) const;

  bool matches_backwards(Compounds compounds, const Element& element);
  bool matches_forwards(Compounds compounds, const Element& element);
  bool has_relative(Compounds compounds, const Element& anchor);
  bool matches_compound(const Compound& compound, const Element& element);
  bool matches_any(const SelectorList& list, const Element& element);
  int position_of(const NthSelector& nth, const Element& element);

  template <typename Test>
  bool remembered(const void* about, const Element& element, Test test);
  template <typename Test>
  bool any_along(const Compound& about, const Element& start, Link link, Test test);

  bool matches_part(const SimpleSelector& selector, const Element& element);
  bool matches_attribute(const AttributeSelector& selector, const Element& element) const;
  bool matches_nth(const NthSelector& selector, const Element& element);
  bool matches_logical(const LogicalSelector& selector, const Element& element);
  bool is_same_name(std::string_view a, std::string_view b) const;
  bool is_caseless(const Element& element) const;

  const dom::Document* document_;
  ElementStates states_;
  MatchContext context_;
  std::unordered_map<Question, int, QuestionHash> answers_;
};

}  // namespace askew::css
