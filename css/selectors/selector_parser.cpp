#include <algorithm>
#include <utility>

#include "base/text.h"
#include "base/word_list.h"
#include "css/selectors/an_plus_b.h"
#include "css/selectors/selector.h"

namespace askew::css {
namespace {

using Type = Token::Type;
using ListPointer = std::shared_ptr<const SelectorList>;

// Matching recurses once for each compound, so a longer chain of them is refused.
constexpr std::size_t kDeepestSelector = 1000;

constexpr Specificity kOneId{1, 0, 0};
constexpr Specificity kOneClass{0, 1, 0};
constexpr Specificity kOneTag{0, 0, 1};

// A still picture of a page shows these never, or only with a value that is warned of.
constexpr WordList kUnseenPseudoElements{
    "selection cue target-text spelling-error grammar-error highlight part slotted "
    "view-transition view-transition-group view-transition-image-pair view-transition-old "
    "view-transition-new view-transition-group-children search-text interest-button picker "
    "picker-icon checkmark"};
constexpr WordList kUnsupportedPseudoElements{
    "column scroll-button scroll-marker scroll-marker-group"};
// https://html.spec.whatwg.org/multipage/semantics-other.html#case-sensitivity-of-selectors
constexpr WordList kCaselessAttributes{
    "accept accept-charset align alink axis bgcolor charset checked clear codetype color compact "
    "declare defer dir direction disabled enctype face frame hreflang http-equiv lang language "
    "link media method multiple nohref noresize noshade nowrap readonly rel rev rules scope "
    "scrolling selected shape target text type valign valuetype vlink"};

// Where a list of selectors stands, which decides what it may hold.
struct ListKind {
  bool is_argument = false;
  bool is_forgiving = false;
  bool is_relative = false;
  bool is_inside_has = false;
};

void add(Specificity& sum, const Specificity& more) {
  constexpr int kMost = 1 << 20;  // Nesting can double it at each level.
  sum = {std::min(sum.ids + more.ids, kMost), std::min(sum.classes + more.classes, kMost),
         std::min(sum.tags + more.tags, kMost)};
}

Specificity highest_specificity(const SelectorList& list) {
  Specificity highest;
  for (const Selector& selector : list.selectors) highest = std::max(highest, selector.specificity);
  return highest;
}

const SelectorList* argument_of(const SimpleSelector& part) {
  if (const auto* logical = std::get_if<LogicalSelector>(&part)) return logical->list.get();
  const auto* nth = std::get_if<NthSelector>(&part);
  return nth ? nth->among.get() : nullptr;
}

std::size_t depth_of(const Selector& selector) {
  std::size_t deepest_argument = 0;
  for (const Compound& compound : selector.compounds) {
    for (const SimpleSelector& part : compound.parts) {
      if (const SelectorList* list = argument_of(part)) {
        deepest_argument = std::max(deepest_argument, list->depth);
      }
    }
  }
  return selector.compounds.size() + deepest_argument;
}

bool holds_nesting_selector(Tokens tokens) {
  return std::ranges::any_of(tokens, [](const Token& token) {
    return token.is_delimiter('&') || holds_nesting_selector(token.contents);
  });
}

bool holds_scope_selector(Tokens tokens) {
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    if (i > 0 && tokens[i - 1].type == Type::Colon && tokens[i].is_ident("scope")) return true;
    if (holds_scope_selector(tokens[i].contents)) return true;
  }
  return false;
}

bool holds_has(const Selector& selector) {
  const auto is_or_holds_has = [](const SimpleSelector& part) {
    const auto* logical = std::get_if<LogicalSelector>(&part);
    const SelectorList* argument = argument_of(part);
    return (logical && logical->kind == LogicalSelector::Kind::Has) ||
           (argument && argument->holds_has);
  };
  return std::ranges::any_of(selector.compounds, [&](const Compound& compound) {
    return std::ranges::any_of(compound.parts, is_or_holds_has);
  });
}

// Any name with this prefix is valid in a selector, but @supports admits only to the real ones.
bool is_real_webkit_pseudo_element(std::string_view name) {
  name.remove_prefix(std::string_view("-webkit-").size());
  constexpr WordList kFirstWords{
      "calendar clear color date datetime file inner input media meter progress resizer scrollbar "
      "search slider textfield"};
  return kFirstWords.contains(name.substr(0, name.find('-')));
}

std::optional<AttributeSelector::Test> take_attribute_test(TokenStream& in) {
  using Test = AttributeSelector::Test;
  constexpr std::pair<char, Test> kTests[] = {{'~', Test::Word},
                                              {'|', Test::Dash},
                                              {'^', Test::Prefix},
                                              {'$', Test::Suffix},
                                              {'*', Test::Substring}};
  if (in.take_delimiter('=')) return Test::Equals;
  if (in.rest().size() < 2 || !in.rest()[1].is_delimiter('=')) return std::nullopt;
  for (const auto& [symbol, test] : kTests) {
    if (in.take_delimiter(symbol) && in.take_delimiter('=')) return test;
  }
  return std::nullopt;
}

// https://drafts.csswg.org/selectors-4/#attribute-selectors
std::optional<AttributeSelector> parse_attribute(Tokens tokens,
                                                 const NamespacePrefixes* namespaces) {
  using Case = AttributeSelector::Case;
  AttributeSelector selector;
  TokenStream in(tokens);
  if (const Tokens rest = in.rest();
      rest.size() > 2 && rest[1].is_delimiter('|') && rest[2].type == Type::Ident) {
    selector.any_namespace = true;
    const Token& prefix = in.next();
    const bool is_declared =
        prefix.type == Type::Ident && namespaces && namespaces->contains(prefix.text);
    if (!is_declared && !prefix.is_delimiter('*')) return std::nullopt;
  }
  if (in.peek().is_delimiter('|')) {
    if (in.rest().size() < 2 || in.rest()[1].type != Type::Ident) return std::nullopt;
    in.next();
  }
  if (in.peek().type != Type::Ident) return std::nullopt;
  selector.name = in.next().text;
  selector.lower_name = ascii_lower(selector.name);
  if (in.at_end()) return selector;

  const auto test = take_attribute_test(in);
  const Token& value = in.next();
  if (!test || (value.type != Type::Ident && value.type != Type::String)) return std::nullopt;
  selector.test = *test;
  selector.value = value.text;
  if (in.take_ident("i")) {
    selector.letter_case = Case::Ignored;
  } else if (!in.take_ident("s") && kCaselessAttributes.contains(selector.lower_name)) {
    selector.letter_case = Case::IgnoredInHtml;
  }
  if (!in.at_end()) return std::nullopt;
  return selector;
}

ListPointer parse_list(Tokens tokens, const SelectorContext& context, ListKind kind);

// Parses one complex selector. Each `read_` function says whether what it met was valid.
// https://drafts.csswg.org/selectors-4/#grammar
class SelectorParser {
 public:
  SelectorParser(Tokens tokens, const SelectorContext& context, ListKind kind)
      : rest_(tokens), context_(context), kind_(kind) {}

