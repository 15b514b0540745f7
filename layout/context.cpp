#include "layout/context.h"

#include <deque>
#include <unordered_map>

#include "base/limits.h"
#include "dom/document.h"
#include "layout/align/stretch.h"
#include "layout/flow/flow_layout.h"
#include "layout/flow/quirks.h"
#include "layout/litehtml/host.h"
#include "layout/multicol/multicol.h"
#include "layout/orthogonal.h"
#include "layout/positioned/page_placement.h"
#include "layout/replaced/replaced_layout.h"
#include "layout/sizing.h"
#include "layout/svg/scope.h"
#include "layout/tree/box_tree.h"
#include "layout/tree/flow_boxes.h"

namespace askew::layout {
namespace {

// What has been worked out for one box. A box is asked few different questions.
struct Memory {
  std::vector<std::pair<Constraints, std::shared_ptr<const LaidOut>>> results;
  std::vector<std::pair<std::optional<double>, IntrinsicSizes>> inline_sizes;  // By block size.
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

// Drops what cannot matter, so that more questions turn out to be the same.
Constraints essential_constraints(Context& context, const Box& box, Constraints constraints) {
  if (box.wraps_writing_mode) return constraints;
  const css::Style& style = *box.style;
  const bool reads_block_size =
      block_size_depends_on_containing_block(style) || !box.node ||
      quirky_percentage_block_size(context, box, constraints.containing_block_size);
  if (!reads_block_size) constraints.containing_block_size.reset();
  if (!constraints.inline_size) {
    constraints.inline_size = Sizer(context, box, constraints).used_inline_size();
  }
  constraints.inline_size = std::max(snap(*constraints.inline_size), 0.0);
  if (constraints.block_size) constraints.block_size = std::max(snap(*constraints.block_size), 0.0);
  constraints.shrink_to_fit = false;
  constraints.available_inline_size = *constraints.inline_size;
  if (box.kind != Box::Kind::Table &&
      padding_of(style, constraints.containing_inline_size) == padding_of(style, 0) &&
      !depends_on_containing_block(style.min_inline_size()) &&
      !depends_on_containing_block(style.max_inline_size()) &&
      !depends_on_containing_block(style.inline_size()) && !reads_block_size) {
    constraints.containing_inline_size = 0;
  }
  return constraints;
}

LaidOut dispatch(Context& context, const Box& box, const Constraints& constraints) {
  if (box.wraps_writing_mode) return lay_out_turned(context, box, constraints);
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

IntrinsicSizes measure(Context& context, const Box& box, std::optional<double> block_size) {
  if (box.wraps_writing_mode) return turned_content_inline_sizes(context, box, block_size);
  if (box.kind == Box::Kind::Table) return table_content_inline_sizes(context, box);
  const Sizer sizer = Sizer::indefinite(context, box);
  if (sizer.ratio() && block_size) {
    const double inline_size = sizer.inline_size_from_ratio(*block_size);
    return {inline_size, inline_size};
  }
  const LogicalEdges edges = sizer.edges();
  if (block_size) block_size = std::max(*block_size - edges.block_sum(), 0.0);
  IntrinsicSizes inner;
  const css::Containment contain = box.style->contain;
  if ((contain.size || contain.inline_size) && box.style->display != css::Display::TableCell) {
    inner.min_content = inner.max_content = contained_size(*box.style).inline_size;
  } else if (box.is_replaced() || box.natural_inline_size()) {
    inner.min_content = inner.max_content = natural_inline_size(box, sizer.ratio());
  } else if (box.kind == Box::Kind::Flex) {
    inner = flex_content_inline_sizes(context, box, block_size);
  } else if (box.kind == Box::Kind::Grid) {
    inner = grid_content_inline_sizes(context, box, block_size);
  } else if (is_multicol(box)) {
    inner = multicol_content_inline_sizes(context, box, block_size);
  } else {
    inner = flow_content_inline_sizes(context, box, block_size);
  }
  return {snap(inner.min_content + edges.inline_sum()),
          snap(std::max(inner.min_content, inner.max_content) + edges.inline_sum())};
}

// https://drafts.csswg.org/css-sizing-3/#min-content-zero
bool is_compressible(const Box& box) {
  const auto is_percentage = [](const css::Sizing& sizing) {
    return sizing.is_length() && sizing.length.has_percentage();
  };
  return (box.is_replaced() || box.natural_inline_size()) &&
         (is_percentage(box.style->inline_size()) || is_percentage(box.style->max_inline_size()));
}

}  // namespace

struct Context::State {
  const LayoutInput& input;
  Host host;
  std::deque<Box> foreign_trees;  // Kept so that no address in `memories` is used twice.
  std::unordered_map<const Box*, Memory> memories;
  std::unordered_map<std::uint64_t, Typesetter*> typesetters;  // By the serial of a style.
  std::size_t steps = 0;
  std::size_t motion_path_segments = 0;
  svg::Shared svg;
};

Context::Context(const LayoutInput& input) : state_(new State{input}) {}

Context::~Context() = default;

const LayoutInput& Context::input() const { return state_->input; }

const Host& Context::host() const { return state_->host; }

Typesetter& Context::typesetter(const css::Style& style) {
  Typesetter*& known = state_->typesetters[style.serial.value()];
  if (!known) known = &input().fonts.typesetter(style);
  return *known;
}

std::size_t& Context::motion_path_segments() { return state_->motion_path_segments; }
svg::Shared& Context::svg() { return state_->svg; }

void Context::spend_steps(std::size_t steps) {
  limits::kColumnSteps.enforce(state_->steps += steps, input().document.file);
}

std::shared_ptr<const LaidOut> Context::lay_out(const Box& box, const Constraints& constraints) {
  const Constraints essential = essential_constraints(*this, box, constraints);
  return remembered(state_->memories[&box].results, essential, [&] {
    LaidOut result = dispatch(*this, box, essential);
    // https://drafts.csswg.org/css-contain-2/#containment-layout
    if (box.style->contain.layout) result.first_baseline = result.last_baseline = std::nullopt;
    return std::make_shared<const LaidOut>(std::move(result));
  });
}

void Context::forget(const Box& box) {
  if (box.kind != Box::Kind::Text && box.kind != Box::Kind::Inline) state_->memories.erase(&box);
  for (const Box& child : box.children) forget(child);
}

IntrinsicSizes Context::content_inline_sizes(const Box& box, std::optional<double> block_size) {
  return remembered(state_->memories[&box].inline_sizes, block_size,
                    [&] { return measure(*this, box, block_size); });
}

// https://drafts.csswg.org/css-sizing-3/#intrinsic-contribution
IntrinsicSizes Context::contribution(const Box& box, std::optional<double> containing_block_size) {
  if (box.wraps_writing_mode) return turned_contribution(*this, box, containing_block_size);
  const Sizer sizer = Sizer::indefinite(*this, box, containing_block_size);
  const bool is_anonymous = !box.node || box.wraps_block_in_inline;
  IntrinsicSizes inline_sizes;
  if (const std::optional<double> specified = sizer.resolve_inline_size(box.style->inline_size())) {
    inline_sizes = {*specified, *specified};
  } else if (is_anonymous && box.kind == Box::Kind::Flow) {
    inline_sizes = content_inline_sizes(box, containing_block_size);
  } else if (sizer.ratio() && sizer.specified_block_size()) {
    inline_sizes.min_content = inline_sizes.max_content = sizer.used_inline_size();
  } else {
    inline_sizes = content_inline_sizes(box, sizer.specified_block_size());
    if (sizer.ratio()) {
      const SizeLimits transferred = sizer.transferred_inline_size_limits();
      inline_sizes = {transferred.clamp(inline_sizes.min_content),
                      transferred.clamp(inline_sizes.max_content)};
    }
  }
  if (is_compressible(box)) inline_sizes.min_content = 0;
  SizeLimits limits = sizer.inline_size_limits();
  if (box.kind == Box::Kind::Table) {
    limits.min = std::max(limits.min, content_inline_sizes(box).min_content);
  }
  const double margins = sizer.margin().inline_sum();
  return {limits.clamp(inline_sizes.min_content) + margins,
          limits.clamp(inline_sizes.max_content) + margins};
}

Fragment Context::lay_out_foreign_content(const css::StyledNode& node, const Rect& area) {
  Box& box = state_->foreign_trees.emplace_back(build_foreign_box_tree(input(), node));
  add_flow_boxes(input(), box);
  const LogicalSize size = to_logical(area.size(), box.style->writing_mode);
  const auto laid_out =
      lay_out(box, {.inline_size = size.inline_size, .block_size = size.block_size});
  return place_on_page(*this, *laid_out, *box.style, area.origin());
}

}  // namespace askew::layout
