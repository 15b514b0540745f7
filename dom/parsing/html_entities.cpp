#include <algorithm>
#include <set>

#include "base/text.h"
#include "dom/html_parser/character_references.h"
#include "dom/parsing/parsers.h"

namespace askew::dom {
namespace {

constexpr std::size_t kLongestName = 32;
constexpr std::size_t kMostNames = 4096;  // HTML defines about half as many.

std::set<std::string_view> entity_names_in(std::string_view text) {
  std::set<std::string_view> names;
  for (std::size_t at = text.find('&'); at != std::string_view::npos && names.size() < kMostNames;
       at = text.find('&', at + 1)) {
    const std::string_view rest = text.substr(at + 1, kLongestName + 1);
    const auto end = std::ranges::find_if_not(rest, is_ascii_alphanumeric);
    if (end != rest.begin() && end != rest.end() && *end == ';') names.emplace(rest.begin(), end);
  }
  for (const char* predefined : {"amp", "apos", "gt", "lt", "quot"}) names.erase(predefined);
  return names;
}

}  // namespace

std::string html_entity_declarations(std::string_view text) {
  std::string declarations;
  for (const std::string_view name : entity_names_in(text)) {
    const std::string expansion = html_parser::named_character(name);
    if (expansion.empty()) continue;
    declarations += "<!ENTITY " + std::string(name) + " '";
    for (std::size_t position = 0; position < expansion.size();) {
      // Escaped twice, because XML parses an entity's text again where it is used.
      declarations += "&#38;#" + std::to_string(next_code_point(expansion, position)) + ";";
    }
    declarations += "'>";
  }
  return declarations;
}

}  // namespace askew::dom
