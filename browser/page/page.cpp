#include "browser/page/page.h"

#include <unistd.h>

#include <algorithm>

#include "base/error.h"
#include "base/files.h"
#include "base/text.h"
#include "browser/page/embedded_pages.h"
#include "browser/page/stopwatch.h"
#include "css/selectors/query.h"
#include "css/values/named_colors.h"
#include "dom/html/activation.h"
#include "dom/html/focus.h"
#include "dom/html/links.h"
#include "dom/html/top_layer.h"
#include "dom/resources.h"
#include "geometry/projection.h"
#include "transforms/builder/scrolling.h"

namespace askew::browser {
namespace {

using Rematch = css::StyleEngine::Rematch;

struct Address {
  std::string file;
  std::string fragment;
};

// A name is taken as it is if such a file exists, since '#' and '?' may be in a file's name.
Address parse_address(const std::string& path) {
  if (access(path.c_str(), F_OK) == 0) return {path};
  Warnings ignored;
  const dom::Resources resolver(std::nullopt, ignored);
  const dom::Url url = resolver.resolve(path, "/");
  if (url.kind == dom::Url::Kind::Remote && path.find("://") != std::string::npos) {
    throw Error(path + ": askew opens only local files");
  }
  if (ascii_lower(path).starts_with("file:")) return {url.location, url.fragment};
  return {path.substr(0, path.find_first_of("?#", path.rfind('/') + 1)), url.fragment};
}

PageOptions with_fonts(PageOptions options) {
  if (!options.fonts) options.fonts = std::make_shared<layout::FontLibrary>();
  return options;
}

std::string classes_without(const dom::Element& element, std::string_view unwanted) {
  std::string list;
  for (const std::string& name : element.classes) {
    if (name != unwanted) list.append(list.empty() ? "" : " ").append(name);
  }
  return list;
}

// https://html.spec.whatwg.org/multipage/interaction.html#flush-autofocus-candidates
void focus_first_shown(Page& page, std::span<const dom::Element* const> candidates) {
  for (const dom::Element* element : candidates) {
    const bool is_shown = page.node_of(*element).style().visibility == css::Visibility::Visible &&
                          !page.client_rects(*element).empty();
    if (!is_shown || is_inert(*element, page.interaction())) continue;
    page.focus(element);
    return;
  }
}

}  // namespace

struct Page::State {
  State(std::string_view bytes, const std::string& file, const PageOptions& page_options)
      : options(with_fonts(page_options)),
        resources(options.root, warnings, options.urls, options.cache),
        document(dom::parse_document(bytes, file, warnings)),
        pipeline(*document, {resources, *options.fonts}, options, Pipeline::Role::Page),
        embedded({resources, *options.fonts}) {}

  // The canvas lies on the colour that the root's colour scheme gives it.
  paint::Painter& current_painter() {
    const css::ColorScheme scheme = pipeline.styles().root().style().used_color_scheme();
    if (!painter || scheme != canvas_scheme) {
      canvas_scheme = scheme;
      const css::Color backdrop = options.transparent ? css::Color{} : css::canvas_color(scheme);
      painter.emplace(paint::PaintOptions{backdrop, options.threads, &embedded});
    }
    return *painter;
  }

  void restyle(Rematch rematch) {
    const Stopwatch stopwatch(pipeline.seconds().style);
    pipeline.edit_styles().change(interaction, pipeline.time().value_or(0), rematch);
  }

