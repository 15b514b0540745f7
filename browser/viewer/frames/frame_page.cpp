#include "browser/viewer/frames/frame_page.h"

#include <algorithm>
#include <filesystem>

#include "base/error.h"
#include "browser/viewer/scrolling.h"
#include "dom/html/attributes.h"
#include "dom/resources.h"

namespace askew::browser {
namespace {

constexpr double kLongestFrameSide = 16384;

// The page that layout loaded for a frame. An SVG file does not count: it is fitted to the frame as
// an image is, which a Page would not do.
const dom::Document* framed_document(const layout::Fragment& box) {
  const auto* content = std::get_if<layout::ImageContent>(&box.content);
  const dom::Document* document =
      content && content->is_frame ? content->image->document.get() : nullptr;
  return document && !document->root().is_svg("svg") ? document : nullptr;
}

// Its media and viewport are set before the first style, so that no transition starts.
PageOptions options_for_frame(Page& parent, const dom::Element& owner) {
  PageOptions options = parent.options();
  const css::StyledNode& node = parent.node_of(owner);
  if (const auto place = place_of_frame(scene_showing(parent, node), node)) {
    options.viewport = place->viewport;
  }
  options.transparent = true;
  const bool scrolls = keyword_attribute(owner, "scrolling") != "no";
  options.extra_css = scrolls ? "" : ":root { overflow: hidden !important }";
  return options;
}

// https://html.spec.whatwg.org/multipage/iframe-embed-object.html#attr-iframe-srcdoc
std::unique_ptr<Page> open_srcdoc(Page& parent, const dom::Element& owner, std::string_view html) {
  // The text is decoded already, the doctype is implied, and URLs resolve as the parent's do.
  const std::string& base = parent.document().base;
  return Page::from_bytes("\xEF\xBB\xBF<!doctype html>" + std::string(html),
                          base.substr(0, base.rfind('/') + 1) + "about:srcdoc",
                          options_for_frame(parent, owner));
}

}  // namespace

std::optional<FramePlace> place_of_frame(const transforms::Scene& scene,
                                         const css::StyledNode& owner) {
  const auto placements = scene.placements_of(owner);
  if (placements.empty()) return std::nullopt;
  const transforms::Placement& placement = *placements.front();
  const Rect content = placement.box.inset(placement.fragment->border + placement.fragment->padding)
                           .snapped(scene.device_scale);
  const double zoom = owner.style().effective_zoom;
  const Rect viewport = content.scaled(1 / zoom);
  if (viewport.empty() || std::max(viewport.width, viewport.height) > kLongestFrameSide) {
    return std::nullopt;
  }
  return FramePlace{viewport.size(),
                    placement.system->to_viewport * Matrix::translation(content.origin()) *
                        Matrix::scaling(zoom, zoom),
                    is_in_sight(scene, owner)};
}

std::unique_ptr<Page> open_first_page(Page& parent, const dom::Element& owner) {
  const css::StyledNode& node = parent.node_of(owner);
  const auto placements = scene_showing(parent, node).placements_of(node);
  const dom::Document* still =
      placements.empty() ? nullptr : framed_document(*placements.front()->fragment);
  // A Page always has a file's path as its base, and so a data: URL would come to read files.
  if (!still || !still->base.starts_with('/')) return nullptr;
  try {
    const auto html = owner.is_html("iframe") ? owner.attribute("srcdoc") : std::nullopt;
    if (html) return open_srcdoc(parent, owner, *html);
    return open_linked_page(parent, owner, {dom::Url::Kind::File, still->file});
  } catch (const Error&) {
    return nullptr;  // The file has changed, and the window is about to load it all again.
  }
}

std::unique_ptr<Page> open_linked_page(Page& parent, const dom::Element& owner,
                                       const dom::Url& link) {
  const PageOptions options = options_for_frame(parent, owner);
  std::filesystem::path file = link.location;
  std::error_code ignored;
  if (std::filesystem::is_directory(file, ignored)) file /= "index.html";

  Warnings warnings;
  const std::optional<std::string> bytes =
      dom::Resources(options.root, warnings, options.urls).bytes({link.kind, file.string()}, {});
  if (!bytes) throw Error(warnings.all().back().message);
  std::unique_ptr<Page> page = Page::from_bytes(*bytes, file.string(), options);
  if (!link.fragment.empty()) page->go_to_fragment(link.fragment);
  page->visible_scene();  // What is past a limit throws here, before it replaces anything.
  return page;
}

}  // namespace askew::browser
