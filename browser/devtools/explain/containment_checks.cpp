// A transformed box is the containing block of all that is inside it.

#include <algorithm>

#include "browser/devtools/explain/checks.h"
#include "browser/devtools/explain/traits.h"
#include "css/transformation.h"

namespace askew::browser::checks {
namespace {

// A transform that moves nothing is there for some browser's sake, and can go.
EditList removal_if_idle(Inquiry& inquiry, const Citation& culprit) {
  const StyledNode& node = *culprit.node;
  const bool is_hint =
      culprit.property == "will-change" || (culprit.property.ends_with("transform") &&
                                            inquiry.matrix_of(node, node.style()).is_identity());
  if (!is_hint) return {};
  return set_value(culprit, culprit.property == "will-change" ? "auto" : "none");
}

}  // namespace

void check_fixed_captured(Inquiry& inquiry, const StyledNode& node) {
  const transforms::Cause& containing_block = inquiry.placement(node)->containing_block;
  if (node.style().position != css::Positioning::Fixed || !containing_block.property) return;
  const Citation culprit = cite(inquiry.page(), containing_block);
  inquiry.warn(
      {Kind::FixedCaptured, culprit,
       in_words(culprit) +
           " makes that element the containing block of the fixed boxes inside it. So " +
           label_of(node) +
           " is placed against it and scrolls with it, rather than staying in the viewport.",
       "Move " + label_of(node) + " out of " + culprit.element +
           ", or move the declaration to an element that does not contain it.",
       removal_if_idle(inquiry, culprit)});
}

void check_absolute_captured(Inquiry& inquiry, const StyledNode& node) {
  const transforms::Cause& containing_block = inquiry.placement(node)->containing_block;
  const css::Style& style = node.style();
  if (style.position != css::Positioning::Absolute || !is_by_transform(containing_block) ||
      containing_block.node->style().position != css::Positioning::Static ||
      preserves_3d(*containing_block.node) ||
      std::ranges::none_of(kSides, [&](Side side) { return style.inset(side).has_value(); })) {
    return;
  }
  const Citation culprit = cite(inquiry.page(), containing_block);
  const RestRecord::Entry* before = inquiry.rest().find(node);
  const bool jumps =
      before && before->box && before->box->containing_block != containing_block.node;
  inquiry.warn_or_note(
      jumps, {Kind::AbsoluteCaptured, culprit,
              in_words(culprit) +
                  " makes that element a containing block, although it has no position. So " +
                  label_of(node) +
                  (jumps ? " jumps to a new place against it."
                         : " is placed against it, not against the nearest positioned ancestor."),
              "If that is meant, add `position: relative` to " + culprit.element +
                  ". If not, move " + label_of(node) + " out of it.",
              jumps ? add_to(inquiry.home_of(*containing_block.node), {{"position", "relative"}})
                    : EditList()});
}

// https://drafts.csswg.org/css-transforms-1/#transform-rendering
void check_fixed_background(Inquiry& inquiry, const StyledNode& node) {
  const css::Style& style = node.style();
  const bool has_image = std::ranges::any_of(
      style.background_image, [](const css::Image& image) { return !image.is_none(); });
  if (!has_image || std::ranges::count(style.background_attachment, css::Attachment::Fixed) == 0 ||
      inquiry.page().fragments().canvas_source == &node) {
    return;
  }
  const StyledNode* cause = &node;
  while (cause && !(css::has_transform(cause->style()) && inquiry.is_transformable(*cause))) {
    cause = cause->parent;
  }
  if (!cause) return;
  const Citation culprit = inquiry.cite_motion(*cause);
  inquiry.warn({Kind::BackgroundScrolls, culprit,
                "Under " + in_words(culprit) +
                    ", `background-attachment: fixed` acts as `scroll`. So the background of " +
                    label_of(node) + " is placed against its own box, and moves with the page.",
                "Remove the transform, or draw the picture in a fixed box outside it.",
                removal_if_idle(inquiry, culprit)});
}

}  // namespace askew::browser::checks
