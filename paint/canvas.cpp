#include "paint/canvas.h"

#include <algorithm>
#include <cmath>

#include "geometry/polygon.h"

namespace askew::paint {
namespace {

// Cairo's 24.8 fixed point holds 8 million, but its rasteriser multiplies coordinates together.
constexpr Rect kSafePixels{-65536, -65536, 196608, 196608};
// Halving a curve this often brings any finite one down to a size that is safe or straight.
constexpr int kMaxHalvings = 40;

bool is_safe(const Matrix& to_pixels, const Rect& rect) {
  const auto corners = rect.corners();
  return std::all_of(corners.begin(), corners.end(),
                     [&](Point corner) { return kSafePixels.contains(to_pixels.map(corner)); });
}

// Adds a path in pixels, with all that is outside the safe area pressed onto its border. That
// changes neither what is filled nor what is stroked within the surface.
class PressedPath {
 public:
  explicit PressedPath(cairo_t* cairo) : cairo_(cairo) {}

  void add(const Path& path) {
    for (const Path::Segment& segment : path.segments()) {
      switch (segment.verb) {
        case Path::Verb::Move:
          at_ = segment.to;
          cairo_move_to(cairo_, pressed(at_).x, pressed(at_).y);
          break;
        case Path::Verb::Line: line_to(segment.to); break;
        case Path::Verb::Curve: curve_to(segment.control1, segment.control2, segment.to, 0); break;
        case Path::Verb::Close:
          line_to(segment.to);
          cairo_close_path(cairo_);
          break;
      }
    }
  }

 private:
  static Point pressed(Point p) {
    if (std::isnan(p.x) || std::isnan(p.y)) return kSafePixels.origin();
    return {std::clamp(p.x, kSafePixels.x, kSafePixels.right()),
            std::clamp(p.y, kSafePixels.y, kSafePixels.bottom())};
  }

  // The pressed line bends wherever the real one crosses a side of the safe area.
  void line_to(Point to) {
    const Point along = to - at_;
    std::vector<double> bends;
    const auto cross = [&](double distance, double length) {
      if (length != 0 && distance / length > 0 && distance / length < 1) {
        bends.push_back(distance / length);
      }
    };
    cross(kSafePixels.x - at_.x, along.x);
    cross(kSafePixels.right() - at_.x, along.x);
    cross(kSafePixels.y - at_.y, along.y);
    cross(kSafePixels.bottom() - at_.y, along.y);
    std::sort(bends.begin(), bends.end());
    for (const double t : bends) {
      const Point bend = pressed(at_ + along * t);
      cairo_line_to(cairo_, bend.x, bend.y);
    }
    at_ = to;
    cairo_line_to(cairo_, pressed(to).x, pressed(to).y);
  }

  void curve_to(Point control1, Point control2, Point to, int halvings) {
    const Rect hull = bounds_of(std::array{at_, control1, control2, to});
    if (kSafePixels.contains(hull)) {
      cairo_curve_to(cairo_, control1.x, control1.y, control2.x, control2.y, to.x, to.y);
      at_ = to;
      return;
    }
    const bool near_surface = hull.outset(1).intersects(kSafePixels.outset(kSafePixels.x / 2));
    if (!near_surface || !std::isfinite(hull.width + hull.height) || halvings == kMaxHalvings) {
      line_to(to);
      return;
    }
    const Point first = (at_ + control1) * 0.5;
    const Point between = (control1 + control2) * 0.5;
    const Point last = (control2 + to) * 0.5;
    const Point before = (first + between) * 0.5;
    const Point after = (between + last) * 0.5;
    curve_to(first, before, (before + after) * 0.5, halvings + 1);
    curve_to(after, last, to, halvings + 1);
  }

