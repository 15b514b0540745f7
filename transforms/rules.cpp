#include "transforms/rules.h"

#include <algorithm>
#include <initializer_list>

#include "dom/document.h"

namespace askew::transforms {
namespace {

using css::PropertyId;
using css::StyledNode;
using layout::Fragment;

Trigger will_change(const css::Style& style, std::initializer_list<PropertyId> properties) {
  const auto found = std::find_first_of(style.will_change.begin(), style.will_change.end(),
                                        properties.begin(), properties.end());
  return found == style.will_change.end() ? Trigger() : PropertyId::will_change;
}

bool is_inline_box(Fragment::Kind kind) {
  return kind == Fragment::Kind::Inline || kind == Fragment::Kind::BlockInInline;
}

bool is_inside_svg_text(const StyledNode& node) {
  const StyledNode* parent = node.parent;
  while (parent && parent->element->tag == "a") parent = parent->parent;
  if (!parent) return false;
  const std::string_view tag = parent->element->tag;
  return tag == "text" || tag == "tspan" || tag == "textPath";
}

const StyledNode* parent_with_box(const StyledNode& node) {
  const StyledNode* parent = node.parent;
  while (parent && parent->style().display == css::Display::Contents) parent = parent->parent;
  return parent;
}

bool is_in_3d_context(const StyledNode& node) {
  const StyledNode* parent = parent_with_box(node);
  return parent && parent->style().transform_style == css::TransformStyle::Preserve3d &&
         parent->style().display != css::Display::Inline && !grouping_trigger(*parent);
}

Trigger transform_related_trigger(const StyledNode& node, Fragment::Kind kind) {
  if (!is_transformable(node, kind)) return {};
  const css::Style& style = node.style();
  if (const Trigger trigger = transform_trigger(node)) return trigger;
  if (style.perspective) return PropertyId::perspective;
  if (style.transform_style == css::TransformStyle::Preserve3d) return PropertyId::transform_style;
  if (style.backface_visibility == css::BackfaceVisibility::Hidden && is_in_3d_context(node)) {
    return PropertyId::backface_visibility;
  }
  return will_change(style, {PropertyId::perspective, PropertyId::transform_style});
}

Trigger filter_trigger(const css::Style& style) {
  if (!style.filter.empty()) return PropertyId::filter;
  if (!style.backdrop_filter.empty()) return PropertyId::backdrop_filter;
  return will_change(style, {PropertyId::filter, PropertyId::backdrop_filter});
}

Trigger containment_trigger(const css::Style& style, Fragment::Kind kind) {
  if (is_inline_box(kind) || kind == Fragment::Kind::TablePart) return {};
  if (style.contain.layout || style.contain.paint) return PropertyId::contain;
  return will_change(style, {PropertyId::contain});
}

// The properties that need the element and its descendants drawn as one picture.
Trigger effect_trigger(const StyledNode& node) {
  const css::Style& style = node.style();
  if (style.opacity < 1 || node.animates_opacity) return PropertyId::opacity;
  if (const Trigger trigger = filter_trigger(style)) return trigger;
  if (style.box_reflect.mirror) return PropertyId::box_reflect;
  if (style.clip_path.shape) return PropertyId::clip_path;
  if (has_mask_image(style)) return PropertyId::mask_image;
  if (style.mix_blend_mode != css::BlendMode::Normal) return PropertyId::mix_blend_mode;
  if (style.isolation == css::Isolation::Isolate) return PropertyId::isolation;
  return will_change(style, {PropertyId::opacity});
}

bool takes_z_index(const Fragment& fragment) {
  return fragment.kind != Fragment::Kind::Svg &&
         (fragment.style().position != css::Positioning::Static ||
          fragment.role == Fragment::Role::Item);
}

}  // namespace

bool is_transformable(const StyledNode& node, Fragment::Kind kind) {
  const css::Display display = node.style().display;
  const bool is_column =
      display == css::Display::TableColumn || display == css::Display::TableColumnGroup;
  return !is_inline_box(kind) && kind != Fragment::Kind::Text &&
         !(kind == Fragment::Kind::Svg && is_inside_svg_text(node)) &&
         !(kind == Fragment::Kind::TablePart && is_column);
}

Trigger transform_trigger(const StyledNode& node) {
  const css::Style& style = node.style();
  if (!style.transform.empty()) return PropertyId::transform;
  if (style.translate) return PropertyId::translate;
  if (style.rotate) return PropertyId::rotate;
  if (style.scale) return PropertyId::scale;
  if (style.offset_path.route) return PropertyId::offset_path;
  if (style.offset_position.position) return PropertyId::offset_position;
  if (node.animates_transform) return PropertyId::transform;
  return will_change(
      style, {PropertyId::transform, PropertyId::translate, PropertyId::rotate, PropertyId::scale,
              PropertyId::offset_path, PropertyId::offset_position});
}

Trigger fixed_containment_trigger(const StyledNode& node, Fragment::Kind kind) {
  if (const Trigger trigger = transform_related_trigger(node, kind)) return trigger;
  if (const Trigger trigger = filter_trigger(node.style()); trigger && node.parent) return trigger;
  return containment_trigger(node.style(), kind);
}

bool holds_fixed(const StyledNode& node, Fragment::Kind kind) {
  return fixed_containment_trigger(node, kind).has_value();
}

Trigger stacking_trigger(const Fragment& fragment) {
  const StyledNode& node = *fragment.node;
  const css::Style& style = node.style();
  if (style.z_index && takes_z_index(fragment)) return PropertyId::z_index;
  if (style.position == css::Positioning::Fixed || style.position == css::Positioning::Sticky) {
    return PropertyId::position;
  }
  if (const Trigger trigger = transform_related_trigger(node, fragment.kind)) return trigger;
  if (const Trigger trigger = effect_trigger(node)) return trigger;
  if (const Trigger trigger = containment_trigger(style, fragment.kind)) return trigger;
  if (takes_z_index(fragment) && will_change(style, {PropertyId::z_index})) {
    return PropertyId::will_change;
  }
  return will_change(style, {PropertyId::position, PropertyId::clip_path, PropertyId::mask_image,
                             PropertyId::mix_blend_mode, PropertyId::isolation});
}

int stack_level(const Fragment& fragment) {
  return takes_z_index(fragment) ? fragment.style().z_index.value_or(0) : 0;
}

Trigger grouping_trigger(const StyledNode& node) {
  const css::Style& style = node.style();
  if (style.overflow_x != css::Overflow::Visible) return PropertyId::overflow_x;
  if (style.overflow_y != css::Overflow::Visible) return PropertyId::overflow_y;
  if (const Trigger trigger = effect_trigger(node)) return trigger;
  if (style.clip && style.is_out_of_flow()) return PropertyId::clip;
  if (style.contain.paint) return PropertyId::contain;
  // A child that blends needs its parent isolated.
  const bool child_blends =
      std::any_of(node.children.begin(), node.children.end(), [](const StyledNode* child) {
        return !child->is_text() && child->style().display != css::Display::None &&
               child->style().mix_blend_mode != css::BlendMode::Normal;
      });
  return child_blends ? PropertyId::mix_blend_mode : Trigger();
}

bool has_mask_image(const css::Style& style) {
  return std::any_of(style.mask_image.begin(), style.mask_image.end(),
                     [](const css::Image& image) { return !image.is_none(); });
}

}  // namespace askew::transforms
