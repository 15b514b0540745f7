#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "browser/devtools/editing/edit.h"

// Where the rules and declarations of some CSS are, in bytes. The style engine's tokens do not
// know, since they are read from text that has been decoded and cut out of its file.
namespace askew::browser {

struct ByteRange {
  std::size_t start = 0;
  std::size_t end = 0;

  std::string_view in(std::string_view text) const { return text.substr(start, end - start); }
};

struct OutlinedDeclaration {
  ByteRange name;
  ByteRange value;      // Without white space and `!important`.
  std::size_t end = 0;  // Past its semicolon, if it has one.
};

struct OutlinedBlock {
  ByteRange prelude;
  ByteRange inside;
  std::vector<OutlinedDeclaration> declarations;
  std::vector<OutlinedBlock> children;
};

// A style sheet or a style attribute, as one block with no prelude.
OutlinedBlock outline_css(std::string_view text, ByteRange range);

// Puts `text` in the place of some bytes.
struct Splice {
  ByteRange range;
  std::string text;
};

// What makes these edits to a block, and leaves every other byte alone.
std::vector<Splice> splices_for(std::string_view text, const OutlinedBlock& block,
                                std::span<const Edit> edits);

// The splices do not overlap. Those at one place keep their order.
void sort_splices(std::vector<Splice>& splices);
std::string spliced(std::string_view text, std::vector<Splice> splices);

// The text of a style attribute after these edits.
std::string edited_style(std::string_view text, std::span<const Edit> edits);

}  // namespace askew::browser
