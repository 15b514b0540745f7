// Flattens inline boxes into items, and processes their text's white space and case.
// https://drafts.csswg.org/css-text-3/#white-space-phase-1

#include <algorithm>

#include "base/invariant.h"
#include "base/text.h"
#include "layout/context.h"
#include "layout/inline/first_line.h"
#include "layout/inline/paragraph.h"
#include "layout/text/language.h"
#include "layout/text/unicode.h"

namespace askew::layout {
namespace {

bool is_white_space(char c) { return c == ' ' || c == '\n' || c == '\t' || c == '\r'; }

bool has_edges(const css::Style& style) {
  const auto is_zero = [](const css::Length& length) {
    return !length.has_percentage() && length.px == 0;
  };
  return style.scrollbar_gutter != css::ScrollbarGutter::Auto ||
         std::ranges::any_of(kSides, [&](Side side) {
           const css::LengthOrAuto& margin = style.margin(side);
           return (margin && !is_zero(*margin)) || !is_zero(style.padding(side)) ||
                  style.border_width(side) != 0;
         });
}

class Collector {
 public:
  Collector(Context& context, Paragraph& paragraph)
      : context_(context),
        paragraph_(paragraph),
        text_(paragraph.text),
        mappings_(paragraph.mappings),
        items_(paragraph.items) {}

  void add_container(const Box& container) {
    const css::Style& style = style_of(container);
    add_item(Item::Kind::Container, container, style).typesetter = &context_.typesetter(style);
    for (const Box& child : container.children) add(child);
    items_.shrink_to_fit();
  }

 private:
  const css::Style& style_of(const Box& box) {
    const css::StyledNode* pseudo = paragraph_.first_line;
    if (!pseudo || is_in_marker(box)) return *box.style;
    const bool is_container = items_.empty();
    const css::Style& parent = is_container ? pseudo->parent->style() : *items_[parent_].box->style;
    const css::Style& changed = is_container ? pseudo->style() : items_[parent_].style();
    if (!is_container && box.style.get() == &parent) return changed;
    return *paragraph_.first_line_styles.emplace_back(
        style_inheriting_through(*box.style, parent, changed));
  }

  Item& add_item(Item::Kind kind, const Box& box) { return add_item(kind, box, *box.style); }
  Item& add_item(Item::Kind kind, const Box& box, const css::Style& style) {
    items_.push_back({.kind = kind,
                      .box = &box,
                      .used_style = &style,
                      .parent = parent_,
                      .begin = text_.size(),
                      .end = text_.size()});
    return items_.back();
  }

  void add_character_item(Item::Kind kind, const Box& box, char32_t character) {
    Item& item = add_item(kind, box);
    append_utf8(text_, character);
    item.end = text_.size();
    drops_space_ = kind == Item::Kind::Break;
  }

  void add(const Box& box) {
    if (box.is_out_of_flow()) {
      add_item(Item::Kind::OutOfFlow, box);
    } else if (box.is_float()) {
      add_item(Item::Kind::Float, box);
    } else if (box.kind == Box::Kind::Text) {
      add_text(box);
    } else if (box.kind == Box::Kind::Inline) {
      add_inline_box(box);
    } else if (box.kind == Box::Kind::LineBreak) {
      add_character_item(Item::Kind::Break, box, '\n');
    } else {
      add_character_item(Item::Kind::Atomic, box, kObjectReplacement);
      items_.back().typesetter = &context_.typesetter(*box.style);
    }
  }

  void add_inline_box(const Box& box) {
    const std::size_t open = items_.size();
    const css::Style& style = style_of(box);
    add_item(Item::Kind::Open, box, style).typesetter = &context_.typesetter(style);
    paragraph_.clones_edges |= style.box_decoration_break == css::BoxDecorationBreak::Clone;
    parent_ = open;
    for (const Box& child : box.children) add(child);
    parent_ = items_[open].parent;
    items_[open].partner = items_.size();
    add_item(Item::Kind::Close, box).partner = open;
    items_[open].has_edges = items_.back().has_edges = has_edges(*box.style);
  }

  void add_text(const Box& box) {
    const css::Style& style = style_of(box);
    std::string_view rest = box.text;
    // White space in combined text is processed as in an inline block.
    if (is_combined(style) && collapses_spaces(style) && !trim(rest).empty()) rest = trim(rest);
    for (;;) {
      const std::size_t newline = keeps_newlines(*box.style) ? rest.find('\n') : rest.npos;
      add_text_item(box, style, rest.substr(0, newline));
      if (newline == rest.npos) return;
      add_character_item(Item::Kind::Break, box, '\n');
      rest.remove_prefix(newline + 1);
    }
  }

