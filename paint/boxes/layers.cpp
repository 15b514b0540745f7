#include "paint/boxes/layers.h"

#include "paint/boxes/borders.h"
#include "paint/effects/filters.h"
#include "paint/effects/sheet.h"
#include "paint/filters/color_kernels.h"
#include "paint/images/picture.h"
#include "paint/text/text.h"
#include "transforms/mask_boxes.h"

namespace askew::paint {
namespace {

using css::VisualBox;

// A list that is shorter than the list of images repeats.
template <typename Value>
const Value& for_layer(const std::vector<Value>& values, std::size_t layer) {
  return values[layer % values.size()];
}

// One image, and all that decides where it shows.
struct Layer {
  const css::Image& image;
  const css::Style& style;
  TileRules rules;
  Rect positioning_area;
};

void fill_with_layer(const DrawContext& context, const Layer& layer, const RoundedRect& shape) {
  const Tiling tiling = lay_out_tiles(layer.rules, natural_size(layer.image),
                                      layer.positioning_area, context.device_scale);
  if (tiling.tile().empty()) return;
  if (const auto picture = Picture::of(layer.image, tiling.tile().size(), layer.style)) {
    picture->fill(context, tiling, shape);
  }
}

// Combines what `draw` draws within `bounds` with the surface, by any operator.
template <typename Draw>
void combine(const DrawContext& context, const Rect& bounds, cairo_operator_t op,
             const Draw& draw) {
  if (op == CAIRO_OPERATOR_OVER) {
    draw(context);
    return;
  }
  Sheet sheet(context, bounds);
  draw(sheet.context());
  sheet.composite(op);
}

// https://drafts.csswg.org/css-backgrounds-3/#backgrounds
class Background {
 public:
  // Without a `canvas`, each layer is clipped to one of the box's own shapes.
  Background(const transforms::Drawing& drawing, const SnappedBox& box, std::optional<Rect> canvas)
      : drawing_(drawing), box_(box), style_(drawing.style_source->style()), canvas_(canvas) {}

  bool empty() const {
    const auto is_none = [](const css::Image& image) { return image.is_none(); };
    return style_.resolve(style_.background_color).is_transparent() &&
           std::all_of(style_.background_image.begin(), style_.background_image.end(), is_none);
  }

  void draw(const DrawContext& context) const {
    const auto& modes = style_.background_blend_mode;
    const auto is_normal = [](css::BlendMode mode) { return mode == css::BlendMode::Normal; };
    if (std::all_of(modes.begin(), modes.end(), is_normal)) {
      draw_layers(context);
      return;
    }
    // The layers blend with each other, and not with what is behind the box.
    Sheet group(context, bounds());
    draw_layers(group.context());
    group.composite();
  }

 private:
  Rect bounds() const { return canvas_.value_or(box_.border_shape().rect); }

  bool scrolls_with_content(std::size_t layer) const {
    return for_layer(style_.background_attachment, layer) == css::Attachment::Local && !canvas_ &&
           style_.overflow_x != css::Overflow::Visible && style_.overflow_x != css::Overflow::Clip;
  }

  // How far the box's content reaches past its padding box.
  Edges overflow() const {
    const layout::Fragment& fragment = box_.fragment();
    const Rect port = fragment.padding_box();
    Rect all = port;
    if (fragment.folded) {
      all = all.united(fragment.from_lines(fragment.folded->margin_boxes).outset(fragment.padding));
    }
    for (const layout::Fragment& child : fragment.children) {
      all = all.united(child.margin_box().outset(fragment.padding));
    }
    return {0, all.right() - port.right(), all.bottom() - port.bottom(), 0};
  }

  Rect positioning_area(std::size_t layer, double device_scale) const {
    if (drawing_.fixed_area &&
        for_layer(style_.background_attachment, layer) == css::Attachment::Fixed) {
      return drawing_.fixed_area->snapped(device_scale);
    }
    const Rect area = box_.unbroken_shape(for_layer(style_.background_origin, layer)).rect;
    if (!scrolls_with_content(layer)) return area;
    return area.outset(overflow()).moved(-drawing_.scrolled).snapped(device_scale);
  }

