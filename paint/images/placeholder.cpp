#include "paint/images/placeholder.h"

#include "paint/boxes/ring.h"

namespace askew::paint {
namespace {

constexpr css::Color kSilver{0.75F, 0.75F, 0.75F, 1};
constexpr double kIconUnits = 16;

struct IconLayer {
  std::string_view path;
  css::Color color;
};

// A torn sheet with a folded corner, that shows a hill under a cloud.
constexpr IconLayer kTornPicture[] = {
    {"M0 0H12L16 4V8L8 16H0Z M16 11V16H11Z", {0.6F, 0.6F, 0.6F, 1}},
    {"M1 1H11V5H15V9L9 15H1Z M15 12V15H12Z", {0.78F, 0.85F, 0.95F, 1}},
    {"M12 1L15 4H12Z M3 6Q3 4 5 4Q6 2 7 4Q8 4 8 6Z", {1, 1, 1, 1}},
    {"M1.5 15Q7 6.5 12 11.5L8.5 15Z M12 15L13.5 13.5L15 15Z", {0.35F, 0.68F, 0.24F, 1}},
};

void draw_torn_picture(cairo_t* cairo, const Rect& area) {
  const SavedState saved(cairo);
  cairo_translate(cairo, area.x, area.y);
  cairo_scale(cairo, area.width / kIconUnits, area.height / kIconUnits);
  for (const IconLayer& layer : kTornPicture) {
    set_color(cairo, layer.color);
    add_path(cairo, parse_path_data(layer.path));
    cairo_fill(cairo);
  }
}

}  // namespace

void draw_placeholder(cairo_t* cairo, layout::ImageContent::Placeholder placeholder,
                      const Rect& area) {
  using enum layout::ImageContent::Placeholder;
  if (area.width <= 2 || area.height <= 2) return;
  if (placeholder == Icon) draw_torn_picture(cairo, area);
  if (placeholder == Outline) {
    set_color(cairo, kSilver);
    fill_between(cairo, {area}, {area.outset(-1)});
  }
}

}  // namespace askew::paint
