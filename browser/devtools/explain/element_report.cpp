#include "browser/devtools/explain/citation.h"
#include "browser/devtools/measure/motion.h"
#include "browser/page/page.h"
#include "css/animation/transform_blend.h"
#include "css/animation/transitions.h"
#include "css/transformation.h"
#include "transforms/element_matrix.h"
#include "transforms/rules.h"

namespace askew::browser {
namespace {

using css::PropertyId;
using css::StyledNode;
using transforms::Cause;
using transforms::Placement;

// https://drafts.csswg.org/css-transforms-2/#ctm
std::vector<TransformStep> steps_of(const Placement& placement, const Rect& reference_box) {
  const StyledNode& node = *placement.fragment->node;
  const css::Style& style = node.style();
  const Size box = reference_box.size();
  std::vector<TransformStep> steps;
  const auto add = [&](std::string function, const Matrix& matrix) {
    steps.push_back({std::move(function), steps.empty() ? matrix : steps.back().running * matrix});
  };
  if (node.supplemental_motion()) {
    // It turns about the origin of user space, but steps are given about the transform origin.
    const Point3 origin = css::transform_origin_in(style, reference_box);
    add("<animateMotion>", Matrix::translation(-origin.x, -origin.y) *
                               css::to_matrix(*node.supplemental_motion()) *
                               Matrix::translation(origin.x, origin.y));
  }
  if (style.translate) {
    add("translate: " + css::serialize(style.translate), css::to_matrix(*style.translate, box));
  }
  if (style.rotate) add("rotate: " + css::serialize(style.rotate), css::to_matrix(*style.rotate));
  if (style.scale) add("scale: " + css::serialize(style.scale), css::to_matrix(*style.scale));
  if (placement.has_own_system() && placement.system->offset_position) {
    add("offset-path",
        css::offset_transform(style, reference_box, *placement.system->offset_position));
  }
  for (const css::TransformFunction& function : style.transform) {
    add(css::serialize(function), css::to_matrix(function, box));
  }
  return steps;
}

void add_reasons(Page& page, const Placement& placement, BoxReport& box) {
  const auto reason = [&](const Cause& cause) {
    return cause ? std::optional(cite(page, cause)) : std::nullopt;
  };
  box.own_stacking_context = reason(placement.own_stacking_context);
  box.stacking_context = reason(placement.stacking_context);
  box.is_out_of_flow = placement.fragment->style().is_out_of_flow();
  box.containing_block = reason(placement.containing_block);
  box.context_3d = reason({placement.context_root, PropertyId::transform_style});
  box.flattened_by = reason(placement.flattened_by);
  box.unseen = placement.unseen;
  const bool shows_back = placement.unseen == transforms::Unseen::BackFace;
  box.unseen_because_of =
      reason({placement.unseen_because_of,
              shows_back ? PropertyId::backface_visibility : PropertyId::transform});
  if (const transforms::Viewpoint* eye = placement.viewpoint) {
    box.perspective = {cite(page, {eye->node, PropertyId::perspective}), eye->distance,
                       eye->vanishing_point};
  }
}

BoxReport report_box(Page& page, const Placement& placement) {
  const layout::Fragment& fragment = *placement.fragment;
  BoxReport box;
  box.is_transformable = transforms::is_transformable(*fragment.node, fragment.kind);
  box.reference_box = transforms::reference_box(fragment);
  box.origin = css::transform_origin_in(fragment.style(), box.reference_box);
  box.steps = steps_of(placement, box.reference_box);
  for (MotionLine& line : describe_motion(measure_motion(page, *fragment.node))) {
    box.motion.emplace_back(std::move(line.label), std::move(line.text));
  }
  // A box with no transform lies somewhere in the coordinates of an ancestor.
  const Matrix offset =
      Matrix::translation(placement.box.origin() - transforms::local_box(fragment).origin());
  box.accumulated = placement.system->accumulated * offset;
  box.to_viewport = placement.system->to_viewport * offset;
  box.decomposition = decompose(box.accumulated);
  box.corners = placement.quad();
  add_reasons(page, placement, box);
  return box;
}

TransitionReport::Method method_of(const css::InterpolationPlan& plan) {
  using Method = css::InterpolationPlan::Method;
  if (plan.method == Method::ByFunction) return TransitionReport::Method::ByFunction;
  return plan.method == Method::ByMatrix ? TransitionReport::Method::ByMatrix
                                         : TransitionReport::Method::Discrete;
}

std::optional<TransitionReport> report_transition(Page& page, const StyledNode& node, Size box) {
  const Pose rest = pose_of(page, node, nullptr);
  const Pose hovered = pose_of(page, node, node.element);
  const css::Style& end = *hovered.style;
  if (end.transform == rest.style->transform) return std::nullopt;
  const auto plan = css::plan_interpolation(rest.style->transform, end.transform, box);
  return TransitionReport{
      .from = css::serialize(plan.from),
      .to = css::serialize(plan.to),
      .seconds = css::transition_duration_of(css::Animatable(PropertyId::transform), end),
      .method = method_of(plan),
      .paired = plan.paired,
      .loses_turns = plan.loses_turns};
}

}  // namespace

ElementReport explain_element(Page& page, const StyledNode& node) {
  const std::vector<const Placement*> placements = page.scene().placements_of(node);
  ElementReport report{cite(page, node)};
  if (node.animates_transform ||
      winning_declaration(page, node, PropertyId::transform, current_pose(page, node))) {
    report.transform = cite(page, {&node, PropertyId::transform});
  }
  if (placements.empty()) return report;
  report.box = report_box(page, *placements.front());
  report.transition = report_transition(page, node, report.box->reference_box.size());
  return report;
}

}  // namespace askew::browser