  std::optional<Selector> parse() {
    const bool is_nested = !kind_.is_argument && (context_.parent || context_.is_scoped);
    const bool names_parent = is_nested && (holds_nesting_selector(rest_) ||
                                            (context_.is_scoped && holds_scope_selector(rest_)));
    std::optional<Combinator> combinator = take_combinator();
    if (combinator && !is_nested && !kind_.is_relative) return std::nullopt;
    if (is_nested && (combinator || !names_parent)) {
      selector_.compounds.emplace_back();
      add_nesting_selector();
    }
    while (true) {
      selector_.compounds.push_back({combinator.value_or(Combinator::Descendant)});
      const bool has_type = is_name(peek()) || peek().is_delimiter('|');
      if (!read_compound()) return std::nullopt;
      if (rest_.empty()) return std::move(selector_);
      // In an argument, only the subject is spared the default namespace.
      if (kind_.is_argument && !has_type) read_namespace("");
      combinator = take_combinator();
      if (!combinator || has_pseudo_element_) return std::nullopt;
    }
  }

 private:
  static bool is_name(const Token& token) {
    return token.type == Type::Ident || token.is_delimiter('*');
  }

  const Token& peek(std::size_t ahead = 0) const {
    static const Token kEnd;
    return ahead < rest_.size() ? rest_[ahead] : kEnd;
  }

  const Token& next() {
    const Token& token = peek();
    if (!rest_.empty()) rest_ = rest_.subspan(1);
    return token;
  }

  bool add_part(SimpleSelector part, const Specificity& specificity) {
    selector_.compounds.back().parts.push_back(std::move(part));
    add(selector_.specificity, specificity);
    return true;
  }

  bool add_nesting_selector() {
    if (!context_.parent) return add_part(ScopeSelector{}, {});
    // :has() cannot be nested, even by way of `&`.
    if (kind_.is_inside_has && context_.parent->holds_has) return add_part(ElementState::Never, {});
    return add_part(LogicalSelector{LogicalSelector::Kind::Any, context_.parent},
                    highest_specificity(*context_.parent));
  }

  std::optional<Combinator> take_combinator() {
    std::optional<Combinator> combinator;
    if (peek().type == Type::Whitespace) combinator = Combinator::Descendant;
    TokenStream in(rest_);
    if (in.take_delimiter('>')) {
      combinator = Combinator::Child;
    } else if (in.take_delimiter('+')) {
      combinator = Combinator::NextSibling;
    } else if (in.take_delimiter('~')) {
      combinator = Combinator::LaterSibling;
    }
    rest_ = in.rest();
    return combinator;
  }

