#include "layout/tree/first_letter.h"

#include <hb.h>

#include "base/text.h"
#include "layout/inline/first_line.h"
#include "layout/text/unicode.h"
#include "layout/tree/box_parts.h"

namespace askew::layout {
namespace {

enum class Class : std::uint8_t { Space, Punctuation, Mark, Letter };

Class class_of(char32_t code_point) {
  if (is_ascii_space(code_point)) return Class::Space;
  switch (hb_unicode_general_category(hb_unicode_funcs_get_default(), code_point)) {
    case HB_UNICODE_GENERAL_CATEGORY_SPACE_SEPARATOR: return Class::Space;
    case HB_UNICODE_GENERAL_CATEGORY_OPEN_PUNCTUATION:
    case HB_UNICODE_GENERAL_CATEGORY_CLOSE_PUNCTUATION:
    case HB_UNICODE_GENERAL_CATEGORY_INITIAL_PUNCTUATION:
    case HB_UNICODE_GENERAL_CATEGORY_FINAL_PUNCTUATION:
    case HB_UNICODE_GENERAL_CATEGORY_OTHER_PUNCTUATION: return Class::Punctuation;
    case HB_UNICODE_GENERAL_CATEGORY_NON_SPACING_MARK:
    case HB_UNICODE_GENERAL_CATEGORY_SPACING_MARK:
    case HB_UNICODE_GENERAL_CATEGORY_ENCLOSING_MARK: return Class::Mark;
    default: return Class::Letter;
  }
}

// Moves past one code point if it is of this class.
bool take(std::string_view text, std::size_t& position, Class wanted) {
  std::size_t next = position;
  if (position >= text.size() || class_of(next_code_point(text, next)) != wanted) return false;
  position = next;
  return true;
}

void take_all(std::string_view text, std::size_t& position, Class wanted) {
  while (take(text, position, wanted)) {
  }
}

// These say whether the search is over, with or without a letter.
bool split_text(std::vector<Box>& siblings, std::size_t index, const css::StyledNode& pseudo) {
  Box& box = siblings[index];
  std::size_t start = 0;
  take_all(box.text, start, Class::Space);
  const bool keeps_newlines = box.style->white_space_collapse != css::WhiteSpaceCollapse::Collapse;
  if (keeps_newlines && box.text.find('\n') < start) return true;  // The first line is empty.
  if (start == box.text.size()) return false;
  std::size_t end = start;
  take_all(box.text, end, Class::Punctuation);
  if (std::size_t after = end; take(box.text, after, Class::Letter)) {
    end = grapheme_end(box.text, end);
  } else if (end < box.text.size()) {
    return true;
  }
  take_all(box.text, end, Class::Punctuation);

  Box letter = box_for(pseudo);
  // Its font comes through the elements that the letter is in.
  if (box.node != pseudo.parent) {
    letter.style = style_inheriting_through(*letter.style, pseudo.parent->style(), *box.style);
  }
  if (!letter.is_float()) {
    letter.kind = Box::Kind::Inline;
    letter.role = Fragment::Role::Inline;
  }
  Box& text = letter.children.emplace_back(text_box(letter, box.text.substr(0, end)));
  text.text_source = box.text_source;
  text.text_offset = box.text_offset;
  box.text.erase(0, end);
  box.text_offset += end;
  siblings.insert(siblings.begin() + index, std::move(letter));
  return true;
}

bool split_within(Box& parent, const css::StyledNode& pseudo) {
  for (std::size_t i = 0; i < parent.children.size(); ++i) {
    Box& child = parent.children[i];
    const css::Pseudo role = child.node ? child.node->pseudo : css::Pseudo::None;
    if (role == css::Pseudo::FirstLetter) return true;  // An inner block has its own.
    if (child.is_float() || child.is_out_of_flow() || role == css::Pseudo::Marker) continue;
    if (child.kind == Box::Kind::Text) {
      if (split_text(parent.children, i, pseudo)) return true;
      continue;
    }
    const bool is_block =
        child.kind == Box::Kind::Flow && !child.is_widget && child.role == Fragment::Role::Block;
    if ((!is_block && child.kind != Box::Kind::Inline) || split_within(child, pseudo)) return true;
  }
  return false;
}

}  // namespace

void split_first_letter(Box& container, const css::StyledNode& pseudo) {
  split_within(container, pseudo);
}

}  // namespace askew::layout
