#pragma once

#include "css/cascade/attribute_styles.h"
#include "css/cascade/external_documents.h"
#include "css/cascade/rule_finder.h"

namespace askew::css {

// The nodes for elements, text, pseudo-elements and <use> copies, in tree order. Throws an Error
// past a limit.
std::vector<std::unique_ptr<StyledNode>> build_styled_tree(const dom::Document& document,
                                                           RuleFinder& rules,
                                                           AttributeStyles& attributes,
                                                           ExternalDocuments& external,
                                                           dom::Resources& resources);

bool could_have_pseudo_element(const StyledNode& owner, Pseudo pseudo, RuleFinder& rules,
                               AttributeStyles& attributes);

}  // namespace askew::css
