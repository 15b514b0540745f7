#include "paint/images/tiling.h"

#include <algorithm>
#include <cmath>

namespace askew::paint {
namespace {

// So that a tile that fits exactly, but for rounding, is counted.
constexpr double kFitSlack = 1e-6;

// https://drafts.csswg.org/css-backgrounds-3/#background-size
Size tile_size(const css::TileSize& size, const dom::NaturalSize& natural, Size area) {
  if (size.kind == css::TileSize::Kind::Contain) return contained_size(natural, area);
  if (size.kind == css::TileSize::Kind::Cover) return covering_size(natural, area);
  if (size.width && size.height) {
    return {size.width->resolve(area.width), size.height->resolve(area.height)};
  }
  if (size.width) {
    const double width = size.width->resolve(area.width);
    return {width, natural.ratio ? width / *natural.ratio : natural.height.value_or(area.height)};
  }
  if (size.height) {
    const double height = size.height->resolve(area.height);
    return {natural.ratio ? height * *natural.ratio : natural.width.value_or(area.width), height};
  }
  return default_object_size(natural, area);
}

double rounded_to_fit(double length, double room) {
  return room > 0 ? room / std::max(1.0, std::round(room / length)) : length;
}

// Rescales for `background-repeat: round`. An `auto` size on the other axis keeps the ratio.
Size rounded_size(Size size, const TileRules& rules, Size area) {
  const bool round_x = rules.repeat.x == css::Repeat::Round;
  const bool round_y = rules.repeat.y == css::Repeat::Round;
  const bool is_explicit = rules.size.kind == css::TileSize::Kind::Explicit;
  Size result{round_x ? rounded_to_fit(size.width, area.width) : size.width,
              round_y ? rounded_to_fit(size.height, area.height) : size.height};
  if (round_x && !round_y && is_explicit && !rules.size.height) {
    result.height *= result.width / size.width;
  }
  if (round_y && !round_x && is_explicit && !rules.size.width) {
    result.width *= result.height / size.height;
  }
  return result;
}

// https://drafts.csswg.org/css-backgrounds-3/#background-repeat
TileAxis lay_out_axis(double length, const css::Length& position, css::Repeat repeat, double start,
                      double room, double device_scale) {
  const double count = std::floor(room / length + kFitSlack);
  if (repeat == css::Repeat::Space && count >= 2) {
    return {start, length, true, std::max(0.0, (room - count * length) / (count - 1))};
  }
  // On the grid, an image at its own size stays sharp.
  const Rect placed{start + position.resolve(room - length), 0, length, 1};
  const Rect snapped = placed.snapped(device_scale);
  if (repeat == css::Repeat::NoRepeat || repeat == css::Repeat::Space) {
    return {snapped.x, snapped.width};
  }
  return {snapped.x, length, true};
}

}  // namespace

Rect Tiling::extent_in(const Rect& rect) const {
  return rect.intersected({x.repeats ? rect.x : x.start, y.repeats ? rect.y : y.start,
                           x.repeats ? rect.width : x.length, y.repeats ? rect.height : y.length});
}

Size default_object_size(const dom::NaturalSize& natural, Size area) {
  if (natural.width && natural.height) return {*natural.width, *natural.height};
  if (!natural.ratio) {
    return {natural.width.value_or(area.width), natural.height.value_or(area.height)};
  }
  if (natural.width) return {*natural.width, *natural.width / *natural.ratio};
  if (natural.height) return {*natural.height * *natural.ratio, *natural.height};
  return contained_size(natural, area);
}

Size contained_size(const dom::NaturalSize& natural, Size area) {
  if (!natural.ratio) return area;
  return {std::min(area.width, area.height * *natural.ratio),
          std::min(area.height, area.width / *natural.ratio)};
}

Size covering_size(const dom::NaturalSize& natural, Size area) {
  if (!natural.ratio) return area;
  return {std::max(area.width, area.height * *natural.ratio),
          std::max(area.height, area.width / *natural.ratio)};
}

Tiling lay_out_tiles(const TileRules& rules, const dom::NaturalSize& natural, const Rect& area,
                     double device_scale) {
  const Size wanted = tile_size(rules.size, natural, area.size());
  if (Rect::at({}, wanted).empty() || !std::isfinite(wanted.width + wanted.height)) return {};
  const Size size = rounded_size(wanted, rules, area.size());
  return {
      lay_out_axis(size.width, rules.position.x, rules.repeat.x, area.x, area.width, device_scale),
      lay_out_axis(size.height, rules.position.y, rules.repeat.y, area.y, area.height,
                   device_scale)};
}

}  // namespace askew::paint
