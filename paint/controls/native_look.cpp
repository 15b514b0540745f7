#include "paint/controls/native_look.h"

#include <algorithm>

#include "paint/boxes/ring.h"
#include "paint/controls/palette.h"

namespace askew::paint {
namespace {

constexpr double kCornerRadius = 2;
constexpr double kTrackThickness = 8;
constexpr double kThumbSize = 16;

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
        rect_(box.border_shape().rect),
        control_(std::get<layout::ControlContent>(box.fragment().content)),
        palette_(palette_of(control_, box.style())) {}

  void button() const {
    framed(rounded(rect_, kCornerRadius), palette_.button, palette_.button_border);
  }
  void text_field() const {
    const css::Color inside = box_.style().resolve(box_.style().background_color);
    framed(rounded(rect_, kCornerRadius), inside, palette_.border);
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

  void menu() const { framed(rounded(rect_, kCornerRadius), palette_.field, palette_.border); }

  void menu_arrow() const {
    constexpr double kArrowInset = 8;
    const Rect inside = box_.shape(css::VisualBox::PaddingBox).rect;
    const bool is_rtl = box_.style().direction == css::Direction::Rtl;
    const Point middle{is_rtl ? inside.x + kArrowInset : inside.right() - kArrowInset,
                       rect_.center().y};
    stroke_angle({middle + Point{-4, -2}, middle + Point{0, 2}, middle + Point{4, -2}}, 2,
                 box_.style().color);
  }

  void range() const {
    const SavedState saved(cairo_);
    const Rect rect = turn_to_inline_axis();
    const double thumb = kThumbSize * box_.style().effective_zoom;
    const double travel = std::max(0.0, rect.width - thumb);
    const double thickness = kTrackThickness * box_.style().effective_zoom;
    track(centered(rect.center(), {rect.width - 2, thickness}), rect.x,
          rect.x + thumb / 2 + travel * control_.fraction);
  }

  void thumb() const { fill(pill(rect_.outset(-0.5)), palette_.value); }

  // A progress bar with no value has a block in its middle, and stands still.
  void progress() const {
    const SavedState saved(cairo_);
    const Rect rect = turn_to_inline_axis();
    const Rect bar = centered(rect.center(), {rect.width, rect.height / 2});
    track(bar, rect.x, rect.x + rect.width * control_.fraction);
    if (!control_.is_indeterminate) return;
    const Rect block = centered(bar.center(), {bar.width / 5, bar.height});
    fill(pill(block.snapped(device_scale_)), palette_.value);
  }

  void meter() const {
    const SavedState saved(cairo_);
    const Rect rect = turn_to_inline_axis();
    track(rect, rect.x, rect.x + 1 + (rect.width - 2) * control_.fraction);
  }

  void swatch() const { fill(box_.shape(css::VisualBox::PaddingBox), hex_color(control_.color)); }

  // `outline` is path data within a square of 24 units.
  void icon(std::string_view outline) const {
    const Rect area = box_.shape(css::VisualBox::ContentBox).rect;
    const double side = std::min(area.width, area.height);
    if (side < 1) return;
    const Point corner = centered(area.center(), {side, side}).origin();
    cairo_translate(cairo_, corner.x, corner.y);
    cairo_scale(cairo_, side / 24, side / 24);
    add_path(cairo_, parse_path_data(outline));
    set_color(cairo_, palette_.icon);
    cairo_set_line_width(cairo_, 2);
    cairo_stroke(cairo_);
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

  // Makes x run from the start of the control to its end, and gives its box in those terms.
  Rect turn_to_inline_axis() const {
    Rect rect = rect_;
    if (is_vertical(box_.style().writing_mode)) {
      const cairo_matrix_t swap_axes{0, 1, 1, 0, 0, 0};
      cairo_transform(cairo_, &swap_axes);
      rect = {rect.y, rect.x, rect.height, rect.width};
    }
    if (box_.style().direction == css::Direction::Rtl) {
      cairo_scale(cairo_, -1, 1);
      rect.x = -rect.right();
    }
    return rect;
  }

  // Filled from `start` to `end`.
  void track(const Rect& rect, double start, double end) const {
    const RoundedRect shape = pill(rect.snapped(device_scale_));
    fill(shape, palette_.track);
    frame(shape, palette_.track_border);
    if (control_.fraction <= 0) return;
    const SavedState saved(cairo_);
    add_path(cairo_, Rect{start, shape.rect.y, end - start, shape.rect.height});
    cairo_clip(cairo_);
    const bool is_meter = control_.kind == layout::ControlContent::Kind::Meter;
    fill(is_meter ? shape.inset(Edges::all(1)) : shape, palette_.value);
  }

  cairo_t* cairo_;
  double device_scale_;
  const SnappedBox& box_;
  Rect rect_;
  const layout::ControlContent& control_;
  Palette palette_;
};

constexpr std::string_view kCalendarIcon =
    "M3.5 4.5H20.5V21H3.5Z M3.5 6.5H20.5 M6.5 1.5V4 M17.5 1.5V4";
constexpr std::string_view kClockIcon = "M3 12A9 9 0 0 0 21 12A9 9 0 0 0 3 12Z M12 7V12.5L16.5 15";

// Two diagonal lines in the corner at the end of the box.
void draw_resize_grip(const DrawContext& context, const SnappedBox& box) {
  const Rect inside = box.shape(css::VisualBox::PaddingBox).rect;
  const bool is_rtl = box.style().direction == css::Direction::Rtl;
  const Point corner{is_rtl ? inside.x + 1 : inside.right() - 1, inside.bottom() - 1};
  const SavedState saved(context.cairo);
  add_path(context.cairo, inside);
  cairo_clip(context.cairo);
  Path lines;
  for (const double length : {7.0, 3.0}) {
    lines.move_to(corner + Point{0, -length});
    lines.line_to(corner + Point{is_rtl ? length : -length, 0});
  }
  add_path(context.cairo, lines);
  const bool is_dark = box.style().used_color_scheme() == css::ColorScheme::Dark;
  set_color(context.cairo, hex_color(is_dark ? 0xFFFFFF : 0, 0.6F));
  cairo_set_line_width(context.cairo, 1);
  cairo_stroke(context.cairo);
}

}  // namespace

bool has_native_look(const layout::ControlContent& control, const css::Style& style) {
  // A slider's own appearance can force that of its thumb, so layout has decided.
  return style.appearance == css::Appearance::Auto ||
         control.kind == layout::ControlContent::Kind::SliderThumb;
}

void draw_native_look(const DrawContext& context, const SnappedBox& box,
                      const layout::ControlContent& control) {
  const SavedState saved(context.cairo);
  const ControlPainter painter(context, box);
  using enum layout::ControlContent::Kind;
  switch (control.kind) {
    case Button: painter.button(); break;
    case TextField:
    case TextArea: painter.text_field(); break;
    case Select: painter.menu(); break;
    case Checkbox: painter.checkbox(); break;
    case Radio: painter.radio(); break;
    case Range: painter.range(); break;
    case SliderThumb: painter.thumb(); break;
    case Progress: painter.progress(); break;
    case Meter: painter.meter(); break;
    case DatePicker: painter.icon(kCalendarIcon); break;
    case TimePicker: painter.icon(kClockIcon); break;
    case Color: break;
  }
}

void draw_control_marks(const DrawContext& context, const SnappedBox& box) {
  const css::Style& style = box.style();
  const bool scrolls =
      style.overflow_x != css::Overflow::Visible && style.overflow_x != css::Overflow::Clip;
  if (style.resize != css::Resize::None && scrolls) draw_resize_grip(context, box);
  const auto* control = std::get_if<layout::ControlContent>(&box.fragment().content);
  if (control == nullptr) return;
  const SavedState saved(context.cairo);
  using enum layout::ControlContent::Kind;
  if (control->kind == Color) ControlPainter(context, box).swatch();
  if (control->kind == Select && style.appearance != css::Appearance::None) {
    ControlPainter(context, box).menu_arrow();
  }
}

}  // namespace askew::paint
