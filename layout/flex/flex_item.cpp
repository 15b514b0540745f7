#include "layout/flex/flex_item.h"

#include "layout/table/table.h"

namespace askew::layout {
namespace {

using css::FlexDirection;
using Order = AlignmentAxis::Order;

AlignmentAxis main_axis_of(const css::Style& style) {
  const FlexDirection direction = style.flex_direction;
  const bool row = direction == FlexDirection::Row || direction == FlexDirection::RowReverse;
  const bool forward = direction == FlexDirection::Row || direction == FlexDirection::Column;
  return {row ? Axis::Horizontal : Axis::Vertical, style,
          forward ? Order::Forward : Order::Reverse};
}

// Measures one item along the main axis. The content is looked at only when an answer needs it.
class MainSizer {
 public:
  MainSizer(const FlexContainer& container, FlexItem& item)
      : container_(container),
        item_(item),
        style_(item.style()),
        constraints_(constraints_before_flexing(container, item)),
        sizer_(sizer_for(container, item, constraints_)) {}

  // https://drafts.csswg.org/css-flexbox-1/#algo-main-item
  void determine_sizes() {
    const css::Sizing& basis =
        style_.flex_basis.is_auto() ? main_size_property() : style_.flex_basis;
    const std::optional<double> resolved = resolve(basis);
    item_.has_definite_basis = resolved && (container_.is_row() || basis.is_length() ||
                                            basis.kind == css::Sizing::Kind::Stretch);
    item_.base_size = resolved ? *resolved : content_size();
    item_.main_edges = extent(sizer_.edges(), container_.main.axis());
    item_.main_limits = limits();
    item_.hypothetical_size = item_.main_limits.clamp(item_.base_size);
  }

 private:
  const css::Sizing& main_size_property() const {
    return preferred_size(style_, container_.main.axis());
  }
  bool is_table() const { return item_.box->kind == Box::Kind::Table; }

  std::optional<double> resolve(const css::Sizing& sizing) {
    using Kind = css::Sizing::Kind;
    if (container_.is_row()) return sizer_.resolve_width(sizing);
    if (sizing.kind == Kind::MinContent || sizing.kind == Kind::MaxContent ||
        sizing.kind == Kind::FitContent) {
      return content_height();
    }
    const std::optional<double> height = sizer_.resolve_height(sizing);
    if (!height || !is_table()) return height;
    return *height + captions_height(content_layout());
  }

  const LaidOut& content_layout() {
    if (!item_.laid_out) {
      Constraints constraints = constraints_;
      constraints.content_height_only = true;
      item_.laid_out = container_.context.lay_out(*item_.box, constraints);
    }
    return *item_.laid_out;
  }
  double content_height() { return content_layout().size().height; }

  IntrinsicWidths content_widths() const {
    const std::optional<double> height = sizer_.specified_height();
    if (sizer_.ratio() && height) {
      return {sizer_.width_from_ratio(*height), sizer_.width_from_ratio(*height)};
    }
    IntrinsicWidths widths{*sizer_.resolve_width({css::Sizing::Kind::MinContent}),
                           *sizer_.resolve_width({css::Sizing::Kind::MaxContent})};
    if (!sizer_.ratio()) return widths;
    // A picture that has only a ratio asks for all the room. An <svg> can also do with none.
    const Box& box = *item_.box;
    if (box.is_replaced() && !box.natural.width && !box.natural.height) {
      widths.max_content =
          sizer_.resolve_width({css::Sizing::Kind::Stretch}).value_or(widths.max_content);
      if (box.kind != Box::Kind::Svg) widths.min_content = widths.max_content;
    }
    const SizeLimits transferred = sizer_.transferred_width_limits();
    return {transferred.clamp(widths.min_content), transferred.clamp(widths.max_content)};
  }

  double content_size() {
    if (container_.is_row()) return content_widths().max_content;
    if (!sizer_.ratio() || item_.box->is_replaced()) return content_height();
    return sizer_.height_from_ratio(content_layout().size().width);
  }

