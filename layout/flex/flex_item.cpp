#include "layout/flex/flex_item.h"

#include "layout/orthogonal.h"
#include "layout/table/table.h"

namespace askew::layout {
namespace {

using css::FlexDirection;
using Order = AlignmentAxis::Order;

AlignmentAxis main_axis_of(const css::Style& style) {
  const FlexDirection direction = style.flex_direction;
  const bool row = direction == FlexDirection::Row || direction == FlexDirection::RowReverse;
  const bool forward = direction == FlexDirection::Row || direction == FlexDirection::Column;
  return {row ? Axis::Inline : Axis::Block, style, forward ? Order::Forward : Order::Reverse};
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
    if (container_.is_row()) return sizer_.resolve_inline_size(sizing);
    if (sizing.kind == Kind::MinContent || sizing.kind == Kind::MaxContent ||
        sizing.kind == Kind::FitContent) {
      if (!is_orthogonal(*item_.box)) return content_block_size();
      return sizing.kind == Kind::MinContent ? min_content_size() : content_size();
    }
    const std::optional<double> block_size = sizer_.resolve_block_size(sizing);
    if (!block_size || !is_table()) return block_size;
    return *block_size + captions_block_size(content_layout());
  }

  const LaidOut& content_layout() {
    if (!item_.laid_out) {
      Constraints constraints = constraints_;
      constraints.content_block_size_only = true;
      item_.laid_out = container_.context.lay_out(*item_.box, constraints);
    }
    return *item_.laid_out;
  }
  double content_block_size() { return content_layout().size().block_size; }

  IntrinsicSizes orthogonal_sizes() const {
    return orthogonal_content_block_sizes(container_.context, *item_.box, constraints_);
  }

  IntrinsicSizes content_inline_sizes() const {
    const std::optional<double> block_size = sizer_.specified_block_size();
    if (sizer_.ratio() && block_size) {
      return {sizer_.inline_size_from_ratio(*block_size),
              sizer_.inline_size_from_ratio(*block_size)};
    }
    IntrinsicSizes inline_sizes{*sizer_.resolve_inline_size({css::Sizing::Kind::MinContent}),
                                *sizer_.resolve_inline_size({css::Sizing::Kind::MaxContent})};
    if (!sizer_.ratio()) return inline_sizes;
    // A picture that has only a ratio asks for all the room. An <svg> can also do with none.
    const Box& box = *item_.box;
    if (box.is_replaced() && !box.natural_inline_size() && !box.natural_block_size()) {
      inline_sizes.max_content = sizer_.resolve_inline_size({css::Sizing::Kind::Stretch})
                                     .value_or(inline_sizes.max_content);
      if (box.kind != Box::Kind::Svg) inline_sizes.min_content = inline_sizes.max_content;
    }
    const SizeLimits transferred = sizer_.transferred_inline_size_limits();
    return {transferred.clamp(inline_sizes.min_content),
            transferred.clamp(inline_sizes.max_content)};
  }

  double content_size() {
    if (container_.is_row()) return content_inline_sizes().max_content;
    if (is_orthogonal(*item_.box)) return orthogonal_sizes().max_content;
    if (!sizer_.ratio() || item_.box->is_replaced()) return content_block_size();
    return sizer_.block_size_from_ratio(content_layout().size().inline_size);
  }

  double min_content_size() {
    if (!container_.is_row()) {
      return is_orthogonal(*item_.box) ? orthogonal_sizes().min_content : content_block_size();
    }
    const double inline_size = content_inline_sizes().min_content;
    if (!sizer_.ratio() || item_.box->is_replaced()) return inline_size;
    return std::max(inline_size, container_.context.content_inline_sizes(*item_.box).min_content);
  }

  // https://drafts.csswg.org/css-flexbox-1/#min-size-auto
  double automatic_minimum() {
    const std::optional<double> specified = resolve(main_size_property());
    return specified ? std::min(*specified, min_content_size()) : min_content_size();
  }

  SizeLimits limits() {
    const css::Sizing& minimum = minimum_size(style_, container_.main.axis());
    SizeLimits limits =
        container_.is_row() ? sizer_.inline_size_limits() : sizer_.block_size_limits();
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

FlexContainer::FlexContainer(Context& context, const Box& box, std::optional<double> inline_size,
                             std::optional<double> block_size)
    : context(context),
      box(box),
      style(*box.style),
      inner_size{inline_size, block_size},
      main(main_axis_of(style)),
      cross(across(main.axis()), style,
            style.flex_wrap == css::FlexWrap::WrapReverse ? Order::Reverse : Order::Forward) {}

double FlexContainer::gap(Axis axis) const {
  const css::LengthOrAuto& gap = gap_along(style, axis);
  return gap ? snap(gap->resolve(inner_size[axis].value_or(0))) : 0;
}

Constraints FlexContainer::item_constraints() const {
  return {.containing_inline_size = inner_size.inline_axis.value_or(0),
          .containing_block_size = inner_size.block_axis,
          .available_inline_size = inner_size.inline_axis.value_or(kMaxLength),
          .shrink_to_fit = true};
}

Sizer sizer_for(const FlexContainer& container, const FlexItem& item,
                const Constraints& constraints) {
  if (container.inner_size.inline_axis) return {container.context, *item.box, constraints};
  return Sizer::indefinite(container.context, *item.box, container.inner_size.block_axis);
}

double stretched_size(const FlexContainer& container, const FlexItem& item, double room) {
  const Sizer sizer = sizer_for(container, item, container.item_constraints());
  if (!container.is_row()) return sizer.inline_size_limits().clamp(room - item.margin.inline_sum());
  const auto content_block_size =
      item.laid_out ? std::optional(item.laid_out->size().block_size) : std::nullopt;
  return sizer.block_size_limits(content_block_size).clamp(room - item.margin.block_sum());
}

// https://drafts.csswg.org/css-flexbox-1/#definite-sizes
Constraints constraints_before_flexing(const FlexContainer& container, const FlexItem& item) {
  Constraints constraints = container.item_constraints();
  const std::optional<double> room = container.inner_size[container.cross.axis()];
  if (item.stretches && room && !container.wraps()) {
    (container.is_row() ? constraints.block_size : constraints.inline_size) =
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
    item.margin = margins_of(style, container.inner_size.inline_axis.value_or(0));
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
