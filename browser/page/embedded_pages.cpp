#include "browser/page/embedded_pages.h"

#include "dom/image.h"

namespace askew::browser {
namespace {

// An image whose size is animated is laid out anew for each frame, so the old ones must go.
constexpr std::size_t kMostKept = 256;

}  // namespace

const transforms::Scene* EmbeddedPages::scene_of(const dom::Image& image, Size size) {
  if (!image.document) return nullptr;
  const std::lock_guard lock(mutex_);
  Embedded& page = pages_[{image.document.get(), size.width, size.height}];
  if (!page.pipeline) {
    page.document = image.document;
    const bool is_svg = page.document->root().is_svg("svg");
    page.pipeline = std::make_unique<Pipeline>(
        *page.document, services_,
        PageOptions{.viewport = size, .device_scale = device_scale_, .threads = 1, .media = media_},
        is_svg ? Pipeline::Role::Image : Pipeline::Role::Page);
  }
  return &page.pipeline->visible_scene();
}

void EmbeddedPages::begin_frame(double device_scale, const css::MediaState& media) {
  if (pages_.size() > kMostKept || device_scale != device_scale_ || media != media_) pages_.clear();
  device_scale_ = device_scale;
  media_ = media;
}

void EmbeddedPages::audit() {
  for (const auto& [key, page] : pages_) {
    if (page.pipeline) page.pipeline->audit();
  }
}

void EmbeddedPages::add_used_fonts(std::vector<std::string>& faces) const {
  for (const auto& [key, page] : pages_) {
    if (!page.pipeline) continue;
    for (std::string& face : page.pipeline->fonts().used_faces()) faces.push_back(std::move(face));
  }
}

}  // namespace askew::browser
