#include "browser/devtools/inspector/annotated_shot.h"

#include "browser/devtools/inspector/marks.h"
#include "browser/page/page.h"
#include "browser/ui/sketch.h"

namespace askew::browser {

dom::Bitmap render_annotated(Page& page, const Annotations& annotations, const Rect& area,
                             const std::optional<std::string>& framed) {
  const css::StyledNode* subject =
      annotations.overlay ? &page.node_of(page.select_first(*annotations.overlay)) : nullptr;
  const css::StyledNode* frame = framed ? &page.node_of(page.select_first(*framed)) : nullptr;
  const Stage stage(page.scene(), subject ? subject : frame, area, area);
  if (annotations.orbit) page.set_camera(stage.camera(*annotations.orbit));

  dom::Bitmap picture = page.render(area);
  {
    const PageOptions& options = page.options();
    Lettering lettering(options.fonts);
    Sketch sketch(picture, options.device_scale, area, lettering, area.origin());
    if (annotations.orbit) stage.draw(sketch, *annotations.orbit);
    if (subject) mark_element(sketch, page.scene(), *subject);
  }
  if (annotations.orbit) page.set_camera(std::nullopt);
  return picture;
}

}  // namespace askew::browser
