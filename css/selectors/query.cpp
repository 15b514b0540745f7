#include "css/selectors/query.h"

#include <algorithm>

#include "css/selectors/matcher.h"

namespace askew::css {

std::optional<std::vector<const dom::Element*>> query_all(const dom::Document& document,
                                                          std::string_view selectors,
                                                          const dom::Interaction& interaction) {
  const auto list = parse_selectors(tokenize(selectors, "selector"));
  if (!list) return std::nullopt;
  Matcher matcher(document, interaction);
  std::vector<const dom::Element*> found;
  for (const auto& element : document.elements) {
    const auto selects_element = [&](const Selector& selector) {
      return selector.pseudo == Pseudo::None && matcher.matches(selector, *element);
    };
    if (std::ranges::any_of(list->selectors, selects_element)) found.push_back(element.get());
  }
  return found;
}

}  // namespace askew::css
