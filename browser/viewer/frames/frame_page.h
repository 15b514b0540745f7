#pragma once

#include <memory>
#include <optional>

#include "browser/page/page.h"

// Loading what a frame shows as a Page of its own. A frame may read only what its parent may.
namespace askew::browser {

// Where a frame's content box is. Its own viewport starts at that box's corner.
struct FramePlace {
  Size viewport;
  Matrix to_parent;  // From its viewport to the parent's.
  bool is_in_sight = false;
};

// Nothing if `scene` has no such frame, or it is empty, or too large to be drawn as one picture.
std::optional<FramePlace> place_of_frame(const transforms::Scene& scene,
                                         const css::StyledNode& owner);

// The parent draws no picture in a frame that is hidden, blank or failed to load.
bool shows_page(Page& parent, const dom::Element& owner);

// The page that `owner` starts with. Null if it has none, or none that can be opened again.
std::unique_ptr<Page> open_first_page(Page& parent, const dom::Element& owner);
// The page that a link to a file brings into `owner`. Throws if that cannot be shown.
std::unique_ptr<Page> open_linked_page(Page& parent, const dom::Element& owner,
                                       const dom::Url& link);

}  // namespace askew::browser
