#include "layout/svg/scope.h"

#include "base/limits.h"
#include "dom/document.h"
#include "dom/resources.h"
#include "layout/svg/attributes.h"

namespace askew::layout::svg {
namespace {

// A binary search by document order, which steps over text and pseudo-elements.
const css::StyledNode* child_for(const css::StyledNode& parent, const dom::Element& element) {
  const std::vector<const css::StyledNode*>& children = parent.children;
  std::size_t low = 0;
  std::size_t high = children.size();
  while (low < high) {
    const std::size_t middle = (low + high) / 2;
    std::size_t at = middle;
    while (at < high && (children[at]->is_text() || children[at]->pseudo != css::Pseudo::None)) {
      ++at;
    }
    if (at < high && children[at]->element == &element) return children[at];
    if (at < high && children[at]->element->index < element.index) {
      low = at + 1;
    } else {
      high = middle;
    }
  }
  return nullptr;
}

const css::StyledNode* node_for(const css::StyledNode& root, const dom::Element& element) {
  if (!element.parent) return &root;
  const css::StyledNode* const parent = node_for(root, *element.parent);
  if (!parent) return nullptr;
  const bool hides = parent->style().display == css::Display::None && !is_element(*parent, "defs");
  return hides ? nullptr : child_for(*parent, element);
}

}  // namespace

std::optional<Scope> Scope::enter(const css::StyledNode& inner) const {
  for (const Scope* scope = this; scope; scope = scope->outside_resource) {
    if (scope->resource == &inner) return std::nullopt;
  }
  Scope scope = descend();
  scope.in_clip = is_element(inner, "clipPath");
  scope.resource = &inner;
  scope.outside_resource = this;
  return scope;
}

Scope Scope::descend() const {
  const std::string& file = context.input().document.file;
  limits::kElementDepth.enforce(depth + 1, file);
  if (resource) limits::kSvgResourceNodes.enforce(++context.svg_resource_nodes(), file);
  Scope scope = *this;
  ++scope.depth;
  return scope;
}

const css::StyledNode* Scope::find(std::string_view id) const {
  const LayoutInput& input = context.input();
  const dom::Element* const element = id.empty() ? nullptr : input.document.element_by_id(id);
  return element ? node_for(input.root, *element) : nullptr;
}

void Scope::warn(const css::StyledNode& node, const std::string& message) const {
  const LayoutInput& input = context.input();
  input.resources.warnings().add(input.document.location_of(*node.element), message,
                                 WarningKind::Unsupported);
}

std::optional<double> Scope::across(const css::StyledNode& node, std::string_view name) const {
  const std::optional<css::Length> length = length_attribute(node, name);
  return length ? std::optional(length->resolve(viewport.width)) : std::nullopt;
}

std::optional<double> Scope::down(const css::StyledNode& node, std::string_view name) const {
  const std::optional<css::Length> length = length_attribute(node, name);
  return length ? std::optional(length->resolve(viewport.height)) : std::nullopt;
}

}  // namespace askew::layout::svg
