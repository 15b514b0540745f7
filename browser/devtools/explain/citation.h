#pragma once

#include <span>

#include "browser/devtools/explain/explain.h"
#include "browser/devtools/explain/poses.h"

// Finds the words and the place for what a report refers to.
namespace askew::browser {

std::string label_of(const css::StyledNode& node);
std::string text_of(const css::Declaration& declaration);

// The declaration that gives `node` its value of `id`, if one does.
std::optional<css::DeclarationMatch> winning_declaration(Page& page, const css::StyledNode& node,
                                                         css::PropertyId id,
                                                         const dom::Interaction& interaction);

Citation cite(Page& page, const css::StyledNode& node);
Citation cite(const css::StyledNode& node, const css::Declaration& declaration,
              const SourceLocation& where);
// As the page is now.
Citation cite(Page& page, const transforms::Cause& cause);
Citation cite(Page& page, const css::StyledNode& node, css::PropertyId id, const Pose& pose);
// The first of `transform`, `rotate`, `translate` and `scale` that is set in the pose.
Citation cite_transform(Page& page, const css::StyledNode& node, const Pose& pose);

// Such as "`overflow: hidden` on div.card", or just the element if it needs no declaration.
std::string in_words(const Citation& citation);

}  // namespace askew::browser
