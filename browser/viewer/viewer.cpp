#include "browser/viewer/viewer.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/error.h"
#include "base/text.h"
#include "browser/devtools/inspector/inspector.h"
#include "browser/ui/sketch.h"
#include "browser/viewer/notices.h"
#include "browser/viewer/page_input.h"

namespace askew::browser {
namespace {

constexpr double kZoomSteps[] = {0.25, 0.33, 0.5, 0.67, 0.75, 0.8, 0.9, 1,
                                 1.1,  1.25, 1.5, 1.75, 2,    2.5, 3,   4};
constexpr int kNoZoom = 7;
constexpr double kPanelWidth = 360;
constexpr double kMessageSeconds = 2.5;

PageOptions with_fonts(PageOptions options) {
  if (!options.fonts) options.fonts = std::make_shared<layout::FontLibrary>();
  return options;
}

void copy_pixels(const dom::Bitmap& from, dom::Bitmap& to) {
  const int width = std::min(from.width, to.width);
  for (int y = 0; y < std::min(from.height, to.height); ++y) {
    std::copy_n(from.row(y), width, to.row(y));
  }
}

}  // namespace

struct Viewer::State {
  State(const std::string& path, const PageOptions& options)
      : size(options.viewport),
        scale(options.device_scale),
        lettering(options.fonts),
        tab(path, options) {}

  Size size;
  double scale;
  int zoom_step = kNoZoom;
  double now = 0;
  std::optional<Point> pointer;
  bool is_inspecting = false;
  bool shows_keys = false;
  bool wants_to_close = false;
  std::string message;
  double message_end = 0;
  std::optional<std::string> copied_text;

  Lettering lettering;
  Tab tab;
  // These two point into the page, so they are made anew whenever it is.
  std::optional<PageInput> input;
  std::optional<Inspector> inspector;
  std::size_t load_count = 0;
  Inspector::Bookmark bookmark;
  dom::Bitmap frame;

  double zoom() const { return kZoomSteps[zoom_step]; }
  Rect window_area() const { return Rect::at({}, size); }
  Rect page_area() const {
    const double panel = is_inspecting && tab.page() ? std::min(kPanelWidth, size.width * 0.6) : 0;
    return {0, 0, std::ceil(size.width - panel), size.height};
  }
  Rect panel_area() const {
    return Rect::from_sides(page_area().right(), 0, size.width, size.height);
  }
  bool is_over_panel() const { return inspector && pointer && panel_area().contains(*pointer); }
  Point to_page(Point point) const { return point * (1 / zoom()); }

  void say(std::string text) {
    message = std::move(text);
    message_end = now + kMessageSeconds;
  }

  // Runs `step` at a new time. A page may pass a limit at any stage, and then gives way to the
  // error.
  void run_at(double time, const auto& step) {
    now = time;
    try {
      tab.advance_to(time);
      follow_page();
      step();
      follow_page();
    } catch (const Error& error) {
      tab.fail(error.what());
      follow_page();
    }
  }

  void follow_page() {
    if (inspector) bookmark = inspector->bookmark();
    if (load_count != tab.load_count()) {
      load_count = tab.load_count();
      inspector.reset();
      input.reset();
    }
    Page* page = tab.page();
    if (!page) return;
    tab.set_viewport(page_area().scaled(1 / zoom()).size(), scale * zoom());
    if (!input) input.emplace(*page, tab.clock());
    if (is_inspecting && !inspector) inspector.emplace(*page, tab.clock(), bookmark);
    const bool reaches_page = pointer && !shows_keys &&
                              !(inspector && inspector->holds_pointer()) &&
                              (page_area().contains(*pointer) || input->is_dragging());
    input->move(reaches_page ? std::optional(to_page(*pointer)) : std::nullopt);
  }

  void set_zoom(int step) {
    zoom_step = std::clamp(step, 0, static_cast<int>(std::size(kZoomSteps)) - 1);
    say("Zoom " + format_number(zoom() * 100) + "%");
  }

  void toggle_inspector() {
    is_inspecting = !is_inspecting;
    if (inspector) inspector->restore_page();
    inspector.reset();
  }

  void click(const dom::Element* element) {
    if (const auto link = element ? tab.click(*element) : std::nullopt) {
      say("Only local files can be opened, not " + link->location);
    }
  }

  void on(const PointerMoved& event) {
    pointer = event.position;
    if (inspector) inspector->drag_to(event.position);
  }

  void on(const TextComposed&) {}
  void on(PointerLeft) { pointer.reset(); }

  void on(const ButtonPressed& event) {
    pointer = event.position;
    if (event.button == Button::Back) return tab.go_back();
    if (event.button == Button::Forward) return tab.go_forward();
    if (std::exchange(shows_keys, false) || !input) return;
    if (is_over_panel()) return inspector->press_panel(event.position);
    const Point point = to_page(event.position);
    if (inspector && !is_over_scrollbar(tab.page()->scene(), point) &&
        inspector->press_page(event.position, point)) {
      return;
    }
    input->press(point);
  }

  void on(const ButtonReleased& event) {
    pointer = event.position;
    follow_page();
    if (inspector) inspector->release();
    if (input) click(input->release());
  }

  void on(const WheelTurned& event) {
    if (event.modifiers.control && event.notches.y != 0) {
      set_zoom(zoom_step + (event.notches.y < 0 ? 1 : -1));
    } else if (is_over_panel()) {
      inspector->scroll_panel(event.notches.y);
    } else if (input) {
      input->turn_wheel(event);
    }
  }

