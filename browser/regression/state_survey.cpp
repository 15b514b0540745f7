#include "browser/regression/state_survey.h"

#include <algorithm>

#include "base/text.h"
#include "browser/page/page.h"
#include "browser/shot/screenshot.h"

namespace askew::browser {
namespace {

// An id keeps its baseline when other matches come and go. It must do as a file's name, and must
// not be taken for a number.
bool has_usable_id(const dom::Element& element, const dom::Document& document) {
  constexpr std::size_t kLongestId = 64;
  const std::string& id = element.id;
  const auto is_plain = [](char c) { return is_ascii_alphanumeric(c) || c == '-' || c == '_'; };
  return !id.empty() && id.size() <= kLongestId && !is_ascii_digit(id.front()) &&
         std::ranges::all_of(id, is_plain) && document.element_by_id(id) == &element;
}

std::vector<Subject> subjects_of(Page& page, const TestState& state) {
  if (!state.each) {
    const std::optional<std::string>& element = state.settings.framing.element;
    if (element && page.select(*element).empty()) return {};
    return {Subject{}};
  }
  std::vector<Subject> subjects;
  int number = 0;
  for (const dom::Element* element : page.select(*state.each)) {
    ++number;
    if (area_of(page, *element).empty()) continue;
    const bool has_id = has_usable_id(*element, page.document());
    subjects.push_back({has_id ? element->id : std::to_string(number), element->index});
  }
  return subjects;
}

}  // namespace

bool needs_survey(const TestState& state) { return state.each || state.skips_if_absent; }

std::vector<Subject> survey_state(const PageOpener& opener, const std::string& path,
                                  const TestState& state) {
  try {
    return subjects_of(*opener.open(path, state.settings.page), state);
  } catch (const AbsentElement&) {
    // A page with no match of `each` has no cases, whatever else it lacks.
    const bool has_no_match = state.each && opener.open(path, {})->select(*state.each).empty();
    if (!state.skips_if_absent && !has_no_match) throw;
    return {};
  }
}

}  // namespace askew::browser
