#pragma once

#include <compare>
#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "css/selectors/element_state.h"
#include "css/styled_node.h"
#include "css/syntax/token.h"
#include "dom/document.h"

// Parsed selectors. https://drafts.csswg.org/selectors-4/
namespace askew::css {

struct SelectorList;

struct NamespaceSelector {
  dom::Namespace ns;
};

struct TagSelector {
  std::string name;
  std::string lower_name;  // What HTML elements are compared with.
};

struct IdSelector {
  std::string name;
};

struct ClassSelector {
  std::string name;
};

struct AttributeSelector {
  enum class Test : std::uint8_t { Present, Equals, Word, Dash, Prefix, Suffix, Substring };
  enum class Case : std::uint8_t { Sensitive, Ignored, IgnoredInHtml };

  std::string name;
  std::string lower_name;
  std::string value;
  Test test = Test::Present;
  Case letter_case = Case::Sensitive;
  bool any_namespace = false;
};

// Matches the elements at step * n + offset, counting from 1.
struct NthSelector {
  std::int64_t step = 0;
  std::int64_t offset = 1;
  bool from_end = false;
  bool of_type = false;
  std::shared_ptr<const SelectorList> among;  // From `of S`.
};

// :is(), :where() and `&` are Any.
struct LogicalSelector {
  enum class Kind : std::uint8_t { Any, Not, Has };

  Kind kind = Kind::Any;
  std::shared_ptr<const SelectorList> list;
};

struct LanguageSelector {
  std::vector<std::string> ranges;  // In lower case.
};

// :scope, which outside @scope is the root.
struct ScopeSelector {};

// :link or :visited.
struct HistorySelector {
  bool is_visited = false;
};

using SimpleSelector = std::variant<NamespaceSelector, TagSelector, IdSelector, ClassSelector,
                                    AttributeSelector, ElementState, NthSelector, LogicalSelector,
                                    LanguageSelector, ScopeSelector, HistorySelector>;

enum class Combinator : std::uint8_t { Descendant, Child, NextSibling, LaterSibling };

struct Compound {
  Combinator combinator = Combinator::Descendant;  // The one to its left.
  std::vector<SimpleSelector> parts;
};

struct Specificity {
  int ids = 0;
  int classes = 0;
  int tags = 0;

  auto operator<=>(const Specificity&) const = default;  // NOLINT(modernize-use-nullptr)
};

struct Selector {
  std::vector<Compound> compounds;  // From left to right.
  Pseudo pseudo = Pseudo::None;
  Specificity specificity;
  // One that is valid but that askew does not draw. The last part of the selector is then Never.
  std::string undrawn_pseudo_element;
};

struct SelectorList {
  std::vector<Selector> selectors;
  bool is_interactive = false;  // Whether the user can change what any of them matches.
  bool holds_has = false;       // Whether :has() is anywhere in it.
  std::size_t depth = 0;        // How deeply matching recurses.
};

bool is_interactive(const SimpleSelector& selector);
bool is_interactive(const Selector& selector);

// The prefixes that @namespace declares. The default namespace has the empty one.
using NamespacePrefixes = std::map<std::string, dom::Namespace, std::less<>>;

struct SelectorContext {
  const NamespacePrefixes* namespaces = nullptr;
  std::shared_ptr<const SelectorList> parent;  // What `&` stands for in a nested rule.
  bool is_scoped = false;  // Directly inside @scope, where selectors start from its root.
  bool is_strict = false;  // For @supports, which forgives nothing.
};

// Null if the list is invalid.
std::shared_ptr<const SelectorList> parse_selectors(Tokens tokens,
                                                    const SelectorContext& context = {});

}  // namespace askew::css