  double min_content_size() {
    if (!container_.is_row()) return content_height();
    const double width = content_widths().min_content;
    if (!sizer_.ratio() || item_.box->is_replaced()) return width;
    return std::max(width, container_.context.content_widths(*item_.box).min_content);
  }

  // https://drafts.csswg.org/css-flexbox-1/#min-size-auto
  double automatic_minimum() {
    const std::optional<double> specified = resolve(main_size_property());
    return specified ? std::min(*specified, min_content_size()) : min_content_size();
  }

  SizeLimits limits() {
    const css::Sizing& minimum = minimum_size(style_, container_.main.axis());
    SizeLimits limits = container_.is_row() ? sizer_.width_limits() : sizer_.height_limits();
    limits.min = resolve(minimum).value_or(limits.min);
    limits.max = resolve(maximum_size(style_, container_.main.axis())).value_or(limits.max);
    if (is_table()) {
      limits.min = std::max(limits.min, min_content_size());
    } else if (minimum.is_auto() && !is_scroll_container(style_)) {
      limits.min = std::max(limits.min, std::min(automatic_minimum(), limits.max));
    }
    return limits;
  }

  const FlexContainer& container_;
  FlexItem& item_;
  const css::Style& style_;
  Constraints constraints_;
  Sizer sizer_;
};

}  // namespace

FlexContainer::FlexContainer(Context& context, const Box& box, std::optional<double> width,
                             std::optional<double> height)
    : context(context),
      box(box),
      style(*box.style),
      inner_size{width, height},
      main(main_axis_of(style)),
      cross(across(main.axis()), style,
            style.flex_wrap == css::FlexWrap::WrapReverse ? Order::Reverse : Order::Forward) {}

double FlexContainer::gap(Axis axis) const {
  const css::LengthOrAuto& gap = gap_along(style, axis);
  return gap ? snap(gap->resolve(inner_size[axis].value_or(0))) : 0;
}

Constraints FlexContainer::item_constraints() const {
  return {.containing_width = inner_size.horizontal.value_or(0),
          .containing_height = inner_size.vertical,
          .available_width = inner_size.horizontal.value_or(kMaxLength),
          .shrink_to_fit = true};
}

Sizer sizer_for(const FlexContainer& container, const FlexItem& item,
                const Constraints& constraints) {
  if (container.inner_size.horizontal) return {container.context, *item.box, constraints};
  return Sizer::indefinite(container.context, *item.box, container.inner_size.vertical);
}

double stretched_size(const FlexContainer& container, const FlexItem& item, double room) {
  const Sizer sizer = sizer_for(container, item, container.item_constraints());
  if (!container.is_row()) return sizer.width_limits().clamp(room - item.margin.horizontal());
  const auto content_height =
      item.laid_out ? std::optional(item.laid_out->size().height) : std::nullopt;
  return sizer.height_limits(content_height).clamp(room - item.margin.vertical());
}

// https://drafts.csswg.org/css-flexbox-1/#definite-sizes
Constraints constraints_before_flexing(const FlexContainer& container, const FlexItem& item) {
  Constraints constraints = container.item_constraints();
  const std::optional<double> room = container.inner_size[container.cross.axis()];
  if (item.stretches && room && !container.wraps()) {
    (container.is_row() ? constraints.height : constraints.width) =
        stretched_size(container, item, *room);
  }
  return constraints;
}

std::vector<FlexItem> collect_flex_items(const FlexContainer& container) {
  std::vector<FlexItem> items;
  items.reserve(container.box.children.size());
  for (const Box* child : children_in_order(container.box)) {
    if (child->is_out_of_flow()) continue;
    const css::Style& style = *child->style;
    FlexItem& item = items.emplace_back();
    item.box = child;
    item.margin = margins_of(style, container.inner_size.horizontal.value_or(0));
    item.main_margins = extent(item.margin, container.main.axis());
    if (container.cross.has_auto_margin(style)) {
      item.alignment = {css::Align::Start};
    } else {
      item.alignment = align_self(style, container.style);
    }
    item.stretches = is_stretch_or_normal(item.alignment.value) &&
                     preferred_size(style, container.cross.axis()).is_auto();
    MainSizer(container, item).determine_sizes();
  }
  return items;
}

}  // namespace askew::layout
