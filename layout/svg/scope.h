#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>

#include "layout/context.h"
#include "layout/svg/svg_content.h"

namespace askew::layout::svg {

// Another file that a filter, mask or clip is in, with its styles.
struct LinkedDocument;

// What the SVG of one run of layout shares.
struct Shared {
  std::size_t resource_nodes = 0;  // How many nodes the resources have expanded to so far.
  std::unordered_map<const dom::Document*, std::shared_ptr<const LinkedDocument>> documents;
};

// Where an element is being laid out. Each level makes its own from the one that encloses it.
struct Scope {
  Context& context;
  Size viewport;               // In user units: what percentages refer to.
  double pixels_per_unit = 1;  // By the viewBoxes alone.
  bool in_clip = false;
  std::size_t depth = 0;
  // The patterns, clips, masks, markers and filters that it is inside, innermost first.
  const css::StyledNode* resource = nullptr;
  const Scope* outside_resource = nullptr;
  std::shared_ptr<const LinkedDocument> linked;  // Null in the page's own document.
  // The <use> or marked shape that `context-fill` and `context-stroke` refer to, and its scope.
  const css::StyledNode* context_element = nullptr;
  const Scope* context_scope = nullptr;

  // For the content of `inner`. Nothing if that would be inside itself.
  std::optional<Scope> enter(const css::StyledNode& inner) const;
  // For a child element. Throws an Error past the limits on depth and on expansion.
  Scope descend() const;

  // For the content of the `tag` element that `url` names, which becomes `resource`. Nothing if
  // there is none, or if that would be inside itself. `user` is the element that has the URL.
  enum class Hidden { Missing, Found };
  std::optional<Scope> follow(const css::StyledNode& user, const dom::Url& url,
                              std::string_view tag, Hidden hidden = Hidden::Missing) const;

  const dom::Document& document() const;
  std::shared_ptr<const dom::Image> image_of(const css::StyledNode& node) const;  // By its href.
  // Null if there is no such element, or if `display: none` takes it out of the picture.
  const css::StyledNode* find(std::string_view id) const;
  // The same for the element of this document that the href of `node` names.
  const css::StyledNode* target_of(const css::StyledNode& node) const;
  void warn(const css::StyledNode& node, const std::string& message) const;

  std::optional<css::Length> length(const css::StyledNode& node, std::string_view name) const;
  // An attribute's length in user units, where percentages run across or down the viewport.
  std::optional<double> across(const css::StyledNode& node, std::string_view name) const;
  std::optional<double> down(const css::StyledNode& node, std::string_view name) const;

  // The region of `resource`, which is a <mask> or a <filter>.
  css::LengthPair region_position() const;
  css::LengthPair region_size() const;
};

}  // namespace askew::layout::svg
