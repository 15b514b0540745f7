#include "layout/tree/generated_content.h"

#include <algorithm>
#include <utility>

#include "dom/document.h"
#include "layout/tree/box_parts.h"

namespace askew::layout {
namespace {

using css::CounterStyle;
using ItemKind = css::ContentItem::Kind;

constexpr double kGapAfterMarkerImage = 7;

bool is_shape(CounterStyle style) {
  return style >= CounterStyle::Disc && style <= CounterStyle::DisclosureClosed;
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
    css::Style& style = own_style(image);
    (item.direction == css::Direction::Rtl ? style.margin_left : style.margin_right) =
        css::Length::pixels(kGapAfterMarkerImage);
    return image;
  }
  const css::ListStyleType& type = item.list_style_type;
  if (type.text) return text_box(marker, *type.text);
  if (type.style == CounterStyle::None) return std::nullopt;
  if (!is_shape(type.style)) {
    const int number = counters_.values(kListItemCounter).back();
    return text_box(marker, format_counter(number, type.style) + ". ");
  }
  Box shape = text_box(marker, "");
  shape.kind = Box::Kind::Marker;
  shape.content = MarkerContent{type.style};
  return shape;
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
