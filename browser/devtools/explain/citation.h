#pragma once

#include <span>

#include "browser/devtools/explain/explain.h"
#include "browser/devtools/explain/poses.h"

// Finds the words and the place for what a report refers to.
namespace askew::browser {

std::string label_of(const css::StyledNode& node);
std::string text_of(const css::Declaration& declaration);
std::string code(std::string_view text);  // Between backticks.

// The valid declarations of `id` that match `node` in the pose, with the strongest last.
std::vector<css::DeclarationMatch> declarations_in(Page& page, const css::StyledNode& node,
                                                   css::PropertyId id, const Pose& pose);
std::optional<css::DeclarationMatch> winning_declaration(Page& page, const css::StyledNode& node,
                                                         css::PropertyId id, const Pose& pose);

Citation cite(Page& page, const css::StyledNode& node);
Citation cite(Page& page, const css::StyledNode& node, const css::DeclarationMatch& match);
Citation cite(Page& page, const css::StyledNode& node, const css::Declaration& declaration,
              std::string_view animation, const css::Keyframe* frame);
// As the page is now.
Citation cite(Page& page, const transforms::Cause& cause);
Citation cite(Page& page, const css::StyledNode& node, css::PropertyId id, const Pose& pose);
// The first of `transform`, `rotate`, `translate` and `scale` that is set in the pose.
Citation cite_transform(Page& page, const css::StyledNode& node, const Pose& pose);

// Such as "`overflow: hidden` on div.card", or just the element if it needs no declaration.
std::string in_words(const Citation& citation);

// Edits of what is cited, or beside it. Each gives none if the page did not write it.
struct NamedValue {
  std::string name;
  std::string value;
};
EditList set_value(const Citation& citation, std::optional<std::string> value);
EditList add_to(const std::optional<EditTarget>& target,
                const std::vector<NamedValue>& declarations);

}  // namespace askew::browser
