#pragma once

#include <span>

#include "css/values/value_context.h"
#include "layout/fragment.h"

namespace askew::css {
struct TextRule;
}

namespace askew::dom {
struct Document;
}

namespace askew::layout {

// Whether a node's box is the containing block of its fixed descendants, and so of its absolute
// ones too. The transforms stage owns the rule. `kind` tells inline boxes from the rest.
using HoldsFixed = bool (*)(const css::StyledNode& node, Fragment::Kind kind);

struct LayoutInput {
  const dom::Document& document;
  const css::StyledNode& root;
  Size viewport;
  Fonts& fonts;
  dom::Resources& resources;
  HoldsFixed holds_fixed;
  // An SVG document that is shown as an image fills the viewport, whatever size it asks for.
  bool is_image = false;
  const css::Environment* environment = nullptr;      // What <picture> and `srcset` choose by.
  std::span<const css::StyledNode* const> top_layer;  // See StyleEngine::top_layer().
  const std::vector<css::TextRule>* text_rules = nullptr;
  int threads = 1;  // 0 for one per core.
};

// All that `input` refers to must outlive the result. `before` is the page's last
// FragmentTree::boxes, if it has had a layout: lines that have not changed since are not measured
// again.
FragmentTree lay_out(const LayoutInput& input, std::shared_ptr<KeptBoxes> before = nullptr);
// The same boxes in another viewport, if no style has changed. Lines that still fit are reused.
FragmentTree lay_out_resized(FragmentTree before, Size viewport);

// The boxes that lay_out() would start from, as text.
std::string dump_boxes(const LayoutInput& input);

}  // namespace askew::layout
