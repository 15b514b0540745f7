#pragma once

#include <array>
#include <vector>

#include "geometry/matrix.h"
#include "geometry/polygon.h"

// Choosing the textures for a plane in perspective. The plane is covered by a quadtree of tiles,
// each drawn from vectors at about the size at which it is seen. So near parts are sharp, far parts
// are properly filtered, and a huge plane costs no more than the screen. Where the plane slopes
// away, a tile is also halved along that axis alone: an anisotropic mipmap, or ripmap.
namespace askew::paint {

// How a tile is drawn. It is the same from frame to frame for as long as the scale suits.
struct TileImage {
  double scale = 1;  // Texels per unit of the plane, before halving.
  Rect texels;       // The part of the scaled plane that it holds, with a border. Whole numbers.
  int x_mip_level = 0;
  int y_mip_level = 0;
};

struct Tile {
  TileImage image;
  // Where it lands, in pixels. Neighbours share their sides exactly.
  std::array<Linear, 4> sides;
  Rect pixels;  // Whole pixels round that.
  // From a pixel to the image, as in Sampling.
  Linear u;
  Linear v;
  Linear q;
};

struct TileRequest {
  Matrix to_pixels;  // From the plane; flattened.
  Rect content;      // In the plane.
  double device_scale = 1;
  Rect whole;   // The pixels of the picture, which decide the scales.
  Rect window;  // The pixels that are wanted now.
};

std::vector<Tile> plan_tiles(const TileRequest& request);

}  // namespace askew::paint
