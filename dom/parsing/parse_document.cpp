#include <algorithm>

#include "base/limits.h"
#include "base/text.h"
#include "dom/decoders/decoders.h"
#include "dom/encoding/encoding.h"
#include "dom/parsing/parsers.h"
#include "dom/url_resolution.h"

namespace askew::dom {
namespace {

Syntax syntax_of(std::string_view file) {
  const std::string name = ascii_lower(file);
  const bool is_xml = name.ends_with(".svg") || name.ends_with(".xhtml") ||
                      name.ends_with(".xht") || name.ends_with(".xml");
  return is_xml ? Syntax::Xml : Syntax::Html;
}

// https://html.spec.whatwg.org/multipage/semantics.html#the-base-element
void apply_base_element(Document& document) {
  for (const auto& element : document.elements) {
    if (!element->is_html("base") || !element->has_attribute("href")) continue;
    document.base = resolve_base(*element->attribute("href"), document.base);
    return;
  }
}

// https://html.spec.whatwg.org/multipage/document-lifecycle.html#read-media
std::string page_showing_image(std::string_view file) {
  const std::string_view name = file.substr(file.rfind('/') + 1);
  return "<!doctype html><body style='margin: 0'><img style='display: block' src='./" +
         percent_encode(name) + "'>";
}

}  // namespace

std::unique_ptr<Document> parse_document_as(Syntax syntax, std::string_view bytes,
                                            const std::string& file, Warnings& warnings) {
  limits::kFileBytes.enforce(bytes.size(), file);
  auto document = std::make_unique<Document>();
  document->file = file;
  document->base = absolute_path(file);
  document->syntax = syntax;

  const DecodedText decoded =
      decode_text(bytes, syntax == Syntax::Xml ? xml_encoding(bytes) : html_encoding(bytes));
  document->encoding = decoded.encoding;
  if (!decoded.problem.empty()) warnings.add({file}, decoded.problem);
  if (syntax == Syntax::Xml) {
    parse_xml(decoded.text, *document, warnings);
  } else {
    parse_html(decoded.text, *document);
  }
  apply_base_element(*document);
  return document;
}

std::unique_ptr<Document> parse_document(std::string_view bytes, const std::string& file,
                                         Warnings& warnings) {
  if (is_bitmap(bytes)) {
    return parse_document_as(Syntax::Html, page_showing_image(file), file, warnings);
  }
  return parse_document_as(syntax_of(file), bytes, file, warnings);
}

}  // namespace askew::dom
