#include "dom/dump.h"

#include <algorithm>
#include <utility>

namespace askew::dom {
namespace {

// https://html.spec.whatwg.org/multipage/parsing.html#adjust-foreign-attributes
constexpr std::string_view kNamespacedAttributes[] = {
    "xlink:actuate", "xlink:arcrole", "xlink:href", "xlink:role", "xlink:show",
    "xlink:title",   "xlink:type",    "xml:lang",   "xml:space",  "xmlns:xlink"};

// A space parts the namespace from the name.
std::string dumped_name(const Element& element, std::string name) {
  if (element.ns == Namespace::Html) return name;
  if (name == "xmlns") return "xmlns xmlns";
  if (std::ranges::count(kNamespacedAttributes, name)) name[name.find(':')] = ' ';
  return name;
}

void add_row(std::string& out, std::size_t depth, std::string_view text) {
  out.append("| ").append(2 * depth, ' ').append(text).append("\n");
}

void dump_element(const Element& element, std::size_t depth, std::string& out);

void dump_children(const Element& parent, std::size_t depth, std::string& out) {
  for (const Child& child : parent.children) {
    if (const auto* text = std::get_if<std::string>(&child)) {
      add_row(out, depth, '"' + *text + '"');
    } else {
      dump_element(*std::get<const Element*>(child), depth, out);
    }
  }
}

void dump_element(const Element& element, std::size_t depth, std::string& out) {
  const std::string opening = element.ns == Namespace::Svg      ? "<svg "
                              : element.ns == Namespace::MathMl ? "<math "
                                                                : "<";
  add_row(out, depth, opening + element.tag + ">");

  std::vector<std::pair<std::string, std::string>> attributes;
  for (const Attribute& attribute : element.attributes) {
    attributes.emplace_back(dumped_name(element, attribute.name), attribute.value);
  }
  std::ranges::sort(attributes);
  for (const auto& [name, value] : attributes) add_row(out, depth + 1, name + "=\"" + value + '"');

  if (element.template_content) {
    add_row(out, depth + 1, "content");
    dump_children(*element.template_content, depth + 2, out);
  }
  dump_children(element, depth + 1, out);
}

}  // namespace

std::string dump(const Document& document) {
  std::string out;
  dump_element(document.root(), 0, out);
  return out;
}

}  // namespace askew::dom
