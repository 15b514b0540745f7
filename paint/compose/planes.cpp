#include "paint/compose/planes.h"

#include <algorithm>
#include <cmath>

#include "base/limits.h"
#include "geometry/projection.h"
#include "paint/compose/backdrop.h"
#include "paint/compose/offscreen.h"
#include "paint/compose/oversampling.h"
#include "paint/compose/scan.h"
#include "paint/compose/texture.h"
#include "paint/work.h"

namespace askew::paint {
namespace {

using transforms::Piece;
using transforms::Plane;
using transforms::SceneNode;

const Plane& plane_of(const SceneNode& node) { return std::get<Plane>(node.what); }

Rect window_for(const DrawContext& context, const SceneNode& node) {
  return pixels_of(context, node.bounds)
      .outset(transforms::kAntialiasingMargin)
      .intersected(clip_pixels(context));
}

Rect visible_content(const SceneNode& plane) {
  Rect bounds;
  for (const SceneNode& child : plane.children) {
    if (child.visible) bounds = bounds.united(child.bounds);
  }
  return bounds;
}

void draw_affine_content(const DrawContext& context, const SceneNode& node) {
  const SavedState saved(context.cairo);
  if (transform(context.cairo, plane_of(node).matrix.flattened())) {
    draw_nodes(context, node.children);
  }
}

Bitmap affine_content_in(const Rect& window, const DrawContext& context, const SceneNode& node) {
  Offscreen group(context, window);
  draw_affine_content(group.context(), node);
  return group.finish();
}

// A plane as pixels, ready to be blended whole or piece by piece.
class SampledPlane {
 public:
  SampledPlane(const DrawContext& context, const SceneNode& node, const Rect& window)
      : opacity_(static_cast<int>(std::lround(plane_of(node).opacity * 256))) {
    if (window.empty()) return;
    if (plane_of(node).matrix.is_affine_on_plane()) {
      add_picture(affine_content_in(with_spares(window), context, node), window);
      return;
    }
    const Matrix to_pixels = current_matrix(context.cairo) * plane_of(node).matrix.flattened();
    const TileRequest request{to_pixels, visible_content(node), context.device_scale, context.whole,
                              window};
    if (const Oversampling oversampling = oversampling_for(request); oversampling.is_needed()) {
      add_oversampled_picture(context, node, request, oversampling);
      return;
    }
    tiles_ = plan_tiles(request);
    for (const Tile& tile : tiles_) textures_.push_back(texture_of(context, node, tile.image));
  }

  std::size_t bytes() const {
    std::size_t total = 0;
    for (const auto& texture : textures_) total += texture->bytes();
    return total;
  }

  // `cuts` and `window` are in pixels. `runs` is only a buffer.
  void blend(const DrawContext& context, std::vector<Linear>& cuts, const Rect& window,
             std::vector<PixelRun>& runs) const {
    const DirectPixels target(context);
    const std::size_t cut_count = cuts.size();
    for (std::size_t i = 0; i < tiles_.size(); ++i) {
      const Tile& tile = tiles_[i];
      const Rect area = tile.pixels.intersected(window);
      if (area.empty()) continue;
      charge(context, Work::Group, area);
      cuts.insert(cuts.end(), tile.sides.begin(), tile.sides.end());
      runs.clear();
      scan_region(cuts, area, runs);
      cuts.resize(cut_count);
      const Texture& texture = *textures_[i];
      blend_runs({&texture.bitmap, tile.u, tile.v, tile.q, opacity_, texture.plain}, runs,
                 target.rows());
    }
  }

 private:
  // The kernel wants a spare row and column.
  static Rect with_spares(const Rect& window) { return window.outset({0, 1, 1, 0}); }

  void add_oversampled_picture(const DrawContext& context, const SceneNode& node,
                               TileRequest request, const Oversampling& oversampling) {
    const Rect window = project_bounds(request.to_pixels, request.content)
                            .outset(1)
                            .rounded_out()
                            .intersected(request.window);
    if (window.empty()) return;
    const Matrix to_samples = oversampling.to_samples() * Matrix::translation(-window.origin());
    request.to_pixels = to_samples * request.to_pixels;
    request.whole = project_bounds(to_samples, request.whole);
    request.window = project_bounds(to_samples, with_spares(window));
    charge(context, Work::Group, request.window);
    Bitmap samples(static_cast<int>(request.window.width), static_cast<int>(request.window.height));
    std::vector<PixelRun> runs;
    for (const Tile& tile : plan_tiles(request)) {
      const std::shared_ptr<const Texture> texture = texture_of(context, node, tile.image);
      runs.clear();
      scan_region(tile.sides, tile.pixels, runs);
      blend_runs({.texture = &texture->bitmap,
                  .u = tile.u,
                  .v = tile.v,
                  .q = tile.q,
                  .plain = texture->plain},
                 runs, {samples.row(0), samples.width});
    }
    for (int level = 0; level < oversampling.y_levels; ++level) samples = halved_height(samples);
    for (int level = 0; level < oversampling.x_levels; ++level) samples = halved_width(samples);
    add_picture(std::move(samples), window);
  }

