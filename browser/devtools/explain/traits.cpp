#include "browser/devtools/explain/traits.h"

#include <algorithm>
#include <cmath>

#include "base/text.h"
#include "css/animation/transitions.h"
#include "css/transformation.h"
#include "geometry/projection.h"
#include "transforms/hit_test.h"

namespace askew::browser {
namespace {

using css::PropertyId;
using css::Style;
using css::StyledNode;
using transforms::Placement;

// Less than these is a nudge for some browser's sake, such as translateZ(1px), and no real depth.
constexpr double kLeastTilt = 0.01;
constexpr double kLeastLift = 1.5;

bool any_rotation(const Style& style, bool (*test)(const css::Rotation&)) {
  return (style.rotate && test(*style.rotate)) ||
         std::ranges::any_of(style.transform, [&](const css::TransformFunction& function) {
           const auto* turn = std::get_if<css::Rotation>(&function.arguments);
           return turn && test(*turn);
         });
}

bool carries_text_within(const StyledNode& node, int& nodes_left) {
  return std::ranges::any_of(node.children, [&](const StyledNode* child) {
    if (--nodes_left < 0) return false;
    if (child->is_text()) return !trim(child->text).empty();
    return child->style().display != css::Display::None && !css::has_transform(child->style()) &&
           carries_text_within(*child, nodes_left);
  });
}

}  // namespace

bool tilts(const Matrix& matrix) {
  return std::hypot(matrix.at(2, 0), matrix.at(2, 1)) > kLeastTilt;
}

bool has_perspective_function(const Style& style) {
  const Matrix matrix = css::to_matrix(style.transform, {});
  return matrix.at(3, 0) != 0 || matrix.at(3, 1) != 0 || matrix.at(3, 2) != 0;
}

bool has_3d_rotation(const Style& style) {
  return any_rotation(style, [](const css::Rotation& turn) {
    return turn.degrees != 0 && (turn.axis.x != 0 || turn.axis.y != 0);
  });
}

bool has_rotation(const Style& style) {
  return any_rotation(style, [](const css::Rotation& turn) { return turn.degrees != 0; });
}

bool preserves_3d(const StyledNode& node) {
  return node.style().transform_style == css::TransformStyle::Preserve3d;
}

bool is_centring(const css::TransformFunction& function) {
  const auto* shift = std::get_if<css::Translation>(&function.arguments);
  return shift && (shift->x.percent == -50 || shift->y.percent == -50);
}

bool look_alike(const Matrix& a, const Matrix& b, const Rect& box) {
  constexpr double kUnnoticedPixels = 2;
  constexpr double kUnnoticedShare = 0.02;  // So that a spin may end at 359deg.
  const double tolerance =
      std::max(kUnnoticedPixels, kUnnoticedShare * std::hypot(box.width, box.height) / 2);
  return std::ranges::all_of(box.corners(), [&](Point corner) {
    const Point apart = a.map(corner) - b.map(corner);
    return std::hypot(apart.x, apart.y) <= tolerance;
  });
}

double transition_seconds(PropertyId id, const Style& style) {
  return css::transition_duration_of(css::Animatable(id), style);
}

std::string name_of(PropertyId id) { return std::string(css::property(id).name); }

std::vector<std::string> function_texts(const Citation& citation, const css::TransformList& list) {
  std::vector<std::string> texts;
  for (const css::Token& token : css::tokenize(citation.value)) {
    if (token.type == css::Token::Type::Function && !token.is_function("var")) {
      texts.push_back(css::serialize(css::Tokens(&token, 1)));
    }
  }
  if (texts.size() == list.size()) return texts;
  texts.clear();
  for (const css::TransformFunction& function : list) texts.push_back(css::serialize(function));
  return texts;
}

std::string joined(const std::vector<std::string>& words) {
  std::string text;
  for (const std::string& word : words) text.append(text.empty() ? "" : " ").append(word);
  return text;
}

const Pose* find_turned_pose(Inquiry& inquiry, const StyledNode& node) {
  const Poses& poses = inquiry.poses(node);
  for (const Pose* pose : poses.all()) {
    if (!has_3d_rotation(*pose->style) && pose->style->transform.empty()) continue;
    if (!inquiry.is_transformable(node)) return nullptr;
    if (tilts(inquiry.matrix_of(node, *pose->style))) return pose;
    if (has_3d_rotation(*pose->style) && !transforms_alike(*pose->style, *poses.rest.style)) {
      return pose;
    }
  }
  return nullptr;
}

const Pose* find_deep_pose(Inquiry& inquiry, const StyledNode& node) {
  if (const Pose* turned = find_turned_pose(inquiry, node)) return turned;
  for (const Pose* pose : inquiry.poses(node).all()) {
    if (!css::has_transform(*pose->style) || !inquiry.is_transformable(node)) continue;
    const Matrix matrix = inquiry.matrix_of(node, *pose->style);
    const bool hides_back = pose->style->backface_visibility == css::BackfaceVisibility::Hidden;
    if (std::abs(matrix.at(2, 3)) > kLeastLift || (hides_back && matrix.shows_back_face())) {
      return pose;
    }
  }
  return nullptr;
}

bool carries_text(const StyledNode& node) {
  constexpr int kNodesSearched = 100;
  int nodes_left = kNodesSearched;
  return carries_text_within(node, nodes_left);
}

bool is_shown(const Placement& placement) {
  const Style& style = placement.fragment->style();
  return placement.unseen == transforms::Unseen::No && style.opacity > 0 &&
         style.visibility == css::Visibility::Visible;
}

bool is_svg_shape(const Placement& placement) {
  return placement.fragment->kind == layout::Fragment::Kind::Svg;
}

bool overlap(const Rect& a, const Rect& b) { return !a.intersected(b).outset(-0.5).empty(); }

Rect untransformed_rect(const Placement& placement) {
  if (!placement.has_own_system()) return placement.client_rect();
  return project_bounds(placement.system->untransformed, placement.box);
}

bool is_by_transform(const transforms::Cause& cause) {
  constexpr PropertyId kOthers[] = {PropertyId::perspective, PropertyId::transform_style,
                                    PropertyId::will_change};
  return cause.property && (std::ranges::count(kTransformProperties, *cause.property) > 0 ||
                            std::ranges::count(kOthers, *cause.property) > 0);
}

const StyledNode* node_under(Page& page, Point point) {
  if (!Rect::at({}, page.scene().viewport).contains(point)) return nullptr;
  const auto hit = transforms::hit_test(page.scene(), point);
  return hit ? hit->fragment->node : nullptr;
}

}  // namespace askew::browser
