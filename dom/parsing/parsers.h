#pragma once

#include <string>
#include <string_view>

#include "dom/document.h"

namespace askew::dom {

// Each fills in the tree of `document`, whose `file` is set, from UTF-8 text.
void parse_html(std::string_view text, Document& document);
void parse_xml(std::string_view text, Document& document, Warnings& warnings);

// XML declarations for those of HTML's named entities, such as &nbsp;, that occur in `text`.
std::string html_entity_declarations(std::string_view text);

// parse_document() for a file whose name does not tell its syntax.
std::unique_ptr<Document> parse_document_as(Syntax syntax, std::string_view bytes,
                                            const std::string& file, Warnings& warnings);

}  // namespace askew::dom