  bool ends_compound() const {
    return rest_.empty() || peek().type == Type::Whitespace || peek().is_delimiter('>') ||
           peek().is_delimiter('+') || peek().is_delimiter('~');
  }

  bool read_compound() {
    if (ends_compound() || !read_type_selector()) return false;
    while (!ends_compound()) {
      if (!read_subclass_selector()) return false;
    }
    return true;
  }

  bool read_namespace(std::string_view prefix) {
    if (!context_.namespaces) return false;
    const auto found = context_.namespaces->find(prefix);
    return found != context_.namespaces->end() && add_part(NamespaceSelector{found->second}, {});
  }

  bool read_type_selector() {
    if (is_name(peek()) && peek(1).is_delimiter('|')) {
      const Token& prefix = next();
      next();
      if (prefix.type == Type::Ident && !read_namespace(prefix.text)) return false;
    } else if (peek().is_delimiter('|')) {
      next();
      add_part(NamespaceSelector{dom::Namespace::Other}, {});
    } else {
      if (!kind_.is_argument || is_name(peek())) read_namespace("");
      if (!is_name(peek())) return true;
    }
    const Token& name = next();
    if (name.type != Type::Ident) return name.is_delimiter('*');
    return add_part(TagSelector{name.text, ascii_lower(name.text)}, kOneTag);
  }

  bool read_subclass_selector() {
    const Token& token = next();
    if (token.type == Type::Colon) return read_pseudo();
    if (has_pseudo_element_) return false;
    if (token.type == Type::Hash) {
      return token.is_integer && add_part(IdSelector{token.text}, kOneId);
    }
    if (token.is_delimiter('&')) return add_nesting_selector();
    if (token.is_delimiter('.')) {
      return peek().type == Type::Ident && add_part(ClassSelector{next().text}, kOneClass);
    }
    if (token.type != Type::Brackets) return false;
    std::optional<AttributeSelector> attribute =
        parse_attribute(token.contents, context_.namespaces);
    return attribute && add_part(std::move(*attribute), kOneClass);
  }

  bool read_pseudo() {
    const bool has_two_colons = peek().type == Type::Colon;
    if (has_two_colons) next();
    const Token& token = next();
    if (token.type != Type::Ident && token.type != Type::Function) return false;
    const std::string name = ascii_lower(token.text);
    if (has_two_colons || WordList{"before after first-letter first-line"}.contains(name)) {
      constexpr WordList kFunctional{
          "highlight part slotted picker scroll-button view-transition-group view-transition-new "
          "view-transition-old view-transition-image-pair view-transition-group-children"};
      const bool is_well_formed = (token.type == Type::Function) == kFunctional.contains(name);
      return (is_well_formed || name == "cue") && read_pseudo_element(name);
    }
    // Only the browser's own parts have states. Those of a control are taken to share its own.
    if (has_pseudo_element_ && !is_control_part(selector_.pseudo)) {
      return selector_.pseudo == Pseudo::None;
    }
    if (token.type == Type::Function) return read_functional_pseudo_class(name, token.contents);
    if (name == "scope") return add_part(ScopeSelector{}, kOneClass);
    if (name == "link" || name == "visited") {
      return add_part(HistorySelector{name == "visited"}, kOneClass);
    }
    if (const auto state = element_state_named(name)) return add_part(*state, kOneClass);
    return read_position(name);
  }

  bool read_pseudo_element(const std::string& name) {
    if (kind_.is_argument) return false;
    const bool is_second = std::exchange(has_pseudo_element_, true);
    if (is_second) return name == "marker" && add_part(ElementState::Never, kOneTag);
    if (const std::optional<Pseudo> pseudo = pseudo_element_named(name)) {
      selector_.pseudo = *pseudo;
      add(selector_.specificity, kOneTag);
      return true;
    }
    if (kUnsupportedPseudoElements.contains(name)) {
      selector_.undrawn_pseudo_element = name;
    } else if (name.starts_with("-webkit-")) {
      if (context_.is_strict && !is_real_webkit_pseudo_element(name)) return false;
    } else if (!kUnseenPseudoElements.contains(name)) {
      return false;
    }
    return add_part(ElementState::Never, kOneTag);
  }

  bool read_position(std::string_view name) {
    if (!WordList{"first-child last-child only-child first-of-type last-of-type only-of-type"}
             .contains(name)) {
      return false;
    }
    const bool of_type = name.ends_with("type");
    if (name.starts_with("only")) add_part(NthSelector{0, 1, true, of_type}, {});
    return add_part(NthSelector{0, 1, name.starts_with("last"), of_type}, kOneClass);
  }

