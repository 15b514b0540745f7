#include "css/support/standard_properties.h"

#include <algorithm>

#include "base/text.h"

namespace askew::css {
namespace {

using enum Reach;

// The names are those that Chromium 156 accepts in CSS.supports().
constexpr UndrawnProperties kUndrawnProperties[] = {
    // Input, scrolling, printing and tuning, none of which shows in a picture.
    {{"app-region buffered-rendering caret-animation caret-color caret-shape color-rendering "
      "dynamic-range-limit forced-color-adjust interactivity interest-delay interest-delay-end "
      "interest-delay-start overflow-anchor overscroll-behavior overscroll-behavior-block "
      "overscroll-behavior-inline overscroll-behavior-x overscroll-behavior-y page "
      "page-margin-safety page-orientation print-color-adjust reading-flow reading-order "
      "scroll-axis-lock scroll-behavior scroll-snap-stop scrollbar-color size speak "
      "text-size-adjust touch-action user-select view-transition-class view-transition-group "
      "view-transition-name view-transition-scope window-drag -webkit-app-region "
      "-webkit-font-smoothing -webkit-print-color-adjust -webkit-tap-highlight-color "
      "-webkit-text-decorations-in-effect -webkit-text-size-adjust -webkit-user-drag "
      "-webkit-user-modify -webkit-user-select"},
     Nowhere},
    // Each only adjusts something else that is warned of.
    {{"anchor-name anchor-scope column-rule-inset-cap column-rule-inset-cap-end "
      "column-rule-inset-cap-start column-rule-inset-junction column-rule-inset-junction-end "
      "column-rule-inset-junction-start math-depth math-shift math-style position-anchor "
      "position-try position-try-fallbacks position-try-order position-visibility "
      "row-rule-break row-rule-color row-rule-inset row-rule-inset-cap row-rule-inset-cap-end "
      "row-rule-inset-cap-start row-rule-inset-end row-rule-inset-junction "
      "row-rule-inset-junction-end row-rule-inset-junction-start row-rule-inset-start "
      "row-rule-visibility-items row-rule-width ruby-align ruby-overhang ruby-position "
      "rule-break rule-color rule-inset rule-inset-cap rule-inset-end rule-inset-junction "
      "rule-inset-start rule-overlap rule-visibility-items rule-width shape-image-threshold "
      "shape-margin timeline-trigger timeline-trigger-activation-range "
      "timeline-trigger-activation-range-end timeline-trigger-activation-range-start "
      "timeline-trigger-active-range timeline-trigger-active-range-end "
      "timeline-trigger-active-range-start timeline-trigger-name timeline-trigger-source "
      "trigger-scope -webkit-mask-box-image-outset -webkit-mask-box-image-repeat "
      "-webkit-mask-box-image-slice -webkit-mask-box-image-width -webkit-ruby-position "
      "-webkit-shape-image-threshold -webkit-shape-margin"},
     Nowhere},

    {{"animation-trigger border-shape column-rule-break column-rule-inset column-rule-inset-end "
      "column-rule-inset-start column-rule-visibility-items frame-sizing margin-trim row-rule "
      "row-rule-style rule rule-style scroll-initial-target scroll-marker-group "
      "scroll-target-group -webkit-mask-box-image -webkit-mask-box-image-source"},
     AnyBox,
     {"auto none normal 0"}},
    {{"-webkit-border-after -webkit-border-after-color -webkit-border-after-style "
      "-webkit-border-after-width -webkit-border-before -webkit-border-before-color "
      "-webkit-border-before-style -webkit-border-before-width -webkit-border-end "
      "-webkit-border-end-color -webkit-border-end-style -webkit-border-end-width "
      "-webkit-border-start -webkit-border-start-color -webkit-border-start-style "
      "-webkit-border-start-width -webkit-border-horizontal-spacing "
      "-webkit-border-vertical-spacing -webkit-logical-height -webkit-logical-width "
      "-webkit-max-logical-height -webkit-max-logical-width -webkit-min-logical-height "
      "-webkit-min-logical-width -webkit-perspective-origin-x -webkit-perspective-origin-y "
      "-webkit-transform-origin-x -webkit-transform-origin-y -webkit-transform-origin-z"},
     AnyBox},
    {{"flex-line-count"}, AnyBox, {"1"}},
    {{"corner-shape corner-block-end-shape corner-block-start-shape corner-bottom-left-shape "
      "corner-bottom-right-shape corner-bottom-shape corner-end-end-shape "
      "corner-end-start-shape corner-inline-end-shape corner-inline-start-shape "
      "corner-left-shape corner-right-shape corner-start-end-shape corner-start-start-shape "
      "corner-top-left-shape corner-top-right-shape corner-top-shape"},
     RoundedBox,
     {"round"}},
    {{"shape-outside -webkit-shape-outside"}, FloatedBox, {"none"}},
    {{"position-area"}, OutOfFlow, {"none"}},
    {{"-webkit-box-direction"}, OldFlexBox, {"normal"}},
    {{"-webkit-box-ordinal-group"}, OldFlexItem, {"1"}},

    {{"initial-letter text-fit -webkit-text-combine -webkit-text-security"},
     BoxWithText,
     {"auto none normal"}},
    {{"text-rendering"}, BoxWithText, {"auto optimizelegibility geometricprecision"}},
    {{"text-spacing-trim"}, BoxWithText, {"normal space-all"}},
    {{"-webkit-rtl-ordering"}, BoxWithText, {"logical"}},
};

}  // namespace

const UndrawnProperties* find_undrawn_property(std::string_view name) {
  const auto* row = std::ranges::find_if(
      kUndrawnProperties, [&](const UndrawnProperties& row) { return row.names.contains(name); });
  return row == std::end(kUndrawnProperties) ? nullptr : row;
}

std::vector<std::string_view> properties_without_effect() {
  std::vector<std::string_view> names;
  for (const UndrawnProperties& row : kUndrawnProperties) {
    if (row.reach != Nowhere) continue;
    for (const std::string_view name : split_at_spaces(row.names.words)) names.push_back(name);
  }
  return names;
}

}  // namespace askew::css