  // `picture` is drawn in place, so that sampling only copies it.
  void add_picture(Bitmap picture, const Rect& window) {
    constexpr Linear kEverywhere{0, 0, 1};
    tiles_.push_back({.sides = {kEverywhere, kEverywhere, kEverywhere, kEverywhere},
                      .pixels = window,
                      .u = {1, 0, -window.x - 0.5},
                      .v = {0, 1, -window.y - 0.5},
                      .q = kEverywhere});
    textures_.push_back(std::make_shared<Texture>(std::move(picture)));
  }

  std::vector<Tile> tiles_;
  std::vector<std::shared_ptr<const Texture>> textures_;
  int opacity_;
};

// The clip must be a rectangle of whole pixels.
void draw_pieces(const DrawContext& context, const SceneNode& space) {
  const Matrix to_pixels = current_matrix(context.cairo);
  const Matrix to_space = to_pixels.inverse().value_or(Matrix::identity());
  const Rect clip = clip_pixels(context);
  const Rect wanted = project_bounds(to_space, clip.outset(transforms::kAntialiasingMargin));
  const auto window_of = [&](const Rect& bounds) {
    return project_bounds(to_pixels, bounds)
        .outset(transforms::kAntialiasingMargin)
        .rounded_out()
        .intersected(clip);
  };
  std::vector<std::optional<SampledPlane>> split_planes(space.children.size());
  std::size_t held_bytes = context.group_bytes;
  std::vector<Linear> cuts;
  std::vector<PixelRun> runs;
  for (const Piece& piece : std::get<transforms::Space>(space.what).pieces) {
    if (!piece.bounds.intersects(wanted)) continue;
    const Rect window = window_of(piece.bounds);
    if (window.empty()) continue;
    const SceneNode& plane = space.children[piece.plane];
    if (piece.cuts.empty() && plane_of(plane).matrix.is_affine_on_plane()) {
      draw_plane(context, plane);
      continue;
    }
    std::optional<SampledPlane>& sampled = split_planes[piece.plane];
    if (!sampled) {
      sampled.emplace(context, plane, window_of(plane.bounds));
      if (!piece.cuts.empty()) held_bytes += sampled->bytes();
      limits::kTextureBytes.enforce(held_bytes, context.file);
    }
    if (context.has_backdrop_filter) filter_behind_plane(context, plane, piece.outline);
    cuts.clear();
    for (const Linear& cut : piece.cuts) cuts.push_back(pulled_back(cut, to_space));
    sampled->blend(context, cuts, window, runs);
    if (piece.cuts.empty()) sampled.reset();
  }
}

}  // namespace

void draw_plane(const DrawContext& context, const SceneNode& node) {
  const Plane& plane = plane_of(node);
  if (!plane.matrix.is_affine_on_plane()) {
    if (context.has_backdrop_filter) filter_behind_plane(context, node, to_polygon(node.bounds));
    draw_unclipped(context, window_for(context, node), [&](const DrawContext& target) {
      const Rect window = window_for(target, node);
      const SampledPlane sampled(target, node, window);
      std::vector<Linear> no_cuts;
      std::vector<PixelRun> runs;
      sampled.blend(target, no_cuts, window, runs);
    });
  } else if (plane.opacity >= 1) {
    draw_affine_content(context, node);
  } else if (const Rect window = window_for(context, node); !window.empty()) {
    composite(context, affine_content_in(window, context, node), window.origin(), plane.opacity);
  }
}

void draw_space(const DrawContext& context, const SceneNode& node) {
  const std::vector<Piece>& pieces = std::get<transforms::Space>(node.what).pieces;
  const bool needs_kernel = std::any_of(pieces.begin(), pieces.end(), [&](const Piece& piece) {
    return !piece.cuts.empty() || !plane_of(node.children[piece.plane]).matrix.is_affine_on_plane();
  });
  if (needs_kernel) {
    draw_unclipped(context, window_for(context, node),
                   [&](const DrawContext& target) { draw_pieces(target, node); });
  } else {
    for (const Piece& piece : pieces) draw_plane(context, node.children[piece.plane]);
  }
}

}  // namespace askew::paint
