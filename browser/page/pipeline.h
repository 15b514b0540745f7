#pragma once

#include <memory>
#include <optional>

#include "browser/page/page.h"
#include "layout/layout.h"
#include "transforms/content_bounds.h"

namespace askew::browser {

// What a page shares with the documents that it embeds.
struct PipelineServices {
  dom::Resources& resources;
  layout::FontLibrary& fonts;
};

// The stages from a Document to a Scene. Each is run again only when its input has changed.
class Pipeline {
 public:
  enum class Role { Page, Image };

  Pipeline(const dom::Document& document, const PipelineServices& services,
           const PageOptions& options, Role role);

  css::Moment time() const { return time_; }
  void set_time(css::Moment moment);
  // These two restyle what they must.
  void set_viewport(Size viewport, double device_scale);
  void set_media(const css::MediaState& media);
  // Each gives the input for changing, and marks what follows from it as out of date.
  css::StyleEngine& edit_styles();
  transforms::SceneOptions& edit_scene_options();

  const transforms::SceneOptions& scene_options() const { return scene_options_; }
  const css::StyleEngine& unsampled_styles() const { return styles_; }
  css::StyleEngine& styles();
  layout::LayoutInput layout_input();
  const layout::FragmentTree& fragments();  // With all its lines unfolded.
  // A page's Scene covers its viewport, and any other area from when it is first asked for.
  const transforms::Scene& scene();
  const transforms::Scene& visible_scene();  // See Page::visible_scene().
  const transforms::Scene& visible_scene_covering(const Rect& area);

  // Adds the warnings that depend on what is drawn, if the page has been laid out.
  void audit();

  const layout::Fonts& fonts() const { return fonts_; }
  StageSeconds& seconds() { return seconds_; }

 private:
  css::Environment environment();
  // Runs the loop from layout back to style. Every public getter calls it first.
  void settle();
  bool feed_back();
  bool feed_back_containers();
  bool feed_back_scroll_timelines();
  bool feed_back_keyword_sizes();

  // The stages as they are in one pass of that loop.
  css::StyleEngine& sampled_styles();
  layout::LayoutInput current_layout_input();
  const layout::FragmentTree& current_fragments();
  const transforms::Scene& current_scene();
  transforms::Scene build_scene(const transforms::ContentBounds* content_bounds);
  bool keep_scroll_offsets_in_range(const transforms::Scene& scene);
  void change_environment();
  void discard_layout();
  void discard_scenes();

  const dom::Document& document_;
  dom::Resources& resources_;
  Role role_;
  int threads_;
  Size viewport_;
  css::MediaState media_;
  layout::Fonts fonts_;
  css::StyleEngine styles_;
  css::Moment time_ = 0;
  bool is_sampled_ = false;
  bool is_audited_ = false;
  bool is_settled_ = false;
  int timeline_passes_ = 0;       // In the current run of the loop.
  bool has_style_event_ = false;  // Whether something besides the time has changed since then.
  transforms::SceneOptions scene_options_;
  std::optional<layout::FragmentTree> fragments_;
  std::shared_ptr<layout::KeptBoxes> old_boxes_;  // While there are no fragments.
  bool is_unfolded_ = false;
  std::optional<transforms::ContentBounds> content_bounds_;
  std::optional<transforms::Scene> scene_;
  std::optional<transforms::Scene> visible_scene_;
  StageSeconds seconds_;
};

}  // namespace askew::browser
