#include "layout/tree/generated_content.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/limits.h"
#include "base/text.h"
#include "css/values/parse.h"
#include "dom/document.h"
#include "layout/sizing.h"
#include "layout/text/language.h"
#include "layout/text/shaping_style.h"
#include "layout/tree/box_parts.h"

namespace askew::layout {
namespace {

using css::MarkerShape;
using ItemKind = css::ContentItem::Kind;

constexpr double kMarkerGap = 7;
constexpr std::size_t kBytesPerBox =
    8;  // Shaped text of this length takes as much memory as a box.

std::optional<MarkerShape> shape_of(const css::ListStyleType& type) {
  const std::optional<int> index =
      css::keyword_index(enumerator_names(MarkerShape{}), type.style.name);
  if (type.is_text || !index) return std::nullopt;
  return static_cast<MarkerShape>(*index);
}

// HTML's attribute names match in any case.
std::string attribute_text(const dom::Element& element, std::string_view name, dom::Syntax syntax) {
  const bool any_case = syntax == dom::Syntax::Html && element.ns == dom::Namespace::Html;
  return std::string(
      element.attribute(any_case ? ascii_lower(name) : std::string(name)).value_or(""));
}

void set_margin(css::Style& style, LogicalSide side, double margin) {
  const std::array margins{&style.margin_top, &style.margin_right, &style.margin_bottom,
                           &style.margin_left};
  *margins[static_cast<std::size_t>(style.physical(side))] = css::Length::pixels(margin);
}

void set_end_margin(css::Style& style, double margin) {
  set_margin(style, is_rtl(style) ? LogicalSide::LineLeft : LogicalSide::LineRight, margin);
}

// CSS leaves a bullet's size and place open. These are Chromium's, whole numbers and all.
Box shape_box(const Box& marker, const css::Style& item, double ascent) {
  const MarkerShape shape = *shape_of(item.list_style_type);
  const bool is_outside = item.list_style_position == css::ListStylePosition::Outside;
  Box box = text_box(marker, "");
  box.kind = Box::Kind::Marker;
  box.edit_rare().content = MarkerContent{shape};
  css::Style& style = own_style(box);
  const double em = style.font_size.px;
  if (shape == MarkerShape::DisclosureOpen || shape == MarkerShape::DisclosureClosed) {
    box.edit_rare().natural = {em * 0.66, em * 0.66};
    set_end_margin(style, is_outside ? kMarkerGap + 1 : em * 0.4);
    return box;
  }
  const double two_thirds = std::floor(ascent * 2 / 3);
  const double size = std::floor((two_thirds + 1) / 2);
  const double top = std::floor(3 * (ascent - two_thirds) / 2);
  box.edit_rare().natural = {size, size};
  // On a central baseline, it is centred as it is.
  if (glyph_orientation(style) == GlyphOrientation::AlongLine) {
    style.vertical_align.shift = css::Length::pixels(ascent - top - size);
    // So that it never makes the line taller.
    set_margin(style,
               style.writing_mode == WritingMode::VerticalLr ? LogicalSide::BlockEnd
                                                             : LogicalSide::BlockStart,
               -ascent);
  }
  set_end_margin(style, is_outside ? two_thirds + kMarkerGap - size : em + 1);
  return box;
}

}  // namespace

// https://drafts.csswg.org/css-content-3/#quote-values
std::string GeneratedContent::quote(ItemKind kind, const Box& owner) {
  const bool opens = kind == ItemKind::OpenQuote || kind == ItemKind::NoOpenQuote;
  if (!opens && quote_depth_ == 0) return "";
  const std::size_t depth = opens ? quote_depth_++ : --quote_depth_;
  if (kind == ItemKind::NoOpenQuote || kind == ItemKind::NoCloseQuote) return "";
  // The marks are those of the language round the quotation, not of the one inside it.
  const css::StyledNode* quotation = owner.node ? owner.node->parent : nullptr;
  const css::Style& around =
      quotation && quotation->parent ? quotation->parent->style() : *owner.style;
  const std::vector<std::string> marks =
      owner.style->quotes ? *owner.style->quotes : quotation_marks(around.language);
  if (marks.size() < 2) return "";
  return marks[std::min(depth * 2, marks.size() - 2) + (opens ? 0 : 1)];
}

std::string GeneratedContent::text_of(const css::ContentItem& item, const Box& owner) {
  switch (item.kind) {
    case ItemKind::Text: return item.text;
    case ItemKind::Attribute:
      return attribute_text(*owner.node->element, item.text, input_.document.syntax);
    case ItemKind::Counter:
      return counter_styles_.text(counters_.values(item.text).back(), item.style);
    case ItemKind::Counters: {
      std::string text;
      for (const int value : counters_.values(item.text)) {
        text += item.separator + counter_styles_.text(value, item.style);
        limits::kBoxes.enforce(text.size() / kBytesPerBox, input_.document.file);
      }
      return text.substr(item.separator.size());
    }
    default: return quote(item.kind, owner);
  }
}

// One rule can give every element a long text, so its size counts as boxes.
void GeneratedContent::count_text(const std::string& text) {
  size_ += 1 + text.size() / kBytesPerBox;
  limits::kBoxes.enforce(size_, input_.document.file);
}

void GeneratedContent::append(const Box& owner, std::vector<Box>& boxes) {
  std::string text;
  const auto end_text = [&] {
    if (!text.empty()) boxes.push_back(text_box(owner, std::exchange(text, {})));
  };
  for (const css::ContentItem& item : owner.style->content.items) {
    const bool is_image = item.kind == ItemKind::Image;
    const std::string more = is_image ? "" : text_of(item, owner);
    count_text(more);
    text += more;
    if (!is_image) continue;
    end_text();
    std::shared_ptr<const css::Style>& image_style = image_styles_[owner.style];
    if (!image_style) image_style = inherited_style(owner);
    boxes.push_back(image_box(image_style, item.image.loaded));
    boxes.back().edit_rare().natural = boxes.back().natural().scaled(1 / item.image.resolution);
  }
  end_text();
}

// https://drafts.csswg.org/css-lists-3/#content-property
Box GeneratedContent::make_marker(const css::Style& item, const css::Style* pseudo) const {
  const bool is_inside = item.list_style_position == css::ListStylePosition::Inside;
  auto style = std::make_shared<css::Style>(css::Style::inheriting_from(pseudo ? *pseudo : item));
  if (pseudo) style->content = pseudo->content;
  style->unicode_bidi = pseudo ? pseudo->unicode_bidi : css::UnicodeBidi::Isolate;
  if (!pseudo) style->text_transform = css::TextTransform::None;
  style->text_indent = {};
  style->set_white_space(is_inside ? item.white_space() : css::WhiteSpace::Pre);
  Box marker;
  marker.kind = is_inside ? Box::Kind::Inline : Box::Kind::Flow;
  marker.role = Fragment::Role::Inline;
  marker.style = style;
  if (style->content != css::Content{}) return marker;

  const css::ListStyleType& type = item.list_style_type;
  if (item.list_style_image.loaded) {
    Box& image = marker.children.emplace_back(
        image_box(inherited_style(marker), item.list_style_image.loaded));
    image.edit_rare().natural = image.natural().scaled(1 / item.list_style_image.resolution);
    if (!image.natural().width && !image.natural().height) {
      image.edit_rare().natural.width = item.font_size.px / 2;
    }
    set_end_margin(own_style(image), kMarkerGap);
  } else if (type.is_text) {
    style->content.items = {{.text = type.style.name}};
  } else if (shape_of(type)) {
    marker.children.push_back(
        shape_box(marker, item, input_.fonts.primary_font(*style).metrics().ascent));
  }
  return marker;
}

void GeneratedContent::add_marker(Box& item) {
  const auto is_emptied_marker = [](const css::StyledNode* child) {
    return child->pseudo == css::Pseudo::Marker && child->style().content.none;
  };
  if (std::ranges::any_of(item.node->children, is_emptied_marker)) return;
  const css::StyledNode* pseudo = pseudo_element(*item.node, css::Pseudo::Marker);
  const css::Style* pseudo_style = pseudo ? &pseudo->style() : nullptr;
  const auto [known, is_new] = markers_.try_emplace({&item.node->style(), pseudo_style});
  if (is_new) known->second = make_marker(*item.style, pseudo_style);

  Box marker = known->second;
  marker.node = pseudo;
  append(marker, marker.children);
  const css::ListStyleType& type = item.style->list_style_type;
  if (marker.children.empty() && marker.style->content == css::Content{} &&
      type.style.name != "none") {
    std::string text =
        counter_styles_.marker_text(counters_.values(kListItemCounter).back(), type.style);
    count_text(text);
    marker.children.push_back(text_box(marker, std::move(text)));
  }
  if (marker.children.empty()) return;
  for (Box& child : marker.children) {
    if (child.kind != Box::Kind::Replaced) child.node = pseudo ? pseudo : item.node;
  }
  if (marker.kind == Box::Kind::Inline) {
    item.children.push_back(std::move(marker));
  } else {
    item.edit_rare().outside_marker = std::make_shared<Box>(std::move(marker));
  }
}

}  // namespace askew::layout
