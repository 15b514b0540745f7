#include "paint/text/text.h"

#include "layout/text/line_frame.h"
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
      : style_(fragment.style()),
        text_(std::get<layout::TextContent>(fragment.content)),
        run_(*text_.run),
        color_(through_first_line(&css::Style::color)) {
    const Rect box = layout::in_line_frame(fragment.box.moved(offset), text_.writing_mode);
    // Where y runs leftwards, a tie must round the other way to agree with the edges of boxes.
    const bool is_clockwise =
        is_vertical(text_.writing_mode) && text_.writing_mode != WritingMode::SidewaysLr;
    const double baseline = (box.y + text_.baseline) * device_scale;
    origin_ = {box.x, (is_clockwise ? std::ceil(baseline - 0.5) : std::floor(baseline + 0.5)) /
                          device_scale};
    if (run_.font != nullptr) {
      decorations_ = decorations_of(fragment.node, text_, origin_, box.width);
    }
  }

  void draw(const DrawContext& context) const {
    if (!turn(context.cairo)) return;
    const std::vector<css::Shadow>& shadows = through_first_line(&css::Style::text_shadow);
    for (auto shadow = shadows.rbegin(); shadow != shadows.rend(); ++shadow) {
      draw_shadow(context, *shadow);
    }
    draw_parts(context, Ink::Own);
  }

  // In the current source.
  void draw_silhouette(const DrawContext& context) const {
    const SavedState saved(context.cairo);
    if (turn(context.cairo)) draw_parts(context, Ink::Given);
  }

 private:
  enum class Ink { Own, Given };

  // A value that is the same as its block's is taken to be inherited.
  template <typename Value>
  const Value& through_first_line(Value css::Style::*property) const {
    const css::StyledNode* pseudo = text_.first_line;
    const bool inherits =
        pseudo != nullptr && style_.*property == pseudo->parent->style().*property;
    return (inherits ? pseudo->style() : style_).*property;
  }

  bool turn(cairo_t* cairo) const {
    return !is_vertical(text_.writing_mode) ||
           transform(cairo, layout::line_to_page(text_.writing_mode));
  }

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
      if (style_.text_stroke_width > 0 && use(style_.text_stroke_color.resolve(color_))) {
        stroke_glyphs(context.cairo);
      }
    };
    draw_decorations(false);
    if (style_.paint_order.strokes_before_filling()) draw_stroke();
    if (use(through_first_line(&css::Style::text_fill_color).resolve(color_))) {
      fill_glyphs(context, run_, origin_);
      if (ink == Ink::Own) draw_color_glyphs(context, run_, origin_);
    }
    if (!style_.paint_order.strokes_before_filling()) draw_stroke();
    if (text_.emphasis && use(style_.text_emphasis_color.resolve(color_))) {
      fill_glyphs(context, *text_.emphasis, origin_);
      if (ink == Ink::Own) draw_color_glyphs(context, *text_.emphasis, origin_);
    }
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
    if (text_.emphasis) bounds = bounds.united(text_.emphasis->ink.moved(origin_).outset(1));
    // No style of line reaches further than this from where a solid one would be.
    for (const Decoration& line : decorations_) {
      bounds = bounds.united(line.rect.outset(2 * line.rect.height + 3));
    }
    return bounds;
  }

  void draw_shadow(const DrawContext& context, const css::Shadow& shadow) const {
    const css::Color color = shadow.color.resolve(color_);
    if (color.is_transparent()) return;
    const SavedState saved(context.cairo);
    set_color(context.cairo, color);
    const Point offset =
        layout::in_line_frame(Rect::at(shadow.offset, {}), text_.writing_mode).origin();
    if (!transform(context.cairo, Matrix::translation(offset))) return;
    if (shadow.blur > 0) {
      draw_blurred_silhouette(context, shadow.blur / 2);
    } else {
      draw_parts(context, Ink::Given);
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
    draw_parts(context.with(mask.get()), Ink::Given);
    blur(coverage, {sigma * scale, sigma * scale});
    paint_through(context.cairo, coverage, scale);
  }

  const css::Style& style_;
  const layout::TextContent& text_;
  const layout::GlyphRun& run_;
  css::Color color_;
  Point origin_;  // The start of the baseline, in the coordinates of the line.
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
