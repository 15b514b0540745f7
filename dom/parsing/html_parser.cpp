#include <algorithm>
#include <initializer_list>
#include <optional>

#include "base/text.h"
#include "dom/parsing/abridged_html.h"
#include "dom/parsing/gumbo_tree.h"
#include "dom/parsing/parsers.h"
#include "dom/parsing/tree_builder.h"

namespace askew::dom {
namespace {

// https://html.spec.whatwg.org/multipage/parsing.html#the-initial-insertion-mode
// Gumbo compares whole identifiers where the standard compares prefixes, so it misses most old
// doctypes. The standard's long list is grouped here by vendor.
QuirksMode quirks_mode_of(const GumboDocument& doctype) {
  if (!doctype.has_doctype) return QuirksMode::Quirks;
  const std::string identifier = ascii_lower(doctype.public_identifier);
  const auto starts_with_any = [&](std::initializer_list<std::string_view> prefixes) {
    return std::ranges::any_of(prefixes,
                               [&](auto prefix) { return identifier.starts_with(prefix); });
  };
  if (starts_with_any(
          {"-//w3c//dtd html 4.01 frameset//", "-//w3c//dtd html 4.01 transitional//"})) {
    return *doctype.system_identifier ? QuirksMode::Limited : QuirksMode::Quirks;
  }
  if (starts_with_any(
          {"-//w3c//dtd xhtml 1.0 frameset//", "-//w3c//dtd xhtml 1.0 transitional//"})) {
    return QuirksMode::Limited;
  }
  const bool is_old =
      starts_with_any({"-//w3c//dtd html 3", "-//w3c//dtd html 4.0 frameset//",
                       "-//w3c//dtd html 4.0 transitional//", "-//w3c//dtd html experimental",
                       "-//w3c//dtd w3 html//", "-//w3o//dtd w3 html", "-//ietf//dtd html",
                       "-//microsoft//dtd internet explorer", "-//netscape comm. corp.//",
                       "-//o'reilly and associates//", "-//softquad", "-//spyglass//", "-//sq//",
                       "-//sun microsystems corp.//", "-//webtechs//", "-//metrius//", "-//as//",
                       "-//advasoft ltd//", "+//silmaril//"});
  return is_old || doctype.doc_type_quirks_mode == GUMBO_DOCTYPE_QUIRKS ? QuirksMode::Quirks
                                                                        : QuirksMode::Standard;
}

Namespace namespace_of(const GumboElement& element) {
  switch (element.tag_namespace) {
    case GUMBO_NAMESPACE_HTML: return Namespace::Html;
    case GUMBO_NAMESPACE_SVG: return Namespace::Svg;
    default: return Namespace::Other;
  }
}

// The name in a start tag as it was written. Gumbo leaves any "</>" before it attached.
std::string written_name(const GumboElement& element) {
  std::string_view tag(element.original_tag.data, element.original_tag.length);
  while (tag.starts_with("</>")) tag.remove_prefix(3);
  if (tag.starts_with('<')) tag.remove_prefix(1);
  return ascii_lower(tag.substr(0, tag.find_first_of(" \t\n\r\f/>")));
}

std::string tag_of(const GumboElement& element) {
  std::string tag = element.tag == GUMBO_TAG_UNKNOWN ? written_name(element)
                                                     : gumbo_normalized_tagname(element.tag);
  if (element.tag_namespace != GUMBO_NAMESPACE_SVG) return tag;
  if (tag == "fedropshadow") return "feDropShadow";  // Newer than Gumbo's table.
  const GumboStringPiece piece{tag.data(), tag.size()};
  const char* const mixed_case = gumbo_normalize_svg_tagname(&piece);
  return mixed_case ? mixed_case : tag;
}

std::string name_of(const GumboAttribute& attribute) {
  const std::string name = attribute.name;
  switch (attribute.attr_namespace) {
    case GUMBO_ATTR_NAMESPACE_XLINK: return "xlink:" + name;
    case GUMBO_ATTR_NAMESPACE_XML: return "xml:" + name;
    case GUMBO_ATTR_NAMESPACE_XMLNS: return name == "xmlns" ? name : "xmlns:" + name;
    default: return name;
  }
}

// It does not recurse, because the exact depth has not been checked yet.
bool has_abridged_attribute(const GumboNode& root, const AbridgedHtml& html) {
  for (std::vector<const GumboNode*> waiting{&root}; !waiting.empty();) {
    const GumboElement& element = waiting.back()->v.element;
    waiting.pop_back();
    for (unsigned i = 0; i < element.attributes.length; ++i) {
      if (html.has_stand_in(item_at<GumboAttribute>(element.attributes, i).value)) return true;
    }
    for (unsigned i = 0; i < element.children.length; ++i) {
      const auto& child = item_at<GumboNode>(element.children, i);
      if (is_element_type(child.type)) waiting.push_back(&child);
    }
  }
  return false;
}

void add_node(const GumboNode& node, const AbridgedHtml& html, TreeBuilder& builder) {
  if (node.type == GUMBO_NODE_COMMENT) return;
  if (!is_element_type(node.type)) {
    builder.add_text(html.restored(node.v.text.text));
    return;
  }
  const GumboElement& element = node.v.element;
  std::vector<Attribute> attributes;
  attributes.reserve(element.attributes.length);
  for (unsigned i = 0; i < element.attributes.length; ++i) {
    const auto& attribute = item_at<GumboAttribute>(element.attributes, i);
    attributes.push_back({name_of(attribute), attribute.value});
  }
  builder.open(namespace_of(element), tag_of(element), std::move(attributes),
               static_cast<int>(element.start_pos.line));
  for (unsigned i = 0; i < element.children.length; ++i) {
    add_node(item_at<GumboNode>(element.children, i), html, builder);
  }
  builder.close();
}

}  // namespace

void parse_html(std::string_view text, Document& document) {
  const AbridgedHtml html(text);
  std::optional<GumboTree> tree(std::in_place, html.text(), document.file);
  // The parser compares attributes, and their copies count towards its memory limit.
  if (has_abridged_attribute(tree->root(), html)) tree.emplace(text, document.file);
  document.quirks = quirks_mode_of(tree->document());
  TreeBuilder builder(document);
  add_node(tree->root(), html, builder);
}

}  // namespace askew::dom
