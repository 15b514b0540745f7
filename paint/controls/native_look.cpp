#include "paint/controls/native_look.h"

#include <algorithm>

#include "paint/boxes/relief.h"
#include "paint/boxes/ring.h"

namespace askew::paint {
namespace {

constexpr css::Color rgb(unsigned hex, float alpha = 1) {
  const auto channel = [&](int shift) { return static_cast<float>((hex >> shift) & 0xFF) / 255; };
  return {channel(16), channel(8), channel(0), alpha};
}

struct Palette {
  css::Color border = rgb(0x767676);
  css::Color face = rgb(0xEFEFEF);  // Of a button or a track.
  css::Color field = rgb(0xFFFFFF);
  css::Color accent = rgb(0x0075FF);
  css::Color on_accent = rgb(0xFFFFFF);
};

constexpr Palette kDisabled{rgb(0x767676, 0.3F), rgb(0xEFEFEF, 0.3F), rgb(0xEFEFEF, 0.3F),
                            rgb(0x767676, 0.3F), rgb(0xFFFFFF, 0.6F)};
constexpr double kCornerRadius = 2;
constexpr double kTrackThickness = 8;
constexpr double kThumbSize = 16;

Palette palette_of(const layout::ControlContent& control, const css::StyledNode& node) {
  // Above this, white no longer stands out against the accent.
  constexpr double kLightAccent = 0.4;
  if (control.is_disabled) return kDisabled;
  Palette palette;
  if (control.kind == layout::ControlContent::Kind::Meter) return {.accent = rgb(0x107C10)};
  if (const auto& accent = node.style().accent_color) {
    palette.accent = node.style().resolve(*accent);
    if (relative_luminance(palette.accent) > kLightAccent) palette.on_accent = rgb(0x3B3B3B);
  }
  return palette;
}

RoundedRect rounded(const Rect& rect, double radius) {
  const Size corner{radius, radius};
  return RoundedRect::fitted(rect, {corner, corner, corner, corner});
}

RoundedRect pill(const Rect& rect) { return rounded(rect, std::max(rect.width, rect.height)); }

Rect centered(Point center, Size size) {
  return Rect::at(center - Point{size.width / 2, size.height / 2}, size);
}

class ControlPainter {
 public:
  ControlPainter(const DrawContext& context, const SnappedBox& box)
      : cairo_(context.cairo),
        device_scale_(context.device_scale),
        box_(box),
        node_(*box.fragment().node),
        rect_(box.border_shape().rect),
        control_(std::get<layout::ControlContent>(box.fragment().content)),
        palette_(palette_of(control_, node_)) {}

  void button() const { framed(rounded(rect_, kCornerRadius), palette_.face, palette_.border); }
  void text_field() const {
    framed(rounded(rect_, kCornerRadius), palette_.field, palette_.border);
  }

  void checkbox() const {
    const Rect box = square();
    if (!control_.is_checked) {
      framed(rounded(box, kCornerRadius), palette_.field, palette_.border);
      return;
    }
    fill(rounded(box, kCornerRadius), palette_.accent);
    const auto at = [&](double x, double y) { return box.origin() + Point{x, y} * box.width; };
    stroke_angle({at(0.2, 0.5), at(0.4, 0.7), at(0.8, 0.2)}, 0.16 * box.width, palette_.on_accent);
  }

  void radio() const {
    const Rect box = square();
    if (!control_.is_checked) {
      framed(pill(box), palette_.field, palette_.border);
      return;
    }
    framed(pill(box), palette_.on_accent, palette_.accent);
    fill(pill(box.outset(-0.2 * box.width)), palette_.accent);
  }

  void select() const {
    text_field();
    menu_arrow();
  }

  void menu_arrow() const {
    constexpr double kArrowInset = 8;
    const Rect inside = box_.shape(css::VisualBox::PaddingBox).rect;
    const bool is_rtl = box_.style().direction == css::Direction::Rtl;
    const Point middle{is_rtl ? inside.x + kArrowInset : inside.right() - kArrowInset,
                       rect_.center().y};
    stroke_angle({middle + Point{-4, -2}, middle + Point{0, 2}, middle + Point{4, -2}}, 2,
                 box_.style().color);
  }

