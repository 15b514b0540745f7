#include "layout/svg/scope.h"

#include "base/limits.h"
#include "css/style_engine.h"
#include "dom/document.h"
#include "dom/resources.h"
#include "layout/svg/attributes.h"

namespace askew::layout::svg {

struct LinkedDocument {
  LinkedDocument(std::shared_ptr<const dom::Document> source, const LayoutInput& input)
      : document(std::move(source)),
        styles(*document, input.resources, {.viewport = input.viewport, .fonts = &input.fonts}) {}

  std::shared_ptr<const dom::Document> document;
  css::StyleEngine styles;
};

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

const css::StyledNode* node_for(const css::StyledNode& root, const dom::Element& element,
                                Scope::Hidden hidden) {
  if (!element.parent) return &root;
  const css::StyledNode* const parent = node_for(root, *element.parent, hidden);
  if (!parent) return nullptr;
  const bool hides = parent->style().display == css::Display::None && !is_element(*parent, "defs");
  return hides && hidden == Scope::Hidden::Missing ? nullptr : child_for(*parent, element);
}

const css::StyledNode* node_with_id(const Scope& scope, std::string_view id, Scope::Hidden hidden) {
  const dom::Element* const element = id.empty() ? nullptr : scope.document().element_by_id(id);
  const css::StyledNode& root =
      scope.linked ? scope.linked->styles.root() : scope.context.input().root;
  return element ? node_for(root, *element, hidden) : nullptr;
}

std::shared_ptr<const LinkedDocument> linked_document(const Scope& scope,
                                                      const css::StyledNode& user,
                                                      const dom::Url& url) {
  const LayoutInput& input = scope.context.input();
  const std::shared_ptr<const dom::Image> file =
      input.resources.image(url, scope.document().location_of(*user.element));
  if (!file || !file->document) return nullptr;
  auto& linked = scope.context.svg().documents[file->document.get()];
  if (!linked) linked = std::make_shared<const LinkedDocument>(file->document, input);
  return linked;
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
  if (resource) limits::kSvgResourceNodes.enforce(++context.svg().resource_nodes, file);
  Scope scope = *this;
  ++scope.depth;
  return scope;
}

std::optional<Scope> Scope::follow(const css::StyledNode& user, const dom::Url& url,
                                   std::string_view tag, Hidden hidden) const {
  if (url.fragment.empty()) return std::nullopt;
  Scope there = *this;
  if (url.kind != dom::Url::Kind::Fragment && url.location != document().base) {
    there.linked = linked_document(*this, user, url);
    if (!there.linked) return std::nullopt;
  }
  const css::StyledNode* const node = node_with_id(there, url.fragment, hidden);
  if (!node || !is_element(*node, tag)) return std::nullopt;
  if (node->style().display == css::Display::None && hidden == Hidden::Missing) return std::nullopt;
  std::optional<Scope> inside = enter(*node);
  if (inside) inside->linked = there.linked;
  return inside;
}

const dom::Document& Scope::document() const {
  return linked ? *linked->document : context.input().document;
}

std::shared_ptr<const dom::Image> Scope::image_of(const css::StyledNode& node) const {
  const std::optional<std::string_view> href = href_of(node);
  if (!href) return nullptr;
  dom::Resources& resources = context.input().resources;
  return resources.image(resources.resolve(*href, document().base),
                         document().location_of(*node.element));
}

const css::StyledNode* Scope::find(std::string_view id) const {
  return node_with_id(*this, id, Hidden::Missing);
}

const css::StyledNode* Scope::target_of(const css::StyledNode& node) const {
  const std::string_view href = href_of(node).value_or("");
  return href.starts_with('#') ? find(href.substr(1)) : nullptr;
}

void Scope::warn(const css::StyledNode& node, const std::string& message) const {
  const LayoutInput& input = context.input();
  input.resources.warnings().add(document().location_of(*node.element), message,
                                 WarningKind::Unsupported);
}

std::optional<css::Length> Scope::length(const css::StyledNode& node, std::string_view name) const {
  return length_attribute(context.input(), node, name);
}

std::optional<double> Scope::across(const css::StyledNode& node, std::string_view name) const {
  const std::optional<css::Length> value = length(node, name);
  return value ? std::optional(value->resolve(viewport.width)) : std::nullopt;
}

std::optional<double> Scope::down(const css::StyledNode& node, std::string_view name) const {
  const std::optional<css::Length> value = length(node, name);
  return value ? std::optional(value->resolve(viewport.height)) : std::nullopt;
}

css::LengthPair Scope::region_position() const {
  const css::Length fallback = css::Length::percentage(-10);
  return {length(*resource, "x").value_or(fallback), length(*resource, "y").value_or(fallback)};
}

css::LengthPair Scope::region_size() const {
  const css::Length fallback = css::Length::percentage(120);
  return {length(*resource, "width").value_or(fallback),
          length(*resource, "height").value_or(fallback)};
}

}  // namespace askew::layout::svg
