#pragma once

#include <optional>

#include "css/syntax/token.h"
#include "css/values/value_context.h"

namespace askew::css {

// Whether a media query list holds. An empty one does.
// https://drafts.csswg.org/mediaqueries-5/
bool media_matches(Tokens queries, const Environment& environment);

// Whether the condition of an @supports rule holds in Chromium.
// https://drafts.csswg.org/css-conditional-4/#at-supports
bool supports(Tokens condition);
// The same for supports() in @import, which may hold a bare declaration.
bool supports_condition_or_declaration(Tokens tokens);

}  // namespace askew::css
