#pragma once

#include <map>
#include <mutex>
#include <tuple>

#include "browser/page/pipeline.h"
#include "paint/painter.h"

namespace askew::browser {

// Runs the documents that a page shows as SVG images or in frames. They stand still at time zero.
class EmbeddedPages final : public paint::EmbeddedScenes {
 public:
  explicit EmbeddedPages(const PipelineServices& services) : services_(services) {}

  const transforms::Scene* scene_of(const dom::Image& image, Size size) override;

  // Call it before each frame. No Scene given out earlier may be used afterwards.
  void begin_frame(double device_scale, const css::MediaState& media);
  void audit();  // See Pipeline::audit().
  void add_used_fonts(std::vector<std::string>& faces) const;

 private:
  struct Embedded {
    std::shared_ptr<const dom::Document> document;
    std::unique_ptr<Pipeline> pipeline;
  };

  PipelineServices services_;
  double device_scale_ = 1;
  css::MediaState media_;
  std::mutex mutex_;
  std::map<std::tuple<const dom::Document*, double, double>, Embedded> pages_;
};

}  // namespace askew::browser
