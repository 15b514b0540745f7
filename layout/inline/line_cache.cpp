#include "layout/inline/line_cache.h"

namespace askew::layout {
namespace {

// Text that is shorter than this is taken to fit in the block that it will get. A wrong guess costs
// only the time to shape it again.
constexpr double kUsualColumn = 600;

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
  if (!still_holds) folded_ = measure_lines(context, content(context), inline_size);
  trim();
  return folded_;
}

void LineCache::trim() {
  if (folded_ && folded_->least_room) content_.reset();
}

}  // namespace askew::layout
