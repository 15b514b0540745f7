#include "dom/parsing/xml_names.h"

#include <algorithm>
#include <charconv>
#include <utility>

#include "base/text.h"

namespace askew::dom {
namespace {

// A letter that Expat accepts. An escape is a decimal code point between two of them.
constexpr std::string_view kEscape = "\u00DE";

// https://www.w3.org/TR/xml/#NT-NameChar
bool is_wide_name_character(char32_t c) {
  constexpr std::pair<char32_t, char32_t> kRanges[] = {
      {0xB7, 0xB7},     {0xC0, 0xD6},     {0xD8, 0xF6},      {0xF8, 0x37D},    {0x37F, 0x1FFF},
      {0x200C, 0x200D}, {0x203F, 0x2040}, {0x2070, 0x218F},  {0x2C00, 0x2FEF}, {0x3001, 0xD7FF},
      {0xF900, 0xFDCF}, {0xFDF0, 0xFFFD}, {0x10000, 0xEFFFF}};
  return c >= kRanges[0].first && std::ranges::any_of(kRanges, [&](const auto& range) {
           return c >= range.first && c <= range.second;
         });
}

// Moves `source` to `result` up to and including the next `end`.
void copy_through(std::string_view end, std::string_view& source, std::string& result) {
  const std::size_t found = source.find(end);
  const std::string_view part = source.substr(0, found == source.npos ? found : found + end.size());
  result += part;
  source.remove_prefix(part.size());
}

void copy_tag(std::string_view& source, std::string& result) {
  while (!source.empty() && !source.starts_with('>')) {
    std::size_t length = 0;
    const char32_t c = next_code_point(source, length);
    if (is_wide_name_character(c)) {
      result.append(kEscape).append(std::to_string(c)).append(kEscape);
    } else {
      result += source.substr(0, length);
    }
    source.remove_prefix(length);
    if (c == '"' || c == '\'') copy_through(c == '"' ? "\"" : "'", source, result);
  }
}

}  // namespace

std::string escape_xml_names(std::string_view document) {
  std::string result;
  result.reserve(document.size());
  while (!document.empty()) {
    copy_through("<", document, result);
    if (document.starts_with("!--")) {
      copy_through("-->", document, result);
    } else if (document.starts_with("![CDATA[")) {
      copy_through("]]>", document, result);
    } else if (document.starts_with('?')) {
      copy_through("?>", document, result);
    } else if (!document.starts_with('!')) {
      copy_tag(document, result);
    }
  }
  return result;
}

std::string unescape_xml_name(std::string_view name) {
  std::string result;
  for (std::size_t at = name.find(kEscape); at != name.npos; at = name.find(kEscape)) {
    result += name.substr(0, at);
    std::uint32_t code_point = 0;
    const char* const digits = name.begin() + at + kEscape.size();
    name = {std::from_chars(digits, name.end(), code_point).ptr, name.end()};
    if (name.starts_with(kEscape)) name.remove_prefix(kEscape.size());
    append_utf8(result, code_point);
  }
  return result.append(name);
}

}  // namespace askew::dom
