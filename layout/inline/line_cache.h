#pragma once

#include "layout/inline/folding.h"

namespace askew::layout {

// What is known of one container's lines. It lives on the box, and so outlasts a resize.
class LineCache {
 public:
  explicit LineCache(const Box& container) : container_(container) {}
  static LineCache& of(const Box& container);

  const InlineLayout& content(Context& context);
  IntrinsicSizes intrinsic_inline_sizes(Context& context, std::optional<double> block_size);
  // The lines as they are where no float narrows them. Null if they cannot be folded.
  std::shared_ptr<const FoldedLines> folded(Context& context, double inline_size);
  // Call it when done with content(). Shaped text is large, so it stays only for lines that have
  // wrapped in more than one room, and may well have to again.
  void trim();
  void copy_results(const LineCache& other);  // Of an equal box.

 private:
  const Box& container_;
  std::unique_ptr<const InlineLayout> content_;
  // The rest are only for a box that may fold its lines, which depend on no other box.
  std::optional<IntrinsicSizes> intrinsic_;
  std::shared_ptr<const FoldedLines> folded_;
  bool has_had_other_room_ = false;
};

// Gives the boxes under `root` what was known of the equal ones under `old_root`. So a change that
// needs new boxes measures only the text that it has touched.
void reuse_line_caches(const Box& old_root, const Box& root);

}  // namespace askew::layout
