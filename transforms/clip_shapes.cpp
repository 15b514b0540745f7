#include "transforms/clip_shapes.h"

#include "base/overloaded.h"
#include "css/shape_outline.h"
#include "layout/replaced/text_clip.h"
#include "transforms/element_matrix.h"

namespace askew::transforms {
namespace {

using layout::Fragment;

FillRule to_fill_rule(css::WindingRule rule) {
  return rule == css::WindingRule::Evenodd ? FillRule::EvenOdd : FillRule::NonZero;
}

Clip box_clip(const Fragment& fragment, const Rect& box, Point origin) {
  if (fragment.kind == Fragment::Kind::Svg) return {{box}};
  const RoundedRect border = fragment.border_shape().moved(origin - fragment.box.origin());
  return {border.inset({box.y - border.rect.y, border.rect.right() - box.right(),
                        border.rect.bottom() - box.bottom(), box.x - border.rect.x})};
}

// https://drafts.csswg.org/css-overflow-3/#overflow-clip-edge
RoundedRect overflow_clip_edge(const Fragment& fragment, RoundedRect shape) {
  const css::Style& style = fragment.style();
  const css::ClipMargin& margin = style.overflow_clip_margin;
  const bool scrolls =
      style.overflow_x != css::Overflow::Visible && style.overflow_x != css::Overflow::Clip;
  if (scrolls || margin == css::ClipMargin{}) return shape;
  Edges outset = Edges::all(margin.outset);
  if (margin.box == css::VisualBox::BorderBox) outset = outset + fragment.border;
  if (margin.box == css::VisualBox::ContentBox) outset = outset + fragment.padding * -1;
  // A corner that is square stays so.
  const std::array<Size, 4> growth{{{outset.left, outset.top},
                                    {outset.right, outset.top},
                                    {outset.right, outset.bottom},
                                    {outset.left, outset.bottom}}};
  for (std::size_t corner = 0; corner < growth.size(); ++corner) {
    Size& radius = shape.radii[corner];
    if (radius == Size{}) continue;
    radius = {std::max(radius.width + growth[corner].width, 0.0),
              std::max(radius.height + growth[corner].height, 0.0)};
  }
  shape.rect = shape.rect.outset(outset);
  return shape;
}

}  // namespace

std::optional<Clip> overflow_clip(const Fragment& fragment, Point origin, double scale) {
  const css::Style& style = fragment.style();
  const bool clips_x = style.overflow_x != css::Overflow::Visible || style.contain.paint;
  const bool clips_y = style.overflow_y != css::Overflow::Visible || style.contain.paint;
  if (!clips_x && !clips_y) return std::nullopt;

  const RoundedRect border = fragment.border_shape().moved(origin - fragment.box.origin());
  const RoundedRect padding = border.inset(fragment.border).snapped(scale);
  if (const std::optional<Edges> inset = layout::text_clip_inset(fragment)) {
    return Clip{{padding.rect.inset(*inset).snapped(scale)}};
  }
  if (clips_x && clips_y) return Clip{overflow_clip_edge(fragment, padding).snapped(scale)};
  const Rect all = Rect::everything();
  const Rect& box = padding.rect;
  return Clip{{clips_x ? Rect{box.x, all.y, box.width, all.height}
                       : Rect{all.x, box.y, all.width, box.height}}};
}

// https://drafts.fxtf.org/css-masking-1/#clip-property
std::optional<Clip> rectangle_clip(const Fragment& fragment, Point origin, double scale) {
  const css::Style& style = fragment.style();
  if (!style.clip || !style.is_out_of_flow()) return std::nullopt;
  const auto& [top, right, bottom, left] = *style.clip;
  const Rect rect =
      Rect::from_sides(left.value_or(0), top.value_or(0), right.value_or(fragment.box.width),
                       bottom.value_or(fragment.box.height));
  return Clip{{rect.empty() ? Rect{} : rect.moved(origin).snapped(scale)}};
}

std::optional<Clip> shape_clip(const Fragment& fragment, Point origin) {
  const css::ClipPath& clip_path = fragment.style().clip_path;
  if (!clip_path.shape) return std::nullopt;
  const Rect box = named_box(fragment, clip_path.box).moved(origin);
  using Result = std::optional<Clip>;
  return std::visit(
      Overloaded{
          [&](const css::BoxShape&) -> Result { return box_clip(fragment, box, origin); },
          [&](const css::InsetShape& shape) -> Result {
            return Clip{css::inset_outline(shape, box)};
          },
          [&](const css::EllipseShape& shape) -> Result {
            return Clip{.path = css::ellipse_outline(shape, shape.center.resolve(box.size()), box)};
          },
          [&](const css::PolygonShape& shape) -> Result {
            return Clip{.path = css::polygon_outline(shape, box), .rule = to_fill_rule(shape.rule)};
          },
          [&](const css::PathShape& shape) -> Result {
            const Matrix to_plane = Matrix::translation(box.origin());
            return Clip{.path = parse_path_data(shape.data).transformed(to_plane),
                        .rule = to_fill_rule(shape.rule)};
          },
          [&](const css::CommandShape& shape) -> Result {
            return Clip{.path = css::command_outline(shape, box), .rule = to_fill_rule(shape.rule)};
          },
          [](const dom::Url&) -> Result { return std::nullopt; },  // Layout made it a mask.
      },
      *clip_path.shape);
}

}  // namespace askew::transforms
