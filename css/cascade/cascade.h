#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "css/cascade/custom_properties.h"
#include "css/cascade/declaration.h"
#include "css/cascade/invalidation.h"
#include "css/property.h"
#include "css/styled_node.h"
#include "css/text_rules.h"
#include "dom/html/interaction.h"

namespace askew::dom {
struct Document;
}

namespace askew::css {

// The declarations that apply to a node, in cascade order. Equal sets are one object.
struct MatchedDeclarations;
class QueryContainers;

struct DeclarationMatch {
  const Declaration* declaration = nullptr;
  std::string selector;  // Empty for a style attribute or a presentation attribute.
  bool from_default_sheet = false;
  bool is_valid = true;  // For this node: rotate(a, x, y) is valid only in SVG.
  SourceLocation where;  // Equal attributes share one Declaration, but each has its own place.
  std::optional<std::size_t> rule;  // Its place in RuleSet::style_rules, if it is in a rule.
};

// A document's style sheets: which of their declarations apply to a node, and what they compute to.
// It knows nothing of time. Whatever it hands out by address lives as long as it does.
class Cascade {
 public:
  // `extra_css` comes after the page's own sheets.
  Cascade(const dom::Document& document, dom::Resources& resources, const Environment& environment,
          std::string_view extra_css = {});
  ~Cascade();

  // The nodes in tree order, linked but with no styles yet.
  std::vector<std::unique_ptr<StyledNode>> build_tree() const;
  // Whether a rule could give `owner` this pseudo-element, with the attributes as they are now.
  bool could_have(const StyledNode& owner, Pseudo pseudo) const;

  const MatchedDeclarations* match(const StyledNode& node, const dom::Interaction& interaction);
  // The same with the rules inside @starting-style. Null if none of those matches.
  const MatchedDeclarations* match_starting_style(const StyledNode& node,
                                                  const dom::Interaction& interaction);
  // False if no change of Interaction can change what `node` matches.
  bool depends_on_interaction(const StyledNode& node) const;
  bool has_important(const MatchedDeclarations& matched, PropertyId id) const;
  // The longhands that `matched` sets to `inherit`.
  std::span<const PropertyId> explicitly_inherited(const MatchedDeclarations& matched) const;
  bool may_say_inherit(const MatchedDeclarations& matched) const;  // Also through var().

  // The computed style, with `display` and `overflow` adjusted as CSS asks. `parent` is null for
  // the root. An animated font size or custom property is handed in as `animated`: the properties
  // listed in `overridden` and its custom properties are taken from it before the rest is computed.
  std::shared_ptr<const Style> compute(const StyledNode& node, const MatchedDeclarations& matched,
                                       const std::shared_ptr<const Style>& parent,
                                       const Style* root, const Style* animated = nullptr,
                                       std::span<const PropertyId> overridden = {});
  // Computes one more declaration into `style`, with var() and the CSS-wide keywords resolved.
  void apply(const Declaration& declaration, const Style* parent, const Style* root, Style& style);
  // The declaration that an SVG presentation attribute stands for, if `name` is one and is valid.
  std::optional<Declaration> presentation_attribute(const dom::Element& element,
                                                    std::string_view name,
                                                    std::string_view value) const;

  const RuleSet& rules() const;
  QueryContainers& containers();
  const Environment& environment() const;
  const Keyframes* keyframes(std::string_view name) const;
  const std::vector<FontFace>& font_faces() const;
  const std::vector<TextRule>& text_rules() const;  // With the strongest last.
  const RegisteredProperties& registered_properties() const;

  // Every matching declaration that sets `id`, invalid ones too, with the strongest last.
  std::vector<DeclarationMatch> declarations_of(const StyledNode& node, PropertyId id,
                                                const dom::Interaction& interaction) const;

  // After each of these, nodes must be matched again.
  bool set_environment(const Environment& environment);  // Says whether other rules now apply.
  InvalidationScope attribute_changed(const AttributeChange& change);  // Says which nodes.
  std::vector<Invalidation> hover_changed(const dom::Interaction& before,
                                          const dom::Interaction& after);
  // Declarations that outrank all others on `node`. Empty text takes them away.
  void set_override(const StyledNode& node, std::string_view declarations);
  // Use `replacement` wherever `original`, which is one of rules(), would be. Nothing undoes it.
  void replace(const DeclarationBlock& original, std::optional<DeclarationBlock> replacement);
  void replace(const Keyframes& original, std::optional<Keyframes> replacement);

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace askew::css
