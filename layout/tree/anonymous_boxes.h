#pragma once

#include <map>
#include <memory>
#include <tuple>
#include <vector>

#include "layout/box.h"

namespace askew::layout {

// Whether a box is text that white-space processing removes between blocks.
bool is_collapsible_space(const Box& box);

// Adds the boxes that CSS implies, so that each box holds only what its layout expects.
class AnonymousBoxes {
 public:
  // Completes the children of a box that is not Inline. Theirs must be complete already.
  void complete(Box& parent);
  // Completes an Inline box and appends it to `siblings`: in several parts, if it holds blocks.
  void append_inline(Box box, std::vector<Box>& siblings);

  // An anonymous box with no children, which inherits from `parent`.
  Box make(const Box& parent, Box::Kind kind, css::Display display);

 private:
  enum class Indent : std::uint8_t { Inherited, None };
  using StyleKey = std::tuple<std::shared_ptr<const css::Style>, css::Display, Indent>;

  std::shared_ptr<const css::Style> style_for(const Box& parent, css::Display display,
                                              Indent indent);
  template <typename Belongs>
  void wrap_runs(Box& parent, Belongs belongs, Box::Kind kind, css::Display display);
  void wrap_table_parts(Box& parent);
  void wrap_inline_content(Box& parent);
  void make_items(Box& parent);

  std::map<StyleKey, std::shared_ptr<const css::Style>> styles_;
};

}  // namespace askew::layout
