#include "layout/tree/generated_content.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "dom/document.h"
#include "layout/sizing.h"
#include "layout/tree/box_parts.h"

namespace askew::layout {
namespace {

using css::CounterStyle;
using ItemKind = css::ContentItem::Kind;

constexpr double kMarkerGap = 7;

bool is_shape(CounterStyle style) {
  return style >= CounterStyle::Disc && style <= CounterStyle::DisclosureClosed;
}

void set_end_margin(css::Style& style, double margin) {
  (is_rtl(style) ? style.margin_left : style.margin_right) = css::Length::pixels(margin);
}

// CSS leaves a bullet's size and place open. These are Chromium's, whole numbers and all.
Box shape_box(const Box& marker, const css::Style& item, double ascent) {
  const CounterStyle shape = item.list_style_type.style;
  const bool is_outside = item.list_style_position == css::ListStylePosition::Outside;
  Box box = text_box(marker, "");
  box.kind = Box::Kind::Marker;
  box.content = MarkerContent{shape};
  css::Style& style = own_style(box);
  const double em = style.font_size.px;
  if (shape == CounterStyle::DisclosureOpen || shape == CounterStyle::DisclosureClosed) {
    box.natural = {em * 0.66, em * 0.66};
    set_end_margin(style, is_outside ? kMarkerGap + 1 : em * 0.4);
    return box;
  }
  const double two_thirds = std::floor(ascent * 2 / 3);
  const double size = std::floor((two_thirds + 1) / 2);
  const double top = std::floor(3 * (ascent - two_thirds) / 2);
  box.natural = {size, size};
  style.vertical_align.shift = css::Length::pixels(ascent - top - size);
  style.margin_top = css::Length::pixels(-ascent);  // So that it never makes the line taller.
  set_end_margin(style, is_outside ? two_thirds + kMarkerGap - size : em + 1);
  return box;
}

// The marker has the item's inherited look when no rule styles it.
Box marker_box(const Box& item) {
  Box marker;
  marker.node = pseudo_element(*item.node, css::Pseudo::Marker);
  const css::Style& look = marker.node ? marker.node->style() : *item.style;
  auto style = std::make_shared<css::Style>(css::Style::inheriting_from(look));
  if (marker.node) style->content = look.content;
  style->unicode_bidi = css::UnicodeBidi::Isolate;
  style->text_transform = css::TextTransform::None;
  style->text_indent = {};
  style->white_space = css::WhiteSpace::Pre;
  marker.style = std::move(style);
  return marker;
}

}  // namespace

// https://drafts.csswg.org/css-content-3/#quote-values
std::string GeneratedContent::quote(ItemKind kind, const css::Quotes& quotes) {
  const bool opens = kind == ItemKind::OpenQuote || kind == ItemKind::NoOpenQuote;
  if (!opens && quote_depth_ == 0) return "";
  const std::size_t depth = opens ? quote_depth_++ : --quote_depth_;
  if (kind == ItemKind::NoOpenQuote || kind == ItemKind::NoCloseQuote) return "";
  const std::vector<std::string> marks =
      quotes.value_or(std::vector<std::string>{"“", "”", "‘", "’"});
  if (marks.size() < 2) return "";
  return marks[std::min(depth * 2, marks.size() - 2) + (opens ? 0 : 1)];
}

std::string GeneratedContent::text_of(const css::ContentItem& item, const Box& owner) {
  switch (item.kind) {
    case ItemKind::Text: return item.text;
    case ItemKind::Attribute:
      return std::string(owner.node->element->attribute(item.text).value_or(""));
    case ItemKind::Counter: return format_counter(counters_.values(item.text).back(), item.style);
    case ItemKind::Counters: {
      std::string text;
      for (const int value : counters_.values(item.text)) {
        text += item.separator + format_counter(value, item.style);
      }
      return text.substr(item.separator.size());
    }
    default: return quote(item.kind, owner.style->quotes);
  }
}

void GeneratedContent::append(const Box& owner, std::vector<Box>& boxes) {
  std::string text;
  const auto end_text = [&] {
    if (!text.empty()) boxes.push_back(text_box(owner, std::exchange(text, {})));
  };
  for (const css::ContentItem& item : owner.style->content.items) {
    if (item.kind == ItemKind::Image) {
      end_text();
      boxes.push_back(image_box(owner, item.image.loaded));
    } else {
      text += text_of(item, owner);
    }
  }
  end_text();
}

// https://drafts.csswg.org/css-lists-3/#content-property
std::optional<Box> GeneratedContent::default_marker_content(const Box& marker,
                                                            const css::Style& item) {
  if (item.list_style_image.loaded) {
    Box image = image_box(marker, item.list_style_image.loaded);
    if (!image.natural.width && !image.natural.height) image.natural.width = item.font_size.px / 2;
    set_end_margin(own_style(image), kMarkerGap);
    return image;
  }
  const css::ListStyleType& type = item.list_style_type;
  if (type.text) return text_box(marker, *type.text);
  if (type.style == CounterStyle::None) return std::nullopt;
  if (!is_shape(type.style)) {
    const int number = counters_.values(kListItemCounter).back();
    return text_box(marker, format_counter(number, type.style) + ". ");
  }
  return shape_box(marker, item, fonts_.primary_font(*marker.style).metrics().ascent);
}

void GeneratedContent::add_marker(Box& item) {
  Box marker = marker_box(item);
  if (!marker.style->content.items.empty()) {
    append(marker, marker.children);
  } else if (auto content = default_marker_content(marker, *item.style)) {
    if (!content->node && content->kind != Box::Kind::Replaced) content->node = item.node;
    if (!marker.style->content.none) marker.children.push_back(std::move(*content));
  }
  if (marker.children.empty()) return;
  marker.placement = Fragment::Placement::Inline;
  if (item.style->list_style_position == css::ListStylePosition::Outside) {
    item.outside_marker = std::make_shared<Box>(std::move(marker));
    return;
  }
  marker.kind = Box::Kind::Inline;
  if (marker.children.front().kind == Box::Kind::Text) {
    own_style(marker.children.front()).white_space = item.style->white_space;
  }
  own_style(marker).white_space = item.style->white_space;
  item.children.push_back(std::move(marker));
}

}  // namespace askew::layout
