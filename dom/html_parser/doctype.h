#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "dom/document.h"

namespace askew::dom::html_parser {

// All three strings are in lower case, since nothing compares them in any other way.
struct Doctype {
  std::string name;
  std::optional<std::string> public_identifier;
  std::optional<std::string> system_identifier;
  bool forces_quirks = false;
};

// `source` is what stands between "<!DOCTYPE" and ">".
Doctype parse_doctype(std::string_view source);

// https://html.spec.whatwg.org/multipage/parsing.html#the-initial-insertion-mode
QuirksMode quirks_mode_of(const Doctype& doctype);

}  // namespace askew::dom::html_parser
