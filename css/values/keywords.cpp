#include "base/text.h"
#include "css/values/parse.h"

namespace askew::css {
namespace {

// Takes the first name off "Inline, Block, ListItem".
std::string_view take_enumerator(std::string_view& names) {
  const std::size_t comma = names.find(", ");
  const std::string_view first = names.substr(0, comma);
  names.remove_prefix(comma == std::string_view::npos ? names.size() : comma + 2);
  return first;
}

bool follows_hyphen(std::string_view enumerator, std::size_t i) {
  return i > 0 && (ascii_lower(enumerator[i]) != enumerator[i] || is_ascii_digit(enumerator[i]));
}

bool spells(std::string_view enumerator, std::string_view keyword) {
  std::size_t at = 0;
  const auto take = [&](char c) { return at < keyword.size() && ascii_lower(keyword[at++]) == c; };
  for (std::size_t i = 0; i < enumerator.size(); ++i) {
    if (follows_hyphen(enumerator, i) && !take('-')) return false;
    if (!take(ascii_lower(enumerator[i]))) return false;
  }
  return at == keyword.size();
}

}  // namespace

std::optional<int> keyword_index(std::string_view names, std::string_view keyword) {
  for (int index = 0; !names.empty(); ++index) {
    if (spells(take_enumerator(names), keyword)) return index;
  }
  return std::nullopt;
}

std::string keyword_at(std::string_view names, int index) {
  for (int skipped = 0; skipped < index; ++skipped) take_enumerator(names);
  const std::string_view enumerator = take_enumerator(names);
  std::string keyword;
  for (std::size_t i = 0; i < enumerator.size(); ++i) {
    if (follows_hyphen(enumerator, i)) keyword += '-';
    keyword += ascii_lower(enumerator[i]);
  }
  return keyword;
}

}  // namespace askew::css
