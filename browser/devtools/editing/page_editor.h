#pragma once

#include <map>

#include "browser/devtools/editing/edit.h"
#include "browser/page/page.h"
#include "css/cascade/rule_set.h"

namespace askew::browser {

// Seconds in which any transition has ended. A change that is dated so far back shows at once.
inline constexpr double kLongAgo = 1000;

// Makes a page look as it would if its source had been edited, without loading it again.
class PageEditor {
 public:
  explicit PageEditor(Page& page) : page_(page) {}

  Page& page() const { return page_; }
  const EditList& edits() const { return edits_; }
  // These edits replace those before. It is a style change, at the page's current time.
  void show(const EditList& edits);

  // As they are now. A target of attributes has none.
  css::DeclarationBlock declarations_in(const EditTarget& target) const;
  // As the file has it, whatever the edits say.
  std::optional<std::string> original_attribute(const dom::Element& element,
                                                const std::string& name) const;

 private:
  css::DeclarationBlock edited_rule(const EditTarget& target) const;
  css::Keyframes edited_keyframes(std::size_t index) const;
  void update(const Edit& changed);

  Page& page_;
  EditList edits_;
  // By the element's index and the attribute's name, for those that have ever been edited.
  std::map<std::pair<std::size_t, std::string>, std::optional<std::string>> originals_;
};

const css::RuleSet& rules_of(Page& page);
// `node`, unless a <use> has copied it from another file. Its element's index and line then mean
// nothing in the page, so that <use> stands for it.
const css::StyledNode& node_in_page(const css::StyledNode& node);
EditList edits_of(const EditList& edits, const EditTarget& target);

// The target's selector, such as ".card:hover", "@keyframes spin, 50%" or "style of div#card".
std::string target_name(Page& page, const EditTarget& target);
SourceLocation target_location(Page& page, const EditTarget& target);

// Where the page's cascade found a declaration of `node`. Nothing for the default sheet.
std::optional<EditTarget> target_of(const css::StyledNode& node,
                                    const css::DeclarationMatch& match);
// The block that a keyframe of the animation `name` was written in.
std::optional<EditTarget> target_of(Page& page, std::string_view name, const css::Keyframe& frame);

// Finds the best place for a new declaration that is meant for a node and the elements like it: the
// narrowest rule that applies whatever the user does, or else its style attribute. What it learns
// holds until the document changes.
class HomeFinder {
 public:
  explicit HomeFinder(Page& page) : page_(page) {}

  std::optional<EditTarget> home_of(const css::StyledNode& node);

 private:
  std::optional<std::size_t> reach_of(std::size_t rule);

  Page& page_;
  std::map<std::size_t, std::optional<std::size_t>> reaches_;
};

}  // namespace askew::browser
