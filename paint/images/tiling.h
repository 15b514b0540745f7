#pragma once

#include "css/values/paint_values.h"
#include "dom/image.h"

// Where the copies of an image go.
namespace askew::paint {

// The copies along one axis.
struct TileAxis {
  double start = 0;  // Of one copy.
  double length = 0;
  bool repeats = false;
  double gap = 0;

  double step() const { return length + gap; }
};

struct Tiling {
  TileAxis x;
  TileAxis y;

  static Tiling single(const Rect& rect) { return {{rect.x, rect.width}, {rect.y, rect.height}}; }
  Rect tile() const { return {x.start, y.start, x.length, y.length}; }
  bool repeats() const { return x.repeats || y.repeats; }
  // The part of `rect` that copies, or the gaps between them, lie on.
  Rect extent_in(const Rect& rect) const;
};

// The size of an object that is given neither a width nor a height.
// https://drafts.csswg.org/css-images-3/#default-sizing
Size default_object_size(const dom::NaturalSize& natural, Size area);
// The largest size of that ratio that fits in `area`, and the smallest that covers it.
Size contained_size(const dom::NaturalSize& natural, Size area);
Size covering_size(const dom::NaturalSize& natural, Size area);

struct TileRules {
  css::TileSize size;
  css::LengthPair position;
  css::TileRepeat repeat;
};

// Lays out a layer of a background or a mask in its positioning area, on a grid of `device_scale`
// lines per pixel.
Tiling lay_out_tiles(const TileRules& rules, const dom::NaturalSize& natural, const Rect& area,
                     double device_scale);

}  // namespace askew::paint
