#include "paint/filters/lighting.h"

#include <vector>

#include "paint/filters/channels.h"
#include "paint/filters/filter_kernel.h"

// https://drafts.fxtf.org/filter-effects-1/#feDiffuseLightingElement
namespace askew::paint {
namespace {

using layout::primitive::Lighting;

LitRow::Vector to_floats(Point3 vector) {
  return {finite_float(vector.x), finite_float(vector.y), finite_float(vector.z)};
}

SampledCurve power_curve(double exponent) {
  SampledCurve curve{};
  for (std::size_t step = 0; step < curve.size(); ++step) {
    const double base = std::min(static_cast<double>(step) / kCurveSteps, 1.0);
    curve[step] = static_cast<float>(std::pow(base, exponent));
  }
  return curve;
}

}  // namespace

FilterImage light_surface(const FilterImage& input, const Lighting& light) {
  const Point3 axis = light.points_at - light.position;
  LitRow row{.height_per_level = finite_float(light.surface_scale / 255),
             .is_distant = light.source == Lighting::Source::Distant,
             .axis = to_floats(axis * (1 / axis.length())),
             .cone_cosine = static_cast<float>(light.cone_cosine),
             .color = to_floats(Point3{light.color.red, light.color.green, light.color.blue} *
                                (255 * light.reflectance))};
  std::optional<SampledCurve> spot;
  std::optional<SampledCurve> specular;
  if (light.source == Lighting::Source::Spot) {
    row.spot_curve = &spot.emplace(power_curve(light.spot_exponent));
  }
  if (light.specular_exponent) {
    row.specular_curve = &specular.emplace(power_curve(*light.specular_exponent));
  }

  FilterImage result = FilterImage::transparent(input.area.outset(-1, -1));
  std::array<std::vector<float>, 3> levels;
  levels.fill(std::vector<float>(input.area.width + LitRow::kMostLanes));
  for (int y = 0; y < input.area.height; ++y) {
    std::rotate(levels.begin(), levels.begin() + 1, levels.end());
    std::transform(input.bitmap.row(y), input.bitmap.row(y + 1), levels.back().begin(),
                   [](std::uint32_t pixel) { return static_cast<float>(alpha_of(pixel)); });
    if (y < 2) continue;
    const Point3 first_center{result.area.x + 0.5, result.area.y + (y - 2) + 0.5, 0};
    row.light = to_floats(row.is_distant ? light.position : light.position - first_center);
    row.levels = {levels[0].data(), levels[1].data(), levels[2].data()};
    light_row({result.bitmap.row(y - 2), result.bitmap.row(y - 1)}, row);
  }
  return result;
}

}  // namespace askew::paint
