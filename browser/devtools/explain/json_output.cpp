#include "browser/devtools/explain/explanation_output.h"
#include "browser/output/geometry_json.h"

namespace askew::browser {
namespace {

using browser::json_of;  // The overloads below would hide those for geometry.

Json json_of(const Citation& citation) {
  return Json::object(
      {{"element", citation.element},
       {"declaration", citation.declaration.empty() ? Json() : Json(citation.declaration)},
       {"file", citation.where.file},
       {"line", citation.where.line}});
}

Json json_of(const TransformStep& step) {
  return Json::object({{"function", step.function}, {"matrix", json_of(step.running)}});
}

Json json_of(const PerspectiveReport& perspective) {
  return json_of(perspective.supplier)
      .add("distance", perspective.distance)
      .add("vanishing_point", json_of(perspective.vanishing_point));
}

Json json_of(const Decomposition& parts) {
  const Homogeneous& eye = parts.perspective;
  return Json::object(
      {{"translate", json_of(parts.translation)},
       {"rotate", Json::object({{"axis", json_of(parts.rotation.axis())},
                                {"degrees", parts.rotation.degrees()}})},
       {"skew",
        Json::object({{"xy", parts.skew_xy}, {"xz", parts.skew_xz}, {"yz", parts.skew_yz}})},
       {"scale", json_of(parts.scale)},
       {"perspective", json_of(Point3{eye.x, eye.y, eye.z}).add("w", eye.w)}});
}

Json json_of(const TransitionReport& transition) {
  constexpr std::string_view kMethods[] = {"by-function", "by-matrix", "discrete"};
  return Json::object({{"from", transition.from},
                       {"to", transition.to},
                       {"seconds", transition.seconds},
                       {"method", kMethods[static_cast<int>(transition.method)]},
                       {"paired_functions", transition.paired},
                       {"loses_turns", transition.loses_turns}});
}

Json json_of(const TriedEdit& tried) {
  return Json::object({{"file", tried.where.file},
                       {"line", tried.where.line},
                       {"block", tried.block},
                       {"property", tried.edit.name},
                       {"value", tried.edit.value ? Json(*tried.edit.value) : Json()}});
}

Json json_of(const Finding& finding) {
  Json edits = Json::array();
  for (const TriedEdit& tried : finding.tried) edits.push(json_of(tried));
  return Json::object({{"kind", name_of(finding.kind)},
                       {"level", finding.level == Finding::Level::Note ? "note" : "warning"},
                       {"title", title_of(finding.kind)},
                       {"element", finding.element},
                       {"more_elements", finding.more_elements},
                       {"culprit", json_of(finding.culprit)},
                       {"cause", finding.cause},
                       {"fix", finding.fix},
                       {"state", finding.state.empty() ? Json() : Json(finding.state)},
                       {"edits", edits}});
}

template <typename T>
Json json_of(const std::optional<T>& value) {
  return value ? json_of(*value) : Json();
}

template <typename T>
Json json_of(const std::vector<T>& values) {
  Json items = Json::array();
  for (const T& value : values) items.push(json_of(value));
  return items;
}

Json unseen_json(const BoxReport& box) {
  constexpr std::string_view kReasons[] = {"", "back-face", "singular", "behind-eye"};
  if (!box.unseen_because_of) return {};
  return json_of(*box.unseen_because_of).add("reason", kReasons[static_cast<int>(box.unseen)]);
}

Json element_json(const ElementReport& report) {
  Json json = Json::object({{"element", report.element.element},
                            {"file", report.element.where.file},
                            {"line", report.element.where.line},
                            {"declared", json_of(report.transform)},
                            {"has_box", report.box.has_value()}});
  if (!report.box) return json;
  const BoxReport& box = *report.box;
  return json.add("transformable", box.is_transformable)
      .add("steps", json_of(box.steps))
      .add("reference_box", json_of(box.reference_box))
      .add("origin", json_of(box.origin))
      .add("perspective", json_of(box.perspective))
      .add("accumulated", json_of(box.accumulated))
      .add("decomposition", json_of(box.decomposition))
      .add("to_viewport", json_of(box.to_viewport))
      .add("corners", json_of(box.corners))
      .add("stacking_context", json_of(box.stacking_context))
      .add("own_stacking_context", json_of(box.own_stacking_context))
      .add("containing_block", json_of(box.containing_block))
      .add("context_3d", json_of(box.context_3d))
      .add("flattened_by", json_of(box.flattened_by))
      .add("unseen", unseen_json(box))
      .add("transition", json_of(report.transition));
}

}  // namespace

std::string to_json(const Explanation& explanation) {
  Json elements = Json::array();
  for (const ElementReport& report : explanation.elements) elements.push(element_json(report));
  return Json::object({{"file", explanation.file},
                       {"elements", elements},
                       {"findings", json_of(explanation.survey.findings)},
                       {"states_found", explanation.survey.states_found},
                       {"states_tried", explanation.survey.states_tried}})
      .dump();
}

}  // namespace askew::browser
