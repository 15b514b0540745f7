#pragma once

#include <span>

#include "layout/svg/scope.h"

// How the parts of SVG layout call each other.
namespace askew::layout::svg {

// A fragment whose SvgContent can still be changed.
struct Part {
  const css::StyledNode* node = nullptr;  // Null for a group that no element stands for.
  Rect box;
  SvgContent content;
  std::vector<Fragment> children;

  Fragment finish() &&;
};

// A group whose boxes cover its children, which are in the space that `inner` maps from.
Part group_of(const css::StyledNode* node, std::vector<Fragment> children,
              const Matrix& inner = {});
Part wrapped(Part only_child, const Matrix& inner = {});
std::vector<Fragment> lay_out_children(const Scope& scope, const css::StyledNode& parent);
// The children of `node` in a new viewport, through its viewBox.
Part lay_out_viewport(const Scope& scope, const css::StyledNode& node, const Rect& viewport);

// Each gives nothing if the element draws nothing.
std::optional<Fragment> lay_out_element(const Scope& scope, const css::StyledNode& node);
std::optional<Part> lay_out_shape(const Scope& scope, const css::StyledNode& node);
std::optional<Part> lay_out_text(const Scope& scope, const css::StyledNode& node);

// The outline of a basic shape or a <path>. Empty for other elements.
Path outline_of(const Scope& scope, const css::StyledNode& node);
// `path`, filled and stroked as `node` asks. Paint servers measure against `bounding_box`.
Part painted_part(const Scope& scope, const css::StyledNode& node, Path path,
                  const Rect& bounding_box);
// `property` is `fill` or `stroke`.
SvgBrush brush_for(const Scope& scope, const css::StyledNode& node,
                   css::SvgPaint css::Style::*property, const Rect& bounding_box);
std::vector<Fragment> lay_out_markers(const Scope& scope, const css::StyledNode& node,
                                      const SvgShape& shape);

// Fills in the clip, masks and filters that `node` names. `placement` maps the space of
// `bounding_box` to user space.
void attach_effects(const Scope& scope, const css::StyledNode& node, const Rect& bounding_box,
                    SvgContent& content, const Matrix& placement = {});
// One for each url() among `functions`, which are `node`'s.
std::vector<std::shared_ptr<const SvgFilter>> filters_for(const Scope& scope,
                                                          const css::StyledNode& node,
                                                          std::span<const css::Filter> functions);

}  // namespace askew::layout::svg
