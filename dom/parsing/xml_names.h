#pragma once

#include <string>
#include <string_view>

// Expat allows in names only the letters of Unicode 2, as XML did until 2008. Browsers allow nearly
// any character, so those beyond ASCII pass through Expat in an escaped form.
namespace askew::dom {

std::string escape_xml_names(std::string_view document);
std::string unescape_xml_name(std::string_view name);

}  // namespace askew::dom
