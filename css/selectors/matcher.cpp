#include "css/selectors/matcher.h"

#include <algorithm>

#include "base/hash.h"
#include "base/overloaded.h"
#include "base/text.h"
#include "dom/html/links.h"

namespace askew::css {
namespace {

using dom::Element;

// About 100 MB. Forgetting the answers costs only time.
constexpr std::size_t kMostAnswers = 1'500'000;

bool equals_or_extends(std::string_view value, std::string_view prefix) {
  return value.starts_with(prefix) &&
         (value.size() == prefix.size() || value[prefix.size()] == '-');
}

bool passes(AttributeSelector::Test test, std::string_view value, std::string_view wanted) {
  using Test = AttributeSelector::Test;
  switch (test) {
    case Test::Present: return true;
    case Test::Equals: return value == wanted;
    case Test::Word: return std::ranges::count(split_at_spaces(value), wanted) > 0;
    case Test::Dash: return equals_or_extends(value, wanted);
    case Test::Prefix: return !wanted.empty() && value.starts_with(wanted);
    case Test::Suffix: return !wanted.empty() && value.ends_with(wanted);
    case Test::Substring: break;
  }
  return !wanted.empty() && value.find(wanted) != std::string_view::npos;
}

bool is_in_language(const LanguageSelector& selector, const Element& element, dom::Syntax syntax) {
  for (const Element* holder = &element; holder; holder = holder->parent) {
    const std::optional<std::string_view> language = language_attribute(*holder, syntax);
    if (!language) continue;
    return std::ranges::any_of(selector.ranges, [&](const std::string& range) {
      return equals_or_extends(ascii_lower(*language), range);
    });
  }
  return false;
}

}  // namespace

bool is_visited_link(const Element& element) { return is_link(element) && element.href() == ""; }

std::size_t Matcher::QuestionHash::operator()(const Question& question) const {
  return Hash()
      .add(question.about, question.element, question.context.copy_root,
           question.context.scoping_root)
      .value();
}

Matcher::Matcher(const dom::Document& document, const dom::Interaction& interaction)
    : document_(&document), states_(document, interaction) {}

bool Matcher::matches(const Selector& selector, const Element& element,
                      const MatchContext& context) {
  begin(context);
  return matches_backwards(selector.compounds, element);
}

bool Matcher::could_match(const Selector& selector, const Element& element,
                          const MatchContext& context) {
  if (!is_interactive(selector)) return matches(selector, element, context);
  return could_match(selector.compounds.back(), element, context);
}

bool Matcher::could_match(const Compound& compound, const Element& element,
                          const MatchContext& context) {
  begin(context);
  return std::ranges::all_of(compound.parts, [&](const SimpleSelector& part) {
    return is_interactive(part) || matches_part(part, element);
  });
}

void Matcher::begin(const MatchContext& context) {
  context_ = context;
  if (answers_.size() > kMostAnswers) answers_.clear();
}

const Element* Matcher::follow(const Element& element, Link link) const {
  return &element == context_.copy_root ? nullptr : element.*link;
}

template <typename Test>
bool Matcher::remembered(const void* about, const Element& element, Test test) {
  const Question question{about, &element, context_};
  if (const auto known = answers_.find(question); known != answers_.end()) return known->second;
  const bool answer = test();
  answers_.emplace(question, answer);
  return answer;
}

// Whether any element that `link` leads to from `start` passes the test. Every element on the way
// shares the answer.
template <typename Test>
bool Matcher::any_along(const Compound& about, const Element& start, Link link, Test test) {
  bool answer = false;
  const Element* const first = follow(start, link);
  const Element* end = first;
  for (; end && !answer; end = follow(*end, link)) {
    if (const auto known = answers_.find({&about, end, context_}); known != answers_.end()) {
      answer = known->second;
      break;
    }
    answer = test(*end);
  }
  for (const Element* passed = first; passed != end; passed = follow(*passed, link)) {
    answers_.emplace(Question{&about, passed, context_}, answer);
  }
  return answer;
}

// Whether `element` is the subject of `compounds`.
bool Matcher::matches_backwards(Compounds compounds, const Element& element) {
  const Compound& last = compounds.back();
  if (!matches_compound(last, element)) return false;
  if (compounds.size() == 1) return true;

  const auto matches_rest = [&](const Element& other) {
    return matches_backwards(compounds.first(compounds.size() - 1), other);
  };
  const bool goes_up =
      last.combinator == Combinator::Descendant || last.combinator == Combinator::Child;
  const Link link = goes_up ? &Element::parent : &Element::previous_sibling;
  // With nothing more to search for from each ancestor, that is quicker than remembering.
  if (last.combinator == Combinator::Descendant && compounds.size() == 2) {
    const Element* ancestor = follow(element, link);
    while (ancestor && !matches_rest(*ancestor)) ancestor = follow(*ancestor, link);
    return ancestor != nullptr;
  }
  if (last.combinator == Combinator::Descendant || last.combinator == Combinator::LaterSibling) {
    return any_along(last, element, link, matches_rest);
  }
  const Element* neighbour = follow(element, link);
  return neighbour && matches_rest(*neighbour);
}

// Whether `element` is the first element of a chain that matches `compounds`.
bool Matcher::matches_forwards(Compounds compounds, const Element& element) {
  return matches_compound(compounds.front(), element) &&
         (compounds.size() == 1 || has_relative(compounds.subspan(1), element));
}

// https://drafts.csswg.org/selectors-4/#relational
bool Matcher::has_relative(Compounds compounds, const Element& anchor) {
  const Compound& first = compounds.front();
  const auto starts_chain = [&](const Element& other) {
    return matches_forwards(compounds, other);
  };
  if (first.combinator == Combinator::LaterSibling) {
    return any_along(first, anchor, &Element::next_sibling, starts_chain);
  }
  if (first.combinator == Combinator::NextSibling) {
    const Element* next = follow(anchor, &Element::next_sibling);
    return next && starts_chain(*next);
  }
  return anchor.first_child_element() && remembered(&first, anchor, [&] {
           for (const Element* child = anchor.first_child_element(); child;
                child = child->next_sibling) {
             if (starts_chain(*child)) return true;
             if (first.combinator == Combinator::Descendant && has_relative(compounds, *child)) {
               return true;
             }
           }
           return false;
         });
}

bool Matcher::matches_compound(const Compound& compound, const Element& element) {
  return std::ranges::all_of(
      compound.parts, [&](const SimpleSelector& part) { return matches_part(part, element); });
}

bool Matcher::matches_any(const SelectorList& list, const Element& element) {
  const auto try_each = [&] {
    return std::ranges::any_of(list.selectors, [&](const Selector& selector) {
      return selector.pseudo == Pseudo::None && matches_backwards(selector.compounds, element);
    });
  };
  return list.depth > 1 ? remembered(&list, element, try_each) : try_each();
}

// Counts from 1, and is 0 for an element that is not counted. One call numbers all the siblings.
int Matcher::position_of(const NthSelector& nth, const Element& element) {
  if (!nth.from_end && !nth.of_type && !nth.among) {
    return &element == context_.copy_root ? 1 : element.position;
  }
  // Selectors that count alike share their answers.
  static constexpr char kWaysToCount[2][2] = {};
  const void* about = &kWaysToCount[nth.from_end][nth.of_type];
  if (nth.among) about = &nth;
  if (const auto known = answers_.find({about, &element, context_}); known != answers_.end()) {
    return known->second;
  }

  const Link backwards = nth.from_end ? &Element::next_sibling : &Element::previous_sibling;
  const Link forwards = nth.from_end ? &Element::previous_sibling : &Element::next_sibling;
  const Element* sibling = &element;
  while (const Element* earlier = follow(*sibling, backwards)) sibling = earlier;
  std::unordered_map<std::string_view, int> counts;
  for (; sibling; sibling = follow(*sibling, forwards)) {
    const bool is_counted = !nth.among || matches_any(*nth.among, *sibling);
    const std::string_view group = nth.of_type ? sibling->tag : std::string_view();
    answers_.emplace(Question{about, sibling, context_}, is_counted ? ++counts[group] : 0);
  }
  return answers_.at({about, &element, context_});
}

bool Matcher::matches_part(const SimpleSelector& selector, const Element& element) {
  return std::visit(
      Overloaded{
          [&](const NamespaceSelector& wanted) { return element.ns == wanted.ns; },
          [&](const TagSelector& tag) {
            return element.tag == (is_caseless(element) ? tag.lower_name : tag.name) ||
                   (document_->syntax == dom::Syntax::Html && element.ns != dom::Namespace::Html &&
                    equals_ignoring_case(element.tag, tag.name));
          },
          [&](const IdSelector& id) { return is_same_name(element.id, id.name); },
          [&](const ClassSelector& wanted) {
            return std::ranges::any_of(element.classes, [&](const std::string& name) {
              return is_same_name(name, wanted.name);
            });
          },
          [&](ElementState state) { return states_.has(element, state); },
          [&](ScopeSelector) {
            return context_.scoping_root ? &element == context_.scoping_root : !element.parent;
          },
          [&](HistorySelector history) {
            const bool is_visited = context_.sees_visited && is_visited_link(element);
            return is_link(element) && is_visited == history.is_visited;
          },
          [&](const LanguageSelector& language) {
            return is_in_language(language, element, document_->syntax);
          },
          [&](const AttributeSelector& attribute) { return matches_attribute(attribute, element); },
          [&](const NthSelector& nth) { return matches_nth(nth, element); },
          [&](const LogicalSelector& logical) { return matches_logical(logical, element); },
      },
      selector);
}

bool Matcher::matches_attribute(const AttributeSelector& selector, const Element& element) const {
  using Case = AttributeSelector::Case;
  const std::string& name = is_caseless(element) ? selector.lower_name : selector.name;
  std::optional<std::string_view> value = element.attribute(name);
  if (!value && selector.any_namespace) value = element.attribute("xlink:" + name);
  if (name == "open" && (element.is_html("details") || element.is_html("dialog"))) {
    value = value.value_or("");
    if (!states_.has(element, ElementState::Open)) return false;
  }
  if (!value) return false;
  if (selector.letter_case == Case::Ignored ||
      (selector.letter_case == Case::IgnoredInHtml && is_caseless(element))) {
    return passes(selector.test, ascii_lower(*value), ascii_lower(selector.value));
  }
  return passes(selector.test, *value, selector.value);
}

bool Matcher::matches_nth(const NthSelector& selector, const Element& element) {
  if (selector.step == 0 && selector.offset == 1 && !selector.of_type && !selector.among) {
    return !follow(element,
                   selector.from_end ? &Element::next_sibling : &Element::previous_sibling);
  }
  const int position = position_of(selector, element);
  if (position == 0) return false;
  const std::int64_t distance = position - selector.offset;
  if (selector.step == 0) return distance == 0;
  return distance % selector.step == 0 && distance / selector.step >= 0;
}

bool Matcher::matches_logical(const LogicalSelector& selector, const Element& element) {
  if (selector.kind != LogicalSelector::Kind::Has) {
    return matches_any(*selector.list, element) == (selector.kind == LogicalSelector::Kind::Any);
  }
  return std::ranges::any_of(selector.list->selectors, [&](const Selector& relative) {
    return has_relative(relative.compounds, element);
  });
}

// Ids and classes ignore letter case in quirks mode.
bool Matcher::is_same_name(std::string_view a, std::string_view b) const {
  return document_->quirks == dom::QuirksMode::Quirks ? equals_ignoring_case(a, b) : a == b;
}

bool Matcher::is_caseless(const Element& element) const {
  return element.ns == dom::Namespace::Html && document_->syntax == dom::Syntax::Html;
}

}  // namespace askew::css