  bool read_functional_pseudo_class(std::string_view name, Tokens arguments) {
    if (WordList{"is where not has -webkit-any"}.contains(name)) {
      return read_logical(name, arguments);
    }
    if (WordList{"nth-child nth-last-child nth-of-type nth-last-of-type"}.contains(name)) {
      return read_nth(name, arguments);
    }
    if (name == "lang") return read_language(arguments);
    if (name == "dir") return read_direction(trimmed(arguments));
    return WordList{"host host-context state active-view-transition-type"}.contains(name) &&
           add_part(ElementState::Never, kOneClass);
  }

  bool read_logical(std::string_view name, Tokens arguments) {
    using Kind = LogicalSelector::Kind;
    Kind kind = Kind::Any;
    if (name == "not") kind = Kind::Not;
    if (name == "has") kind = Kind::Has;
    if (kind == Kind::Has && kind_.is_inside_has) return false;
    const ListPointer list =
        parse_list(arguments, context_,
                   {.is_argument = true,
                    .is_forgiving = kind == Kind::Any && !context_.is_strict,
                    .is_relative = kind == Kind::Has,
                    .is_inside_has = kind_.is_inside_has || kind == Kind::Has});
    return list && add_part(LogicalSelector{kind, list},
                            name == "where" ? Specificity{} : highest_specificity(*list));
  }

  bool read_nth(std::string_view name, Tokens arguments) {
    TokenStream in(arguments);
    std::optional<NthSelector> nth = parse_an_plus_b(in);
    if (!nth) return false;
    nth->from_end = name.starts_with("nth-last");
    nth->of_type = name.ends_with("type");
    if (!in.at_end()) {
      if (nth->of_type || !in.take_ident("of")) return false;
      nth->among = parse_list(in.rest(), context_,
                              {.is_argument = true, .is_inside_has = kind_.is_inside_has});
      if (!nth->among) return false;
      add(selector_.specificity, highest_specificity(*nth->among));
    }
    return add_part(std::move(*nth), kOneClass);
  }

  // Any one identifier is valid. https://drafts.csswg.org/selectors-4/#the-dir-pseudo
  bool read_direction(Tokens arguments) {
    if (arguments.size() != 1 || arguments[0].type != Type::Ident) return false;
    if (arguments[0].is_ident("ltr")) return add_part(ElementState::LeftToRight, kOneClass);
    if (arguments[0].is_ident("rtl")) return add_part(ElementState::RightToLeft, kOneClass);
    return add_part(ElementState::Never, kOneClass);
  }

  bool read_language(Tokens arguments) {
    LanguageSelector language;
    for (const Tokens range : split_at_commas(arguments)) {
      if (range.size() != 1 || (range[0].type != Type::Ident && range[0].type != Type::String)) {
        return false;
      }
      language.ranges.push_back(ascii_lower(range[0].text));
    }
    return add_part(std::move(language), kOneClass);
  }

  Tokens rest_;  // White space means something here, so this is no TokenStream.
  const SelectorContext& context_;
  ListKind kind_;
  Selector selector_;
  bool has_pseudo_element_ = false;
};

ListPointer parse_list(Tokens tokens, const SelectorContext& context, ListKind kind) {
  SelectorList list;
  for (const Tokens part : split_at_commas(tokens)) {
    std::optional<Selector> selector = SelectorParser(part, context, kind).parse();
    if (!selector) {
      if (kind.is_forgiving) continue;
      return nullptr;
    }
    list.is_interactive = list.is_interactive || is_interactive(*selector);
    list.holds_has = list.holds_has || holds_has(*selector);
    list.depth = std::max(list.depth, depth_of(*selector));
    list.selectors.push_back(std::move(*selector));
  }
  if (list.depth > kDeepestSelector) return nullptr;
  return std::make_shared<const SelectorList>(std::move(list));
}

}  // namespace

bool is_interactive(const SimpleSelector& selector) {
  if (const auto* state = std::get_if<ElementState>(&selector)) return is_interactive(*state);
  // Opening a <details> sets its attribute.
  if (const auto* attribute = std::get_if<AttributeSelector>(&selector)) {
    return attribute->lower_name == "open";
  }
  const SelectorList* argument = argument_of(selector);
  return argument && argument->is_interactive;
}

bool is_interactive(const Selector& selector) {
  return std::ranges::any_of(selector.compounds, [](const Compound& compound) {
    return std::ranges::any_of(compound.parts,
                               [](const SimpleSelector& part) { return is_interactive(part); });
  });
}

ListPointer parse_selectors(Tokens tokens, const SelectorContext& context) {
  return parse_list(tokens, context, {});
}

}  // namespace askew::css
