#pragma once

#include <cstdint>
#include <span>

#include "dom/image.h"
#include "geometry/polygon.h"
#include "paint/vector_unit.h"

// The perspective kernel: it samples a texture bilinearly through a homography, with one divide for
// each pixel, and blends the result over the target. Edges are smooth because a texture has a
// transparent border, which the sampling turns into coverage.
namespace askew::paint {

// The pixels from `begin` up to `end` on row `y`.
struct PixelRun {
  int y = 0;
  int begin = 0;
  int end = 0;
};

struct Sampling {
  const dom::Bitmap* texture = nullptr;  // At least 2 by 2. Past its edges, the edges repeat.
  // The pixel whose centre is p shows the texture at (u(p) / q(p), v(p) / q(p)), where whole
  // numbers are the centres of texels.
  Linear u;
  Linear v;
  Linear q;
  int opacity = 256;  // In 256ths.
  Rect plain;         // Texels of one colour, which need no sampling. It may be left empty.
};

struct PixelRows {
  std::uint32_t* pixels = nullptr;
  std::ptrdiff_t stride = 0;  // In pixels.
};

void blend_runs(const Sampling& sampling, std::span<const PixelRun> runs, PixelRows target,
                VectorUnit unit = best_vector_unit());
// The definition of the result: every vector unit gives the same bytes as this.
void blend_runs_reference(const Sampling& sampling, std::span<const PixelRun> runs,
                          PixelRows target);

}  // namespace askew::paint
