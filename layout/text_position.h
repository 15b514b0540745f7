#pragma once

#include <optional>
#include <vector>

#include "layout/fragment.h"

// From a place on a line to the text that is drawn there, and back.
namespace askew::layout {

struct TextPosition {
  const css::StyledNode* node = nullptr;  // A text node.
  std::size_t offset = 0;                 // In bytes of its text.

  bool operator==(const TextPosition&) const = default;
};

// The boundary between characters that is nearest to `point`, which is in the same coordinates as
// the fragment's box. Nothing unless the fragment shows part of a text node.
std::optional<TextPosition> text_position_at(const Fragment& fragment, Point point);

// The part of the fragment's box that shows bytes `begin` to `end` of its text node, if any does.
std::optional<Rect> rect_of_text(const Fragment& fragment, std::size_t begin, std::size_t end);

// The fragments within `root` that show parts of a text node, in tree order.
std::vector<const Fragment*> fragments_of_text(const Fragment& root, const css::StyledNode& node);

}  // namespace askew::layout
