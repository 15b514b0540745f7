#pragma once

#include <memory>

#include "dom/image.h"
#include "transforms/scene.h"

namespace askew::paint {

using dom::Bitmap;

// SVG images and frames are pages of their own, which only the browser can run.
class EmbeddedScenes {
 public:
  virtual ~EmbeddedScenes() = default;
  // The document of `image` in a viewport of `size`, or null if it cannot be shown. Several threads
  // may call it at once, and the Scene lives as long as this object.
  virtual const transforms::Scene* scene_of(const dom::Image& image, Size size) = 0;
};

struct PaintOptions {
  css::Color backdrop{1, 1, 1, 1};  // What lies behind the canvas.
  int threads = 0;                  // 0 for one per core.
  EmbeddedScenes* embedded = nullptr;
};

// The paint stage. It keeps the last frame and its textures, and redraws only what has changed;
// the pixels depend on the Scene alone.
class Painter {
 public:
  explicit Painter(const PaintOptions& options = {});
  ~Painter();

  // The viewport at the Scene's device scale. The result is valid until the next call.
  const Bitmap& paint(const transforms::Scene& scene);
  // The same for any `area` of the viewport's coordinates.
  const Bitmap& paint(const transforms::Scene& scene, const Rect& area);

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace askew::paint
