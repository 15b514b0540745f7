#include "browser/ui/sketch.h"

#include <algorithm>
#include <cmath>

#include "base/text.h"
#include "paint/text/glyphs.h"

namespace askew::browser {

Lettering::Lettering(std::shared_ptr<layout::FontLibrary> library)
    : library_(library ? std::move(library) : std::make_shared<layout::FontLibrary>()),
      resources_(std::nullopt, warnings_),
      fonts_(std::make_unique<layout::Fonts>(*library_, resources_, "")) {}

void Lettering::forget_old_words() {
  constexpr std::size_t kMaxBytesShaped = 100'000;
  if (bytes_shaped_ < kMaxBytesShaped) return;
  fonts_ = std::make_unique<layout::Fonts>(*library_, resources_, "");
  bytes_shaped_ = 0;
}

const css::Style& Lettering::style_for(const TextLook& look) {
  const auto [place, is_new] = styles_.try_emplace({look.face, look.size}, css::Style::initial());
  css::Style& style = place->second;
  if (is_new) {
    style.font_family = {{look.face == TextLook::Face::Code ? "monospace" : "sans-serif", true}};
    style.font_size = {look.size, false};
    style.font_weight = look.face == TextLook::Face::Bold ? 700 : 400;
  }
  return style;
}

std::vector<layout::GlyphRun> Lettering::shape(std::string_view text, const TextLook& look) {
  bytes_shaped_ += text.size();
  return fonts_->shape_line(printable(text), style_for(look));
}

double Lettering::width(std::string_view text, const TextLook& look) {
  double total = 0;
  for (const layout::GlyphRun& run : shape(text, look)) total += run.advance;
  return total;
}

// At least one character.
std::size_t Lettering::fitting_bytes(std::string_view text, const TextLook& look, double width) {
  std::size_t fitting = 0;
  for (std::size_t end = 0; end < text.size(); fitting = end) {
    next_code_point(text, end);
    width -= this->width(text.substr(fitting, end - fitting), look);
    if (width < 0 && fitting > 0) break;
  }
  return fitting;
}

std::vector<std::string_view> Lettering::wrap(std::string_view text, const TextLook& look,
                                              double width) {
  std::vector<std::string_view> lines;
  while (!text.empty()) {
    const std::string_view rest_of_line = text.substr(0, text.find('\n'));
    std::size_t length = fitting_bytes(rest_of_line, look, width);
    if (length < rest_of_line.size()) {
      const std::size_t space = rest_of_line.rfind(' ', length);
      if (space != text.npos && space > 0) length = space;
    }
    lines.push_back(text.substr(0, length));
    text.remove_prefix(length);
    if (text.starts_with(' ') || text.starts_with('\n')) text.remove_prefix(1);
  }
  return lines;
}

std::string Lettering::fit(std::string_view text, const TextLook& look, double width) {
  if (fitting_bytes(text, look, width) == text.size()) return std::string(text);
  return std::string(text.substr(0, fitting_bytes(text, look, width - look.size))) + "…";
}

Sketch::Sketch(dom::Bitmap& bitmap, double scale, const Rect& area, Lettering& lettering,
               Point corner)
    : cairo_(
          paint::draw_into(bitmap, Matrix::scaling(scale, scale) * Matrix::translation(-corner))),
      area_(area),
      lettering_(lettering) {
  paint::add_path(cairo_.get(), area.snapped(scale));
  cairo_clip(cairo_.get());
  cairo_set_line_cap(cairo_.get(), CAIRO_LINE_CAP_ROUND);
  cairo_set_line_join(cairo_.get(), CAIRO_LINE_JOIN_ROUND);
}

void Sketch::fill(const Path& path, const css::Color& color) {
  paint::set_color(cairo_.get(), color);
  paint::add_path(cairo_.get(), path);
  cairo_fill(cairo_.get());
}

void Sketch::fill(const Rect& rect, const css::Color& color, double radius) {
  if (rect.intersects(area_)) fill(rounded_path(rect, radius), color);
}

void Sketch::stroke(const Path& path, const Pen& pen) {
  constexpr double kDashes[] = {4, 5};
  cairo_set_dash(cairo_.get(), kDashes, pen.is_dashed ? 2 : 0, 0);
  cairo_set_line_width(cairo_.get(), pen.width);
  paint::set_color(cairo_.get(), pen.color);
  paint::add_path(cairo_.get(), path);
  cairo_stroke(cairo_.get());
}

double Sketch::write(std::string_view text, Point start, const TextLook& look) {
  constexpr double kHalfCapitalHeight = 0.35;
  Point origin{start.x, std::round(start.y + look.size * kHalfCapitalHeight)};
  paint::set_color(cairo_.get(), look.color);
  const paint::DrawContext context{.cairo = cairo_.get(), .cache = &lettering_.glyph_cache()};
  for (const layout::GlyphRun& run : lettering_.shape(text, look)) {
    if (run.ink.moved(origin).intersects(area_)) paint::fill_glyphs(context, run, origin);
    origin.x += run.advance;
  }
  return origin.x - start.x;
}

Path open_path(const std::vector<Point>& points) {
  Path path;
  for (const Point& point : points) {
    if (path.empty()) {
      path.move_to(point);
    } else {
      path.line_to(point);
    }
  }
  return path;
}

Path closed_path(const std::vector<Point>& points) {
  Path path = open_path(points);
  if (!path.empty()) path.close();
  return path;
}

Path circle_path(Point center, double radius) {
  Path path;
  path.add_ellipse(center, {radius, radius});
  return path;
}

Path rounded_path(const Rect& rect, double radius) {
  const Size corner{radius, radius};
  Path path;
  path.add(RoundedRect::fitted(rect, {corner, corner, corner, corner}));
  return path;
}

}  // namespace askew::browser
