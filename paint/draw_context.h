#pragma once

#include <functional>
#include <span>

#include "paint/canvas.h"
#include "transforms/scene.h"

namespace askew::paint {

class BitmapCache;
class EmbeddedScenes;
class WorkMeter;
struct Embedding;

// What is needed to draw into one surface. Several threads draw the same Scene at once, each into
// its own band, so drawing code keeps no state but through `cache`.
struct DrawContext {
  // Its user space is the plane's coordinates, and its target is an ARGB32 image surface. It is
  // never inside cairo_push_group() when a Drawing is handed over.
  cairo_t* cairo = nullptr;
  // Boxes are snapped, in the plane's coordinates, to a grid of this many lines per CSS pixel.
  double device_scale = 1;
  BitmapCache* cache = nullptr;
  WorkMeter* work = nullptr;
  EmbeddedScenes* embedded = nullptr;
  const Embedding* embedding = nullptr;  // The documents that are being drawn inside the page.
  // From the pixels of the surface to those of the frame; for `non-scaling-stroke`.
  Matrix to_frame;
  // The picture that the clip is one band of, in the pixels of the surface. Work that is shared
  // between bands covers all of this.
  Rect whole = Rect::everything();
  bool has_backdrop_filter = false;  // Anywhere in the Scene.
  std::size_t group_bytes = 0;       // Held by the unfinished groups that this surface is inside.
  std::string_view file;             // For the message when a limit is passed.

  DrawContext with(cairo_t* other) const {
    DrawContext copy = *this;
    copy.cairo = other;
    return copy;
  }
};

// Each key starts with one of these, so that different things never share one.
enum class CacheKind {
  Texture,
  Filtered,
  Image,
  Crop,
  Reduction,
  Flatness,
  Gradient,
  Document,
  Shadow,
  Glyph,
  ColorGlyph
};

// Something that is worth keeping between bands and frames.
struct Cacheable {
  virtual ~Cacheable() = default;
  virtual std::size_t bytes() const = 0;
};

// What `key` stands for, made by `make` if it is not in the cache. The key must cover everything
// that the value depends on, its type included. `make` may itself use the cache.
std::shared_ptr<const Cacheable> cached_value(
    const DrawContext& context, std::uint64_t key,
    const std::function<std::shared_ptr<const Cacheable>()>& make);
std::shared_ptr<const Bitmap> cached_bitmap(const DrawContext& context, std::uint64_t key,
                                            const std::function<Bitmap()>& make);

// Draws nodes in order, with their clips, effects and planes.
void draw_nodes(const DrawContext& context, std::span<const transforms::SceneNode> nodes);

// Draws the document of `image` so that it fills `destination`, laid out in a viewport of `size`.
void draw_document(const DrawContext& context, const dom::Image& image, Size size,
                   const Rect& destination);

// The leaves. Each leaves Cairo's state as it found it, and stays within the node's bounds.
void draw_css_part(const DrawContext& context, const transforms::SceneNode& node);
void draw_svg_part(const DrawContext& context, const transforms::SceneNode& node);

// Draws pixels or a document so that it fills `destination`.
void draw_image(const DrawContext& context, const dom::Image& image, const Rect& destination,
                css::ImageRendering rendering);

}  // namespace askew::paint
