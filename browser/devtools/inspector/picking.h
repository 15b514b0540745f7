#pragma once

#include "browser/page/page.h"

// Which element the inspector should turn to.
namespace askew::browser {

// The largest in sight that has a transform or could be given one by the page's own rules, and the
// outermost of several that are much alike. Null if there is none.
const css::StyledNode* most_prominent(Page& page);

// The next such element in tree order after `from`, or the one before it, going round.
const css::StyledNode* next_transformed(Page& page, const css::StyledNode* from, int direction);

// The nearest transformed element round the point; but if that is `picked` already, the very one.
const css::StyledNode* node_to_pick(Page& page, Point point, const css::StyledNode* picked);

}  // namespace askew::browser
