#include "dom/html/directionality.h"

#include <unicode/uchar.h>

#include "base/text.h"
#include "base/word_list.h"

namespace askew::dom {
namespace {

enum class TextDirection : std::uint8_t { Ltr, Rtl };

// Characters and elements. :dir() asks for every descendant, so the search must be short.
constexpr int kLongestDirectionSearch = 4096;

std::optional<TextDirection> stated_direction(const Element& element) {
  const std::string_view value = element.attribute("dir").value_or("");
  if (equals_ignoring_case(value, "ltr")) return TextDirection::Ltr;
  if (equals_ignoring_case(value, "rtl")) return TextDirection::Rtl;
  return std::nullopt;
}

std::optional<TextDirection> first_strong_direction(std::string_view text, int& budget) {
  for (std::size_t position = 0; position < text.size() && --budget > 0;) {
    const UCharDirection type =
        u_charDirection(static_cast<UChar32>(next_code_point(text, position)));
    if (type == U_LEFT_TO_RIGHT) return TextDirection::Ltr;
    if (type == U_RIGHT_TO_LEFT || type == U_RIGHT_TO_LEFT_ARABIC) return TextDirection::Rtl;
  }
  return std::nullopt;
}

// https://html.spec.whatwg.org/multipage/dom.html#contained-text-auto-directionality
std::optional<TextDirection> contained_direction(const Element& element, int& budget) {
  for (const Child& child : element.children) {
    if (--budget <= 0) break;
    std::optional<TextDirection> found;
    if (const auto* text = std::get_if<std::string>(&child)) {
      found = first_strong_direction(*text, budget);
    } else if (const Element& inner = *std::get<const Element*>(child);
               !WordList{"script style textarea"}.contains(inner.tag) && !stated_direction(inner) &&
               !has_automatic_direction(inner)) {
      found = contained_direction(inner, budget);
    }
    if (found) return found;
  }
  return std::nullopt;
}

}  // namespace

bool has_automatic_direction(const Element& element) {
  if (element.is_html("bdi")) return !stated_direction(element);
  return element.ns == Namespace::Html &&
         equals_ignoring_case(element.attribute("dir").value_or(""), "auto");
}

bool is_right_to_left(const Element& element) {
  for (const Element* at = &element; at; at = at->parent) {
    if (const std::optional<TextDirection> stated = stated_direction(*at)) {
      return stated == TextDirection::Rtl;
    }
    if (!has_automatic_direction(*at)) continue;
    int budget = kLongestDirectionSearch;
    return TextDirection::Rtl ==
           (at->is_html("input")
                ? first_strong_direction(at->attribute("value").value_or(""), budget)
                : contained_direction(*at, budget));
  }
  return false;
}

}  // namespace askew::dom
