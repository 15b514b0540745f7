#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "layout/context.h"
#include "layout/svg/svg_content.h"

namespace askew::layout::svg {

// Where an element is being laid out. Each level makes its own from the one that encloses it.
struct Scope {
  Context& context;
  Size viewport;  // In user units: what percentages refer to.
  bool in_clip = false;
  std::size_t depth = 0;
  // The patterns, clips, masks and markers that it is inside, innermost first.
  const css::StyledNode* resource = nullptr;
  const Scope* outside_resource = nullptr;

  // For the content of `inner`. Nothing if that would be inside itself.
  std::optional<Scope> enter(const css::StyledNode& inner) const;
  // For a child element. Throws an Error past the limits on depth and on expansion.
  Scope descend() const;

  // Null if there is no such element, or if `display: none` takes it out of the picture.
  const css::StyledNode* find(std::string_view id) const;
  void warn(const css::StyledNode& node, const std::string& message) const;

  // An attribute's length in user units, where percentages run across or down the viewport.
  std::optional<double> across(const css::StyledNode& node, std::string_view name) const;
  std::optional<double> down(const css::StyledNode& node, std::string_view name) const;
};

}  // namespace askew::layout::svg