  void add_text_item(const Box& box, const css::Style& style, std::string_view source) {
    const std::size_t begin = text_.size();
    if (drops_space_ && wraps(style) && !source.empty() && is_white_space(source.front())) {
      items_[last_text_].wraps_at_last_space = true;
    }
    const std::size_t source_start = box.text_offset + (source.data() - box.text.data());
    for (std::size_t position = 0; position < source.size();) {
      if (collapses_spaces(style)) position += vanishing_space(source.substr(position));
      if (position == source.size()) break;
      map_next_byte_to(source_start + position);
      if (is_white_space(source[position])) {
        add_white_space(source[position++], style);
        continue;
      }
      const std::size_t start = position;
      while (position < source.size() && !is_white_space(source[position])) ++position;
      add_word(source.substr(start, position - start), box, style);
      drops_space_ = false;
    }
    if (text_.size() == begin) return;

    const Item& parent = items_[parent_];
    Typesetter* typesetter =
        parent.used_style == &style ? parent.typesetter : &context_.typesetter(style);
    Item& item = add_item(Item::Kind::Text, box, style);
    item.begin = begin;
    item.typesetter = typesetter;
    item.wraps_at_last_space = wraps(style);
    last_text_ = items_.size() - 1;
  }

  void map_next_byte_to(std::size_t source) {
    if (!mappings_.empty()) {
      const OffsetMapping last = mappings_.back();
      if (last.source + (text_.size() - last.text) == source) return;
      if (last.text == text_.size()) mappings_.pop_back();
    }
    mappings_.push_back({text_.size(), source});
  }

  // The length of the white space that starts `text`, if it is a segment break beside a zero-width
  // space. https://drafts.csswg.org/css-text-3/#line-break-transform
  std::size_t vanishing_space(std::string_view text) const {
    if (drops_space_ || !is_white_space(text.front())) return 0;
    const std::size_t length = std::ranges::find_if_not(text, is_white_space) - text.begin();
    if (text.substr(0, length).find('\n') == std::string_view::npos) return 0;
    const bool vanishes = last_code_point(text_) == kZeroWidthSpace ||
                          first_code_point(text.substr(length)) == kZeroWidthSpace;
    return vanishes ? length : 0;
  }

  void add_white_space(char c, const css::Style& style) {
    if (!collapses_spaces(style)) {
      if (c != '\r') text_ += c;
      drops_space_ = false;
      return;
    }
    if (!drops_space_) text_ += ' ';
    drops_space_ = true;
  }

  // https://drafts.csswg.org/css-text-3/#text-transform-property
  void add_word(std::string_view word, const Box& box, const css::Style& style) {
    switch (style.text_transform) {
      case css::TextTransform::MathAuto:
        if (const char32_t c = first_code_point(word);
            math_italic(c) != c && grapheme_end(box.text, 0) == box.text.size()) {
          append_utf8(text_, math_italic(c));
          break;
        }
        [[fallthrough]];
      case css::TextTransform::None: text_ += word; break;
      case css::TextTransform::Uppercase: append_uppercase(text_, word, style.language); break;
      case css::TextTransform::Lowercase: append_lowercase(text_, word, style.language); break;
      case css::TextTransform::Capitalize:
        for (std::size_t position = 0; position < word.size();) {
          const char32_t c = next_code_point(word, position);
          append_utf8(text_, is_within_word() ? c : to_titlecase(c, style.language));
        }
        break;
    }
  }

  bool is_within_word() const {
    std::string_view before = text_;
    for (const std::string_view joiner : {"'", "’", "\u00AD"}) {
      if (before.ends_with(joiner)) before.remove_suffix(joiner.size());
    }
    const char32_t last = last_code_point(before);
    return is_letter_or_number(last) || is_mark(last) || last == '_';
  }

  Context& context_;
  Paragraph& paragraph_;
  std::string& text_;
  std::vector<OffsetMapping>& mappings_;
  std::vector<Item>& items_;
  std::size_t parent_ = Paragraph::kContainer;
  std::size_t last_text_ = Paragraph::kContainer;
  bool drops_space_ = true;  // At the start of a line, and after a collapsible space.
};

}  // namespace

// Within a word that text-transform has made longer or shorter, offsets are only approximate.
void Paragraph::map_to_source(std::span<Cluster> clusters) const {
  auto after = mappings.begin();
  for (Cluster& cluster : clusters) {
    const bool is_in_reach = after != mappings.begin() && after[-1].text <= cluster.begin &&
                             (after == mappings.end() || cluster.begin < after->text);
    if (!is_in_reach) {
      after = std::ranges::upper_bound(mappings, cluster.begin, {}, &OffsetMapping::text);
    }
    ASKEW_ASSERT(after != mappings.begin());
    const auto shift = static_cast<std::uint32_t>(after[-1].source - after[-1].text);
    cluster.begin += shift;
    cluster.end += shift;
  }
}

void collect_items(const Box& container, Context& context, Paragraph& paragraph) {
  Collector(context, paragraph).add_container(container);
}

}  // namespace askew::layout
