#include "browser/viewer/forms/choices.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "base/text.h"
#include "browser/viewer/scrolling.h"
#include "dom/html/attributes.h"
#include "dom/html/forms.h"
#include "geometry/projection.h"

namespace askew::browser {
namespace {

constexpr double kSliderThumbWidth = 16;
constexpr double kStepsOfAny = 100;  // For `step=any`, as in Chromium.

// https://html.spec.whatwg.org/multipage/input.html#the-step-attribute
struct Scale {
  explicit Scale(const dom::Element& input) {
    const bool is_slider = input_type(input) == dom::InputType::Range;
    constexpr double kNoLimit = std::numeric_limits<double>::max();
    min = number_attribute(input, "min").value_or(is_slider ? 0 : -kNoLimit);
    max = std::max(min, number_attribute(input, "max").value_or(is_slider ? 100 : kNoLimit));
    base = number_attribute(input, "min").value_or(0);
    step = number_attribute(input, "step").value_or(1);
    if (is_slider && keyword_attribute(input, "step") == "any") step = (max - min) / kStepsOfAny;
    if (step <= 0) step = 1;
  }

  double nearest(double value) const {
    const double stepped = base + std::round((std::clamp(value, min, max) - base) / step) * step;
    return stepped > max ? stepped - step : stepped;
  }

  double min;
  double max;
  double base;
  double step;
};

bool is_in_same_group(const dom::Document& document, const dom::Element& radio,
                      const dom::Element& other) {
  return input_type(other) == dom::InputType::Radio &&
         other.attribute("name") == radio.attribute("name") &&
         form_owner(document, other) == form_owner(document, radio);
}

void collect_shown_options(const css::StyledNode& node, std::vector<const dom::Element*>& options) {
  if (node.is_text() || node.pseudo != css::Pseudo::None) return;
  if (node.style().display == css::Display::None) return;
  if (node.element->is_html("option")) return options.push_back(node.element);
  for (const css::StyledNode* child : node.children) collect_shown_options(*child, options);
}

}  // namespace

void move_slider_to(Page& page, const dom::Element& slider, Point point) {
  const css::StyledNode& node = page.node_of(slider);
  const auto placements = page.visible_scene().placements_of(node);
  if (placements.empty()) return;
  const transforms::Placement& placement = *placements.front();
  const std::optional<Point> local = unproject(placement.system->to_viewport, point);
  const Rect track = placement.box.inset(placement.fragment->border + placement.fragment->padding);
  if (!local || track.width <= kSliderThumbWidth) return;
  double fraction =
      (local->x - track.x - kSliderThumbWidth / 2) / (track.width - kSliderThumbWidth);
  if (node.style().direction == css::Direction::Rtl) fraction = 1 - fraction;
  const Scale scale(slider);
  const double value = scale.nearest(std::lerp(scale.min, scale.max, fraction));
  page.set_attribute(slider, "value", format_number(value));
}

void step_value(Page& page, const dom::Element& input, double steps) {
  const Scale scale(input);
  if (input_type(input) == dom::InputType::Range) {
    const double now = std::lerp(scale.min, scale.max, fraction_of(input));
    page.set_attribute(input, "value", format_number(scale.nearest(now + steps * scale.step)));
    return;
  }
  const std::string typed = value_of(input);
  std::string_view text = typed;
  page.set_value(input,
                 format_number(scale.nearest(take_number(text).value_or(0) + steps * scale.step)));
}

void step_radio(Page& page, const dom::Element& radio, int direction) {
  if (radio.attribute("name").value_or("").empty()) return;
  const auto& elements = page.document().elements;
  const auto count = std::ssize(elements);
  const auto start = static_cast<std::ptrdiff_t>(radio.index) + count;
  for (std::ptrdiff_t distance = 1; distance < count; ++distance) {
    const dom::Element& other = *elements[(start + distance * direction) % count];
    if (!is_in_same_group(page.document(), radio, other) || is_disabled(other)) continue;
    const css::StyledNode& node = page.node_of(other);
    if (scene_showing(page, node).placements_of(node).empty()) continue;
    page.click(other);
    page.focus(&other);
    scroll_into_sight(page, other);
    return;
  }
}

std::vector<const dom::Element*> options_of(Page& page, const dom::Element& select) {
  std::vector<const dom::Element*> options;
  collect_shown_options(page.node_of(select), options);
  return options;
}

const dom::Element* option_beside(const std::vector<const dom::Element*>& options,
                                  const dom::Element* from, int direction) {
  const auto found = std::ranges::find(options, from);
  const std::ptrdiff_t start = found == options.end() ? -1 : found - options.begin();
  for (auto at = start + direction; at >= 0 && at < std::ssize(options); at += direction) {
    if (!is_disabled(*options[at])) return options[at];
  }
  return from;
}

void choose_option(Page& page, const dom::Element& select, const dom::Element& option) {
  if (is_disabled(option)) return;
  for (const auto& other : page.document().elements) {
    if (other->is_html("option") && is_inclusive_ancestor(select, *other)) {
      page.set_attribute(*other, "selected", std::nullopt);
    }
  }
  page.set_attribute(option, "selected", "");
}

}  // namespace askew::browser
