#include "dom/document.h"

#include <algorithm>

#include "base/text.h"

namespace askew::dom {
namespace {

void append_text(const Element& element, std::string& text) {
  for (const Child& child : element.children) {
    if (const auto* run = std::get_if<std::string>(&child)) {
      text += *run;
    } else {
      append_text(*std::get<const Element*>(child), text);
    }
  }
}

}  // namespace

Namespace namespace_for(std::string_view uri) {
  if (uri == "http://www.w3.org/1999/xhtml") return Namespace::Html;
  if (uri == "http://www.w3.org/2000/svg") return Namespace::Svg;
  return uri == "http://www.w3.org/1998/Math/MathML" ? Namespace::MathMl : Namespace::Other;
}

std::optional<std::string_view> Element::href() const {
  const auto plain = attribute("href");
  return plain ? plain : attribute("xlink:href");
}

const Element* Element::first_child_element() const {
  for (const Child& child : children) {
    if (const auto* element = std::get_if<const Element*>(&child)) return *element;
  }
  return nullptr;
}

std::string Element::text_content() const {
  std::string text;
  append_text(*this, text);
  return text;
}

std::string Element::label() const {
  constexpr std::size_t kMostClasses = 3;
  std::string text = id.empty() ? tag : tag + "#" + id;
  for (std::size_t i = 0; i < std::min(classes.size(), kMostClasses); ++i) text += "." + classes[i];
  return text;
}

const Element* Document::element_by_id(std::string_view id) const {
  const auto found = ids.find(std::string(id));
  return found == ids.end() ? nullptr : found->second;
}

// https://html.spec.whatwg.org/multipage/dom.html#document.title
std::string Document::title() const {
  for (const auto& element : elements) {
    const bool is_title = root().ns == Namespace::Svg
                              ? element->is_svg("title") && element->parent == &root()
                              : element->is_html("title");
    if (!is_title) continue;
    const std::string text = element->text_content();
    std::string collapsed;
    for (const std::string_view word : split_at_spaces(text)) {
      if (!collapsed.empty()) collapsed += ' ';
      collapsed += word;
    }
    return collapsed;
  }
  return {};
}

void Document::set_dirty_value(const Element& field, std::string_view value) {
  elements.at(field.index)->dirty_value = std::make_unique<std::string>(value);
}

void Document::set_attribute(const Element& element, std::string_view name,
                             std::optional<std::string_view> value) {
  Element& target = *elements.at(element.index);
  // The arguments may point into the attributes that are about to change.
  const Attribute changed{std::string(name), std::string(value.value_or(""))};
  const auto found = std::ranges::find(target.attributes, name, &Attribute::name);
  if (found == target.attributes.end()) {
    if (value) target.attributes.push_back(changed);
  } else if (value) {
    *found = changed;
  } else {
    target.attributes.erase(found);
  }

  if (changed.name == "class") {
    const auto words = split_at_spaces(changed.value);
    target.classes = {words.begin(), words.end()};
  } else if (changed.name == "id") {
    target.id = changed.value;
    ids.clear();
    for (const auto& each : elements) {
      if (!each->id.empty()) ids.emplace(each->id, each.get());
    }
  }
}

}  // namespace askew::dom
