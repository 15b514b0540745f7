#pragma once

#include <memory>
#include <optional>

#include "browser/page/page.h"
#include "layout/layout.h"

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
  void set_viewport(Size viewport, double device_scale);
  // Each gives the input for changing, and marks what follows from it as out of date.
  css::StyleEngine& edit_styles();
  transforms::SceneOptions& edit_scene_options();

  void discard_layout();

  const css::StyleEngine& unsampled_styles() const { return styles_; }
  css::StyleEngine& styles();
  layout::LayoutInput layout_input();
  const layout::FragmentTree& fragments();
  // A page's Scene covers its viewport, and any other area from when it is first asked for.
  const transforms::Scene& scene();
  const transforms::Scene& scene_covering(const Rect& area);

  const layout::Fonts& fonts() const { return fonts_; }
  StageSeconds& seconds() { return seconds_; }

 private:
  bool keep_scroll_offsets_in_range();

  const dom::Document& document_;
  dom::Resources& resources_;
  Role role_;
  Size viewport_;
  layout::Fonts fonts_;
  css::StyleEngine styles_;
  css::Moment time_ = 0;
  bool is_sampled_ = false;
  transforms::SceneOptions scene_options_;
  std::optional<layout::FragmentTree> fragments_;
  std::optional<transforms::Scene> scene_;
  StageSeconds seconds_;
};

}  // namespace askew::browser
