#include "browser/viewer/frames/frame_page.h"

#include <algorithm>
#include <filesystem>

#include "base/error.h"
#include "browser/viewer/scrolling.h"
#include "dom/html/attributes.h"
#include "dom/resources.h"
#include "dom/url_resolution.h"

namespace askew::browser {
namespace {

constexpr double kLongestFrameSide = 16384;

// The page that layout loaded for `owner`, if any.
const dom::Document* still_page_of(Page& parent, const dom::Element& owner) {
  const css::StyledNode& node = parent.node_of(owner);
  const auto placements = scene_showing(parent, node).placements_of(node);
  if (placements.empty()) return nullptr;
  const auto* content = std::get_if<layout::ImageContent>(&placements.front()->fragment->content);
  return content && content->is_frame ? content->image->document.get() : nullptr;
}

// The viewport is set before the first style, so that no transition starts.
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
  const std::string& base = parent.document().base;
  if (!base.starts_with('/')) return nullptr;  // No path stands for a remote <base>.
  // The text is decoded already, the doctype is implied, and URLs resolve as the parent's do.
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

bool shows_page(Page& parent, const dom::Element& owner) {
  return still_page_of(parent, owner) != nullptr;
}

std::unique_ptr<Page> open_first_page(Page& parent, const dom::Element& owner) {
  const dom::Document* still = still_page_of(parent, owner);
  // An SVG file is fitted to its frame as an image is, which a Page would not do. And a Page always
  // has a file's path as its base, so the content of a data: URL would come to read files.
  if (!still || still->root().is_svg("svg") || still->base == dom::kSealedBase) return nullptr;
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
