// ValueBlender for shape() and for the `offset` properties.
#include <algorithm>
#include <span>

#include "css/animation/number_list.h"
#include "css/animation/value_blender.h"

namespace askew::css {
namespace {

LengthPair pixel_pair(Point point) { return {Length::pixels(point.x), Length::pixels(point.y)}; }

ShapeVerb verb_of_path_command(char letter) {
  switch (letter) {
    case 'M': return ShapeVerb::Move;
    case 'L': return ShapeVerb::Line;
    case 'H': return ShapeVerb::Hline;
    case 'V': return ShapeVerb::Vline;
    case 'C':
    case 'Q': return ShapeVerb::Curve;
    case 'S':
    case 'T': return ShapeVerb::Smooth;
    case 'A': return ShapeVerb::Arc;
    default: return ShapeVerb::Close;
  }
}

// One absolute path command from `pen`, spelt as `model` is: with `by` or `to`, and its anchors.
ShapeCommand spelt_like(const ShapeCommand& model, std::span<const double> numbers, Point& pen) {
  ShapeCommand command = model;
  const Point from = pen;
  if (model.verb == ShapeVerb::Hline || model.verb == ShapeVerb::Vline) {
    (model.verb == ShapeVerb::Hline ? pen.x : pen.y) = numbers.back();
  } else {
    pen = {numbers[numbers.size() - 2], numbers.back()};
  }
  command.end = pixel_pair(model.is_relative ? pen - from : pen);
  for (std::size_t i = 0; i < command.controls.size(); ++i) {
    ShapeCommand::Control& control = command.controls[i];
    Point point{numbers[2 * i], numbers[2 * i + 1]};
    if (control.anchor == ControlAnchor::Start) point += -from;
    if (control.anchor == ControlAnchor::End) point += -pen;
    control.offset = pixel_pair(point);
  }
  if (model.verb == ShapeVerb::Arc) {
    command.arc = {.radii = pixel_pair({numbers[0], numbers[1]}),
                   .degrees = numbers[2],
                   .clockwise = numbers[4] != 0,
                   .large = numbers[3] != 0};
  }
  return command;
}

// `path` as a shape() with the commands of `model`, if it has the same ones.
// https://drafts.csswg.org/css-shapes-1/#interpolating-shape
std::optional<CommandShape> as_commands(const PathShape& path, const CommandShape& model) {
  const NumberList items = read_path_data(path.data);
  CommandShape shape{path.rule};
  Point pen;
  Point subpath_start;
  auto item = items.begin();
  for (const ShapeCommand& like : model.commands) {
    if (item == items.end() || verb_of_path_command(item->text.front()) != like.verb) return {};
    std::vector<double> numbers;
    for (++item; item != items.end() && item->kind != NumberItem::Kind::Word; ++item) {
      numbers.push_back(item->number);
    }
    const bool is_curve = like.verb == ShapeVerb::Curve || like.verb == ShapeVerb::Smooth;
    if (is_curve && numbers.size() != 2 * like.controls.size() + 2) return {};
    const bool closes = like.verb == ShapeVerb::Close;
    shape.commands.push_back(closes ? like : spelt_like(like, numbers, pen));
    if (closes) pen = subpath_start;
    if (like.verb == ShapeVerb::Move) subpath_start = pen;
  }
  return item == items.end() ? std::optional(std::move(shape)) : std::nullopt;
}

// `shape` in a form that can be combined with `other`.
ClipPath::Shape matched_to(const ClipPath::Shape& shape, const ClipPath::Shape& other) {
  const auto* path = std::get_if<PathShape>(&shape);
  const auto* model = std::get_if<CommandShape>(&other);
  std::optional<CommandShape> commands = path && model ? as_commands(*path, *model) : std::nullopt;
  if (commands) return std::move(*commands);
  return shape;
}

}  // namespace

std::optional<ShapeCommand> ValueBlender::operator()(const ShapeCommand& a,
                                                     const ShapeCommand& b) const {
  const auto anchor = &ShapeCommand::Control::anchor;
  if (a.verb != b.verb || a.is_relative != b.is_relative ||
      !std::ranges::equal(a.controls, b.controls, {}, anchor, anchor)) {
    return std::nullopt;
  }
  ShapeCommand result = a;
  set(result.end, a.end, b.end);
  for (std::size_t i = 0; i < a.controls.size(); ++i) {
    set(result.controls[i].offset, a.controls[i].offset, b.controls[i].offset);
  }
  // A flag that either has is set for all of the way between them.
  const auto flag = [&](bool first, bool second) {
    return blend_(first ? 1 : 0, second ? 1 : 0) > 0;
  };
  result.arc = {.radii = *(*this)(a.arc.radii, b.arc.radii),
                .single_radius = blend_(a.arc.single_radius, b.arc.single_radius),
                .degrees = blend_(a.arc.degrees, b.arc.degrees),
                .clockwise = flag(a.arc.clockwise, b.arc.clockwise),
                .large = flag(a.arc.large, b.arc.large)};
  return result;
}

std::optional<CommandShape> ValueBlender::operator()(const CommandShape& a,
                                                     const CommandShape& b) const {
  CommandShape result{a.rule};
  const bool alike = a.rule == b.rule && a.commands.size() == b.commands.size() &&
                     set(result.commands, a.commands, b.commands);
  return alike ? std::optional(std::move(result)) : std::nullopt;
}

// https://drafts.csswg.org/css-shapes-1/#basic-shape-interpolation
std::optional<ClipPath::Shape> ValueBlender::operator()(const ClipPath::Shape& a,
                                                        const ClipPath::Shape& b) const {
  const ClipPath::Shape first = matched_to(a, b);
  const ClipPath::Shape second = matched_to(b, a);
  if (first.index() != second.index()) return std::nullopt;
  return std::visit(
      [&]<typename Shape>(const Shape& from) -> std::optional<ClipPath::Shape> {
        std::optional<Shape> shape = (*this)(from, std::get<Shape>(second));
        if (!shape) return std::nullopt;
        return std::move(*shape);
      },
      first);
}

std::optional<Ray> ValueBlender::operator()(const Ray& a, const Ray& b) const {
  Ray result{blend_(a.degrees, b.degrees), a.size, a.contain};
  const bool alike =
      a.size == b.size && a.contain == b.contain && set(result.start, a.start, b.start);
  return alike ? std::optional(result) : std::nullopt;
}

std::optional<OffsetPath> ValueBlender::operator()(const OffsetPath& a, const OffsetPath& b) const {
  if (!a.route || !b.route || a.route->index() != b.route->index() || a.box != b.box) {
    return std::nullopt;
  }
  return std::visit(
      [&]<typename Route>(const Route& from) -> std::optional<OffsetPath> {
        std::optional<Route> route = (*this)(from, std::get<Route>(*b.route));
        if (!route) return std::nullopt;
        return OffsetPath{std::make_shared<const OffsetPath::Route>(std::move(*route)), a.box};
      },
      *a.route);
}

std::optional<OffsetPoint> ValueBlender::operator()(const OffsetPoint& a,
                                                    const OffsetPoint& b) const {
  if (!a.position || !b.position) return std::nullopt;
  return OffsetPoint{std::make_shared<const LengthPair>(*(*this)(*a.position, *b.position))};
}

std::optional<OffsetRotate> ValueBlender::operator()(const OffsetRotate& a,
                                                     const OffsetRotate& b) const {
  if (a.follows_path != b.follows_path) return std::nullopt;
  return OffsetRotate{a.follows_path, blend_(a.degrees, b.degrees)};
}

}  // namespace askew::css
