#pragma once

#include <cairo.h>

#include <memory>

#include "css/values/color.h"
#include "css/values/keywords.h"
#include "dom/image.h"
#include "geometry/path.h"

// Owners for Cairo's handles, and conversions from askew's types.
namespace askew::paint {

using dom::Bitmap;

struct CairoRelease {
  void operator()(cairo_t* cairo) const { cairo_destroy(cairo); }
  void operator()(cairo_surface_t* surface) const { cairo_surface_destroy(surface); }
  void operator()(cairo_pattern_t* pattern) const { cairo_pattern_destroy(pattern); }
};
using Cairo = std::unique_ptr<cairo_t, CairoRelease>;
using Surface = std::unique_ptr<cairo_surface_t, CairoRelease>;
using Pattern = std::unique_ptr<cairo_pattern_t, CairoRelease>;

// Restores Cairo's state at the end of a scope.
class SavedState {
 public:
  explicit SavedState(cairo_t* cairo) : cairo_(cairo) { cairo_save(cairo_); }
  ~SavedState() { cairo_restore(cairo_); }
  SavedState(const SavedState&) = delete;
  SavedState& operator=(const SavedState&) = delete;

 private:
  cairo_t* cairo_;
};

// A surface over the bitmap's own pixels, which must outlive it. A const one is only for reading.
Surface surface_over(const Bitmap& bitmap);
// A context that draws into `bitmap` through `to_pixels`.
Cairo draw_into(Bitmap& bitmap, const Matrix& to_pixels = {});

cairo_matrix_t to_cairo(const Matrix& affine);
cairo_operator_t to_cairo(css::BlendMode mode);
cairo_fill_rule_t to_cairo(FillRule rule);

// From user space to the pixels of the surface.
Matrix current_matrix(cairo_t* cairo);
// Bounds of the clip, in user space.
Rect clip_bounds(cairo_t* cairo);
// Multiplies the current matrix. Cairo would draw nothing more after a singular one, so that is
// refused with false.
[[nodiscard]] bool transform(cairo_t* cairo, const Matrix& affine);

void set_color(cairo_t* cairo, const css::Color& color, double opacity = 1);

// Each adds to the current path. Cairo's coordinates wrap round past 8 million pixels, so whatever
// reaches that far is first cut down to the part near the surface.
void add_path(cairo_t* cairo, const Rect& rect);
void add_path(cairo_t* cairo, const RoundedRect& shape);
void add_path(cairo_t* cairo, const Path& path);
// Such a path has another length, so Cairo must not dash it: the dashes would be misplaced, and
// under a steep skew there would be millions. Add Path::dashed() instead.
bool is_cut_down(cairo_t* cairo, const Path& path);

// Gives `bitmap` another size and fills it. It keeps its memory, which is slow to get afresh.
void reshape(Bitmap& bitmap, int width, int height, std::uint32_t fill = 0);

}  // namespace askew::paint
