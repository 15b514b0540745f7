#pragma once

#include <memory>

#include "browser/devtools/editing/page_editor.h"

namespace askew::browser {

// A page loaded again from its files and brought into the state of one that a user is looking at,
// so that experiments disturb none of that one's transitions and animations. It is settled.
class PageCopy {
 public:
  // Null if the files no longer give the same elements and rules, or there are none.
  static std::unique_ptr<PageCopy> of(Page& original, const EditList& edits = {});

  Page& page() { return *page_; }
  PageEditor& editor() { return editor_; }

  explicit PageCopy(std::unique_ptr<Page> page) : page_(std::move(page)), editor_(*page_) {}

 private:
  std::unique_ptr<Page> page_;
  PageEditor editor_;
};

// What stands in `page` where these do in a page with the same elements. Null gives null.
const dom::Element* counterpart_in(Page& page, const dom::Element* element);
const css::StyledNode* counterpart_in(Page& page, const css::StyledNode* node);
dom::Interaction counterpart_in(Page& page, dom::Interaction interaction);

}  // namespace askew::browser
