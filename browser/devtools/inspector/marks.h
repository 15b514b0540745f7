#pragma once

#include <optional>

#include "browser/devtools/inspector/annotated_shot.h"
#include "transforms/scene.h"

// What the inspector draws over the page. Sketches are in the viewport's coordinates.
namespace askew::browser {

class Sketch;

// The node's untransformed box, projected quad, origin, local axes and vanishing point.
void mark_element(Sketch& sketch, const transforms::Scene& scene, const css::StyledNode& node);
// Only a light outline, for what a click would pick.
void mark_candidate(Sketch& sketch, const transforms::Scene& scene, const css::StyledNode& node);

// Where a task wants its boxes.
void mark_targets(Sketch& sketch, const std::vector<Polygon>& targets, bool are_met);

// The part of the viewport that holds the 3D scene which `node` is in, or else the node.
Rect scene_area_of(const transforms::Scene& scene, const css::StyledNode& node);

// A part of the page's viewport and the viewer's eye as things in space, to be looked at from
// outside.
class Stage {
 public:
  // The eye is that of the `perspective` that reaches `subject`, or else of the page's first.
  // `scene` has no camera.
  Stage(const transforms::Scene& scene, const css::StyledNode* subject, const Rect& screen,
        const Rect& picture);

  // It keeps the screen within the picture, and the eye too unless that would leave only a speck.
  Matrix camera(const Orbit& orbit) const;
  void draw(Sketch& sketch, const Orbit& orbit) const;

 private:
  std::vector<Point3> landmarks() const;

  Rect screen_;
  Rect picture_;
  bool is_close_up_;
  std::optional<Point3> eye_;
};

}  // namespace askew::browser