  PageOptions options;
  Warnings warnings;
  dom::Resources resources;
  std::unique_ptr<dom::Document> document;
  Pipeline pipeline;
  EmbeddedPages embedded;
  std::optional<paint::Painter> painter;
  css::ColorScheme canvas_scheme = css::ColorScheme::Light;
  dom::Interaction interaction;
};

Page::Page(std::unique_ptr<State> state) : state_(std::move(state)) {}
Page::~Page() = default;

std::unique_ptr<Page> Page::open(const std::string& path, const PageOptions& options) {
  const Address address = parse_address(path);
  std::unique_ptr<Page> page = from_bytes(read_file(address.file), address.file, options);
  if (!address.fragment.empty()) page->go_to_fragment(address.fragment);
  return page;
}

std::unique_ptr<Page> Page::from_bytes(std::string_view bytes, const std::string& path,
                                       const PageOptions& options) {
  std::unique_ptr<Page> page(new Page(std::make_unique<State>(bytes, path, options)));
  page->set_interaction(initial_interaction(page->document()));
  focus_first_shown(*page, autofocus_candidates(page->document()));
  return page;
}

css::Moment Page::time() const { return state_->pipeline.time(); }
void Page::set_time(css::Moment moment) { state_->pipeline.set_time(moment); }

std::optional<double> Page::next_change() const {
  return time() ? state_->pipeline.unsampled_styles().next_change(*time()) : std::nullopt;
}

const dom::Interaction& Page::interaction() const { return state_->interaction; }

void Page::set_interaction(const dom::Interaction& interaction) {
  if (interaction == state_->interaction) return;
  state_->interaction = interaction;
  state_->restyle(Rematch::Interactive);
}

void Page::hover(const dom::Element* element) {
  dom::Interaction changed = interaction();
  changed.hovered = element;
  set_interaction(changed);
}

std::optional<dom::Url> Page::click(const dom::Element& element) {
  dom::Interaction before = interaction();
  if (before.focused != &element) before.is_using_pointer = true;  // No key reaches any other.
  const dom::Activation activation = activate(document(), element, std::move(before));
  set_interaction(activation.interaction);
  state_->pipeline.edit_styles().click(element, time().value_or(0));
  if (!activation.link) return std::nullopt;
  const std::string_view href = trim(*activation.link->href());
  const dom::Url url = state_->resources.resolve(href, document().base);
  const bool stays =
      href.starts_with('#') || (url.location == document().base && !url.fragment.empty());
  if (!stays) return url;
  go_to_fragment(url.fragment);
  return std::nullopt;
}

void Page::focus(const dom::Element* element) {
  dom::Interaction changed = interaction();
  changed.focused = element;
  changed.is_using_pointer = false;
  set_interaction(changed);
}

void Page::show(const dom::Element& element) {
  dom::Interaction changed = interaction();
  if (is_popover(element)) {
    show_popover(element, nullptr, changed);
  } else if (element.is_html("dialog")) {
    show_modal_dialog(element, changed);
  } else if (element.is_html("details")) {
    changed.set_checked_or_open(element, true);
  } else {
    throw Error(document().file + ": " + printable(element.label()) +
                " is not a <dialog>, a popover or a <details>");
  }
  set_interaction(changed);
}

void Page::go_to_fragment(std::string_view id) {
  dom::Interaction changed = interaction();
  changed.target = fragment_target(document(), id);
  set_interaction(changed);
  if (changed.target) {
    scroll_into_view(*changed.target);
  } else if (id.empty() || equals_ignoring_case(id, "top")) {
    scroll_to(nullptr, {});
  }
}

// The innermost scroller goes first, since it moves the element within the outer ones.
void Page::scroll_into_view(const dom::Element& element) {
  const css::StyledNode& node = node_of(element);
  for (std::size_t i = scene().scrollers.size(); i-- > 0;) {
    const transforms::Scroller scroller = scene().scrollers[i];
    const bool holds_it =
        !scroller.node || (&node != scroller.node && node.is_within(scroller.node));
    if (!holds_it || client_rects(element).empty()) continue;
    const Rect target =
        bounding_client_rect(element).outset(transforms::scroll_margin_of(node.style()));
    const std::optional<Point> corner = unproject(scroller.to_viewport, target.origin());
    if (!corner) continue;
    const Rect view = scroller.port.inset(scroller.scroll_padding);
    Point distance = *corner - view.origin();
    if (distance.x >= 0 && distance.x + target.width <= view.width) distance.x = 0;
    scroll_to(scroller.node, scroller.offset + distance);
  }
}

void Page::set_attribute(const dom::Element& element, std::string_view name,
                         std::optional<std::string_view> value) {
  if (element.attribute(name) == value) return;
  const css::AttributeChange change{element, std::string(name),
                                    std::string(element.attribute(name).value_or(""))};
  state_->document->set_attribute(element, name, value);
  const Stopwatch stopwatch(state_->pipeline.seconds().style);
  state_->pipeline.edit_styles().change(change, interaction(), time().value_or(0));
}

void Page::set_value(const dom::Element& field, std::string_view value) {
  state_->document->set_dirty_value(field, value);
  // The states that follow the value are those that follow its attribute.
  state_->pipeline.edit_styles().change({field, "value"}, interaction(), time().value_or(0));
}

void Page::add_class(const dom::Element& element, std::string_view name) {
  if (std::ranges::count(element.classes, name) > 0) return;
  set_attribute(element, "class", trim(classes_without(element, name).append(" ").append(name)));
}

void Page::remove_class(const dom::Element& element, std::string_view name) {
  if (std::ranges::count(element.classes, name) == 0) return;
  set_attribute(element, "class", classes_without(element, name));
}

void Page::set_override(const css::StyledNode& node, std::string_view declarations) {
  state_->pipeline.edit_styles().cascade().set_override(node, declarations);
  state_->restyle(Rematch::All);
}

void Page::restyle() { state_->restyle(Rematch::All); }

const PageOptions& Page::options() const { return state_->options; }

void Page::set_viewport(Size viewport, double device_scale) {
  if (viewport == options().viewport && device_scale == options().device_scale) return;
  state_->options.viewport = viewport;
  state_->options.device_scale = device_scale;
  state_->pipeline.set_viewport(viewport, device_scale);
}

void Page::set_media(const css::MediaState& media) {
  if (media == options().media) return;
  state_->options.media = media;
  state_->pipeline.set_media(media);
  state_->painter.reset();  // What it has kept of SVG images and frames may be out of date.
}

void Page::scroll_to(const css::StyledNode* scroller, Point offset) {
  const Point whole_pixels = Rect::at(offset, {}).snapped(options().device_scale).origin();
  state_->pipeline.edit_scene_options().scroll[scroller] = whole_pixels;
}

const transforms::ScrollOffsets& Page::scroll_offsets() const {
  return state_->pipeline.scene_options().scroll;
}

void Page::show_in_frame(const css::StyledNode& frame, std::shared_ptr<const dom::Image> picture) {
  auto& contents = state_->pipeline.edit_scene_options().frame_contents;
  contents.erase(&frame);
  if (picture) contents[&frame] = {.image = std::move(picture), .is_frame = true};
}

void Page::set_camera(const std::optional<Matrix>& camera) {
  state_->pipeline.edit_scene_options().camera = camera;
}

const dom::Document& Page::document() const { return *state_->document; }

std::vector<const dom::Element*> Page::select(std::string_view selector) const {
  auto elements = css::query_all(document(), selector, interaction());
  if (!elements) throw Error("'" + std::string(selector) + "' is not a valid selector");
  return std::move(*elements);
}

const dom::Element& Page::select_first(std::string_view selector) const {
  const std::vector<const dom::Element*> elements = select(selector);
  if (elements.empty()) {
    throw Error(document().file + ": nothing matches '" + std::string(selector) + "'");
  }
  return *elements.front();
}

css::StyleEngine& Page::styles() { return state_->pipeline.styles(); }
const css::StyledNode& Page::node_of(const dom::Element& element) {
  return styles().node_of(element);
}
std::string Page::dump_boxes() { return layout::dump_boxes(state_->pipeline.layout_input()); }
const layout::FragmentTree& Page::fragments() { return state_->pipeline.fragments(); }
const transforms::Scene& Page::scene() { return state_->pipeline.scene(); }

const transforms::Scene& Page::visible_scene() { return state_->pipeline.visible_scene(); }

const dom::Bitmap& Page::render() { return render(Rect::at({}, options().viewport)); }

const dom::Bitmap& Page::render(const Rect& area) {
  const transforms::Scene& current = state_->pipeline.visible_scene_covering(area);
  const Stopwatch stopwatch(state_->pipeline.seconds().paint);
  state_->embedded.begin_frame(current.device_scale, options().media);
  return state_->current_painter().paint(current, area);
}

std::vector<Rect> Page::client_rects(const dom::Element& element) {
  std::vector<Rect> rects;
  for (const transforms::Placement* placement : scene().placements_of(node_of(element))) {
    rects.push_back(placement->client_rect());
  }
  return rects;
}

// https://drafts.csswg.org/cssom-view/#element-get-the-bounding-box
Rect Page::bounding_client_rect(const dom::Element& element) {
  const std::vector<Rect> rects = client_rects(element);
  Rect bounds;
  for (const Rect& rect : rects) bounds = bounds.united(rect);
  return bounds.empty() && !rects.empty() ? rects.front() : bounds;
}

const std::vector<Warning>& Page::warnings() const {
  state_->pipeline.audit();
  state_->embedded.audit();
  state_->resources.warn_of_damaged_images();
  return state_->warnings.all();
}

std::vector<std::string> Page::files() const {
  std::vector<std::string> files = state_->resources.files();
  files.insert(files.begin(), document().file);
  return files;
}

std::vector<std::string> Page::used_fonts() const {
  std::vector<std::string> faces = state_->pipeline.fonts().used_faces();
  state_->embedded.add_used_fonts(faces);
  std::sort(faces.begin(), faces.end());
  faces.erase(std::unique(faces.begin(), faces.end()), faces.end());
  return faces;
}

const StageSeconds& Page::stage_seconds() const { return state_->pipeline.seconds(); }

}  // namespace askew::browser
