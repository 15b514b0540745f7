#include <cmath>
#include <numbers>

#include "base/text.h"
#include "geometry/path.h"

namespace askew::inline geometry {
namespace {

// Works on the unit circle that the ellipse is an image of.
// https://svgwg.org/svg2-draft/implnote.html#ArcImplementationNotes
void add_arc(Path& path, Point from, const Path::Arc& arc) {
  if (from == arc.to) return;
  Matrix from_circle = Matrix::translation((from + arc.to) * 0.5) * Matrix::rotation(arc.degrees) *
                       Matrix::scaling(std::abs(arc.radii.width), std::abs(arc.radii.height));
  const std::optional<Matrix> to_circle = from_circle.inverse();
  Point start = to_circle ? to_circle->map(from) : Point{};
  double half_chord = std::hypot(start.x, start.y);
  if (!std::isnormal(half_chord)) {
    path.line_to(arc.to);
    return;
  }
  if (half_chord > 1) {  // Radii too small to span the ends grow until they do.
    from_circle = from_circle * Matrix::scaling(half_chord, half_chord);
    start = start * (1 / half_chord);
    half_chord = 1;
  }
  const double to_center = std::sqrt(1 - half_chord * half_chord) / half_chord;
  const Point center =
      Point{start.y, -start.x} * (arc.large == arc.clockwise ? -to_center : to_center);
  const double small_sweep = 2 * std::asin(half_chord);
  const double sweep = arc.large ? 2 * std::numbers::pi - small_sweep : small_sweep;

  const int curves = static_cast<int>(std::ceil(sweep / (std::numbers::pi / 2)));
  const double step = (arc.clockwise ? sweep : -sweep) / curves;
  const double reach = 4.0 / 3 * std::tan(step / 4);
  const double first_angle = std::atan2(start.y - center.y, start.x - center.x);
  const auto on_tangent = [&](int index, double along) {
    const double angle = first_angle + step * index;
    const Point radius{std::cos(angle), std::sin(angle)};
    return from_circle.map(center + radius + Point{-radius.y, radius.x} * along);
  };
  for (int i = 1; i <= curves; ++i) {
    path.curve_to(on_tangent(i - 1, reach), on_tangent(i, -reach),
                  i == curves ? arc.to : on_tangent(i, 0));
    if (i < curves) path.continue_arc();
  }
}

class PathDataParser {
 public:
  explicit PathDataParser(std::string_view data) : rest_(trim(data)) {}

  Path parse() {
    if (rest_.empty() || ascii_lower(rest_[0]) != 'm') return {};
    char command = 0;
    while (!rest_.empty()) {
      if (is_command(rest_[0])) {
        command = rest_[0];
        rest_ = trim(rest_.substr(1));
      } else if (ascii_lower(command) == 'z') {
        break;
      }
      if (!run(command)) break;
      // More coordinates after a move are lines.
      if (ascii_lower(command) == 'm') command = command == 'm' ? 'l' : 'L';
    }
    return std::move(path_);
  }

 private:
  static bool is_command(char c) {
    return std::string_view("mlhvcsqtaz").find(ascii_lower(c)) != std::string_view::npos;
  }

  void skip_separator() {
    rest_ = trim(rest_);
    if (rest_.starts_with(',')) rest_ = trim(rest_.substr(1));
  }

  double number() {
    const std::optional<double> value = take_number(rest_);
    if (!value) failed_ = true;
    skip_separator();
    return value.value_or(0);
  }

  bool flag() {
    const bool set = rest_.starts_with('1');
    if (set || rest_.starts_with('0')) {
      rest_.remove_prefix(1);
    } else {
      failed_ = true;
    }
    skip_separator();
    return set;
  }

  Point point() { return origin_ + Point{number(), number()}; }
  Point current() const { return path_.empty() ? Point{} : path_.segments().back().to; }

  // The control of a smooth curve mirrors the last one, if that curve was of the same degree.
  Point mirrored_control(std::string_view after) const {
    const bool continues = after.find(previous_) != std::string_view::npos;
    return continues ? current() * 2 - control_ : current();
  }

  void line(Point to) {
    if (!failed_) path_.line_to(to);
  }

  void cubic(Point first_control) {
    control_ = point();
    const Point to = point();
    if (!failed_) path_.curve_to(first_control, control_, to);
  }

  void quadratic(Point control) {
    control_ = control;
    const Point to = point();
    if (!failed_) path_.quadratic_to(control, to);
  }

  bool run(char command) {
    const char kind = ascii_lower(command);
    origin_ = kind == command ? current() : Point{};
    switch (kind) {
      case 'm':
        if (const Point to = point(); !failed_) path_.move_to(to);
        break;
      case 'l': line(point()); break;
      case 'h': line({origin_.x + number(), current().y}); break;
      case 'v': line({current().x, origin_.y + number()}); break;
      case 'c': cubic(point()); break;
      case 's': cubic(mirrored_control("cs")); break;
      case 'q': quadratic(point()); break;
      case 't': quadratic(mirrored_control("qt")); break;
      case 'a':
        if (const Path::Arc arc{{number(), number()}, number(), flag(), flag(), point()};
            !failed_) {
          path_.arc_to(arc);
        }
        break;
      default: path_.close();
    }
    previous_ = kind;
    return !failed_;
  }

  std::string_view rest_;
  Path path_;
  Point origin_;
  Point control_;
  char previous_ = ' ';
  bool failed_ = false;
};

}  // namespace

void Path::arc_to(const Arc& arc) { add_arc(*this, empty() ? Point{} : segments_.back().to, arc); }

Path parse_path_data(std::string_view data) { return PathDataParser(data).parse(); }

}  // namespace askew::inline geometry
