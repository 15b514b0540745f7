#pragma once

#include <string>
#include <vector>

#include "browser/regression/config.h"

namespace askew::browser {

// What one case shows of a page in a state.
struct Subject {
  std::string name;  // An element's id, or its number among the matches. Empty for the page itself.
  std::size_t element = 0;  // Its index in the document, if it has a name.
};

void pack_members(auto& archive, Subject& subject) { archive(subject.name, subject.element); }

// Whether a page must be opened to know its cases in this state.
bool needs_survey(const TestState& state);

// One for each match of `each` that has an area, or else one for the page. None if the page lacks
// an element that the state needs, and the state skips such pages. Throws an Error.
std::vector<Subject> survey_state(const PageOpener& opener, const std::string& path,
                                  const TestState& state);

}  // namespace askew::browser
