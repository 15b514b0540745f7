#include "browser/page/pipeline.h"

#include <algorithm>
#include <utility>

#include "base/limits.h"
#include "browser/page/audit/audit.h"
#include "browser/page/container_sizes.h"
#include "browser/page/stopwatch.h"
#include "dom/resources.h"
#include "layout/layout.h"
#include "transforms/ink.h"
#include "transforms/rules.h"

namespace askew::browser {

Pipeline::Pipeline(const dom::Document& document, const PipelineServices& services,
                   const PageOptions& options, Role role)
    : document_(document),
      resources_(services.resources),
      role_(role),
      threads_(options.threads),
      viewport_(options.viewport),
      media_(options.media),
      fonts_(services.fonts, services.resources, document.file),
      styles_(document, resources_,
              {options.viewport, options.device_scale, &fonts_, options.media}, options.extra_css),
      scene_options_{.device_scale = options.device_scale, .file = document.file} {
  if (role_ == Role::Page) scene_options_.wanted = Rect::at({}, viewport_);
  fonts_.add_rules(styles_.cascade().text_rules());
  // Container queries are part of the first style, so they are answered before any event.
  has_style_event_ = false;
  for (std::size_t pass = 0; pass < limits::kFeedbackPasses.value; ++pass) {
    if (!feed_back_containers()) break;
    is_sampled_ = false;
  }
}

void Pipeline::set_time(css::Moment moment) {
  if (moment == time_) return;
  // What an event does to a query container starts its transitions at the time of the event.
  if (has_style_event_) settle();
  is_sampled_ = is_settled_ = false;
  time_ = moment;
}

void Pipeline::set_viewport(Size viewport, double device_scale) {
  viewport_ = viewport;
  edit_scene_options().device_scale = device_scale;
  scene_options_.wanted = Rect::at({}, viewport);
  change_environment();
}

void Pipeline::set_media(const css::MediaState& media) {
  media_ = media;
  change_environment();
}

void Pipeline::change_environment() {
  const Stopwatch stopwatch(seconds_.style);
  edit_styles().change(environment(), time_.value_or(0));
}

css::Environment Pipeline::environment() {
  return {viewport_, scene_options_.device_scale, &fonts_, media_};
}

void Pipeline::audit() {
  if (!fragments_ || std::exchange(is_audited_, true)) return;
  audit_page(document_, styles_, *fragments_, resources_.warnings());
}

void Pipeline::discard_layout() {
  is_audited_ = false;
  discard_scenes();
  if (fragments_) old_boxes_ = std::move(fragments_->boxes);
  fragments_.reset();
}

void Pipeline::discard_scenes() {
  scene_.reset();
  visible_scene_.reset();
}

css::StyleEngine& Pipeline::edit_styles() {
  is_audited_ = false;
  is_sampled_ = is_settled_ = false;
  has_style_event_ = true;
  return styles_;
}

transforms::SceneOptions& Pipeline::edit_scene_options() {
  is_settled_ = false;
  discard_scenes();
  return scene_options_;
}

// Some styles depend on layout. Each pass hands the styles what the last layout found, until that
// changes nothing. A page with no such styles leaves after one test, and lays nothing out.
void Pipeline::settle() {
  if (is_settled_) return;
  timeline_passes_ = 0;
  std::size_t passes = 0;
  while (passes < limits::kFeedbackPasses.value && feed_back()) ++passes;
  if (passes == limits::kFeedbackPasses.value) {
    resources_.warnings().add({document_.file},
                              "styles that depend on layout did not settle in " +
                                  std::to_string(passes) + " passes; more are not supported",
                              WarningKind::Unsupported);
  }
  is_settled_ = true;
  has_style_event_ = false;
}

// Says whether any style may have changed. The first kind of feedback that does so ends the pass.
bool Pipeline::feed_back() {
  const bool changed =
      feed_back_containers() || feed_back_scroll_timelines() || feed_back_keyword_sizes();
  if (changed) is_sampled_ = false;
  return changed;
}

bool Pipeline::feed_back_containers() {
  using Cause = css::StyleEngine::Cause;
  css::ContainerSizes sizes;
  if (sampled_styles().has_size_containers()) sizes = measure_containers(current_fragments());
  const Stopwatch stopwatch(seconds_.style);
  return styles_.update_containers(std::move(sizes),
                                   has_style_event_ ? Cause::Event : Cause::LoadOrTime);
}

css::StyleEngine& Pipeline::styles() {
  settle();
  return sampled_styles();
}

layout::LayoutInput Pipeline::layout_input() {
  settle();
  return current_layout_input();
}

const layout::FragmentTree& Pipeline::fragments() {
  settle();
  const layout::FragmentTree& tree = current_fragments();
  if (!is_unfolded_) {
    const Stopwatch stopwatch(seconds_.layout);
    layout::unfold_all(tree, tree.root);
    for (const layout::Fragment& box : tree.top_layer) layout::unfold_all(tree, box);
    is_unfolded_ = true;
  }
  return tree;
}

const transforms::Scene& Pipeline::scene() {
  settle();
  return current_scene();
}

css::StyleEngine& Pipeline::sampled_styles() {
  if (is_sampled_) return styles_;
  const Stopwatch stopwatch(seconds_.style);
  const css::Restart restart = styles_.sample(time_);
  if (restart != css::Restart::Nothing) discard_scenes();
  if (restart == css::Restart::Layout) discard_layout();
  for (const css::StyledNode* node : styles_.take_restyled_nodes()) {
    scene_options_.ink_reach =
        std::max(scene_options_.ink_reach, transforms::ink_reach(node->style()));
  }
  is_sampled_ = true;
  return styles_;
}

layout::LayoutInput Pipeline::current_layout_input() {
  return {document_,
          sampled_styles().root(),
          viewport_,
          fonts_,
          resources_,
          transforms::holds_fixed,
          role_ == Role::Image,
          &styles_.cascade().environment(),
          styles_.top_layer(),
          &styles_.cascade().text_rules(),
          threads_};
}

const layout::FragmentTree& Pipeline::current_fragments() {
  const layout::LayoutInput input = current_layout_input();
  if (fragments_ && fragments_->viewport == viewport_) return *fragments_;
  const Stopwatch stopwatch(seconds_.layout);
  is_unfolded_ = false;
  content_bounds_.reset();
  if (std::optional<layout::FragmentTree> before = std::exchange(fragments_, std::nullopt)) {
    fragments_ = layout::lay_out_resized(std::move(*before), viewport_);
  } else {
    fragments_ = layout::lay_out(input, std::move(old_boxes_));
    scene_options_.ink_reach = transforms::largest_ink_reach(input.root);
  }
  return *fragments_;
}

const transforms::Scene& Pipeline::current_scene() {
  current_fragments();
  if (!scene_) scene_ = build_scene(nullptr);
  return *scene_;
}

const transforms::Scene& Pipeline::visible_scene() {
  settle();
  current_fragments();
  if (scene_) return *scene_;
  if (!content_bounds_) content_bounds_.emplace(*fragments_);
  if (!visible_scene_) visible_scene_ = build_scene(&*content_bounds_);
  return *visible_scene_;
}

const transforms::Scene& Pipeline::visible_scene_covering(const Rect& area) {
  if (!scene_options_.wanted.contains(area)) {
    edit_scene_options().wanted = scene_options_.wanted.spanning(area);
  }
  return visible_scene();
}

transforms::Scene Pipeline::build_scene(const transforms::ContentBounds* content_bounds) {
  const Stopwatch stopwatch(seconds_.scene);
  scene_options_.content_bounds = content_bounds;
  transforms::Scene scene = transforms::build_scene(*fragments_, scene_options_);
  if (keep_scroll_offsets_in_range(scene)) {
    scene = transforms::build_scene(*fragments_, scene_options_);
  }
  return scene;
}

// How far a box can scroll, and where it snaps, are known only once the Scene is built. Says
// whether any had to move.
bool Pipeline::keep_scroll_offsets_in_range(const transforms::Scene& scene) {
  bool changed = false;
  for (const transforms::Scroller& scroller : scene.scrollers) {
    const Rect& range = scroller.range;
    const Point offset{
        scroller.snap_x.nearest(std::clamp(scroller.offset.x, range.x, range.right())),
        scroller.snap_y.nearest(std::clamp(scroller.offset.y, range.y, range.bottom()))};
    if (offset == scroller.offset) continue;
    scene_options_.scroll[scroller.node] = offset;
    changed = true;
  }
  return changed;
}

}  // namespace askew::browser
