#include "browser/devtools/editing/page_copy.h"

#include <algorithm>

#include "base/error.h"

namespace askew::browser {
namespace {

bool has_same_parts(Page& a, Page& b) {
  return a.document().elements.size() == b.document().elements.size() &&
         rules_of(a).style_rules.size() == rules_of(b).style_rules.size() &&
         rules_of(a).keyframes.size() == rules_of(b).keyframes.size();
}

void copy_attributes(const dom::Element& from, Page& page) {
  const dom::Element& to = *counterpart_in(page, &from);
  for (const dom::Attribute& attribute : std::vector(to.attributes)) {
    if (!from.has_attribute(attribute.name)) page.set_attribute(to, attribute.name, std::nullopt);
  }
  for (const dom::Attribute& attribute : from.attributes) {
    page.set_attribute(to, attribute.name, attribute.value);
  }
}

}  // namespace

std::unique_ptr<PageCopy> PageCopy::of(Page& original, const EditList& edits) {
  std::unique_ptr<Page> page;
  try {
    page = Page::open(original.document().file, original.options());
  } catch (const Error&) {
    return nullptr;
  }
  if (!has_same_parts(*page, original)) return nullptr;
  auto copy = std::make_unique<PageCopy>(std::move(page));
  EditList of_sheets = edits;
  std::erase_if(of_sheets,
                [](const Edit& edit) { return edit.target.kind > EditTarget::Kind::Keyframe; });
  // It should be as if the files had the edits: no transition to them, and animations from zero.
  EditList without_animations = of_sheets;
  std::erase_if(without_animations,
                [](const Edit& edit) { return edit.name.starts_with("animation"); });
  Page& loaded = copy->page();
  loaded.set_time(-kLongAgo);
  for (const auto& element : original.document().elements) copy_attributes(*element, loaded);
  copy->editor().show(without_animations);
  loaded.set_time(std::nullopt);
  copy->editor().show(of_sheets);
  loaded.set_interaction(counterpart_in(loaded, original.interaction()));
  return copy;
}

const dom::Element* counterpart_in(Page& page, const dom::Element* element) {
  const auto& elements = page.document().elements;
  return element && element->index < elements.size() ? elements[element->index].get() : nullptr;
}

const css::StyledNode* counterpart_in(Page& page, const css::StyledNode* node) {
  const dom::Element* element = node ? counterpart_in(page, node_in_page(*node).element) : nullptr;
  if (!element) return nullptr;
  const css::StyledNode& owner = page.node_of(*element);
  if (node->pseudo == css::Pseudo::None) return &owner;
  const auto same = std::ranges::find(owner.children, node->pseudo, &css::StyledNode::pseudo);
  return same == owner.children.end() ? &owner : *same;
}

dom::Interaction counterpart_in(Page& page, dom::Interaction interaction) {
  const auto translate = [&](const dom::Element*& element) {
    element = counterpart_in(page, element);
  };
  translate(interaction.hovered);
  translate(interaction.active);
  translate(interaction.focused);
  translate(interaction.target);
  std::ranges::for_each(interaction.toggled, translate);
  std::erase(interaction.toggled, nullptr);
  for (dom::TopLayerEntry& entry : interaction.top_layer) {
    translate(entry.element);
    translate(entry.invoker);
    translate(entry.previously_focused);
  }
  std::erase_if(interaction.top_layer,
                [](const dom::TopLayerEntry& entry) { return !entry.element; });
  return interaction;
}

}  // namespace askew::browser