  RoundedRect painting_shape(std::size_t layer) const {
    if (canvas_) return {*canvas_};
    const VisualBox clip = for_layer(style_.background_clip, layer);
    if (clip != VisualBox::BorderBox) return box_.shape(clip);
    if (scrolls_with_content(layer)) return box_.shape(VisualBox::PaddingBox);
    // Where a border hides the edge, the background stops short, or it would fringe the curves.
    const RoundedRect& shape = box_.border_shape();
    return shape.is_rounded() ? shape.inset(hidden_background_margin(box_)) : shape;
  }

  // Calls `fill` with the layer's shape, and keeps to the text or the border if the layer asks for
  // that.
  template <typename Fill>
  void draw_clipped(const DrawContext& context, std::size_t layer, const Fill& fill) const {
    const VisualBox clip = for_layer(style_.background_clip, layer);
    if (canvas_ || (clip != VisualBox::Text && clip != VisualBox::BorderArea)) {
      fill(context, painting_shape(layer));
      return;
    }
    Sheet paint(context, bounds());
    Sheet silhouette(context, bounds());
    fill(paint.context(), box_.border_shape());
    if (clip == VisualBox::Text) {
      draw_text_silhouette(silhouette.context(), box_.fragment(),
                           drawing_.offset - drawing_.scrolled);
    } else {
      draw_border_silhouette(silhouette.context(), box_);
    }
    paint.composite_through(silhouette);
  }

  void draw_color(const DrawContext& context) const {
    const css::Color color = style_.resolve(style_.background_color);
    if (color.is_transparent()) return;
    const std::size_t bottom_layer = style_.background_image.size() - 1;
    draw_clipped(context, bottom_layer, [&](const DrawContext& target, const RoundedRect& shape) {
      set_color(target.cairo, color);
      add_path(target.cairo, shape);
      cairo_fill(target.cairo);
    });
  }

  void draw_layers(const DrawContext& context) const {
    draw_color(context);
    for (std::size_t i = style_.background_image.size(); i-- > 0;) {
      if (style_.background_image[i].is_none()) continue;
      const TileRules rules{
          for_layer(style_.background_size, i),
          {for_layer(style_.background_position_x, i), for_layer(style_.background_position_y, i)},
          for_layer(style_.background_repeat, i)};
      const Layer layer{style_.background_image[i], style_, rules,
                        positioning_area(i, context.device_scale)};
      const auto fill = [&](const DrawContext& target, const RoundedRect& shape) {
        fill_with_layer(target, layer, shape);
      };
      combine(context, bounds(), to_cairo(for_layer(style_.background_blend_mode, i)),
              [&](const DrawContext& target) { draw_clipped(target, i, fill); });
    }
  }

