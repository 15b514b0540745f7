#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <variant>
#include <vector>

#include "base/warnings.h"

namespace askew::dom {

enum class Namespace : std::uint8_t { Html, Svg, MathMl, Other };

struct Attribute {
  std::string name;  // Lower case in HTML; as SVG spells it in SVG. XLink's start with "xlink:".
  std::string value;
  int line = 0;  // Zero if it is not known apart from the element's.
};

inline std::optional<std::string_view> find_attribute(const std::vector<Attribute>& attributes,
                                                      std::string_view name) {
  for (const Attribute& attribute : attributes) {
    if (attribute.name == name) return attribute.value;
  }
  return std::nullopt;
}

struct Element;
using Child = std::variant<const Element*, std::string>;  // An element or a run of text.

struct Element {
  Namespace ns = Namespace::Html;
  std::string tag;  // Lower case in HTML; as SVG spells it in SVG.
  std::vector<Attribute> attributes;
  std::string id;
  std::vector<std::string> classes;
  int line = 0;
  std::size_t index = 0;  // Its place in document order, for side tables.

  const Element* parent = nullptr;
  const Element* previous_sibling = nullptr;  // Siblings skip text.
  const Element* next_sibling = nullptr;
  int position = 1;  // Among its siblings.
  std::vector<Child> children;
  // For a <template>: holds its content, which is no part of the document.
  const Element* template_content = nullptr;
  // What the user has typed into a field, which hides the value in its markup.
  std::unique_ptr<const std::string> dirty_value;

  bool is_html(std::string_view name) const { return ns == Namespace::Html && tag == name; }
  bool is_svg(std::string_view name) const { return ns == Namespace::Svg && tag == name; }
  std::optional<std::string_view> attribute(std::string_view name) const {
    return find_attribute(attributes, name);
  }
  bool has_attribute(std::string_view name) const { return attribute(name).has_value(); }
  std::optional<std::string_view> href() const;  // `href`, or else `xlink:href`.
  const Element* first_child_element() const;
  std::string text_content() const;
  std::string label() const;  // Such as "div#card.flipped", for messages.
};

Namespace namespace_for(std::string_view uri);

enum class Syntax : std::uint8_t { Html, Xml };
enum class QuirksMode : std::uint8_t { Standard, Limited, Quirks };

// A parsed file. It always has a root element.
struct Document {
  std::string file;      // As messages name it.
  std::string base;      // The absolute file path against which its URLs resolve.
  std::string encoding;  // What its style sheets fall back on.
  Syntax syntax = Syntax::Html;
  QuirksMode quirks = QuirksMode::Standard;
  std::vector<std::unique_ptr<Element>> elements;        // In document order.
  std::vector<std::unique_ptr<Element>> inert_elements;  // The content of templates.
  std::unordered_map<std::string, const Element*> ids;
  std::vector<std::string> linked_style_sheets;  // From <?xml-stylesheet?>.

  const Element& root() const { return *elements.front(); }
  const Element* element_by_id(std::string_view id) const;
  std::string title() const;
  SourceLocation location_of(const Element& element) const { return {file, element.line}; }
  // With no value, it removes the attribute.
  void set_attribute(const Element& element, std::string_view name,
                     std::optional<std::string_view> value);
  void set_dirty_value(const Element& field, std::string_view value);
};

// Decodes and parses the bytes of `file`, whose extension picks the syntax. Throws an Error for
// malformed XML and past a limit.
std::unique_ptr<Document> parse_document(std::string_view bytes, const std::string& file,
                                         Warnings& warnings);

}  // namespace askew::dom
