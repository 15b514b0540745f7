#include "paint/filters/lighting.h"

#include "paint/filters/channels.h"

// https://drafts.fxtf.org/filter-effects-1/#feDiffuseLightingElement
namespace askew::paint {
namespace {

using layout::primitive::Lighting;

Point3 unit_vector(Point3 vector) {
  const double square = vector.dot(vector);
  return square > 0 ? vector * (1 / std::sqrt(square)) : Point3{};
}

// By the Sobel operator. `center` is a pixel with neighbours on all sides.
Point3 surface_normal(const std::uint32_t* center, std::ptrdiff_t stride, double height_per_level) {
  const auto slope = [&](std::ptrdiff_t along, std::ptrdiff_t across) {
    const auto side = [&](const std::uint32_t* at) {
      return static_cast<int>(alpha_of(at[-across]) + 2 * alpha_of(*at) + alpha_of(at[across]));
    };
    return side(center + along) - side(center - along);
  };
  const int x = slope(1, stride);
  const int y = slope(stride, 1);
  if (x == 0 && y == 0) return {0, 0, 1};
  return unit_vector({-height_per_level * x / 4, -height_per_level * y / 4, 1});
}

// How much of a spot light's colour goes at the angle that has this cosine to its axis.
double spot_strength(const Lighting& light, double cosine) {
  constexpr double kEdgeWidth = 0.016;  // Chromium smooths the cone's edge over this much.
  if (!(cosine > light.cone_cosine)) return 0;
  return std::pow(cosine, light.spot_exponent) *
         std::min((cosine - light.cone_cosine) / kEdgeWidth, 1.0);
}

double reflected_share(const Lighting& light, Point3 normal, Point3 to_light) {
  if (!light.specular_exponent) return normal.dot(to_light);
  const double cosine = normal.dot(unit_vector(to_light + Point3{0, 0, 1}));
  return cosine > 0
             ? std::pow(static_cast<float>(cosine), static_cast<float>(*light.specular_exponent))
             : 0;
}

}  // namespace

FilterImage light_surface(const FilterImage& input, const Lighting& light) {
  FilterImage result = FilterImage::transparent(input.area.outset(-1, -1));
  const double height_per_level = light.surface_scale / 255;
  const Point3 axis = unit_vector(light.points_at - light.position);
  const Channels color = Channels{{light.color.red, light.color.green, light.color.blue, 0}} * 255;
  for (int y = 0; y < result.area.height; ++y) {
    const std::uint32_t* const heights = input.bitmap.row(y + 1) + 1;
    for (int x = 0; x < result.area.width; ++x) {
      const Point3 surface{result.area.x + x + 0.5, result.area.y + y + 0.5,
                           height_per_level * alpha_of(heights[x])};
      const Point3 to_light = light.source == Lighting::Source::Distant
                                  ? light.position
                                  : unit_vector(light.position - surface);
      const Point3 normal = surface_normal(heights + x, input.area.width, height_per_level);
      double strength = light.reflectance * reflected_share(light, normal, to_light);
      if (light.source == Lighting::Source::Spot)
        strength *= spot_strength(light, -to_light.dot(axis));
      Channels lit = (color * finite_float(strength)).clamped(255);
      // A highlight is added to a picture, so it is only as opaque as it is bright.
      lit.levels[3] =
          light.specular_exponent
              ? std::max({float{lit.levels[0]}, float{lit.levels[1]}, float{lit.levels[2]}})
              : 255;
      result.bitmap.row(y)[x] = lit.rounded();
    }
  }
  return result;
}

}  // namespace askew::paint
