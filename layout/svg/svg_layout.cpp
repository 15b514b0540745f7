#include "layout/svg/svg_layout.h"

#include <algorithm>

#include "layout/svg/attributes.h"
#include "layout/svg/elements.h"
#include "layout/svg/motion.h"

namespace askew::layout {
namespace {

std::optional<double> absolute_length(const LayoutInput& input, const css::StyledNode& node,
                                      std::string_view name) {
  const std::optional<css::Length> length = svg::length_attribute(input, node, name);
  if (!length || length->has_percentage() || length->px < 0) return std::nullopt;
  return length->px;
}

}  // namespace

bool names_svg_element(const css::Style& style) {
  const auto is_url = [](const css::Filter& filter) { return filter.kind == css::FilterKind::Url; };
  const auto has_fragment = [](const css::Image& image) { return !image.url.fragment.empty(); };
  return std::get_if<dom::Url>(style.clip_path.shape.get()) ||
         std::ranges::any_of(style.mask_image, has_fragment) ||
         std::ranges::any_of(style.filter, is_url) ||
         std::ranges::any_of(style.backdrop_filter, is_url);
}

// https://svgwg.org/svg2-draft/coords.html#SizingSVGInCSS
dom::NaturalSize svg_natural_size(const LayoutInput& input, const css::StyledNode& svg) {
  dom::NaturalSize natural{absolute_length(input, svg, "width"),
                           absolute_length(input, svg, "height")};
  const std::optional<Rect> view_box = svg::view_box_of(svg);
  if (natural.width > 0.0 && natural.height > 0.0) {
    natural.ratio = *natural.width / *natural.height;
  } else if (view_box && !view_box->empty()) {
    natural.ratio = view_box->width / view_box->height;
  }
  return natural;
}

void lay_out_svg_content(Context& context, Fragment& fragment) {
  const css::StyledNode& node = *fragment.node;
  const Rect viewport = Rect::at({}, fragment.content_box().size());
  const bool is_root = node.parent == nullptr;

  // An image with a size of its own but no viewBox is stretched to the size at which it is shown.
  const dom::NaturalSize natural = svg_natural_size(context.input(), node);
  const bool stretches = is_root && context.input().is_image && !svg::view_box_of(node);
  const double zoom = node.style().effective_zoom;  // The styles inside are free of it.
  const Rect own = stretches ? Rect{0, 0, natural.width.value_or(viewport.width),
                                    natural.height.value_or(viewport.height)}
                             : viewport.scaled(1 / zoom);
  svg::Part part =
      own.empty() ? svg::Part{} : svg::lay_out_viewport({context, own.size()}, node, own);
  if (stretches && !own.empty()) {
    part.content.inner = Matrix::scaling(viewport.width / own.width, viewport.height / own.height);
  } else if (zoom != 1) {
    part.content.inner = Matrix::scaling(zoom, zoom) * part.content.inner;
  }

  if (is_root || node.style().overflow_x != css::Overflow::Visible) {
    part.content.viewport = viewport;
  }
  part.content.view_box = viewport;
  fragment.svg = std::make_shared<const SvgContent>(std::move(part.content));
  fragment.children = std::move(part.children);
}

void attach_svg_references(Context& context, Fragment& fragment) {
  const Rect box = Rect::at({}, fragment.box.size());
  const svg::Scope scope{context, box.size()};
  std::shared_ptr<const Path> offset_path = svg::referenced_offset_path(scope, fragment.style());
  if (!offset_path && !names_svg_element(fragment.style())) return;
  SvgContent content = fragment.svg ? *fragment.svg : SvgContent{};
  svg::attach_effects(scope, *fragment.node, box, content);
  content.offset_path = std::move(offset_path);
  fragment.svg = std::make_shared<const SvgContent>(std::move(content));
}

Rect svg_reference_box(const Fragment& fragment) {
  switch (fragment.style().transform_box) {
    case css::TransformBox::ViewBox: return fragment.svg->view_box;
    case css::TransformBox::ContentBox:
    case css::TransformBox::FillBox: return fragment.box;
    default: return fragment.svg->stroke_box;
  }
}

}  // namespace askew::layout
