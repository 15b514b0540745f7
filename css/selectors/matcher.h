#pragma once

#include <unordered_map>

#include "css/selectors/element_state.h"
#include "css/selectors/selector.h"

namespace askew::css {

// Matches selectors against one document in one state. It remembers each search through ancestors,
// siblings and descendants, so the whole document costs (compounds x elements) at most, however
// the selectors are nested. The selectors must outlive it.
class Matcher {
 public:
  Matcher(const dom::Document& document, const dom::Interaction& interaction);

  const dom::Interaction& interaction() const { return states_.interaction(); }

  // Neither looks at the selector's pseudo-element. `scope` is the root of the <use> copy that
  // `element` is in, if any: selectors cannot see past it.
  bool matches(const Selector& selector, const dom::Element& element,
               const dom::Element* scope = nullptr);
  // Ignores whatever the user could change, so it may err towards true.
  bool could_match(const Selector& selector, const dom::Element& element,
                   const dom::Element* scope = nullptr);

 private:
  using Element = dom::Element;
  using Link = const Element* const Element::*;  // The parent or a sibling.
  using Compounds = std::span<const Compound>;

  struct Question {
    const void* about;  // A piece of a selector.
    const Element* element;
    const Element* scope;
    bool operator==(const Question&) const = default;
  };
  struct QuestionHash {
    std::size_t operator()(const Question& question) const;
  };

  void begin(const Element* scope);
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
  const Element* scope_ = nullptr;
  std::unordered_map<Question, int, QuestionHash> answers_;
};

}  // namespace askew::css
