#include "paint/text/text.h"

#include "paint/effects/blur.h"
#include "paint/effects/blurred_shape.h"
#include "paint/text/decorations.h"
#include "paint/text/glyphs.h"
#include "paint/work.h"

namespace askew::paint {
namespace {

constexpr double kMiterLimit = 4;

// A run of glyphs in its place, with what is drawn along it.
// https://drafts.csswg.org/css-text-decor-4/#painting-order
class PlacedText {
 public:
  PlacedText(const layout::Fragment& fragment, Point offset, double device_scale)
      : style_(fragment.style()), run_(*std::get<layout::TextContent>(fragment.content).run) {
    const Point corner = fragment.box.origin() + offset;
    const double baseline = corner.y + std::get<layout::TextContent>(fragment.content).baseline;
    origin_ = {corner.x, std::floor(baseline * device_scale + 0.5) / device_scale};
    if (run_.font != nullptr) {
      decorations_ = decorations_of(fragment.node, run_, origin_, fragment.box.width);
    }
  }

  void draw(const DrawContext& context) const {
    for (auto shadow = style_.text_shadow.rbegin(); shadow != style_.text_shadow.rend(); ++shadow) {
      draw_shadow(context, *shadow);
    }
    draw_parts(context, Ink::Own);
  }

  // In the current source.
  void draw_silhouette(const DrawContext& context) const { draw_parts(context, Ink::Given); }

 private:
  enum class Ink { Own, Given };

  void draw_parts(const DrawContext& context, Ink ink) const {
    // Sets the colour, and tells whether anything would show.
    const auto use = [&](const css::Color& color) {
      if (ink == Ink::Own) set_color(context.cairo, color);
      return ink == Ink::Given || !color.is_transparent();
    };
    const auto draw_decorations = [&](bool through) {
      for (const Decoration& decoration : decorations_) {
        if ((decoration.kind == Decoration::Kind::LineThrough) == through &&
            use(decoration.color)) {
          draw_decoration(context, decoration, run_, origin_);
        }
      }
    };
    const auto draw_stroke = [&] {
      if (style_.text_stroke_width > 0 && use(style_.resolve(style_.text_stroke_color))) {
        stroke_glyphs(context.cairo);
      }
    };
    draw_decorations(false);
    if (style_.paint_order.strokes_before_filling()) draw_stroke();
    if (use(style_.resolve(style_.text_fill_color))) {
      fill_glyphs(context, run_, origin_);
      if (ink == Ink::Own) draw_color_glyphs(context, run_, origin_);
    }
    if (!style_.paint_order.strokes_before_filling()) draw_stroke();
    draw_decorations(true);
  }

  void stroke_glyphs(cairo_t* cairo) const {
    const SavedState saved(cairo);
    add_glyph_outlines(cairo, run_, origin_, stroke_reach());
    cairo_set_line_width(cairo, style_.text_stroke_width);
    cairo_set_miter_limit(cairo, kMiterLimit);
    cairo_stroke(cairo);
  }

  double stroke_reach() const { return style_.text_stroke_width * kMiterLimit / 2; }

  Rect ink_bounds() const {
    Rect bounds = run_.ink.moved(origin_).outset(stroke_reach() + 1);
    // No style of line reaches further than this from where a solid one would be.
    for (const Decoration& line : decorations_) {
      bounds = bounds.united(line.rect.outset(2 * line.rect.height + 3));
    }
    return bounds;
  }

  void draw_shadow(const DrawContext& context, const css::Shadow& shadow) const {
    const css::Color color = style_.resolve(shadow.color);
    if (color.is_transparent()) return;
    const SavedState saved(context.cairo);
    set_color(context.cairo, color);
    if (!transform(context.cairo, Matrix::translation(shadow.offset))) return;
    if (shadow.blur > 0) {
      draw_blurred_silhouette(context, shadow.blur / 2);
    } else {
      draw_silhouette(context);
    }
  }

  void draw_blurred_silhouette(const DrawContext& context, double sigma) const {
    const double reach = blur_reach(sigma);
    const Rect visible = ink_bounds().outset(reach).intersected(clip_bounds(context.cairo));
    if (visible.empty()) return;
    // Ink that is out of view still spreads into it.
    const Rect needed = visible.united(ink_bounds().intersected(visible.outset(reach)));
    const double scale = mask_resolution(context.cairo, sigma, needed);
    charge(context, Work::Filter, needed.scaled(scale));
    Coverage coverage(PixelArea::covering(needed.scaled(scale).outset(1)));
    if (coverage.area().empty()) return;
    const Cairo mask(cairo_create(surface_over(coverage).get()));
    const Point corner = coverage.area().rect().origin();
    if (!transform(mask.get(), Matrix::affine(scale, 0, 0, scale, -corner.x, -corner.y))) return;
    draw_silhouette(context.with(mask.get()));
    blur(coverage, {sigma * scale, sigma * scale});
    paint_through(context.cairo, coverage, scale);
  }

  const css::Style& style_;
  const layout::GlyphRun& run_;
  Point origin_;  // The start of the baseline.
  std::vector<Decoration> decorations_;
};

}  // namespace

void draw_text(const DrawContext& context, const layout::Fragment& fragment, Point offset) {
  const SavedState saved(context.cairo);
  PlacedText(fragment, offset, context.device_scale).draw(context);
}

void draw_text_silhouette(const DrawContext& context, const layout::Fragment& fragment,
                          Point offset) {
  for (const layout::Fragment& child : fragment.children) {
    if (std::holds_alternative<layout::TextContent>(child.content)) {
      if (child.style().visibility != css::Visibility::Visible) continue;
      PlacedText(child, offset, context.device_scale).draw_silhouette(context);
    } else if (child.role != layout::Fragment::Role::OutOfFlow) {
      draw_text_silhouette(context, child, offset);
    }
  }
}

}  // namespace askew::paint
