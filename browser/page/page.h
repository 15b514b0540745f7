#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "css/style_engine.h"
#include "dom/document.h"
#include "dom/url_mapping.h"
#include "transforms/scene.h"

namespace askew {
class ContentCache;
}

namespace askew::browser {

struct PageOptions {
  Size viewport{800, 600};
  double device_scale = 1;
  std::optional<std::string> root;  // Where "/" leads, and the only tree that the page may read.
  std::string extra_css;
  bool transparent = false;  // Whether the canvas lies on nothing rather than on white.
  int threads = 0;           // 0 for one per core.
  // Share one between pages to keep faces. Null for the machine's fonts.
  std::shared_ptr<layout::FontLibrary> fonts;
  css::MediaState media;
  dom::UrlMapping urls;
  std::shared_ptr<ContentCache> cache;  // Share one between pages to parse common files once.
};

// What the stages have cost so far. The clock is read only to report this.
struct StageSeconds {
  double style = 0;
  double layout = 0;
  double scene = 0;
  double paint = 0;
};

// The pipeline for one document, with its clock and what the user has done to it. Setters are
// cheap; a getter runs the stages that are out of date. A result is valid until the next setter.
// Anything here may throw an Error.
class Page {
 public:
  // Starts at time zero. `path` may be a file: URL, and may end in a #fragment.
  static std::unique_ptr<Page> open(const std::string& path, const PageOptions& options = {});
  // The same for bytes that are to be taken for the file at `path`.
  static std::unique_ptr<Page> from_bytes(std::string_view bytes, const std::string& path,
                                          const PageOptions& options = {});
  ~Page();

  css::Moment time() const;
  void set_time(css::Moment moment);
  // When the picture next changes by itself; the current time while something is moving.
  std::optional<double> next_change() const;

  // These happen at the current time (zero, for a settled page), and start transitions.
  const dom::Interaction& interaction() const;
  void set_interaction(const dom::Interaction& interaction);
  void hover(const dom::Element* element);
  // Moves the focus, and toggles the checkbox, radio, <details>, dialog or popover, or follows the
  // #fragment link, that a click on `element` reaches. A link to another file is returned, not
  // followed.
  std::optional<dom::Url> click(const dom::Element& element);
  // As the keyboard gives it, so that it is :focus-visible. Null takes the focus away.
  void focus(const dom::Element* element);
  // Shows a popover, or a <dialog> as a modal one, or opens a <details>. Throws for anything else.
  void show(const dom::Element& element);
  // Makes that element the :target and scrolls to it.
  void go_to_fragment(std::string_view id);
  // With no value, it removes the attribute. Style sheets and <use> are not loaded again.
  void set_attribute(const dom::Element& element, std::string_view name,
                     std::optional<std::string_view> value);
  void set_value(const dom::Element& field, std::string_view value);  // As typing does.
  void add_class(const dom::Element& element, std::string_view name);
  void remove_class(const dom::Element& element, std::string_view name);
  // Declarations that outrank all others on `node`. Empty text takes them away.
  void set_override(const css::StyledNode& node, std::string_view declarations);
  void restyle();  // Must follow any other change to styles().cascade().

  const PageOptions& options() const;
  void set_viewport(Size viewport, double device_scale);
  void set_media(const css::MediaState& media);
  // Null is the viewport. The offset is kept within the scroller's range.
  void scroll_to(const css::StyledNode* scroller, Point offset);
  const transforms::ScrollOffsets& scroll_offsets() const;  // Of the boxes that have been scrolled.
  void scroll_into_view(const dom::Element& element);
  // Draws `picture` over the content box of a frame, in place of its page. Null undoes that.
  void show_in_frame(const css::StyledNode& frame, std::shared_ptr<const dom::Image> picture);
  void set_camera(const std::optional<Matrix>& camera);  // See SceneOptions::camera.

  const dom::Document& document() const;
  // In document order. Throws if `selector` is invalid.
  std::vector<const dom::Element*> select(std::string_view selector) const;
  // Also throws if nothing matches.
  const dom::Element& select_first(std::string_view selector) const;

  css::StyleEngine& styles();
  const css::StyledNode& node_of(const dom::Element& element);
  std::string dump_boxes();
  const layout::FragmentTree& fragments();
  const transforms::Scene& scene();
  // Much cheaper on a long page: boxes that are out of sight may have no Placement or Scroller.
  const transforms::Scene& visible_scene();
  const dom::Bitmap& render();
  // Any area, in the viewport's coordinates, however far past it.
  const dom::Bitmap& render(const Rect& area);

  // https://drafts.csswg.org/cssom-view/#dom-element-getclientrects
  std::vector<Rect> client_rects(const dom::Element& element);
  Rect bounding_client_rect(const dom::Element& element);

  const std::vector<Warning>& warnings() const;
  std::vector<std::string> files() const;  // The page and all that it asked for.
  std::vector<std::string> used_fonts() const;
  const StageSeconds& stage_seconds() const;

 private:
  struct State;
  explicit Page(std::unique_ptr<State> state);
  std::unique_ptr<State> state_;
};

}  // namespace askew::browser
