#include "browser/page/audit/element_audit.h"

#include "base/text.h"

namespace askew::browser {
namespace {

using dom::Namespace;

struct UndrawnElement {
  Namespace ns;
  std::string_view tag;
  std::string_view message;
};

constexpr UndrawnElement kUndrawnElements[] = {
    {Namespace::MathMl, "math", "MathML is not supported: a formula is shown as plain text"},
    {Namespace::Html, "rt", "ruby is not supported: an annotation follows its base on the line"},
    {Namespace::Html, "frameset", "<frameset> is not supported"},
    {Namespace::Html, "marquee", "<marquee> is not supported: its content stands still"},
};

// https://html.spec.whatwg.org/multipage/scripting.html#attr-template-shadowrootmode
bool declares_shadow_root(const dom::Element& element) {
  if (!element.is_html("template")) return false;
  const std::string_view mode = element.attribute("shadowrootmode").value_or("");
  return equals_ignoring_case(mode, "open") || equals_ignoring_case(mode, "closed");
}

}  // namespace

void audit_element(const css::StyledNode& node, const dom::Document& document, Warnings& warnings) {
  const auto warn = [&](const dom::Element& element, std::string_view message) {
    warnings.add(document.location_of(element), std::string(message), WarningKind::Unsupported);
  };
  // The children are looked at from here, since one that is not drawn has no box.
  for (const css::StyledNode* child : node.children) {
    if (child->is_text() || child->pseudo != css::Pseudo::None) continue;
    const dom::Element& element = *child->element;
    if (declares_shadow_root(element)) warn(element, "shadow roots are not supported");
    if (child->style().display == css::Display::None) continue;
    for (const UndrawnElement& undrawn : kUndrawnElements) {
      if (element.ns == undrawn.ns && element.tag == undrawn.tag) warn(element, undrawn.message);
    }
  }
}

}  // namespace askew::browser
