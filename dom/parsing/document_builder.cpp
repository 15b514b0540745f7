#include "dom/parsing/document_builder.h"

#include "base/limits.h"
#include "base/text.h"

namespace askew::dom {

Element& DocumentBuilder::add_element(bool is_inert) {
  auto& elements = is_inert ? document_.inert_elements : document_.elements;
  limits::kElements.enforce(elements.size() + 1, document_.file);
  Element& element = *elements.emplace_back(std::make_unique<Element>());
  element.index = elements.size() - 1;
  return element;
}

void DocumentBuilder::open(Namespace ns, std::string tag, std::vector<Attribute> attributes,
                           int line) {
  limits::kElementDepth.enforce(open_.size() + 1, document_.file);
  limits::kAttributes.enforce(attributes.size(), document_.file);
  const bool is_inert = !open_.empty() && open_.back().is_inert;
  Element& element = add_element(is_inert);
  element.ns = ns;
  element.tag = std::move(tag);
  element.attributes = std::move(attributes);
  element.line = line;
  element.id = element.attribute("id").value_or("");
  if (!element.id.empty() && !is_inert) document_.ids.emplace(element.id, &element);
  const std::vector<std::string_view> classes =
      split_at_spaces(element.attribute("class").value_or(""));
  element.classes.assign(classes.begin(), classes.end());

  if (!open_.empty()) {
    OpenElement& parent = open_.back();
    element.parent = parent.element;
    element.previous_sibling = parent.last_child;
    if (parent.last_child) {
      parent.last_child->next_sibling = &element;
      element.position = parent.last_child->position + 1;
    }
    parent.last_child = &element;
    parent.element->children.emplace_back(&element);
  }
  if (element.is_html("template")) {
    Element& content = add_element(true);
    element.template_content = &content;
    open_.push_back({.element = &content, .is_inert = true});
  } else {
    open_.push_back({.element = &element, .is_inert = is_inert});
  }
}

void DocumentBuilder::add_text(std::string text) {
  if (open_.empty() || text.empty()) return;
  std::vector<Child>& children = open_.back().element->children;
  if (auto* last = children.empty() ? nullptr : std::get_if<std::string>(&children.back())) {
    *last += text;
  } else {
    children.emplace_back(std::move(text));
  }
}

void DocumentBuilder::expect_children(std::size_t count) {
  open_.back().element->children.reserve(count);
}

void DocumentBuilder::close() { open_.pop_back(); }

}  // namespace askew::dom
