#include "paint/painter.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/hash.h"
#include "base/limits.h"
#include "base/parallel.h"
#include "paint/compose/cache.h"
#include "paint/work.h"

namespace askew::paint {
namespace {

// The frame is always drawn in these same bands, and a band is always drawn whole. That is why
// neither the number of threads nor what was redrawn can show in the pixels.
constexpr int kBandRows = 96;
constexpr std::size_t kCacheBudget = 96 << 20;

struct Band {
  Rect pixels;
  std::uint64_t key = 0;  // Of what is drawn in it.
};

int whole_pixels(double length, std::string_view file) {
  const double rounded = std::clamp(std::round(length), 1.0, 1e9);
  limits::kOutputSide.enforce(static_cast<std::size_t>(rounded), file);
  return static_cast<int>(rounded);
}

std::vector<Band> plan_bands(const transforms::Scene& scene, const Rect& area,
                             const Bitmap& frame) {
  // A backdrop filter reads what has been drawn around it.
  const int rows = scene.has_backdrop_filter ? frame.height : kBandRows;
  const double scale = scene.device_scale;
  const Size size{static_cast<double>(frame.width), static_cast<double>(frame.height)};
  std::vector<Hash> keys((frame.height + rows - 1) / rows,
                         Hash().add(area.x, area.y, scale, size.width, size.height, rows));
  for (const transforms::SceneNode& node : scene.nodes) {
    if (!node.visible) continue;
    const Rect reach = node.bounds.moved(-area.origin())
                           .scaled(scale)
                           .outset(transforms::kAntialiasingMargin)
                           .intersected(Rect::at({}, size));
    for (int band = static_cast<int>(reach.y) / rows; band * rows < reach.bottom(); ++band) {
      keys[band].add(node.key);
    }
  }
  std::vector<Band> bands;
  for (double top = 0; const Hash& key : keys) {
    bands.push_back({{0, top, size.width, std::min<double>(rows, size.height - top)}, key.value()});
    top += rows;
  }
  return bands;
}

}  // namespace

struct Painter::State {
  PaintOptions options;
  BitmapCache cache{kCacheBudget};
  Bitmap frame;
  std::vector<Band> drawn;  // What `frame` holds.

  void draw_band(const transforms::Scene& scene, const Rect& area, const Rect& band,
                 WorkMeter& work);
};

void Painter::State::draw_band(const transforms::Scene& scene, const Rect& area, const Rect& band,
                               WorkMeter& work) {
  const Cairo owner = draw_into(frame);
  cairo_t* cairo = owner.get();
  add_path(cairo, band);
  cairo_clip(cairo);
  set_color(cairo, options.backdrop);
  cairo_set_operator(cairo, CAIRO_OPERATOR_SOURCE);
  cairo_paint(cairo);
  cairo_set_operator(cairo, CAIRO_OPERATOR_OVER);

  const double scale = scene.device_scale;
  if (!transform(cairo, Matrix::scaling(scale, scale) * Matrix::translation(-area.origin()))) {
    return;
  }
  const Rect whole{0, 0, band.width, static_cast<double>(frame.height)};
  draw_nodes({.cairo = cairo,
              .device_scale = scale,
              .cache = &cache,
              .work = &work,
              .embedded = options.embedded,
              .whole = whole,
              .has_backdrop_filter = scene.has_backdrop_filter,
              .file = scene.file},
             scene.nodes);
}

Painter::Painter(const PaintOptions& options) : state_(std::make_unique<State>()) {
  state_->options = options;
}

Painter::~Painter() = default;

const Bitmap& Painter::paint(const transforms::Scene& scene) {
  return paint(scene, Rect::at({}, scene.viewport));
}

const Bitmap& Painter::paint(const transforms::Scene& scene, const Rect& area) {
  State& state = *state_;
  const int width = whole_pixels(area.width * scene.device_scale, scene.file);
  const int height = whole_pixels(area.height * scene.device_scale, scene.file);
  limits::kOutputPixels.enforce(static_cast<std::size_t>(width) * height, scene.file);
  if (width != state.frame.width || height != state.frame.height) {
    reshape(state.frame, width, height);
  }

  std::vector<Band> bands = plan_bands(scene, area, state.frame);
  // If drawing throws, nothing in the frame is trusted next time.
  const std::vector<Band> before = std::exchange(state.drawn, {});
  std::vector<Rect> damaged;
  for (std::size_t i = 0; i < bands.size(); ++i) {
    if (i >= before.size() || before[i].key != bands[i].key) damaged.push_back(bands[i].pixels);
  }
  WorkMeter work(state.frame.pixels.size(), scene.file);
  parallel_for(damaged.size(), state.options.threads,
               [&](std::size_t i) { state.draw_band(scene, area, damaged[i], work); });
  state.drawn = std::move(bands);
  return state.frame;
}

}  // namespace askew::paint