  void range(double fraction) const {
    const double travel = std::max(0.0, rect_.width - kThumbSize);
    const Point thumb{rect_.x + kThumbSize / 2 + travel * fraction, rect_.center().y};
    const Size size{rect_.width - 2, std::min(kTrackThickness, rect_.height)};
    track(centered(rect_.center(), size), thumb.x);
    const Rect knob = centered(thumb, {kThumbSize, kThumbSize}).snapped(device_scale_);
    fill(pill(knob.outset(-0.5)), palette_.accent);
  }

  void progress(double fraction) const {
    track(centered(rect_.center(), {rect_.width, rect_.height / 2}),
          rect_.x + rect_.width * fraction);
  }

  void color_well() const {
    button();
    const Rect swatch = box_.shape(css::VisualBox::ContentBox).rect.inset({4, 2, 4, 2});
    framed({swatch}, rgb(control_.color), rgb(0x777777));
  }

 private:
  Rect square() const {
    const double side = std::min(rect_.width, rect_.height);
    return centered(rect_.center(), {side, side}).snapped(device_scale_);
  }

  void fill(const RoundedRect& shape, const css::Color& color) const {
    set_color(cairo_, color);
    add_path(cairo_, shape);
    cairo_fill(cairo_);
  }

  void frame(const RoundedRect& shape, const css::Color& color) const {
    set_color(cairo_, color);
    fill_between(cairo_, shape, shape.inset(Edges::all(1)));
  }

  void framed(const RoundedRect& shape, const css::Color& inside, const css::Color& border) const {
    fill(shape.inset(Edges::all(0.5)), inside);
    frame(shape, border);
  }

  void stroke_angle(const std::array<Point, 3>& points, double width,
                    const css::Color& color) const {
    Path path;
    path.move_to(points[0]);
    path.line_to(points[1]);
    path.line_to(points[2]);
    add_path(cairo_, path);
    set_color(cairo_, color);
    cairo_set_line_width(cairo_, width);
    cairo_stroke(cairo_);
  }

  // Filled with the accent as far as `end`.
  void track(const Rect& rect, double end) const {
    const RoundedRect shape = pill(rect.snapped(device_scale_));
    fill(shape, palette_.face);
    {
      const SavedState saved(cairo_);
      add_path(cairo_, rect_.intersected({rect_.x, rect_.y, end - rect_.x, rect_.height}));
      cairo_clip(cairo_);
      fill(shape, palette_.accent);
    }
    css::Color border = palette_.border;
    border.alpha /= 2;
    frame(shape, border);
  }

  cairo_t* cairo_;
  double device_scale_;
  const SnappedBox& box_;
  const css::StyledNode& node_;
  Rect rect_;
  const layout::ControlContent& control_;
  Palette palette_;
};

}  // namespace

void draw_native_look(const DrawContext& context, const SnappedBox& box,
                      const layout::ControlContent& control) {
  const SavedState saved(context.cairo);
  const ControlPainter painter(context, box);
  using enum layout::ControlContent::Kind;
  switch (control.kind) {
    case Button: painter.button(); break;
    case SliderThumb:
    case DatePicker:
    case TimePicker: break;
    case TextArea:
    case TextField: painter.text_field(); break;
    case Checkbox: painter.checkbox(); break;
    case Radio: painter.radio(); break;
    case Select: painter.select(); break;
    case Range: painter.range(control.fraction); break;
    case Progress:
    case Meter: painter.progress(control.fraction); break;
    case Color: painter.color_well(); break;
  }
}

void draw_menu_arrow(const DrawContext& context, const SnappedBox& box) {
  const SavedState saved(context.cairo);
  ControlPainter(context, box).menu_arrow();
}

}  // namespace askew::paint
