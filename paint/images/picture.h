#pragma once

#include <variant>

#include "paint/images/gradient.h"
#include "paint/images/raster.h"
#include "paint/images/tiling.h"

namespace askew::paint {

// An <image> at a concrete size, ready to be drawn: pixels, a gradient or a document.
class Picture {
 public:
  // Nothing for `none`, and for an image that did not load.
  static std::optional<Picture> of(const css::Image& image, Size size, const css::Style& style);
  static Picture of(const dom::Image& image, Size size, css::ImageRendering rendering);
  Picture(const Raster& raster, css::ImageRendering rendering)
      : source_(raster), rendering_(rendering) {}

  // Fills the part of `shape` that copies of the picture cover.
  void fill(const DrawContext& context, const Tiling& tiling, const RoundedRect& shape) const;
  // Its own pixels, or else about as many as `pixels` asks for.
  Raster raster(const DrawContext& context, Size pixels) const;

 private:
  struct SizedDocument {
    const dom::Image* image;
    Size size;
  };
  using Source = std::variant<Raster, SizedGradient, SizedDocument>;

  explicit Picture(Source source) : source_(std::move(source)) {}

  std::optional<css::Color> flat_color(const DrawContext& context) const;
  void fill_one_by_one(const DrawContext& context, const Tiling& tiling,
                       const RoundedRect& shape) const;
  void fill_without_gaps(const DrawContext& context, const Tiling& tiling,
                         const RoundedRect& shape) const;
  void fill_by_sampling(const DrawContext& context, const Tiling& tiling,
                        const RoundedRect& shape) const;

  Source source_;
  css::ImageRendering rendering_ = css::ImageRendering::Auto;
};

// A gradient has no natural size.
dom::NaturalSize natural_size(const css::Image& image);

}  // namespace askew::paint
