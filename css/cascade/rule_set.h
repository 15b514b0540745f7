#pragma once

#include <deque>
#include <memory>
#include <string>
#include <unordered_map>
#include <vector>

#include "css/cascade/custom_properties.h"
#include "css/cascade/declaration.h"
#include "css/cascade/layers.h"
#include "css/selectors/selector.h"
#include "css/text_rules.h"

namespace askew::css {

// Where declarations come from, with the weakest first.
enum class Origin : std::uint8_t { DefaultSheet, Hint, Author, StyleAttribute, Override };

// A media query list, inside any others. It is kept so that it can be tested again after a resize.
struct MediaCondition {
  Tokens queries;
  const MediaCondition* outer = nullptr;
  bool holds = false;
};

// One of the alternatives in the prelude of an @container rule.
struct ContainerQuery {
  std::string name;  // Empty for any container.
  Tokens condition;  // Empty if the name is all.
  bool asks_width = false;
  bool asks_height = false;
  bool asks_inline_size = false;
  bool asks_block_size = false;  // Or both sizes.
  std::string unsupported_function;
};

struct ContainerCondition {
  std::vector<ContainerQuery> queries;
  const ContainerCondition* outer = nullptr;
  SourceLocation where;
};

// An @scope rule. https://drafts.csswg.org/css-cascade-6/#scoped-styles
struct StyleScope {
  std::shared_ptr<const SelectorList> start;  // Null if the root is `implicit_root`.
  std::shared_ptr<const SelectorList> end;    // Null if it has no limits.
  const dom::Element* implicit_root = nullptr;
  const StyleScope* outer = nullptr;
  bool is_interactive = false;  // Whether the user can change what is in it.
};

// The grouping rules that surround a rule.
struct Enclosure {
  const MediaCondition* media = nullptr;
  Layers::Id layer = Layers::kUnlayered;
  bool is_starting_style = false;  // Inside @starting-style.

  // Whether these two apply is asked for each element.
  const ContainerCondition* container = nullptr;
  const StyleScope* scope = nullptr;

  bool applies() const { return !media || media->holds; }
};

struct StyleRule {
  std::shared_ptr<const SelectorList> selectors;
  Tokens selector_text;
  const DeclarationBlock& declarations;
  Origin origin = Origin::Author;
  Enclosure enclosure;
};

struct KeyframesRule {
  std::string name;
  Keyframes keyframes;
  Enclosure enclosure;
  bool is_prefixed = false;  // @-webkit-keyframes gives way to @keyframes.
};

struct FontFaceRule {
  FontFace face;
  Enclosure enclosure;
};

// A rule for a pseudo-element that askew does not draw. It is kept to see whether it matters.
struct UndrawnRule {
  std::string pseudo_element;
  std::shared_ptr<const SelectorList> owners;  // The elements that it would be part of.
  Enclosure enclosure;
  SourceLocation where;
};

struct EnclosedTextRule {
  TextRule rule;
  Enclosure enclosure;
};

// What is made of one sheet's text whatever page it is on. The pages of a batch share it.
struct ParsedSheet {
  std::vector<Token> tokens;
  // Each by the address of its first token or name, from when a page first reads it.
  std::unordered_map<const Token*, std::shared_ptr<const SelectorList>> selectors;
  std::unordered_map<const char*, DeclarationBlock> blocks;
};

// All of a document's style sheets, flattened, in source order.
struct RuleSet {
  // What the rest point into.
  std::vector<std::shared_ptr<ParsedSheet>> sheets;
  std::deque<std::vector<Token>> media_texts;

  std::deque<MediaCondition> media;  // The outer ones come first.
  std::deque<ContainerCondition> containers;
  std::deque<StyleScope> scopes;
  Layers layers;
  std::deque<StyleRule> style_rules;
  std::vector<KeyframesRule> keyframes;
  std::vector<FontFaceRule> font_faces;
  std::vector<EnclosedTextRule> text_rules;
  std::vector<UndrawnRule> undrawn_rules;
  RegisteredProperties registered_properties;
  SupportedSchemes page_schemes;  // From <meta name="color-scheme">.
  bool has_starting_styles = false;
};

}  // namespace askew::css
