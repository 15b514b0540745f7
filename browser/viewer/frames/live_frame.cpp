#include "browser/viewer/frames/live_frame.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "browser/ui/sketch.h"
#include "css/values/named_colors.h"
#include "dom/pixels.h"
#include "geometry/projection.h"

namespace askew::browser {
namespace {

constexpr double kMostFramePixels = 1 << 24;
constexpr double kMostPixelsAcross = 1 << 14;

// How many of the frame's pixels to draw for each of the parent's, along one side. A transformed
// picture is resampled, and stays sharp only with some to spare. The steps are coarse, so that a
// moving frame seldom has to be drawn again.
double oversampling(const FramePlace& place) {
  constexpr double kSpare = 1.5;
  constexpr double kMost = 4;
  if (place.to_parent.flattened().is_translation()) return 1;
  const auto corners = Rect::at({}, place.viewport).corners();
  double stretch = 0;
  for (std::size_t i = 0; i < corners.size(); ++i) {
    const Point next = corners[(i + 1) % corners.size()];
    const Point side = next - corners[i];
    const Point shown = place.to_parent.map(next) - place.to_parent.map(corners[i]);
    stretch = std::max(stretch, std::hypot(shown.x, shown.y) / std::hypot(side.x, side.y));
  }
  return std::clamp(std::ceil(stretch * kSpare), 1.0, kMost);
}

void fill_behind(dom::Bitmap& bitmap, const css::Color& color) {
  const paint::Cairo cairo = paint::draw_into(bitmap);
  cairo_set_operator(cairo.get(), CAIRO_OPERATOR_DEST_OVER);
  paint::set_color(cairo.get(), color);
  cairo_paint(cairo.get());
}

}  // namespace

LiveFrame::LiveFrame(std::unique_ptr<Page> page, LiveFrame* parent, Page& parent_page,
                     const dom::Element& owner, double top_time)
    : page_(std::move(page)),
      parent_(parent),
      parent_page_(parent_page),
      owner_(parent_page.node_of(owner)),
      clock_(top_time),
      input_(*page_, clock_) {}

bool LiveFrame::contains(const LiveFrame* other) const {
  while (other && other != this) other = other->parent_;
  return other != nullptr;
}

bool LiveFrame::is_displayed() const {
  for (const css::StyledNode* node = &owner_; node; node = node->parent) {
    if (node->style().display == css::Display::None) return false;
  }
  return !parent_ || parent_->is_displayed();
}

std::optional<FramePlace> LiveFrame::place() const {
  return place_of_frame(parent_page_.visible_scene(), owner_);
}

std::optional<Point> LiveFrame::from_parent(Point point) const {
  const std::optional<FramePlace> now = place();
  return now ? unproject(now->to_parent, point) : std::nullopt;
}

std::optional<Point> LiveFrame::from_top(Point point) const {
  const std::optional<Point> in_parent = parent_ ? parent_->from_top(point) : point;
  return in_parent ? from_parent(*in_parent) : std::nullopt;
}

Rect LiveFrame::to_parent(const Rect& rect) const {
  const std::optional<FramePlace> now = place();
  return now ? project_bounds(now->to_parent, rect) : Rect{};
}

void LiveFrame::reveal(const Rect& rect) const {
  const auto placements = scene_showing(parent_page_, owner_).placements_of(owner_);
  if (placements.empty()) return;
  const Point corner = placements.front()->fragment->content_box().origin();
  scroll_into_sight(parent_page_, owner_, rect.scaled(owner_.style().effective_zoom).moved(corner),
                    Reveal::Centered);
  if (parent_) parent_->reveal(to_parent(rect));
}

// The inspector can move the top page's time back, even to before the frame was opened.
void LiveFrame::advance_to(double top_time) {
  clock_.advance_to(top_time);
  if (clock_.time() < clock_.last_change()) clock_.seek(clock_.last_change());
  page_->set_time(clock_.time());
}

std::optional<double> LiveFrame::next_change() const {
  const std::optional<double> change = is_in_sight_ ? page_->next_change() : std::nullopt;
  return change ? clock_.when(*change) : std::nullopt;
}

void LiveFrame::follow_parent() {
  const std::optional<FramePlace> now = !parent_ || parent_->is_in_sight_ ? place() : std::nullopt;
  is_in_sight_ = now && now->is_in_sight;
  if (!is_in_sight_) return;
  const Size size = now->viewport;
  page_->set_viewport(size, std::min({parent_page_.options().device_scale * oversampling(*now),
                                      std::sqrt(kMostFramePixels / (size.width * size.height)),
                                      kMostPixelsAcross / std::max(size.width, size.height)}));
  page_->set_media(parent_page_.options().media);
}

void LiveFrame::draw(Lettering& lettering) {
  if (!is_in_sight_) return;
  // https://drafts.csswg.org/css-color-adjust-1/#color-scheme-effect
  const css::ColorScheme scheme = page_->styles().root().style().used_color_scheme();
  const bool is_opaque = scheme != owner_.style().used_color_scheme();
  if (!is_opaque && !input_.has_marks() && !input_.shows_scrollbars()) return show(page_->render());

  dom::Bitmap marked = page_->render();
  if (is_opaque) fill_behind(marked, css::canvas_color(scheme));
  {
    const PageOptions& options = page_->options();
    Sketch sketch(marked, options.device_scale, Rect::at({}, options.viewport), lettering);
    input_.draw_marks(sketch);
    if (input_.shows_scrollbars()) input_.draw_scrollbars(sketch);
  }
  show(marked);
}

// A new picture costs the parent its Scene, and the bands and textures that show the frame.
void LiveFrame::show(const dom::Bitmap& bitmap) {
  if (picture_ && picture_->bitmap() == bitmap) return;
  picture_ = dom::Image::of(std::make_shared<dom::Pixels>(bitmap));
  parent_page_.show_in_frame(owner_, picture_);
}

}  // namespace askew::browser
