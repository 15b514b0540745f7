#pragma once

#include <string_view>
#include <vector>

#include "browser/devtools/editing/css_outline.h"

// Where the start tags and style sheets of an HTML or XML file are, in bytes. It builds no tree, so
// whoever uses a tag checks it against the parsed element first.
namespace askew::browser {

struct OutlinedAttribute {
  ByteRange whole;  // With the space before it.
  ByteRange name;
  ByteRange value;  // Inside its quotes.
};

struct OutlinedTag {
  ByteRange name;
  std::vector<OutlinedAttribute> attributes;
};

struct MarkupOutline {
  std::vector<OutlinedTag> start_tags;
  std::vector<ByteRange> style_sheets;
};

MarkupOutline outline_markup(std::string_view text);

}  // namespace askew::browser
