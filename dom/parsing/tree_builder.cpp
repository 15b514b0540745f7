#include "dom/parsing/tree_builder.h"

#include "base/limits.h"
#include "base/text.h"

namespace askew::dom {

bool TreeBuilder::in_template() const {
  return !open_.empty() && open_.back().element->is_html("template");
}

void TreeBuilder::open(Namespace ns, std::string tag, std::vector<Attribute> attributes, int line) {
  limits::kElementDepth.enforce(open_.size() + inert_depth_ + 1, document_.file);
  limits::kElements.enforce(document_.elements.size() + 1, document_.file);
  limits::kAttributes.enforce(attributes.size(), document_.file);
  if (in_template()) {
    ++inert_depth_;
    return;
  }

  Element& element = *document_.elements.emplace_back(std::make_unique<Element>());
  element.ns = ns;
  element.tag = std::move(tag);
  element.attributes = std::move(attributes);
  element.line = line;
  element.index = document_.elements.size() - 1;
  element.id = element.attribute("id").value_or("");
  if (!element.id.empty()) document_.ids.emplace(element.id, &element);
  for (const std::string_view name : split_at_spaces(element.attribute("class").value_or(""))) {
    element.classes.emplace_back(name);
  }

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
  open_.push_back({&element});
}

void TreeBuilder::add_text(std::string_view text) {
  if (open_.empty() || text.empty() || in_template()) return;
  std::vector<Child>& children = open_.back().element->children;
  if (children.empty() || !std::holds_alternative<std::string>(children.back())) {
    children.emplace_back(std::string());
  }
  std::get<std::string>(children.back()) += text;
}

void TreeBuilder::close() {
  if (inert_depth_ > 0) {
    --inert_depth_;
  } else {
    open_.pop_back();
  }
}

}  // namespace askew::dom
