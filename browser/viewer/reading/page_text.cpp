#include "browser/viewer/reading/page_text.h"

#include <algorithm>

#include "base/text.h"
#include "browser/page/page.h"

namespace askew::browser {
namespace {

using css::Display;

void mark_shown_text(const layout::Fragment& fragment, std::vector<bool>& is_shown) {
  const auto* text = std::get_if<layout::TextContent>(&fragment.content);
  if (text && text->source && fragment.style().visibility == css::Visibility::Visible) {
    is_shown[text->source->index] = true;
  }
  for (const layout::Fragment& child : fragment.children) mark_shown_text(child, is_shown);
}

bool stays_on_line(Display display) {
  return display == Display::Inline || display == Display::InlineBlock ||
         display == Display::InlineFlex || display == Display::InlineGrid ||
         display == Display::InlineTable || display == Display::Contents;
}

bool keeps_spaces(css::WhiteSpace mode) {
  return mode == css::WhiteSpace::Pre || mode == css::WhiteSpace::PreWrap ||
         mode == css::WhiteSpace::BreakSpaces;
}

}  // namespace

bool comes_before(const layout::TextPosition& a, const layout::TextPosition& b) {
  return std::pair(a.node->index, a.offset) < std::pair(b.node->index, b.offset);
}

PageText::PageText(Page& page) {
  const layout::Fragment& root = page.fragments().root;
  std::vector<bool> is_shown(page.styles().nodes().size());
  mark_shown_text(root, is_shown);
  append_node(page.styles().root(), is_shown);
}

void PageText::append_node(const css::StyledNode& node, const std::vector<bool>& is_shown) {
  if (node.is_text()) {
    // White space at the end of a line has no fragment, but still parts two words.
    if (is_shown[node.index] || trim(node.text).empty()) append_text(node);
    return;
  }
  const Display display = node.style().display;
  if (display == Display::None) return;
  if (node.element->is_html("br")) separator_ = separator_ == " " ? "\n" : separator_ + "\n";
  const bool is_cell = display == Display::TableCell;
  const bool is_block = !is_cell && !stays_on_line(display);
  if (is_block) part_with('\n');
  for (const css::StyledNode* child : node.children) append_node(*child, is_shown);
  if (is_block || is_cell) part_with(is_cell ? '\t' : '\n');
}

// A line feed outranks a tab, and a tab a space.
void PageText::part_with(char separator) {
  const bool outranks = separator != ' ' && !separator_.ends_with('\n');
  if (separator_.empty() || outranks) separator_ = separator;
}

void PageText::append_text(const css::StyledNode& node) {
  const css::WhiteSpace mode = node.style().white_space();
  for (std::size_t offset = 0; offset < node.text.size(); ++offset) {
    const char c = node.text[offset];
    const bool is_kept = keeps_spaces(mode) || (c == '\n' && mode == css::WhiteSpace::PreLine);
    if (is_ascii_space(c) && !is_kept) {
      part_with(' ');
      continue;
    }
    if (!text_.empty()) {
      text_ += separator_;
      sources_.resize(text_.size(), {sources_.back().node, sources_.back().offset + 1});
    }
    separator_.clear();
    text_ += c;
    sources_.push_back({&node, offset});
  }
}

std::size_t PageText::place_of(const layout::TextPosition& position) const {
  return std::ranges::lower_bound(sources_, position, comes_before) - sources_.begin();
}

TextRange PageText::range_of(layout::TextSpan span) const {
  const layout::TextPosition& last = sources_[span.end - 1];
  return {sources_[span.begin], {last.node, last.offset + 1}};
}

}  // namespace askew::browser
