#include "layout/inline/line_cache.h"

#include <algorithm>
#include <tuple>
#include <unordered_map>

#include "layout/inline/paragraph.h"

namespace askew::layout {
namespace {

// Text that is shorter than this is taken to fit in the block that it will get. A wrong guess costs
// only the time to shape it again.
constexpr double kUsualColumn = 600;

template <typename Visit>
void visit_foldable(const Box& box, const Visit& visit) {
  if (box.may_fold_lines && box.node) visit(box);
  for (const Box& child : box.children) visit_foldable(child, visit);
}

// For a box that may fold its lines, and those on them.
bool is_same_box(const Box& a, const Box& b) {
  const auto parts = [](const Box& box) {
    return std::tie(box.kind, box.node, box.style, box.text, box.continues_before,
                    box.continues_after, box.trims_first_line, box.trims_last_line);
  };
  return parts(a) == parts(b) && !a.style->changes_in_place &&
         std::ranges::equal(a.children, b.children, is_same_box);
}

}  // namespace

LineCache& LineCache::of(const Box& container) {
  if (!container.line_cache) container.line_cache = std::make_shared<LineCache>(container);
  return *container.line_cache;
}

const InlineLayout& LineCache::content(Context& context) {
  if (!content_) content_ = std::make_unique<InlineLayout>(context, container_);
  return *content_;
}

IntrinsicSizes LineCache::intrinsic_inline_sizes(Context& context,
                                                 std::optional<double> block_size) {
  if (intrinsic_) return *intrinsic_;
  const IntrinsicSizes sizes = content(context).intrinsic_inline_sizes(context, block_size);
  if (!container_.may_fold_lines) return sizes;
  intrinsic_ = sizes;
  // A whole page may be measured before any of it is laid out. Lines that will hardly wrap are made
  // now, so that their shaped text need not wait in memory.
  const bool will_hardly_wrap =
      sizes.max_content < kUsualColumn || sizes.max_content == sizes.min_content;
  if (will_hardly_wrap && !folded_) folded(context, sizes.max_content);
  trim();
  return sizes;
}

std::shared_ptr<const FoldedLines> LineCache::folded(Context& context, double inline_size) {
  if (!container_.may_fold_lines) return nullptr;
  const bool still_holds =
      folded_ && (folded_->inline_size == inline_size ||
                  (folded_->least_room && inline_size >= *folded_->least_room));
  if (still_holds) return folded_;
  has_had_other_room_ |= folded_ != nullptr;
  folded_ = measure_lines(context, content(context), inline_size);
  if (!folded_) return nullptr;
  for (const Item& item : content_->paragraph().items) {
    if (item.kind == Item::Kind::Atomic) context.forget(*item.box);
  }
  trim();
  return folded_;
}

void LineCache::copy_results(const LineCache& other) {
  intrinsic_ = other.intrinsic_;
  if (!other.folded_) return;
  FoldedLines lines = *other.folded_;
  lines.container = &container_;
  folded_ = std::make_shared<const FoldedLines>(lines);
}

void LineCache::trim() {
  if (folded_ && (folded_->least_room || !has_had_other_room_)) content_.reset();
}

void reuse_line_caches(const Box& old_root, const Box& root) {
  std::unordered_map<const css::StyledNode*, const Box*> old_boxes;
  visit_foldable(old_root, [&](const Box& box) {
    if (box.line_cache) old_boxes.emplace(box.node, &box);
  });
  visit_foldable(root, [&](const Box& box) {
    const auto old = old_boxes.find(box.node);
    if (old != old_boxes.end() && is_same_box(*old->second, box)) {
      LineCache::of(box).copy_results(*old->second->line_cache);
    }
  });
}

}  // namespace askew::layout
