#pragma once

#include "paint/effects/pixels.h"
#include "transforms/filter_graph.h"

namespace askew::paint {

// A node of a filter graph, measured in the pixels that the filter runs on.
class PlacedNode {
 public:
  PlacedNode(const transforms::FilterNode& node, const Matrix& to_pixels);

  const transforms::FilterNode& node() const { return node_; }
  const Matrix& to_pixels() const { return to_pixels_; }
  const PixelArea& subregion() const { return subregion_; }

  // Each takes the node's primitive units.
  Point vector(Point distance) const;
  Size size(Size lengths) const;
  Point3 point(Point3 position) const;
  PixelArea moved_by(const PixelArea& area, Point distance) const;

  // Of a Morphology.
  int x_radius() const;
  int y_radius() const;
  Point displacement_scale() const;

  // Where its result can be other than transparent, if its inputs can be so within `inputs`.
  PixelArea extent(const PixelArea& inputs) const;
  // The pixels of its `index`th input that those of `area` are made from.
  PixelArea input_area(std::size_t index, const PixelArea& area) const;
  // The pixels that the operation works on for that, with those past the input's edges.
  PixelArea neighborhood(const PixelArea& area) const;

 private:
  const transforms::FilterNode& node_;
  Matrix to_pixels_;
  Matrix from_units_;
  PixelArea subregion_;
};

}  // namespace askew::paint