  cairo_t* cairo_;
  Point at_;
};

Rect control_bounds(const Path& path) {
  Rect bounds = Rect::at(path.segments().front().to, {});
  for (const Path::Segment& segment : path.segments()) {
    bounds = bounds.spanning(Rect::at(segment.to, {}));
    if (segment.verb != Path::Verb::Curve) continue;
    bounds = bounds.spanning(bounds_of(std::array{segment.control1, segment.control2}));
  }
  return bounds;
}

void add_outline(cairo_t* cairo, const RoundedRect& shape) {
  Path path;
  path.add(shape);
  add_path(cairo, path);
}

}  // namespace

Surface surface_over(const Bitmap& bitmap) {
  auto* bytes = reinterpret_cast<unsigned char*>(const_cast<std::uint32_t*>(bitmap.pixels.data()));
  return Surface(cairo_image_surface_create_for_data(bytes, CAIRO_FORMAT_ARGB32, bitmap.width,
                                                     bitmap.height, bitmap.width * 4));
}

Cairo draw_into(Bitmap& bitmap, const Matrix& to_pixels) {
  Cairo cairo(cairo_create(surface_over(bitmap).get()));
  if (!transform(cairo.get(), to_pixels)) cairo_clip(cairo.get());  // To an empty path.
  return cairo;
}

cairo_matrix_t to_cairo(const Matrix& affine) {
  return {affine.at(0, 0), affine.at(1, 0), affine.at(0, 1),
          affine.at(1, 1), affine.at(0, 3), affine.at(1, 3)};
}

cairo_operator_t to_cairo(css::BlendMode mode) {
  using enum css::BlendMode;
  switch (mode) {
    case Normal: break;
    case Multiply: return CAIRO_OPERATOR_MULTIPLY;
    case Screen: return CAIRO_OPERATOR_SCREEN;
    case Overlay: return CAIRO_OPERATOR_OVERLAY;
    case Darken: return CAIRO_OPERATOR_DARKEN;
    case Lighten: return CAIRO_OPERATOR_LIGHTEN;
    case ColorDodge: return CAIRO_OPERATOR_COLOR_DODGE;
    case ColorBurn: return CAIRO_OPERATOR_COLOR_BURN;
    case HardLight: return CAIRO_OPERATOR_HARD_LIGHT;
    case SoftLight: return CAIRO_OPERATOR_SOFT_LIGHT;
    case Difference: return CAIRO_OPERATOR_DIFFERENCE;
    case Exclusion: return CAIRO_OPERATOR_EXCLUSION;
    case Hue: return CAIRO_OPERATOR_HSL_HUE;
    case Saturation: return CAIRO_OPERATOR_HSL_SATURATION;
    case Color: return CAIRO_OPERATOR_HSL_COLOR;
    case Luminosity: return CAIRO_OPERATOR_HSL_LUMINOSITY;
    case PlusLighter: return CAIRO_OPERATOR_ADD;
  }
  return CAIRO_OPERATOR_OVER;
}

cairo_fill_rule_t to_cairo(FillRule rule) {
  return rule == FillRule::EvenOdd ? CAIRO_FILL_RULE_EVEN_ODD : CAIRO_FILL_RULE_WINDING;
}

Matrix current_matrix(cairo_t* cairo) {
  cairo_matrix_t m;
  cairo_get_matrix(cairo, &m);
  return Matrix::affine(m.xx, m.yx, m.xy, m.yy, m.x0, m.y0);
}

Rect clip_bounds(cairo_t* cairo) {
  Point low;
  Point high;
  cairo_clip_extents(cairo, &low.x, &low.y, &high.x, &high.y);
  return Rect::from_sides(low.x, low.y, high.x, high.y);
}

bool transform(cairo_t* cairo, const Matrix& affine) {
  const Matrix product = current_matrix(cairo) * affine;
  const cairo_matrix_t matrix = to_cairo(product);
  if (!product.is_finite() || !std::isnormal(matrix.xx * matrix.yy - matrix.xy * matrix.yx)) {
    return false;
  }
  cairo_set_matrix(cairo, &matrix);
  return true;
}

void set_color(cairo_t* cairo, const css::Color& color, double opacity) {
  // Cairo truncates to 8 bits where browsers round, so it is given values that are already whole.
  const auto whole = [](double value) {
    return std::round(std::clamp(value, 0.0, 1.0) * 255) / 255;
  };
  const double alpha = whole(color.alpha * opacity);
  if (!(alpha > 0)) {
    cairo_set_source_rgba(cairo, 0, 0, 0, 0);
    return;
  }
  const auto channel = [&](double value) { return whole(whole(value) * alpha) / alpha; };
  cairo_set_source_rgba(cairo, channel(color.red), channel(color.green), channel(color.blue),
                        alpha);
}

void add_path(cairo_t* cairo, const Rect& rect) {
  if (is_safe(current_matrix(cairo), rect)) {
    cairo_rectangle(cairo, rect.x, rect.y, rect.width, rect.height);
  } else {
    add_outline(cairo, {rect});
  }
}

void add_path(cairo_t* cairo, const RoundedRect& shape) {
  if (shape.is_rounded()) {
    add_outline(cairo, shape);
  } else {
    add_path(cairo, shape.rect);
  }
}

bool is_cut_down(cairo_t* cairo, const Path& path) {
  return !path.empty() && !is_safe(current_matrix(cairo), control_bounds(path));
}

void add_path(cairo_t* cairo, const Path& path) {
  if (path.empty()) return;
  if (is_cut_down(cairo, path)) {
    const Matrix to_pixels = current_matrix(cairo);
    const SavedState saved(cairo);
    cairo_identity_matrix(cairo);
    PressedPath(cairo).add(path.transformed(to_pixels));
    return;
  }
  for (const auto& [verb, to, control1, control2, ends_inside_arc] : path.segments()) {
    switch (verb) {
      case Path::Verb::Move: cairo_move_to(cairo, to.x, to.y); break;
      case Path::Verb::Line: cairo_line_to(cairo, to.x, to.y); break;
      case Path::Verb::Curve:
        cairo_curve_to(cairo, control1.x, control1.y, control2.x, control2.y, to.x, to.y);
        break;
      case Path::Verb::Close: cairo_close_path(cairo); break;
    }
  }
}

void reshape(Bitmap& bitmap, int width, int height, std::uint32_t fill) {
  bitmap.pixels.assign(static_cast<std::size_t>(width) * height, fill);
  bitmap.width = width;
  bitmap.height = height;
}

}  // namespace askew::paint
