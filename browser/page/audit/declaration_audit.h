#pragma once

#include <set>

#include "browser/page/audit/drawn_nodes.h"
#include "css/cascade/matched_declarations.h"
#include "css/style_engine.h"
#include "css/support/standard_properties.h"

namespace askew::browser {

// Looks at the declarations of each node that askew could not use.
class DeclarationAudit {
 public:
  DeclarationAudit(const dom::Document& document, const css::StyleEngine& styles,
                   Warnings& warnings)
      : document_(document), styles_(styles), warnings_(warnings) {}

  void check(const DrawnNode& drawn);

 private:
  // A declaration, and where it stands for this node.
  struct Suspect {
    const css::Declaration& declaration;
    SourceLocation where;
    bool is_excused = false;  // If invalid: its block has a fallback, or it is no CSS at all.
  };

  Suspect suspect_for(const css::RankedDeclaration& ranked, const css::StyledNode& node) const;
  void check_unused(const Suspect& suspect, const DrawnNode& drawn);
  bool check_undrawn(const Suspect& suspect, const css::UndrawnProperties& property,
                     const DrawnNode& drawn);
  void check_variables(const css::RankedDeclaration& ranked, const css::StyledNode& node);
  void check_animations(const DrawnNode& drawn);
  bool reaches(css::Reach reach, const DrawnNode& drawn) const;
  bool is_old_flex_box(const css::StyledNode* node) const;
  void warn_of_value(const Suspect& suspect, css::Tokens value);

  const dom::Document& document_;
  const css::StyleEngine& styles_;
  Warnings& warnings_;
  // Most nodes share these with many others, and need no second look.
  std::set<const css::Declaration*> settled_;
  std::set<std::pair<const css::MatchedDeclarations*, const css::CustomProperties*>> substituted_;
};

}  // namespace askew::browser
