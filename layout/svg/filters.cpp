#include <algorithm>
#include <unordered_map>

#include "css/cascade/attribute_hints.h"
#include "layout/svg/attributes.h"
#include "layout/svg/elements.h"
#include "layout/svg/filter_primitives.h"

// Wires the primitives of a <filter> into a graph.
// https://drafts.fxtf.org/filter-effects-1/#FilterElement
namespace askew::layout::svg {
namespace {

template <typename... Kinds>
bool is_any(const FilterOperation& operation) {
  return (std::holds_alternative<Kinds>(operation) || ...);
}

// Whether its pixels could tell a page something that it may not know.
// https://drafts.fxtf.org/filter-effects-1/#tainted-filter-primitives
bool taints(const css::StyledNode& node, const FilterOperation& operation) {
  using namespace primitive;
  if (is_any<Flood, DropShadow>(operation)) return node.style().flood_color.current_share > 0;
  if (is_any<Lighting>(operation)) return node.style().lighting_color.current_share > 0;
  const auto* const image = std::get_if<Image>(&operation);
  return image && image->element;
}

// Chromium computes no styles inside a CSS box or a <filter> that has `display: none`.
bool is_unstyled(const css::StyledNode& primitive) {
  for (const css::StyledNode* node = &primitive; node; node = node->parent) {
    const bool drops_styles = !css::is_inside_svg(*node->element) || is_element(*node, "filter");
    if (node->style().display == css::Display::None && drops_styles) return true;
  }
  return false;
}

bool works_in_linear_rgb(const css::StyledNode& node, const FilterOperation& operation) {
  if (is_any<primitive::Flood, primitive::Image>(operation)) return false;
  if (!is_unstyled(node)) {
    return node.style().color_interpolation_filters == css::SvgColorSpace::Linearrgb;
  }
  constexpr std::string_view kName = "color-interpolation-filters";
  return (node.attribute(kName) ? node : *node.parent).attribute(kName) == "linearRGB";
}

class GraphBuilder {
 public:
  GraphBuilder(const Scope& scope, std::vector<FilterPrimitive>& primitives)
      : scope_(scope), primitives_(primitives) {}

  void add(const css::StyledNode& node, FilterOperation operation) {
    const bool needs_color =
        is_any<primitive::Flood, primitive::DropShadow, primitive::Lighting>(operation);
    if (needs_color && is_unstyled(node)) return;
    std::vector<std::size_t> inputs = inputs_of(node, operation);
    const bool is_tainted =
        taints(node, operation) ||
        std::ranges::any_of(inputs, [this](std::size_t input) { return tainted_[input]; });
    if (is_any<primitive::DisplacementMap>(operation) && tainted_[inputs.back()]) {
      operation = primitive::Copy{};
      inputs.pop_back();
    }
    const bool is_linear = works_in_linear_rgb(node, operation);
    primitives_.push_back({std::move(operation), std::move(inputs), is_linear,
                           scope_.length(node, "x"), scope_.length(node, "y"),
                           scope_.length(node, "width"), scope_.length(node, "height")});
    tainted_.push_back(is_tainted);
    previous_ = primitives_.size();
    const std::string_view name = node.attribute("result").value_or("");
    if (!name.empty()) results_[name] = previous_;
  }

 private:
  // A name that is not known stands for the previous result, as no name does.
  std::size_t input_of(const css::StyledNode& node, std::string_view attribute) {
    const std::string_view name = node.attribute(attribute).value_or("");
    if (name == "SourceGraphic") return 0;
    if (name == "SourceAlpha") return source_alpha();
    const auto found = results_.find(name);
    return found == results_.end() ? previous_ : found->second;
  }

  std::size_t source_alpha() {
    if (!source_alpha_) {
      primitives_.push_back({primitive::SourceAlpha{}, {0}});
      tainted_.push_back(tainted_.front());
      source_alpha_ = primitives_.size();
    }
    return *source_alpha_;
  }

  std::vector<std::size_t> inputs_of(const css::StyledNode& node,
                                     const FilterOperation& operation) {
    using namespace primitive;
    if (is_element(node, "feMerge")) {
      std::vector<std::size_t> inputs;
      for (const css::StyledNode* child : node.children) {
        if (is_element(*child, "feMergeNode")) inputs.push_back(input_of(*child, "in"));
      }
      return inputs;
    }
    if (is_any<Copy, Flood, Turbulence, Image>(operation)) return {};
    if (is_any<Blend, Composite>(operation)) return {input_of(node, "in2"), input_of(node, "in")};
    if (is_any<DisplacementMap>(operation)) return {input_of(node, "in"), input_of(node, "in2")};
    return {input_of(node, "in")};
  }

  const Scope& scope_;
  std::vector<FilterPrimitive>& primitives_;
  std::unordered_map<std::string_view, std::size_t> results_;
  std::vector<bool> tainted_{false};  // For each result.
  std::size_t previous_ = 0;
  std::optional<std::size_t> source_alpha_;
};

// `inside` is the scope of the <filter>.
std::shared_ptr<const SvgFilter> read_filter(const Scope& inside) {
  const css::StyledNode& node = *inside.resource;
  SvgFilter filter{
      .position = inside.region_position(),
      .size = inside.region_size(),
      .region_in_box_units = node.attribute("filterUnits") != "userSpaceOnUse",
      .primitives_in_box_units = node.attribute("primitiveUnits") == "objectBoundingBox",
      .viewport = inside.viewport,
      .owner = inside.linked};
  GraphBuilder graph(inside, filter.primitives);
  for (const css::StyledNode* child : node.children) {
    if (child->is_text()) continue;
    if (std::optional<FilterOperation> operation = operation_of(inside.descend(), *child)) {
      graph.add(*child, std::move(*operation));
    }
  }
  return std::make_shared<const SvgFilter>(std::move(filter));
}

}  // namespace

std::vector<std::shared_ptr<const SvgFilter>> filters_for(const Scope& scope,
                                                          const css::StyledNode& node,
                                                          std::span<const css::Filter> functions) {
  std::vector<std::shared_ptr<const SvgFilter>> filters;
  for (const css::Filter& function : functions) {
    if (function.kind != css::FilterKind::Url) continue;
    const std::optional<Scope> inside =
        scope.follow(node, function.url, "filter", Scope::Hidden::Found);
    filters.push_back(inside ? read_filter(*inside) : nullptr);
  }
  return filters;
}

}  // namespace askew::layout::svg
