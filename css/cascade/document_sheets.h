#pragma once

#include "css/cascade/declaration_parser.h"
#include "css/cascade/rule_set.h"

namespace askew::css {

// The source of CSS that is written in the document itself.
CssSource source_of(const dom::Document& document);

// The default sheet, then the document's own in order, then `extra_css`.
std::unique_ptr<RuleSet> load_style_sheets(const dom::Document& document,
                                           std::string_view extra_css, dom::Resources& resources,
                                           DeclarationParser& declarations);

// Works out which of the media conditions hold.
// Says whether any query has a new answer.
bool test_media(RuleSet& rules, const Environment& environment);

}  // namespace askew::css
