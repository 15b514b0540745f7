#pragma once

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
std::optional<Part> lay_out_shape(const Scope& scope, const css::StyledNode& node);
std::optional<Part> lay_out_text(const Scope& scope, const css::StyledNode& node);

// The outline of a basic shape or a <path>. Empty for other elements.
Path outline_of(const Scope& scope, const css::StyledNode& node);
// `path`, filled and stroked as `node` asks. Paint servers measure against `bounding_box`.
Part painted_part(const Scope& scope, const css::StyledNode& node, Path path,
                  const Rect& bounding_box);
SvgBrush brush_for(const Scope& scope, const css::SvgPaint& paint, const Rect& bounding_box);
std::vector<Fragment> lay_out_markers(const Scope& scope, const css::Style& style,
                                      const SvgShape& shape);

// Null unless the style's clip-path names a <clipPath>, or its mask a <mask>. `placement` maps the
// space of `bounding_box` to user space.
std::shared_ptr<const SvgResource> clip_for(const Scope& scope, const css::Style& style,
                                            const Rect& bounding_box, const Matrix& placement = {});
std::shared_ptr<const SvgResource> mask_for(const Scope& scope, const css::Style& style,
                                            const Rect& bounding_box, const Matrix& placement = {});

}  // namespace askew::layout::svg
