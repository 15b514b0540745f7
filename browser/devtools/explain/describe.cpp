#include <algorithm>
#include <cmath>

#include "base/text.h"
#include "browser/devtools/explain/citation.h"

namespace askew::browser {
namespace {

using Lines = std::vector<ExplanationLine>;

// Fewer digits than CSS prints, since these are to be read rather than copied.
std::string rounded(double number, double steps_per_unit = 100) {
  return format_number(std::round(number * steps_per_unit) / steps_per_unit + 0.0);
}

std::string entry_text(double entry) { return rounded(entry, std::abs(entry) < 0.1 ? 1e5 : 1e3); }

std::string pair_text(Point point) {
  return "(" + rounded(point.x) + ", " + rounded(point.y) + ")";
}

std::string triple_text(Point3 point, bool with_z) {
  return rounded(point.x) + ", " + rounded(point.y) + (with_z ? ", " + rounded(point.z) : "");
}

std::string located(const Citation& citation) {
  return in_words(citation) + " (" + citation.where.to_string() + ")";
}

// A 2D matrix as matrix(); any other as four rows.
void add_matrix(Lines& lines, std::string label, const Matrix& matrix) {
  if (matrix.is_2d()) {
    std::string entries;
    for (const int column : {0, 1, 3}) {
      for (const int row : {0, 1}) {
        entries += (entries.empty() ? "" : ", ") + entry_text(matrix.at(row, column));
      }
    }
    lines.push_back({std::move(label), "matrix(" + entries + ")"});
    return;
  }
  constexpr std::size_t kColumnWidth = 9;
  for (int row = 0; row < 4; ++row) {
    std::string text = "|";
    for (int column = 0; column < 4; ++column) {
      const std::string entry = entry_text(matrix.at(row, column));
      text += std::string(kColumnWidth - std::min(entry.size(), kColumnWidth - 1), ' ') + entry;
    }
    lines.push_back({row == 0 ? label : "", text + " |"});
  }
}

std::string decomposition_text(const Decomposition& parts, bool is_3d) {
  const Point3 axis = parts.rotation.axis();
  double degrees = parts.rotation.degrees();
  if (!is_3d && axis.z < 0) degrees = -degrees;
  std::string text = "translate " + triple_text(parts.translation, is_3d) + "; rotate " +
                     rounded(std::remainder(degrees, 360)) + "deg";
  if (is_3d) text += " about " + triple_text(axis, true);
  if (const Point3 skew{parts.skew_xy, parts.skew_xz, parts.skew_yz};
      rounded(skew.length()) != "0") {
    text += "; shear " + (is_3d ? triple_text(skew, true) : rounded(skew.x));
  }
  text += "; scale " + triple_text(parts.scale, is_3d);
  const Point3 perspective{parts.perspective.x, parts.perspective.y, parts.perspective.z};
  return text + (entry_text(perspective.length()) == "0" ? "" : "; with perspective");
}

void add_transform(Lines& lines, const ElementReport& report, const BoxReport& box) {
  if (report.transform) {
    lines.push_back({"declared", report.transform->declaration + " (" +
                                     report.transform->where.to_string() + ")"});
  }
  if (box.steps.empty()) {
    lines.push_back({"transform", "none"});
    return;
  }
  if (!box.is_transformable) {
    lines.push_back({"transform", "has no effect, since this kind of box is not transformable"});
    return;
  }
  for (std::size_t i = 0; i < box.steps.size(); ++i) {
    lines.push_back({"step " + std::to_string(i + 1), box.steps[i].function});
    add_matrix(lines, "", box.steps[i].running);
  }
  const Rect& reference = box.reference_box;
  lines.push_back(
      {"origin",
       "(" + triple_text(box.origin, box.origin.z != 0) + "), in a box of " +
           rounded(reference.width) + " x " + rounded(reference.height) +
           (reference.origin() == Point() ? "" : " at " + pair_text(reference.origin()))});
}

void add_geometry(Lines& lines, const BoxReport& box) {
  lines.push_back({"perspective",
                   box.perspective ? located(box.perspective->supplier) : "none from an ancestor"});
  if (box.perspective) {
    lines.push_back({"", "vanishing point at " + pair_text(box.perspective->vanishing_point)});
  }
  add_matrix(lines, "accumulated", box.accumulated);
  lines.push_back({"decomposed", box.decomposition ? decomposition_text(*box.decomposition,
                                                                        !box.accumulated.is_2d())
                                                   : "not possible, since the matrix is singular"});
  std::string corners;
  for (const Point corner : box.corners) {
    corners += (corners.empty() ? "" : " ") + pair_text(corner);
  }
  lines.push_back({"corners", corners.empty() ? "none before the eye" : corners});
}

std::string_view unseen_text(transforms::Unseen unseen) {
  if (unseen == transforms::Unseen::BackFace) return "a hidden back face: ";
  return unseen == transforms::Unseen::Singular ? "a singular matrix: " : "behind the eye: ";
}

std::string context_text(const Citation& context) {
  if (context.declaration.empty()) return context.element + ", the root";
  return context.element + ", by `" + context.declaration + "` (" + context.where.to_string() + ")";
}

void add_contexts(Lines& lines, const BoxReport& box) {
  if (box.stacking_context) lines.push_back({"stacked in", context_text(*box.stacking_context)});
  if (box.own_stacking_context) {
    lines.push_back({box.stacking_context ? "" : "stacked in",
                     "is itself a stacking context: " + context_text(*box.own_stacking_context)});
  }
  std::string container =
      box.is_out_of_flow ? "the viewport" : "its parent block, as it is in the flow";
  if (box.containing_block) container = context_text(*box.containing_block);
  lines.push_back({"contained by", container});
  lines.push_back({"3D context", box.context_3d ? context_text(*box.context_3d) : "none"});
  if (box.flattened_by) lines.push_back({"flattened by", located(*box.flattened_by)});
  if (box.unseen_because_of) {
    lines.push_back(
        {"not drawn", std::string(unseen_text(box.unseen)) + located(*box.unseen_because_of)});
  }
}

std::string method_text(const TransitionReport& transition) {
  if (transition.seconds == 0) return "at once, since it has no transition";
  const std::string time = "over " + format_number(transition.seconds) + "s, ";
  if (transition.method == TransitionReport::Method::ByFunction) {
    return time + "function by function";
  }
  if (transition.method == TransitionReport::Method::Discrete) {
    return time + "with a jump at half way, since one matrix is singular";
  }
  const std::string paired = std::to_string(transition.paired);
  return time +
         (transition.paired == 0 ? "" : "the first " + paired + " by function and the rest ") +
         "as matrices, since the lists do not match" +
         (transition.loses_turns ? "; turns are lost" : "");
}

}  // namespace

Lines describe(const ElementReport& report) {
  if (!report.box) return {{"box", "none, so there is nothing to transform"}};
  Lines lines;
  add_transform(lines, report, *report.box);
  for (const auto& [label, text] : report.box->motion) lines.push_back({label, text});
  add_geometry(lines, *report.box);
  add_contexts(lines, *report.box);
  if (report.transition) {
    lines.push_back({"on hover", "from " + report.transition->from});
    lines.push_back({"", "to " + report.transition->to});
    lines.push_back({"", method_text(*report.transition)});
  }
  return lines;
}

Lines describe(const Finding& finding) {
  const std::string others =
      finding.more_elements == 0 ? "" : ", and " + std::to_string(finding.more_elements) + " more";
  Lines lines{{"element", finding.element + others}};
  if (!finding.state.empty()) lines.push_back({"when", finding.state});
  lines.push_back({"declared", located(finding.culprit)});
  lines.push_back({"cause", finding.cause});
  lines.push_back({"fix", finding.fix});
  for (const TriedEdit& tried : finding.tried) {
    const Edit& edit = tried.edit;
    const std::string change =
        edit.value ? code(edit.name + ": " + *edit.value) : "no " + code(edit.name);
    lines.push_back({&tried == &finding.tried.front() ? "tried" : "",
                     change + " in " + tried.block + " (" + tried.where.to_string() + ")"});
  }
  return lines;
}

}  // namespace askew::browser
