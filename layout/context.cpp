#include "layout/context.h"

#include <deque>
#include <unordered_map>

#include "layout/flow/flow_layout.h"
#include "layout/flow/quirks.h"
#include "layout/inline/inline_layout.h"
#include "layout/litehtml/host.h"
#include "layout/positioned/page_placement.h"
#include "layout/replaced/replaced_layout.h"
#include "layout/sizing.h"
#include "layout/tree/box_tree.h"

namespace askew::layout {
namespace {

// What has been worked out for one box. A box is asked few different questions.
struct Memory {
  std::vector<std::pair<Constraints, std::shared_ptr<const LaidOut>>> results;
  std::vector<std::pair<std::optional<double>, IntrinsicWidths>> widths;  // By height.
  std::unique_ptr<InlineLayout> inline_layout;
};

template <typename Key, typename Value, typename Compute>
Value remembered(std::vector<std::pair<Key, Value>>& answers, const Key& key, Compute compute) {
  for (const auto& answer : answers) {
    if (answer.first == key) return answer.second;
  }
  Value value = compute();
  answers.emplace_back(key, value);
  return value;
}

bool depends_on_container(const css::Sizing& sizing) {
  return sizing.kind == css::Sizing::Kind::Stretch ||
         (sizing.is_length() && sizing.length.has_percentage());
}

// Drops what cannot matter, so that more questions turn out to be the same.
Constraints essential_constraints(Context& context, const Box& box, Constraints constraints) {
  const css::Style& style = *box.style;
  const bool reads_height = depends_on_container(style.height) ||
                            depends_on_container(style.min_height) ||
                            depends_on_container(style.max_height) || !box.node ||
                            quirky_percentage_height(context, box, constraints.containing_height);
  if (!reads_height) constraints.containing_height.reset();
  if (!constraints.width) constraints.width = Sizer(context, box, constraints).used_width();
  constraints.width = std::max(snap(*constraints.width), 0.0);
  if (constraints.height) constraints.height = std::max(snap(*constraints.height), 0.0);
  constraints.shrink_to_fit = false;
  constraints.available_width = *constraints.width;
  if (box.kind != Box::Kind::Table &&
      padding_of(style, constraints.containing_width) == padding_of(style, 0) &&
      !depends_on_container(style.min_width) && !depends_on_container(style.max_width) &&
      !depends_on_container(style.width) && !reads_height) {
    constraints.containing_width = 0;
  }
  return constraints;
}

LaidOut dispatch(Context& context, const Box& box, const Constraints& constraints) {
  switch (box.kind) {
    case Box::Kind::Marker:
    case Box::Kind::Replaced:
    case Box::Kind::Svg: return lay_out_replaced(context, box, constraints);
    case Box::Kind::Flex: return lay_out_flex(context, box, constraints);
    case Box::Kind::Grid: return lay_out_grid(context, box, constraints);
    case Box::Kind::Table: return lay_out_table(context, box, constraints);
    default: return lay_out_flow(context, box, constraints);
  }
}

IntrinsicWidths measure(Context& context, const Box& box, std::optional<double> height) {
  if (box.kind == Box::Kind::Table) return table_content_widths(context, box);
  const Sizer sizer = Sizer::indefinite(context, box);
  if (sizer.ratio() && height) {
    const double width = sizer.width_from_ratio(*height);
    return {width, width};
  }
  const Edges edges = sizer.edges();
  if (height) height = std::max(*height - edges.vertical(), 0.0);
  IntrinsicWidths inner;
  const css::Containment contain = box.style->contain;
  if ((contain.size || contain.inline_size) && box.style->display != css::Display::TableCell) {
    inner = {0, 0};
  } else if (box.is_replaced() || box.natural.width) {
    inner.min_content = inner.max_content = natural_width(box, sizer.ratio());
  } else if (box.kind == Box::Kind::Flex) {
    inner = flex_content_widths(context, box, height);
  } else if (box.kind == Box::Kind::Grid) {
    inner = grid_content_widths(context, box, height);
  } else {
    inner = flow_content_widths(context, box, height);
  }
  return {snap(inner.min_content + edges.horizontal()),
          snap(std::max(inner.min_content, inner.max_content) + edges.horizontal())};
}

// https://drafts.csswg.org/css-sizing-3/#min-content-zero
bool is_compressible(const Box& box) {
  const auto is_percentage = [](const css::Sizing& sizing) {
    return sizing.is_length() && sizing.length.has_percentage();
  };
  return (box.is_replaced() || box.natural.width) &&
         (is_percentage(box.style->width) || is_percentage(box.style->max_width));
}

}  // namespace

struct Context::State {
  const LayoutInput& input;
  Host host;
  std::deque<Box> foreign_trees;  // Kept so that no address in `memories` is used twice.
  std::unordered_map<const Box*, Memory> memories;
  std::size_t svg_resource_nodes = 0;
};

Context::Context(const LayoutInput& input) : state_(new State{input}) {}

Context::~Context() = default;

const LayoutInput& Context::input() const { return state_->input; }

const Host& Context::host() const { return state_->host; }

std::size_t& Context::svg_resource_nodes() { return state_->svg_resource_nodes; }

const InlineLayout& Context::inline_layout(const Box& container) {
  std::unique_ptr<InlineLayout>& layout = state_->memories[&container].inline_layout;
  if (!layout) layout = std::make_unique<InlineLayout>(*this, container);
  return *layout;
}

std::shared_ptr<const LaidOut> Context::lay_out(const Box& box, const Constraints& constraints) {
  const Constraints essential = essential_constraints(*this, box, constraints);
  return remembered(state_->memories[&box].results, essential, [&] {
    return std::make_shared<const LaidOut>(dispatch(*this, box, essential));
  });
}

IntrinsicWidths Context::content_widths(const Box& box, std::optional<double> height) {
  return remembered(state_->memories[&box].widths, height,
                    [&] { return measure(*this, box, height); });
}

// https://drafts.csswg.org/css-sizing-3/#intrinsic-contribution
IntrinsicWidths Context::contribution(const Box& box, std::optional<double> containing_height) {
  const Sizer sizer = Sizer::indefinite(*this, box, containing_height);
  const bool is_anonymous = !box.node || box.wraps_block_in_inline;
  IntrinsicWidths widths;
  if (const std::optional<double> specified = sizer.resolve_width(box.style->width)) {
    widths = {*specified, *specified};
  } else if (is_anonymous && box.kind == Box::Kind::Flow) {
    widths = content_widths(box, containing_height);
  } else if (sizer.ratio() && sizer.specified_height()) {
    widths.min_content = widths.max_content = sizer.used_width();
  } else {
    widths = content_widths(box, sizer.specified_height());
    if (sizer.ratio()) {
      const SizeLimits transferred = sizer.transferred_width_limits();
      widths = {transferred.clamp(widths.min_content), transferred.clamp(widths.max_content)};
    }
  }
  if (is_compressible(box)) widths.min_content = 0;
  SizeLimits limits = sizer.width_limits();
  if (box.kind == Box::Kind::Table) {
    limits.min = std::max(limits.min, content_widths(box).min_content);
  }
  const double margins = sizer.margin().horizontal();
  return {limits.clamp(widths.min_content) + margins, limits.clamp(widths.max_content) + margins};
}

Fragment Context::lay_out_foreign_content(const css::StyledNode& node, const Rect& area) {
  const Box& box = state_->foreign_trees.emplace_back(build_foreign_box_tree(input(), node));
  const auto laid_out = lay_out(box, {.width = area.width, .height = area.height});
  return place_on_page(*this, *laid_out, *box.style, area.origin());
}

}  // namespace askew::layout
