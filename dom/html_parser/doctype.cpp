// Reads a doctype, and decides the document's mode from it.

#include "dom/html_parser/doctype.h"

#include <algorithm>
#include <initializer_list>

#include "base/text.h"

namespace askew::dom::html_parser {
namespace {

// Nothing if there is no opening quote. Without a closing one, the doctype forces quirks mode.
std::optional<std::string> take_identifier(std::string_view& text, Doctype& doctype) {
  text = trim(text);
  const bool is_quoted = text.starts_with('"') || text.starts_with('\'');
  const std::size_t end = is_quoted ? text.find(text.front(), 1) : text.npos;
  if (end == text.npos) {
    doctype.forces_quirks = true;
    return std::nullopt;
  }
  std::string identifier(text.substr(1, end - 1));
  text = trim(text.substr(end + 1));
  return identifier;
}

bool starts_with_any(std::string_view text, std::initializer_list<std::string_view> prefixes) {
  return std::ranges::any_of(prefixes, [&](auto prefix) { return text.starts_with(prefix); });
}

// The standard's list of 58 identifiers, by the prefixes that they share.
bool is_obsolete(std::string_view identifier) {
  return identifier == "html" || identifier == "-/w3c/dtd html 4.0 transitional/en" ||
         starts_with_any(identifier,
                         {"-//w3c//dtd html 3", "-//w3c//dtd html 4.0 frameset//",
                          "-//w3c//dtd html 4.0 transitional//", "-//w3c//dtd html experimental",
                          "-//w3c//dtd w3 html//", "-//w3o//dtd w3 html", "-//ietf//dtd html",
                          "-//microsoft//dtd internet explorer", "-//netscape comm. corp.//",
                          "-//o'reilly and associates//", "-//softquad", "-//spyglass//", "-//sq//",
                          "-//sun microsystems corp.//", "-//webtechs//", "-//metrius//", "-//as//",
                          "-//advasoft ltd//", "+//silmaril//"});
}

}  // namespace

// https://html.spec.whatwg.org/multipage/parsing.html#doctype-state and the states after it
Doctype parse_doctype(std::string_view source) {
  const std::string lower_case = ascii_lower(source);
  std::string_view text = trim(lower_case);
  Doctype doctype{.name = {text.begin(), std::ranges::find_if(text, is_ascii_space)}};
  text = trim(text.substr(doctype.name.size()));
  if (text.empty()) return doctype;

  const bool is_public = text.starts_with("public");
  if (!is_public && !text.starts_with("system")) {
    doctype.forces_quirks = true;
    return doctype;
  }
  text.remove_prefix(std::string_view("public").size());
  if (is_public) doctype.public_identifier = take_identifier(text, doctype);
  if (!is_public || !text.empty()) doctype.system_identifier = take_identifier(text, doctype);
  return doctype;
}

QuirksMode quirks_mode_of(const Doctype& doctype) {
  const std::string identifier = doctype.public_identifier.value_or("");
  if (doctype.forces_quirks || doctype.name != "html" || is_obsolete(identifier) ||
      doctype.system_identifier == "http://www.ibm.com/data/dtd/v11/ibmxhtml1-transitional.dtd") {
    return QuirksMode::Quirks;
  }
  if (starts_with_any(identifier, {"-//w3c//dtd html 4.01 frameset//",
                                   "-//w3c//dtd html 4.01 transitional//"})) {
    return doctype.system_identifier ? QuirksMode::Limited : QuirksMode::Quirks;
  }
  const bool is_loose_xhtml = starts_with_any(
      identifier, {"-//w3c//dtd xhtml 1.0 frameset//", "-//w3c//dtd xhtml 1.0 transitional//"});
  return is_loose_xhtml ? QuirksMode::Limited : QuirksMode::Standard;
}

}  // namespace askew::dom::html_parser