  void on(const KeyPressed& event) {
    if (event.modifiers.control) return on_control_key(event.character);
    if (event.key == Key::F1 || event.character == '?') {
      shows_keys = !shows_keys;
    } else if (event.key == Key::Escape && shows_keys) {
      shows_keys = false;
    } else if (event.key == Key::F12 || (event.key == Key::Escape && is_inspecting)) {
      toggle_inspector();
    } else if (event.key == Key::F5) {
      tab.reload();
    } else if (event.key == Key::Backspace || (event.modifiers.alt && event.key == Key::Left)) {
      tab.go_back();
    } else if (event.modifiers.alt && event.key == Key::Right) {
      tab.go_forward();
    } else if (input && !(inspector && inspector->press_key(event))) {
      click(input->press_key(event));
    }
  }

  void on_control_key(char key) {
    if (key == '+' || key == '=') set_zoom(zoom_step + 1);
    if (key == '-') set_zoom(zoom_step - 1);
    if (key == '0') set_zoom(kNoZoom);
    if (key == 'r') tab.reload();
    if (key == 'q' || key == 'w') wants_to_close = true;
  }

  void on(const Resized& event) {
    size = {std::max(1.0, event.size.width), std::max(1.0, event.size.height)};
    scale = event.scale;
  }

  void on(const FileDropped& event) { tab.open(event.path); }
  void on(FilesChanged) { tab.reload(); }

  std::string status() const {
    if (now < message_end) return message;
    const dom::Element* link = input ? input->hovered_link() : nullptr;
    return link ? std::string(*link->href()) : "";
  }

  const dom::Bitmap& draw_page() {
    input->update_hover(inspector ? inspector->pinned_hover() : nullptr);
    if (inspector) inspector->aim_camera();
    const dom::Bitmap& picture = tab.page()->render();
    if (!inspector && !shows_keys && !input->shows_scrollbars() && status().empty()) return picture;

    size_frame();
    copy_pixels(picture, frame);
    Sketch over_page(frame, scale * zoom(), page_area().scaled(1 / zoom()), lettering);
    if (inspector) inspector->draw_marks(over_page, input->pointer());
    if (input->shows_scrollbars() && !(inspector && inspector->is_orbiting())) {
      input->draw_scrollbars(over_page);
    }
    if (inspector) {
      Sketch panel(frame, scale, panel_area(), lettering);
      inspector->draw_panel(panel, pointer);
    }
    draw_notices();
    return frame;
  }

  const dom::Bitmap& draw_error() {
    size_frame();
    Sketch sketch(frame, scale, window_area(), lettering);
    draw_load_error(sketch, tab.error());
    draw_notices();
    return frame;
  }

  void draw_notices() {
    Sketch sketch(frame, scale, window_area(), lettering);
    if (!status().empty()) draw_status(sketch, status());
    if (shows_keys) draw_key_list(sketch);
  }

  void size_frame() {
    const int width = std::max(1, static_cast<int>(std::lround(size.width * scale)));
    const int height = std::max(1, static_cast<int>(std::lround(size.height * scale)));
    constexpr std::uint32_t kWhite = 0xFFFFFFFF;
    if (frame.width != width || frame.height != height) frame = dom::Bitmap(width, height, kWhite);
  }
};

Viewer::Viewer(const std::string& path, const PageOptions& options)
    : state_(std::make_unique<State>(path, with_fonts(options))) {}

Viewer::~Viewer() = default;

void Viewer::handle(const Event& event, double now) {
  State& state = *state_;
  state.run_at(now, [&] { std::visit([&](const auto& what) { state.on(what); }, event); });
  if (auto text = state.inspector ? state.inspector->take_copied_text() : std::nullopt) {
    state.copied_text = std::move(text);
    state.say("The CSS is on the clipboard");
  }
}

const dom::Bitmap& Viewer::draw(double now) {
  State& state = *state_;
  state.lettering.forget_old_words();
  const dom::Bitmap* picture = nullptr;
  state.run_at(now, [&] {
    if (page()) picture = &state.draw_page();
  });
  return page() ? *picture : state.draw_error();
}

std::optional<double> Viewer::next_frame(double now) const {
  std::optional<double> next;
  if (const auto change = page() ? page()->next_change() : std::nullopt) {
    next = state_->tab.clock().when(*change);
    if (next && *change <= state_->tab.clock().time()) next = now;
  }
  if (state_->now < state_->message_end) {
    next = std::min(next.value_or(state_->message_end), state_->message_end);
  }
  return next;
}

std::string Viewer::title() const {
  const std::string title = page() ? page()->document().title() : "";
  return printable(title.empty() ? state_->tab.path() : title) + " - askew";
}

css::Cursor Viewer::cursor() const {
  const State& state = *state_;
  if (!state.input || !state.pointer || state.shows_keys) return css::Cursor::Default;
  if (state.is_over_panel()) return state.inspector->panel_cursor(*state.pointer);
  const auto inspecting = state.inspector ? state.inspector->page_cursor() : std::nullopt;
  return inspecting.value_or(state.input->cursor());
}

std::vector<std::string> Viewer::watched_files() const { return state_->tab.files(); }

std::optional<std::string> Viewer::take_copied_text() {
  return std::exchange(state_->copied_text, std::nullopt);
}

bool Viewer::wants_to_close() const { return state_->wants_to_close; }
Page* Viewer::page() const { return state_->tab.page(); }
const std::string& Viewer::error() const { return state_->tab.error(); }

std::optional<Rect> Viewer::find_control(std::string_view name) const {
  return state_->inspector ? state_->inspector->find_control(name) : std::nullopt;
}

}  // namespace askew::browser
