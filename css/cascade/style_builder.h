#pragma once

#include <span>

#include "css/cascade/adjustments.h"
#include "css/cascade/matched_declarations.h"
#include "css/cascade/variables.h"

namespace askew::css {

// Turns cascaded declarations into computed values, for one element.
class StyleBuilder {
 public:
  // `context` gives the environment, the resources, and the parent and root styles.
  StyleBuilder(const ValueContext& context, const RegisteredProperties& registered, Style& style);

  // The style must start out as inherited. See Cascade::compute() for the last two.
  void build(const MatchedDeclarations& matched, const NodeTraits& traits, const Style* animated,
             std::span<const PropertyId> overridden);
  // Computes one declaration over a finished style.
  void add(const Declaration& declaration);

 private:
  // Other values depend on those of the earlier phases, through em, lh, the logical sides, the
  // colour scheme, zoom and `currentcolor`.
  enum class Phase : std::uint8_t { Font, LineHeightAndColor, Rest };

  // The styles that `revert` and `revert-layer` go back to.
  struct Rollback {
    const Style* origin = nullptr;
    const Style* layer = nullptr;
  };

  static Phase phase_of(PropertyId id);
  void compute_fonts(const MatchedDeclarations& matched);
  void apply_zoom(NodeKind kind);
  void choose_color_scheme();
  void run_phase(Phase phase, const MatchedDeclarations& matched);
  void apply_in_phase(Phase phase, const RankedDeclaration& ranked, const Rollback& rollback);
  void apply(const Declaration& declaration, const Rollback& rollback, Style& target) const;
  void copy_from(const Style& source, PropertyId id, Style& target) const;
  const Declarable& declarable_of(const Declaration& declaration) const;
  const Style& source_for(WideKeyword keyword, const Property& property,
                          const Rollback& rollback) const;

  ValueContext context_;
  const RegisteredProperties& registered_;
  const ElementFacts* facts_ = nullptr;
  Style& style_;
};

}  // namespace askew::css
