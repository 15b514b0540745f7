#include "transforms/builder/record_placement.h"

#include "geometry/projection.h"
#include "transforms/rules.h"

namespace askew::transforms {

using layout::Fragment;

void record_placement(const Fragment& fragment, const Walk& walk, const Cause& own_context,
                      const PlaneEntry* plane) {
  if (walk.in_resource) return;
  Placement& placement = walk.build->scene.placements.emplace_back();
  placement.fragment = &fragment;
  placement.system = walk.system;
  placement.box = fragment.box.moved(walk.current.offset);
  placement.own_stacking_context = own_context;
  placement.stacking_context = walk.stacking_context->cause;
  if (fragment.role == Fragment::Role::OutOfFlow) {
    placement.containing_block = walk.current.cause;
  }
  placement.context_root = plane ? plane->context_root : walk.parent_space->context_root;
  if (plane && fragment.style().transform_style == css::TransformStyle::Preserve3d &&
      !plane->preserves_3d) {
    placement.flattened_by = {fragment.node, grouping_trigger(*fragment.node)};
  }
  placement.viewpoint = walk.parent_space->viewpoint;
  placement.unseen = walk.unseen;
  placement.unseen_because_of = walk.unseen_because_of;
  if (walk.unseen != Unseen::No || !walk.system->node) return;
  const Matrix& matrix = walk.system->accumulated;
  if (walk.back_is_hidden) {
    placement.unseen = Unseen::BackFace;
  } else if (!matrix.is_affine_on_plane() && !placement.box.empty() &&
             project(matrix, placement.box).empty()) {
    placement.unseen = Unseen::BehindEye;
  }
  if (placement.unseen != Unseen::No) placement.unseen_because_of = walk.system->node;
}

}  // namespace askew::transforms
