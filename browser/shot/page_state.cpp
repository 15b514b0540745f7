#include "browser/shot/page_state.h"

#include <algorithm>

#include "base/overloaded.h"
#include "base/text.h"
#include "browser/page/page.h"

namespace askew::browser {
namespace {

std::vector<const dom::Element*> required_matches(const Page& page, const std::string& selector) {
  std::vector<const dom::Element*> matches = page.select(selector);
  if (matches.empty()) {
    throw AbsentElement(page.document().file + ": nothing matches '" + selector + "'");
  }
  return matches;
}

const dom::Element& pick_element(const Page& page, const std::string& selector,
                                 std::optional<std::size_t> subject) {
  const std::vector<const dom::Element*> matches = required_matches(page, selector);
  const auto in_subject = std::ranges::find_if(matches, [&](const dom::Element* element) {
    while (element && element->index != subject) element = element->parent;
    return element != nullptr;
  });
  return in_subject == matches.end() ? *matches.front() : **in_subject;
}

void edit_element(Page& page, const dom::Element& element, const ElementEdit& edit) {
  // The HTML parser leaves attribute names in lower case.
  const bool ignores_case =
      page.document().syntax == dom::Syntax::Html && element.ns == dom::Namespace::Html;
  const std::string attribute = ignores_case ? ascii_lower(edit.name) : edit.name;
  switch (edit.kind) {
    case ElementEdit::Kind::AddClass: return page.add_class(element, edit.name);
    case ElementEdit::Kind::RemoveClass: return page.remove_class(element, edit.name);
    case ElementEdit::Kind::SetAttribute: return page.set_attribute(element, attribute, edit.value);
    case ElementEdit::Kind::RemoveAttribute:
      return page.set_attribute(element, attribute, std::nullopt);
  }
}

}  // namespace

ElementEdit parse_edit(ElementEdit::Kind kind, std::string_view selector,
                       std::string_view operand) {
  const bool takes_value = kind == ElementEdit::Kind::SetAttribute;
  const std::size_t equals = takes_value ? operand.find('=') : operand.npos;
  const std::string_view name = operand.substr(0, equals);
  if (name.empty() || std::ranges::any_of(name, is_ascii_space)) {
    throw Error(std::string(takes_value ? "expected NAME=VALUE" : "expected one name") + ", not '" +
                std::string(operand) + "'");
  }
  const std::string_view value = equals == operand.npos ? "" : operand.substr(equals + 1);
  return {kind, std::string(selector), std::string(name), std::string(value)};
}

void apply_edit(Page& page, const ElementEdit& edit) {
  const std::vector<const dom::Element*> matches =
      edit.must_match ? required_matches(page, edit.selector) : page.select(edit.selector);
  for (const dom::Element* element : matches) edit_element(page, *element, edit);
}

ScrollTarget parse_scroll_target(std::string_view text) {
  constexpr double kFurthest = 1e9;  // Past the end of any page.
  std::string_view unit = text;
  const std::optional<double> number = take_number(unit);
  if (!number && !text.empty()) return std::string(text);
  if (!number || *number < 0 || !(unit.empty() || unit == "px")) {
    throw Error("expected a distance such as 400, or a selector, not '" + std::string(text) + "'");
  }
  return std::min(*number, kFurthest);
}

void bring_into_state(Page& page, const PageState& state) {
  const auto pick = [&](const std::string& selector) -> const dom::Element& {
    return pick_element(page, selector, state.subject);
  };
  for (const ElementEdit& edit : state.edits) apply_edit(page, edit);
  for (const std::string& selector : state.opened) page.show(pick(selector));
  for (const std::string& selector : state.clicks) page.click(pick(selector));
  if (state.focus) page.focus(&pick(*state.focus));
  if (state.hover) page.hover(&pick(*state.hover));
  page.set_time(state.seconds);
  if (!state.scroll) return;
  // It comes last, since where an element lies depends on the time.
  std::visit(Overloaded{
                 [&](double y) {
                   page.scroll_to(nullptr, {0, y});
                 },
                 [&](const std::string& selector) { page.scroll_into_view(pick(selector)); },
             },
             *state.scroll);
}

}  // namespace askew::browser