  const transforms::Drawing& drawing_;
  const SnappedBox& box_;
  const css::Style& style_;
  std::optional<Rect> canvas_;
};

// https://drafts.fxtf.org/css-masking-1/#the-mask-composite
cairo_operator_t operator_of(css::MaskComposite composite) {
  switch (composite) {
    case css::MaskComposite::Subtract: return CAIRO_OPERATOR_OUT;
    case css::MaskComposite::Intersect: return CAIRO_OPERATOR_IN;
    case css::MaskComposite::Exclude: return CAIRO_OPERATOR_XOR;
    case css::MaskComposite::Add: break;
  }
  return CAIRO_OPERATOR_OVER;
}

// https://drafts.fxtf.org/css-masking-1/#the-mask-mode
bool uses_luminance(css::MaskMode mode, const layout::SvgResource* element) {
  if (mode != css::MaskMode::MatchSource) return mode == css::MaskMode::Luminance;
  return element && element->mask_type == css::MaskType::Luminance;
}

void draw_mask_image(const DrawContext& context, const transforms::Drawing& drawing,
                     std::size_t index, const Rect& area) {
  const layout::Fragment& fragment = *drawing.fragment;
  const css::Style& style = fragment.style();
  const VisualBox origin = for_layer(style.mask_origin, index);
  const VisualBox clip = for_layer(style.mask_clip, index);
  Layer layer{style.mask_image[index],
              style,
              {for_layer(style.mask_size, index),
               {for_layer(style.mask_position_x, index), for_layer(style.mask_position_y, index)},
               for_layer(style.mask_repeat, index)}};
  if (fragment.kind == layout::Fragment::Kind::Svg) {
    // A user unit is no pixel, so tiles are snapped to the pixels of the surface instead.
    DrawContext in_user_units = context;
    const Size scales = axis_scales(current_matrix(context.cairo));
    in_user_units.device_scale = std::max(scales.width, scales.height);
    layer.positioning_area = transforms::mask_box(fragment, origin).moved(drawing.offset);
    fill_with_layer(in_user_units, layer,
                    {transforms::mask_box(fragment, clip).moved(drawing.offset)});
    return;
  }
  const SnappedBox box(drawing, context.device_scale);
  layer.positioning_area = box.unbroken_shape(origin).rect;
  // Within the border box, the mask leaves the rounding of the corners to the content.
  fill_with_layer(context, layer,
                  clip == VisualBox::NoClip      ? RoundedRect{area}
                  : clip == VisualBox::BorderBox ? RoundedRect{box.border_shape().rect}
                                                 : box.shape(clip));
}

}  // namespace

void draw_background(const DrawContext& context, const transforms::Drawing& drawing,
                     const SnappedBox& box) {
  const Background background(drawing, box, std::nullopt);
  if (background.empty()) return;
  const SavedState saved(context.cairo);
  const layout::Fragment& fragment = box.fragment();
  if (fragment.kind == layout::Fragment::Kind::TablePart && fragment.table() != nullptr) {
    // https://www.w3.org/TR/CSS22/tables.html#table-layers
    const Rect visible = clip_bounds(context.cairo);
    for (const Rect& cell : fragment.table()->cells) {
      const Rect area =
          cell.moved(fragment.box.origin() + drawing.offset).snapped(context.device_scale);
      if (area.intersects(visible)) Background(drawing, box, area).draw(context);
    }
    return;
  }
  background.draw(context);
}

void draw_canvas_background(const DrawContext& context, const transforms::Drawing& drawing,
                            const SnappedBox& box, const Rect& area) {
  const SavedState saved(context.cairo);
  const Rect visible = area.rounded_out().intersected(clip_bounds(context.cairo).outset(1));
  Background(drawing, box, visible).draw(context);
}

void draw_mask(const DrawContext& context, const transforms::SceneNode& node) {
  const auto& drawing = std::get<transforms::Drawing>(node.what);
  const layout::Fragment& fragment = *drawing.fragment;
  const css::Style& style = fragment.style();
  Sheet stack(context, node.bounds);
  auto next_element = node.children.rbegin();
  const std::size_t count = style.mask_image.size();
  for (std::size_t i = count; i-- > 0;) {
    const layout::SvgResource* const element =
        fragment.svg && i < fragment.svg->masks.size() ? fragment.svg->masks[i].get() : nullptr;
    const transforms::SceneNode* const content = element ? &*next_element++ : nullptr;
    const auto draw = [&](const DrawContext& target) {
      content ? draw_nodes(target, {content, 1}) : draw_mask_image(target, drawing, i, node.bounds);
    };
    const cairo_operator_t op =
        i + 1 == count ? CAIRO_OPERATOR_OVER : operator_of(for_layer(style.mask_composite, i));
    if (!uses_luminance(for_layer(style.mask_mode, i), element)) {
      combine(stack.context(), node.bounds, op, draw);
      continue;
    }
    const Rect area = visible_pixels(stack.cairo(), node.bounds).rect();
    Offscreen colors(stack.context(), area);
    draw(colors.context());
    Bitmap bitmap = colors.finish();
    if (element && element->in_linear_rgb) convert_to_linear_rgb(bitmap);
    luminance_to_alpha(bitmap);
    composite(stack.context(), bitmap, area.origin(), 1, op);
  }
  stack.composite();
}

}  // namespace askew::paint
