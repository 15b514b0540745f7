#pragma once

#include <optional>
#include <string>
#include <vector>

#include "css/values/easing.h"

namespace askew::dom {
struct Element;
}

// https://www.w3.org/TR/SVG11/animate.html#ValueAttributes
namespace askew::css {

// The values that an animation element goes through, still as text.
struct SmilValues {
  // Which attributes give them. <set> has Values, with just one.
  enum class Form { Values, FromBy, By, To };
  enum class Mode { Discrete, Linear, Paced, Spline };

  Form form = Form::Values;  // from and to make Values.
  // Those of `values`; or `from`, if it is used, and `to` or `by`. The numbers of an
  // <animateTransform> are wrapped in their function.
  std::vector<std::string> texts;
  Mode mode = Mode::Linear;
  std::vector<double> key_times;  // One for each value, or none for even spacing.
  std::vector<CubicBezier> key_splines;
  bool additive = false;
  bool accumulates = false;

  // A place between value `index` and the next.
  struct Position {
    std::size_t index = 0;
    double share = 0;
  };

  std::size_t count() const { return form == Form::Values ? texts.size() : 2; }
  // `progress` is from 0 to 1 within an iteration.
  Position position_at(double progress) const;
  // The same for values that have nothing between them, whatever `mode` is.
  std::size_t step_at(double progress) const;
};

// Nothing if the attributes contradict each other, which turns the animation off.
std::optional<SmilValues> read_smil_values(const dom::Element& element);
// The same with no key times, for values that only lay out the route of an <animateMotion>.
std::optional<SmilValues> read_untimed_smil_values(const dom::Element& element);
// The fractions of its path that an <animateMotion> goes through: `keyPoints`, or 0 and 1.
std::optional<SmilValues> read_smil_key_points(const dom::Element& element);

}  // namespace askew::css
