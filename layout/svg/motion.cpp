#include "layout/svg/motion.h"

#include "base/limits.h"
#include "css/motion_path.h"
#include "css/transformation.h"
#include "dom/document.h"
#include "layout/svg/attributes.h"
#include "layout/svg/elements.h"
#include "layout/svg/svg_layout.h"

namespace askew::layout::svg {
namespace {

// What the percentages of `shape` refer to, as far as its <svg> says without being laid out.
Size viewport_round(const css::StyledNode& shape, Size fallback) {
  const css::StyledNode* root = shape.parent;
  while (root && !is_element(*root, "svg")) root = root->parent;
  if (!root) return fallback;
  if (const std::optional<Rect> view_box = view_box_of(*root)) return view_box->size();
  const auto resolve = [](const css::Sizing& sizing, double basis) {
    return sizing.is_length() ? sizing.length.resolve(basis) : basis;
  };
  return {resolve(root->style().width, fallback.width),
          resolve(root->style().height, fallback.height)};
}

void count_segments(const Scope& scope, const Path& path) {
  std::size_t& count = scope.context.motion_path_segments();
  count += path.segments().size();
  limits::kMotionPathSegments.enforce(count, scope.context.input().document.file);
}

}  // namespace

std::shared_ptr<const Path> referenced_offset_path(const Scope& scope, const css::Style& style) {
  const dom::Url* const url = css::offset_path_url(style);
  const css::StyledNode* const shape = url ? scope.find(url->fragment) : nullptr;
  if (!shape) return nullptr;
  Scope round_shape = scope;
  round_shape.viewport = viewport_round(*shape, scope.viewport);
  auto path = std::make_shared<const Path>(outline_of(round_shape, *shape));
  count_segments(scope, *path);
  return path;
}

// In SVG, every coordinate box is the view box.
std::shared_ptr<const css::OffsetPosition> svg_offset_position(const Scope& scope,
                                                               const css::Style& style, Size size) {
  if (!style.offset_path.route) return nullptr;
  const std::shared_ptr<const Path> referenced = referenced_offset_path(scope, style);
  auto position = std::make_shared<const css::OffsetPosition>(
      css::offset_position(style, {{Rect::at({}, scope.viewport)}, size, referenced.get()}));
  if (!referenced) count_segments(scope, position->path);
  return position;
}

Matrix svg_transformation_matrix(const Fragment& fragment) {
  if (!fragment.node || !css::is_moved(*fragment.node)) return Matrix::identity();
  return css::transformation_matrix(*fragment.node, svg_reference_box(fragment),
                                    fragment.svg->offset_position.get());
}

}  // namespace askew::layout::svg
