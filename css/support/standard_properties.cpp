#include "css/support/standard_properties.h"

#include <algorithm>

#include "css/property.h"

namespace askew::css {
namespace {

using enum Reach;

// The names are those that Chromium 156 accepts in CSS.supports().
constexpr UndrawnProperties kUndrawnProperties[] = {
    // Input, scrolling, printing and tuning, none of which shows in a picture.
    {{"app-region buffered-rendering caret-animation caret-color caret-shape color-rendering "
      "dynamic-range-limit forced-color-adjust interactivity interest-delay interest-delay-end "
      "interest-delay-start overflow-anchor overlay overscroll-behavior overscroll-behavior-block "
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
    {{"anchor-name anchor-scope animation-range animation-range-end animation-range-start "
      "column-rule-inset-cap column-rule-inset-cap-end column-rule-inset-cap-start "
      "column-rule-inset-junction column-rule-inset-junction-end column-rule-inset-junction-start "
      "container container-name font-optical-sizing hyphenate-character hyphenate-limit-chars "
      "interpolate-size math-depth math-shift math-style offset-anchor offset-distance "
      "offset-position offset-rotate position-anchor position-try position-try-fallbacks "
      "position-try-order position-visibility row-rule-break row-rule-color row-rule-inset "
      "row-rule-inset-cap row-rule-inset-cap-end row-rule-inset-cap-start row-rule-inset-end "
      "row-rule-inset-junction row-rule-inset-junction-end row-rule-inset-junction-start "
      "row-rule-inset-start row-rule-visibility-items row-rule-width ruby-align ruby-overhang "
      "ruby-position rule-break rule-color rule-inset rule-inset-cap rule-inset-end "
      "rule-inset-junction rule-inset-start rule-overlap rule-visibility-items rule-width "
      "scroll-timeline scroll-timeline-axis scroll-timeline-name shape-image-threshold "
      "shape-margin text-box-edge text-emphasis-color text-emphasis-position timeline-scope "
      "timeline-trigger timeline-trigger-activation-range timeline-trigger-activation-range-end "
      "timeline-trigger-activation-range-start timeline-trigger-active-range "
      "timeline-trigger-active-range-end timeline-trigger-active-range-start "
      "timeline-trigger-name timeline-trigger-source trigger-scope view-timeline "
      "view-timeline-axis view-timeline-inset view-timeline-name -webkit-hyphenate-character "
      "-webkit-mask-box-image-outset -webkit-mask-box-image-repeat -webkit-mask-box-image-slice "
      "-webkit-mask-box-image-width -webkit-ruby-position -webkit-shape-image-threshold "
      "-webkit-shape-margin -webkit-text-emphasis-color -webkit-text-emphasis-position"},
     Nowhere},

    {{"animation-timeline animation-trigger baseline-source border-shape column-rule-break "
      "column-rule-inset column-rule-inset-end column-rule-inset-start "
      "column-rule-visibility-items container-type frame-sizing margin-trim offset offset-path "
      "row-rule row-rule-style rule rule-style scroll-initial-target scroll-marker-group "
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
    {{"field-sizing"}, AnyBox, {"fixed"}},
    {{"flex-line-count"}, AnyBox, {"1"}},
    {{"box-decoration-break -webkit-box-decoration-break"}, SplitBox, {"slice"}},
    {{"corner-shape corner-block-end-shape corner-block-start-shape corner-bottom-left-shape "
      "corner-bottom-right-shape corner-bottom-shape corner-end-end-shape corner-end-start-shape "
      "corner-inline-end-shape corner-inline-start-shape corner-left-shape corner-right-shape "
      "corner-start-end-shape corner-start-start-shape corner-top-left-shape "
      "corner-top-right-shape corner-top-shape"},
     RoundedBox,
     {"round"}},
    {{"shape-outside -webkit-shape-outside"}, Float, {"none"}},
    {{"position-area"}, OutOfFlow, {"none"}},
    {{"resize"}, Scroller, {"none"}},
    {{"image-orientation object-view-box"}, Image, {"from-image"}},
    {{"-webkit-box-direction"}, OldFlexBox, {"normal"}},
    {{"-webkit-box-ordinal-group"}, OldFlexItem, {"1"}},

    {{"font-feature-settings font-language-override font-palette font-size-adjust "
      "font-synthesis-small-caps font-synthesis-style font-synthesis-weight "
      "font-variant-alternates font-variant-east-asian font-variant-emoji font-variant-numeric "
      "font-variant-position font-variation-settings initial-letter line-break text-box "
      "text-box-trim text-combine-upright text-emphasis text-emphasis-style text-fit "
      "text-underline-position -webkit-font-feature-settings -webkit-line-break "
      "-webkit-text-combine -webkit-text-emphasis -webkit-text-emphasis-style "
      "-webkit-text-security"},
     Text,
     {"auto none normal"}},
    {{"font-synthesis"}, Text, {"weight style small-caps"}},
    {{"font-variant-ligatures"}, Text, {"normal common-ligatures contextual"}},
    {{"hyphens"}, Text, {"manual"}},
    {{"text-autospace"}, Text, {"no-autospace"}},
    {{"text-decoration-skip-ink"}, Text, {"auto"}},
    {{"text-justify"}, Text, {"auto inter-word"}},
    {{"text-orientation -webkit-text-orientation"}, Text, {"mixed vertical-right"}},
    {{"text-rendering"}, Text, {"auto optimizelegibility geometricprecision"}},
    {{"text-spacing-trim"}, Text, {"normal space-all"}},
    {{"text-wrap-mode white-space-collapse"}, Text, {"wrap collapse"}},
    {{"-webkit-rtl-ordering"}, Text, {"logical"}},
};

}  // namespace

const UndrawnProperties* find_undrawn_property(std::string_view name) {
  const Declarable* known = find_declarable(name);
  if (known && !known->longhands.empty()) return nullptr;
  const auto* row = std::ranges::find_if(
      kUndrawnProperties, [&](const UndrawnProperties& row) { return row.names.contains(name); });
  return row == std::end(kUndrawnProperties) ? nullptr : row;
}

}  // namespace askew::css
