#include "browser/page/audit/audit.h"

#include <algorithm>

#include "browser/page/audit/declaration_audit.h"
#include "browser/page/audit/element_audit.h"
#include "css/selectors/matcher.h"

namespace askew::browser {
namespace {

void audit_undrawn_rules(const dom::Document& document, const css::RuleSet& rules,
                         std::span<const DrawnNode> nodes, Warnings& warnings) {
  if (rules.undrawn_rules.empty()) return;
  css::Matcher matcher(document, {});
  std::set<std::string_view> reported;
  for (const css::UndrawnRule& rule : rules.undrawn_rules) {
    if (!rule.enclosure.applies() || reported.contains(rule.pseudo_element)) continue;
    const auto is_styled = [&](const DrawnNode& drawn) {
      return drawn.shows_anything && drawn.node->pseudo == css::Pseudo::None &&
             matcher.could_match(rule.owners->selectors.front(), *drawn.node->element);
    };
    if (std::ranges::none_of(nodes, is_styled)) continue;
    reported.insert(rule.pseudo_element);
    warnings.add(rule.where, "unsupported pseudo-element '::" + rule.pseudo_element + "'",
                 WarningKind::Unsupported);
  }
}

}  // namespace

void audit_page(const dom::Document& document, const css::StyleEngine& styles,
                const layout::FragmentTree& fragments, Warnings& warnings) {
  const std::vector<DrawnNode> nodes = find_drawn_nodes(fragments, styles.nodes().size());
  DeclarationAudit declarations(document, styles, warnings);
  for (const DrawnNode& drawn : nodes) {
    declarations.check(drawn);
    audit_element(*drawn.node, document, warnings);
  }
  audit_undrawn_rules(document, styles.cascade().rules(), nodes, warnings);
}

}  // namespace askew::browser
