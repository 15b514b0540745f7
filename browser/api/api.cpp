#include <cmath>

#include "base/error.h"
#include "base/files.h"
#include "browser/devtools/measure/measurements.h"
#include "browser/page/page.h"
#include "browser/shot/page_setup.h"
#include "browser/shot/screenshot.h"
#include "include/askew/askew.h"

namespace askew::api {
namespace {

css::ColorScheme to_internal(ColorScheme scheme) {
  return scheme == ColorScheme::Dark ? css::ColorScheme::Dark : css::ColorScheme::Light;
}

css::MediaType to_internal(MediaType type) {
  return type == MediaType::Print ? css::MediaType::Print : css::MediaType::Screen;
}

using Edit = browser::ElementEdit::Kind;

browser::PageOptions internal_options(const Options& options) {
  if (options.width < 1 || options.height < 1) throw Error("the viewport must be at least 1x1");
  if (!(options.scale > 0 && std::isfinite(options.scale))) {
    throw Error("the scale must be a number above zero");
  }
  browser::PageEnvironment environment{options.root, options.style_files, options.font_folders};
  environment.urls.mirrors = options.mirrors;
  const css::MediaState media{to_internal(options.color_scheme), to_internal(options.media),
                              options.reduced_motion};
  const Size viewport{static_cast<double>(options.width), static_cast<double>(options.height)};
  return browser::PageOpener(environment)
      .options_for({viewport, options.scale, options.transparent, media});
}

Color unpremultiplied(std::uint32_t argb) {
  const std::uint32_t alpha = argb >> 24;
  const auto channel = [&](int shift) {
    const std::uint32_t value = argb >> shift & 0xff;
    return static_cast<std::uint8_t>(alpha == 0 ? 0 : (value * 255 + alpha / 2) / alpha);
  };
  return {channel(16), channel(8), channel(0), static_cast<std::uint8_t>(alpha)};
}

Rect to_public(const geometry::Rect& rect) { return {rect.x, rect.y, rect.width, rect.height}; }

Placement to_public(const browser::BoxGeometry& box) {
  Placement placement{box.own.columns(), box.accumulated.columns(), box.to_viewport.columns()};
  for (const geometry::Point corner : box.quad) placement.quad.push_back({corner.x, corner.y});
  return placement;
}

Element to_public(const browser::Measurements& measured) {
  Element element{measured.element->tag, measured.element->id, to_public(measured.bounding_rect)};
  for (const geometry::Rect& rect : measured.client_rects) {
    element.client_rects.push_back(to_public(rect));
  }
  for (const browser::ResolvedValue& resolved : measured.style) {
    element.style.emplace(resolved.property, resolved.value);
  }
  if (measured.geometry) element.placement = to_public(*measured.geometry);
  return element;
}

std::vector<SvgTransform> to_public(const std::vector<browser::SvgTransform>& list) {
  std::vector<SvgTransform> items;
  items.reserve(list.size());
  for (const browser::SvgTransform& item : list) {
    items.push_back(
        {static_cast<SvgTransform::Type>(item.type), item.matrix.columns(), item.angle});
  }
  return items;
}

}  // namespace

std::string version() { return ASKEW_VERSION; }

bool operator==(Color a, Color b) {
  return a.red == b.red && a.green == b.green && a.blue == b.blue && a.alpha == b.alpha;
}

bool operator!=(Color a, Color b) { return !(a == b); }

Color Image::at(int x, int y) const {
  if (x < 0 || y < 0 || x >= width || y >= height) {
    throw Error("pixel " + std::to_string(x) + "," + std::to_string(y) + " is outside the image");
  }
  return pixels[static_cast<std::size_t>(y) * width + x];
}

struct Page::State {
  std::unique_ptr<browser::Page> page;
};

Page::Page(std::unique_ptr<State> state) : state_(std::move(state)) {}
Page::Page(Page&& other) noexcept = default;
Page& Page::operator=(Page&& other) noexcept = default;
Page::~Page() = default;

Page Page::load(const std::string& path, const Options& options) {
  return Page(std::make_unique<State>(State{browser::Page::open(path, internal_options(options))}));
}

Page Page::from_html(std::string_view html, const Options& options) {
  const std::string path = options.root ? *options.root + "/page.html" : "page.html";
  return Page(std::make_unique<State>(
      State{browser::Page::from_bytes(html, path, internal_options(options))}));
}

void Page::hover(std::string_view selector) {
  state_->page->hover(&state_->page->select_first(selector));
}

void Page::end_hover() { state_->page->hover(nullptr); }

void Page::click(std::string_view selector) {
  state_->page->click(state_->page->select_first(selector));
}

void Page::focus(std::string_view selector) {
  state_->page->focus(&state_->page->select_first(selector));
}

void Page::blur() { state_->page->focus(nullptr); }

void Page::open(std::string_view selector) {
  state_->page->show(state_->page->select_first(selector));
}

void Page::set_color_scheme(ColorScheme scheme) {
  css::MediaState media = state_->page->options().media;
  media.color_scheme = to_internal(scheme);
  state_->page->set_media(media);
}

void Page::set_media(MediaType type) {
  css::MediaState media = state_->page->options().media;
  media.type = to_internal(type);
  state_->page->set_media(media);
}

void Page::set_reduced_motion(bool is_reduced) {
  css::MediaState media = state_->page->options().media;
  media.reduced_motion = is_reduced;
  state_->page->set_media(media);
}

void Page::add_class(std::string_view selector, std::string_view name) {
  apply_edit(*state_->page, parse_edit(Edit::AddClass, selector, name));
}

void Page::remove_class(std::string_view selector, std::string_view name) {
  apply_edit(*state_->page, parse_edit(Edit::RemoveClass, selector, name));
}

void Page::set_attribute(std::string_view selector, std::string_view name, std::string_view value) {
  const std::string operand = std::string(name).append("=").append(value);
  apply_edit(*state_->page, parse_edit(Edit::SetAttribute, selector, operand));
}

void Page::remove_attribute(std::string_view selector, std::string_view name) {
  apply_edit(*state_->page, parse_edit(Edit::RemoveAttribute, selector, name));
}

void Page::scroll_to(double x, double y) {
  if (!std::isfinite(x) || !std::isfinite(y)) throw Error("the scroll offset must be finite");
  state_->page->scroll_to(nullptr, {x, y});
}

void Page::scroll_into_view(std::string_view selector) {
  state_->page->scroll_into_view(state_->page->select_first(selector));
}

void Page::set_time(double seconds) {
  if (!(seconds >= 0 && std::isfinite(seconds))) {
    throw Error("the time must be zero or more seconds");
  }
  state_->page->set_time(seconds);
}

void Page::settle() { state_->page->set_time(std::nullopt); }

Image Page::render() {
  const dom::Bitmap& bitmap = state_->page->render();
  Image image{bitmap.width, bitmap.height};
  image.pixels.reserve(bitmap.pixels.size());
  for (const std::uint32_t pixel : bitmap.pixels) image.pixels.push_back(unpremultiplied(pixel));
  return image;
}

void Page::write_png(const std::string& path) {
  const dom::Bitmap& bitmap = state_->page->render();
  write_file(path, browser::encode_png(bitmap, browser::provenance_of(*state_->page)));
}

Element Page::inspect(std::string_view selector) {
  browser::Page& page = *state_->page;
  return to_public(browser::measure_elements(page, {&page.select_first(selector)}).front());
}

std::vector<Element> Page::inspect_all(std::string_view selector) {
  browser::Page& page = *state_->page;
  std::vector<Element> elements;
  for (const auto& measured : browser::measure_elements(page, page.select(selector))) {
    elements.push_back(to_public(measured));
  }
  return elements;
}

SvgTransformList Page::svg_transform(std::string_view selector) {
  const auto list =
      browser::svg_transform_list(*state_->page, state_->page->select_first(selector));
  return {to_public(list.base_val), to_public(list.anim_val)};
}

void Page::set_svg_transform(std::string_view selector, std::string_view list) {
  browser::set_svg_base_transform(*state_->page, state_->page->select_first(selector), list);
}

std::vector<std::string> Page::warnings() const {
  std::vector<std::string> lines;
  for (const Warning& warning : state_->page->warnings()) {
    lines.push_back(warning.where.to_string() + ": " + warning.message);
  }
  return lines;
}

}  // namespace askew::api
