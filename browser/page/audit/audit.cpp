#include "browser/page/audit/audit.h"

#include <algorithm>

#include "browser/page/audit/declaration_audit.h"
#include "browser/page/audit/element_audit.h"
#include "css/selectors/matcher.h"

namespace askew::browser {
namespace {

// Whether an element has this pseudo-element at all, whatever selector names it.
bool has_part(const DrawnNode& drawn, std::string_view pseudo_element) {
  const dom::Element& element = *drawn.node->element;
  if (!drawn.shows_anything || drawn.node->pseudo != css::Pseudo::None) return false;
  if (pseudo_element == "first-line") return drawn.shows_text;
  if (pseudo_element == "details-content") return element.is_html("details");
  if (pseudo_element == "file-selector-button") return element.attribute("type") == "file";
  if (pseudo_element.starts_with("-webkit-slider")) return element.attribute("type") == "range";
  if (pseudo_element.starts_with("-webkit-progress")) return element.is_html("progress");
  if (pseudo_element.starts_with("-webkit-meter")) return element.is_html("meter");
  return true;
}

void audit_undrawn_rules(const dom::Document& document, const css::RuleSet& rules,
                         std::span<const DrawnNode> nodes, Warnings& warnings) {
  if (rules.undrawn_rules.empty()) return;
  css::Matcher matcher(document, {});
  std::set<std::string_view> reported;
  for (const css::UndrawnRule& rule : rules.undrawn_rules) {
    if (!rule.enclosure.applies() || reported.contains(rule.pseudo_element)) continue;
    const auto is_styled = [&](const DrawnNode& drawn) {
      return has_part(drawn, rule.pseudo_element) &&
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
