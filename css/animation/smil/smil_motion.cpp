#include "css/animation/smil/smil_motion.h"

#include <algorithm>
#include <cmath>

#include "base/text.h"
#include "css/animation/number_list.h"
#include "css/values/math_expression.h"
#include "dom/document.h"

namespace askew::css {
namespace {

// An <mpath> outranks the `path` attribute.
std::optional<std::string_view> path_data_of(const dom::Element& element,
                                             const dom::Document& document) {
  for (std::size_t i = element.index + 1; i < document.elements.size(); ++i) {
    const dom::Element& child = *document.elements[i];
    if (!child.parent || child.parent->index < element.index) break;
    const std::string_view reference = trim(child.href().value_or(""));
    if (child.parent != &element || !child.is_svg("mpath") || !reference.starts_with('#')) continue;
    const dom::Element* const path = document.element_by_id(reference.substr(1));
    if (path && path->is_svg("path")) return path->attribute("d");
  }
  return element.attribute("path");
}

// The `count` plain numbers in `text`, or none.
std::vector<double> plain_numbers(std::string_view text, std::size_t count) {
  std::vector<double> numbers;
  for (const NumberItem& item : read_number_list(text)) {
    if (!item.text.empty()) return {};
    numbers.push_back(item.number);
  }
  return numbers.size() == count ? numbers : std::vector<double>();
}

}  // namespace

std::optional<SmilMotion> SmilMotion::read(const dom::Element& element,
                                           const dom::Document& document) {
  SmilMotion motion;
  motion.read_rotation(element);
  Path path = parse_path_data(path_data_of(element, document).value_or(""));
  if (path.empty()) {
    const bool has_key_points = element.has_attribute("keyPoints");
    const std::optional<SmilValues> values =
        has_key_points ? read_untimed_smil_values(element) : read_smil_values(element);
    if (values) motion.values_ = *values;
    if (!values || !motion.read_points()) return std::nullopt;
    if (!has_key_points) return motion;
    for (const Point point : motion.points_) path.line_to(point);
  }
  const std::optional<SmilValues> values = read_smil_key_points(element);
  if (!values) return std::nullopt;
  motion.values_ = *values;
  motion.path_.emplace(path);
  if (element.attribute("calcMode") == "discrete" && !element.has_attribute("keyPoints")) {
    motion.values_.mode = SmilValues::Mode::Discrete;
    for (const double distance : motion.path_->vertex_distances()) {
      motion.fractions_.push_back(distance > 0 ? distance / motion.path_->length() : 0);
    }
    motion.values_.texts.resize(motion.fractions_.size());
    return motion;
  }
  for (const std::string& text : values->texts) {
    const std::vector<double> number = plain_numbers(text, 1);
    if (number.empty() || number.front() < 0 || number.front() > 1) return std::nullopt;
    motion.fractions_.push_back(number.front());
  }
  return motion;
}

void SmilMotion::read_rotation(const dom::Element& element) {
  std::string_view text = trim(element.attribute("rotate").value_or(""));
  follows_direction_ = text == "auto" || text == "auto-reverse";
  degrees_ = text == "auto-reverse" ? 180 : take_number(text).value_or(0);
}

bool SmilMotion::read_points() {
  for (const std::string& text : values_.texts) {
    const std::vector<double> numbers = plain_numbers(text, 2);
    if (numbers.empty()) return false;
    points_.push_back({numbers[0], numbers[1]});
  }
  if (values_.form == SmilValues::Form::FromBy) points_.back() += points_.front();
  if (points_.size() < values_.count()) points_.insert(points_.begin(), Point{});
  return true;
}

PathPoint SmilMotion::on_path(double iteration, double progress) const {
  const auto [index, share] = values_.position_at(progress);
  const double next = fractions_[std::min(index + 1, fractions_.size() - 1)];
  PathPoint point = path_->point_at(std::lerp(fractions_[index], next, share) * path_->length());
  if (values_.accumulates) point.at += path_->point_at(path_->length()).at * iteration;
  return point;
}

PathPoint SmilMotion::between_points(double iteration, double progress, Point underlying) const {
  const auto [index, share] = values_.position_at(progress);
  const bool starts_from_underlying = values_.form == SmilValues::Form::To && index == 0;
  const Point from = starts_from_underlying ? underlying : points_[index];
  const Point step = points_[std::min(index + 1, points_.size() - 1)] - from;
  PathPoint point{from + step * share};
  if (const double length = std::hypot(step.x, step.y); std::isnormal(length)) {
    point.direction = step * (1 / length);
  }
  if (values_.accumulates) point.at += points_.back() * iteration;
  return point;
}

SupplementalMotion SmilMotion::apply(double iteration, double progress,
                                     SupplementalMotion underlying) const {
  const PathPoint point =
      path_ ? on_path(iteration, progress) : between_points(iteration, progress, underlying.offset);
  if (!values_.additive) underlying = {};
  const Point offset = underlying.offset + Matrix::rotation(underlying.degrees).map(point.at);
  const double degrees = underlying.degrees + degrees_ + (follows_direction_ ? point.degrees() : 0);
  return {{to_finite(offset.x), to_finite(offset.y)}, to_finite(degrees)};
}

}  // namespace askew::css
