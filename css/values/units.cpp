#include "css/values/units.h"

#include <algorithm>
#include <numbers>

#include "base/text.h"
#include "css/style.h"

namespace askew::css {
namespace {

struct FixedUnit {
  std::string_view name;
  Quantity quantity;
};

constexpr double kInch = 96;
constexpr FixedUnit kFixedUnits[] = {
    {"px", {Dimension::Length, 1}},
    {"in", {Dimension::Length, kInch}},
    {"cm", {Dimension::Length, kInch / 2.54}},
    {"mm", {Dimension::Length, kInch / 25.4}},
    {"q", {Dimension::Length, kInch / 101.6}},
    {"pt", {Dimension::Length, kInch / 72}},
    {"pc", {Dimension::Length, kInch / 6}},
    {"deg", {Dimension::Angle, 1}},
    {"grad", {Dimension::Angle, 0.9}},
    {"rad", {Dimension::Angle, 180 / std::numbers::pi}},
    {"turn", {Dimension::Angle, 360}},
    {"s", {Dimension::Time, 1}},
    {"ms", {Dimension::Time, 0.001}},
    {"dppx", {Dimension::Resolution, 1}},
    {"x", {Dimension::Resolution, 1}},
    {"dpi", {Dimension::Resolution, 1 / kInch}},
    {"dpcm", {Dimension::Resolution, 2.54 / kInch}},
    {"fr", {Dimension::Fraction, 1}},
};

FontUnits measure(const Style& style, const Environment& environment) {
  if (environment.fonts) return environment.fonts->font_units(style);
  const double em = style.font_size.px;
  return {.ex = em / 2, .ch = em / 2, .cap = em * 0.7, .ic = em, .normal_line_height = em * 1.2};
}

double line_height(const Style& style, const Environment& environment) {
  const std::optional<double> pixels = style.line_height.in_pixels(style.font_size.px);
  return pixels ? *pixels : measure(style, environment).normal_line_height;
}

std::optional<double> measure_font_unit(std::string_view name, const Style& style,
                                        const Environment& environment) {
  if (name == "em") return style.font_size.px;
  if (name == "ic") return measure(style, environment).ic;
  if (name == "ex") return measure(style, environment).ex;
  if (name == "ch") return measure(style, environment).ch;
  if (name == "cap") return measure(style, environment).cap;
  if (name == "lh") return line_height(style, environment);
  return std::nullopt;
}

// Like the next two, it gives CSS pixels, before any zoom.
std::optional<double> font_unit(std::string_view name, const ValueContext& context) {
  const Style* relative_to = context.own;
  if (name.starts_with('r')) {
    name.remove_prefix(1);
    const bool is_root = !context.root && !context.parent;
    relative_to = is_root ? context.own : context.root;
  }
  const Style& style = relative_to ? *relative_to : Style::initial();
  const std::optional<double> pixels = measure_font_unit(name, style, context.environment);
  return pixels ? *pixels / style.effective_zoom : pixels;
}

std::optional<double> percent_along(std::string_view axis, Size size, const ValueContext& context) {
  const bool vertical = context.own && is_vertical(context.own->writing_mode);
  if (axis == "w" || axis == (vertical ? "b" : "i")) return size.width / 100;
  if (axis == "h" || axis == (vertical ? "i" : "b")) return size.height / 100;
  if (axis == "min") return std::min(size.width, size.height) / 100;
  if (axis == "max") return std::max(size.width, size.height) / 100;
  return std::nullopt;
}

// The small, large and dynamic viewports are one. It also stands in for a missing container.
// https://drafts.csswg.org/css-conditional-5/#container-lengths
std::optional<double> viewport_or_container_unit(std::string_view name,
                                                 const ValueContext& context) {
  const Size viewport = context.environment.viewport;
  if (name.starts_with("cq")) {
    const ContainerSize container =
        context.parent ? context.parent->container_size : ContainerSize{};
    return percent_along(
        name.substr(2),
        {container.width.value_or(viewport.width), container.height.value_or(viewport.height)},
        context);
  }
  for (const std::string_view prefix : {"v", "sv", "lv", "dv"}) {
    if (name.starts_with(prefix)) {
      return percent_along(name.substr(prefix.size()), viewport, context);
    }
  }
  return std::nullopt;
}

}  // namespace

std::optional<Quantity> unit_quantity(std::string_view unit, const ValueContext& context) {
  const std::string name = ascii_lower(unit);
  for (const FixedUnit& fixed : kFixedUnits) {
    if (fixed.name != name) continue;
    if (fixed.quantity.dimension != Dimension::Length) return fixed.quantity;
    return Quantity{Dimension::Length, fixed.quantity.amount * context.zoom};
  }
  std::optional<double> pixels = viewport_or_container_unit(name, context);
  if (pixels && context.measures_viewport) *context.measures_viewport = true;
  if (!pixels) pixels = font_unit(name, context);
  if (!pixels) return std::nullopt;
  return Quantity{Dimension::Length, *pixels * context.zoom};
}

}  // namespace askew::css
