// Each function of a list works in the axes that those before it have left.

#include <algorithm>
#include <cmath>

#include "base/text.h"
#include "browser/devtools/explain/checks.h"
#include "browser/devtools/explain/traits.h"

namespace askew::browser::checks {
namespace {

constexpr double kLeastDetour = 8;  // In pixels. Less goes unnoticed.

// The list's text with the function at `from` moved to `to`, which is earlier.
std::string reordered(const Citation& citation, const TransformList& list, std::size_t from,
                      std::size_t to) {
  std::vector<std::string> texts = function_texts(citation, list);
  const auto place = [&](std::size_t index) {
    return texts.begin() + static_cast<std::ptrdiff_t>(index);
  };
  std::rotate(place(to), place(from), place(from + 1));
  return joined(texts);
}

template <typename Arguments>
bool is_a(const TransformFunction& function) {
  return std::holds_alternative<Arguments>(function.arguments);
}

// Turning and then moving is how things are set round a circle, and it is then done to several.
bool has_siblings_placed_alike(const Inquiry& inquiry, const StyledNode& node) {
  const StyledNode* parent = inquiry.parent_box(node);
  const TransformList& list = node.style().transform;
  return parent && std::ranges::any_of(parent->children, [&](const StyledNode* sibling) {
           return sibling != &node && !sibling->is_text() &&
                  std::ranges::equal(sibling->style().transform, list, {}, &TransformFunction::name,
                                     &TransformFunction::name);
         });
}

// `rotate` and `scale` come before `transform`, whatever order they are written in.
void check_separate_properties(Inquiry& inquiry, const StyledNode& node, const Pose& pose) {
  const Style& style = *pose.style;
  const bool turns = style.rotate && style.rotate->degrees != 0;
  const bool scales = style.scale && !css::to_matrix(*style.scale).is_identity();
  if ((!turns && !scales) || style.transform.empty() || !is_centring(style.transform.front())) {
    return;
  }
  const Citation list = cite(inquiry.page(), node, PropertyId::transform, pose);
  const auto& shift = std::get<css::Translation>(style.transform.front().arguments);
  const std::string value = css::serialize(std::optional(shift));
  const Citation culprit =
      cite(inquiry.page(), node, turns ? PropertyId::rotate : PropertyId::scale, pose);
  const bool can_move = style.transform.size() == 1 && !style.translate;
  inquiry.warn({Kind::FunctionOrder, culprit,
                "The property " + code(culprit.property) +
                    " is applied outside `transform`, so the shift in " + code(list.declaration) +
                    (turns ? " is turned" : " is scaled") + " too, and no longer centres " +
                    label_of(node) + ".",
                "Centre it with " + code("translate: " + value) + ", which comes first.",
                can_move ? combined(set_value(list, std::nullopt),
                                    add_to(list.target, {{"translate", value}}))
                         : EditList()});
}

void check_translations(Inquiry& inquiry, const StyledNode& node, const Pose& pose) {
  const TransformList& list = pose.style->transform;
  const Size box = inquiry.reference_box(node).size();
  Matrix axes;
  bool is_turned = false;
  for (std::size_t i = 0; i < list.size(); ++i) {
    const Matrix matrix = css::to_matrix(list[i], box);
    if (!is_a<css::Translation>(list[i])) {
      if (!matrix.is_2d() || is_a<Matrix>(list[i])) return;
      axes = axes * matrix;
      const auto* turn = std::get_if<css::Rotation>(&list[i].arguments);
      is_turned |= turn && turn->degrees != 0;
      continue;
    }
    const Point written = matrix.map(Point());
    const Point made = axes.map(written) - axes.map(Point());
    // With the origin at a corner, a shift by half the box belongs in the box's own axes.
    const bool centres = is_centring(list[i]) &&
                         is_initial(PropertyId::transform_origin, *pose.style) &&
                         pose.style->is_out_of_flow();
    const bool is_far = std::hypot(made.x - written.x, made.y - written.y) >= kLeastDetour;
    if (!(is_far || (centres && is_turned)) || (pose.keyframe && !centres)) continue;
    const bool turns_back =
        std::any_of(list.begin() + static_cast<std::ptrdiff_t>(i), list.end(), is_a<css::Rotation>);
    if (!centres && is_turned &&
        (turns_back || node.pseudo != css::Pseudo::None ||
         has_siblings_placed_alike(inquiry, node))) {
      return;
    }

    const Citation culprit = cite(inquiry.page(), node, PropertyId::transform, pose);
    const std::string value = reordered(culprit, list, i, 0);
    const auto pair_text = [](Point point) {
      return format_number(std::round(point.x) + 0.0) + ", " +
             format_number(std::round(point.y) + 0.0);
    };
    return inquiry.warn_or_note(
        centres,
        {Kind::FunctionOrder, culprit,
         code(function_texts(culprit, list)[i]) + " comes after " +
             (is_turned ? "a rotation" : "a change of scale") +
             ", so it works in the changed axes." +
             (is_far ? " It moves " + label_of(node) + " by " + pair_text(made) +
                           " rather than by " + pair_text(written) + "."
                     : ""),
         "To move it in the page's axes, translate first: " + code("transform: " + value) + ".",
         set_value(culprit, value)});
  }
}

bool leaves_the_plane(const TransformFunction& function) {
  const auto* turn = std::get_if<css::Rotation>(&function.arguments);
  const auto* shift = std::get_if<css::Translation>(&function.arguments);
  return (turn && turn->degrees != 0 && (turn->axis.x != 0 || turn->axis.y != 0)) ||
         (shift && shift->z != 0);
}

void check_perspective_place(Inquiry& inquiry, const StyledNode& node, const Pose& pose) {
  const TransformList& list = pose.style->transform;
  const auto eye = std::ranges::find_if(list, is_a<css::Perspective>);
  if (eye == list.end() || std::none_of(list.begin(), eye, leaves_the_plane) ||
      std::any_of(eye, list.end(), leaves_the_plane)) {
    return;
  }
  const Citation culprit = cite(inquiry.page(), node, PropertyId::transform, pose);
  const std::string value =
      reordered(culprit, list, static_cast<std::size_t>(eye - list.begin()), 0);
  inquiry.warn({Kind::PerspectiveLast, culprit,
                "`perspective()` foreshortens only what the functions after it do. Here it sees a "
                "flat box, and changes nothing.",
                "Write it first: " + code("transform: " + value) + ".", set_value(culprit, value)});
}

// Faces that are pushed forward and then turned all cross at one place.
void check_face_order(Inquiry& inquiry, const StyledNode& node, const Pose& pose) {
  const TransformList& list = pose.style->transform;
  if (list.size() != 2 || list[0].name != TransformFunction::Name::TranslateZ ||
      !std::ranges::all_of(list, leaves_the_plane) || !is_a<css::Rotation>(list[1]) ||
      !is_initial(PropertyId::transform_origin, *pose.style) || !node.parent ||
      !preserves_3d(*node.parent) || !pose.style->is_out_of_flow() ||
      !tilts(inquiry.matrix_of(node, *pose.style))) {
    return;
  }
  const auto shares_middle = [&](const StyledNode* sibling) {
    return sibling != &node && !sibling->is_text() && !sibling->style().transform.empty() &&
           sibling->style().transform.front() == list[0];
  };
  if (std::ranges::none_of(node.parent->children, shares_middle)) return;
  const Citation culprit = cite(inquiry.page(), node, PropertyId::transform, pose);
  const std::string value = reordered(culprit, list, 1, 0);
  inquiry.note({Kind::FunctionOrder, culprit,
                label_of(node) + " moves towards the viewer and then turns on the spot, so it cuts "
                                 "through the faces that moved the same way.",
                "Turn first, so that it moves outwards along its own z: " +
                    code("transform: " + value) + ".",
                set_value(culprit, value)});
}

}  // namespace

void check_function_order(Inquiry& inquiry, const StyledNode& node) {
  // Drawing programs write lists whose numbers are meant for their order.
  if (node.element->ns == dom::Namespace::Svg && has_rotation(*inquiry.poses(node).now().style)) {
    return;
  }
  for (const Pose* pose : inquiry.poses(node).all()) {
    check_separate_properties(inquiry, node, *pose);
    if (pose->style->transform.size() > 1) check_translations(inquiry, node, *pose);
  }
}

void check_depth_order(Inquiry& inquiry, const StyledNode& node) {
  for (const Pose* pose : inquiry.poses(node).all()) check_perspective_place(inquiry, node, *pose);
  check_face_order(inquiry, node, inquiry.poses(node).now());
}

}  // namespace askew::browser::checks
