#pragma once

#include <string_view>

namespace askew::dom {

// Whether a `pattern` attribute turns `value` down. As in browsers, a pattern that is not a valid
// regular expression accepts anything, and a match that takes too many steps fails.
// https://html.spec.whatwg.org/multipage/input.html#the-pattern-attribute
bool pattern_rejects(std::string_view pattern, std::string_view value);

}  // namespace askew::dom
