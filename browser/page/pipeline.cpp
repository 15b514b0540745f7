#include "browser/page/pipeline.h"

#include <algorithm>

#include "browser/page/stopwatch.h"
#include "layout/layout.h"
#include "transforms/rules.h"

namespace askew::browser {

Pipeline::Pipeline(const dom::Document& document, const PipelineServices& services,
                   const PageOptions& options, Role role)
    : document_(document),
      resources_(services.resources),
      role_(role),
      viewport_(options.viewport),
      fonts_(services.fonts, services.resources, document.file),
      styles_(document, resources_, {options.viewport, options.device_scale, &fonts_},
              options.extra_css),
      scene_options_{.device_scale = options.device_scale, .file = document.file} {
  if (role_ == Role::Page) scene_options_.wanted = Rect::at({}, viewport_);
  if (styles_.cascade().font_faces().empty()) return;
  // The first style measured ex and ch before the page's own fonts were known.
  fonts_.add_faces(styles_.cascade().font_faces());
  set_viewport(viewport_, options.device_scale);
  styles_.change({}, 0, css::StyleEngine::Rematch::All);
}

void Pipeline::set_time(css::Moment moment) {
  if (moment != time_) is_sampled_ = false;
  time_ = moment;
}

void Pipeline::set_viewport(Size viewport, double device_scale) {
  viewport_ = viewport;
  edit_scene_options().device_scale = device_scale;
  scene_options_.wanted = scene_options_.wanted.spanning(Rect::at({}, viewport));
  edit_styles().cascade().set_environment({viewport, device_scale, &fonts_});
  discard_layout();
}

void Pipeline::discard_layout() {
  scene_.reset();
  fragments_.reset();
}

css::StyleEngine& Pipeline::edit_styles() {
  is_sampled_ = false;
  return styles_;
}

transforms::SceneOptions& Pipeline::edit_scene_options() {
  scene_.reset();
  return scene_options_;
}

css::StyleEngine& Pipeline::styles() {
  if (is_sampled_) return styles_;
  const Stopwatch stopwatch(seconds_.style);
  const css::Restart restart = styles_.sample(time_);
  if (restart != css::Restart::Nothing) scene_.reset();
  if (restart == css::Restart::Layout) discard_layout();
  is_sampled_ = true;
  return styles_;
}

layout::LayoutInput Pipeline::layout_input() {
  return {document_,  styles().root(),         viewport_,           fonts_,
          resources_, transforms::holds_fixed, role_ == Role::Image};
}

const layout::FragmentTree& Pipeline::fragments() {
  const layout::LayoutInput input = layout_input();
  if (!fragments_) {
    const Stopwatch stopwatch(seconds_.layout);
    fragments_ = layout::lay_out(input);
  }
  return *fragments_;
}

const transforms::Scene& Pipeline::scene() {
  const layout::FragmentTree& tree = fragments();
  if (!scene_) {
    const Stopwatch stopwatch(seconds_.scene);
    scene_ = transforms::build_scene(tree, scene_options_);
    if (keep_scroll_offsets_in_range()) scene_ = transforms::build_scene(tree, scene_options_);
  }
  return *scene_;
}

const transforms::Scene& Pipeline::scene_covering(const Rect& area) {
  if (!scene_options_.wanted.contains(area)) {
    edit_scene_options().wanted = scene_options_.wanted.spanning(area);
  }
  return scene();
}

// How far a box can scroll is known only once the Scene is built. Says whether any was too far.
bool Pipeline::keep_scroll_offsets_in_range() {
  bool changed = false;
  for (const transforms::Scroller& scroller : scene_->scrollers) {
    const Rect& range = scroller.range;
    const Point offset{std::clamp(scroller.offset.x, range.x, range.right()),
                       std::clamp(scroller.offset.y, range.y, range.bottom())};
    if (offset == scroller.offset) continue;
    scene_options_.scroll[scroller.node] = offset;
    changed = true;
  }
  return changed;
}

}  // namespace askew::browser
