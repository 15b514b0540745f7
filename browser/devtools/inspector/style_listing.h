#pragma once

#include <string>
#include <vector>

#include "browser/devtools/editing/page_editor.h"

// The page's own CSS for one element, as the inspector lists it.
namespace askew::browser {

struct ListedDeclaration {
  EditTarget target;
  std::string name;
  std::string value;  // As it is written, or was typed.
  bool is_edited = false;
  bool is_in_force = true;  // Not if it is invalid, or a stronger one overrides it.
};

struct ListedBlock {
  EditTarget target;
  std::vector<ListedDeclaration> declarations;
};

// The declarations that bear on the node's transform, strongest block first, and then its
// keyframes.
std::vector<ListedBlock> list_styles(const PageEditor& editor, const css::StyledNode& node);

// The edited blocks whole; or with no edits, what is listed for `node`.
std::string css_to_copy(const PageEditor& editor, const css::StyledNode& node);

// The element's classes, and those that the page's selectors would combine with them.
std::vector<std::string> classes_to_offer(const PageEditor& editor, const dom::Element& element);

// A selector that matches nothing else.
std::string unique_selector(Page& page, const dom::Element& element);

}  // namespace askew::browser
