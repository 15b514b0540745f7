#include "browser/viewer/viewer.h"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <utility>

#include "base/error.h"
#include "base/text.h"
#include "browser/devtools/tasks/progress.h"
#include "browser/devtools/tasks/sliders.h"
#include "browser/viewer/notices.h"
#include "browser/viewer/viewer_state.h"

namespace askew::browser {
namespace {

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

Viewer::State::State(const std::string& path, const PageOptions& options)
    : size(options.viewport),
      scale(options.device_scale),
      lettering(options.fonts),
      tab(path, options) {}

Rect Viewer::State::bar_area() const {
  const double height = shows_bar ? std::min(Bar::kHeight, size.height - 1) : 0;
  return {0, size.height - height, size.width, height};
}

Rect Viewer::State::stage_area() const {
  const double panel =
      is_inspecting && tab.page() ? std::min(kPanelWidth * panel_zoom(), size.width * 0.6) : 0;
  return {0, 0, std::ceil(size.width - panel), bar_area().y};
}

Rect Viewer::State::panel_area() const {
  return Rect::from_sides(stage_area().right(), 0, size.width, bar_area().y);
}

Rect Viewer::State::page_area() const {
  Rect area = stage_area();
  if (fixed_width) area.width = std::min(area.width, std::ceil(*fixed_width * zoom()));
  return area;
}

bool Viewer::State::is_over_problems() const {
  return bar.shows_problems() && pointer && Bar::list_in(stage_area()).contains(*pointer);
}

// Runs `step` at a new time. A page may pass a limit at any stage, and then gives way to the error.
void Viewer::State::run_at(double time, const std::function<void()>& step) {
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

void Viewer::State::follow_page() {
  if (inspector) bookmark = inspector->bookmark();
  Page* page = tab.page();
  if (page && load_count != tab.load_count()) {
    // A task is done in the inspector, which comes and goes with it.
    const bool sets_task = Task::is_set_by(page->document());
    if (std::exchange(shows_task, sets_task) || sets_task) is_inspecting = sets_task;
  }
  if (page) tab.set_viewport(page_area().scaled(1 / zoom()).size(), scale * zoom());
  if (load_count != tab.load_count()) {
    load_count = tab.load_count();
    if (inspector && inspector->has_edits()) {
      say("The page was loaded again, without the unsaved edits");
    }
    inspector.reset();
    input.reset();
    if (page) mark_passed_tasks(*page);
    bar.forget_page();
    find_bar.search_again(page);
  }
  if (!page) return;
  if (!input) input.emplace(*page, tab.clock());
  input->follow_clock();
  if (is_inspecting && !inspector) inspector.emplace(*page, tab.clock(), bookmark);
  const bool is_over_page = pointer && page_area().contains(*pointer) && !is_over_problems() &&
                            !find_bar.covers(stage_area(), *pointer);
  const bool reaches_page = pointer && !shows_keys && !(inspector && inspector->holds_pointer()) &&
                            (is_over_page || input->is_dragging());
  input->move(reaches_page ? std::optional(to_page(*pointer)) : std::nullopt);
  follow_slider(*page);
}

void Viewer::State::say(std::string text) {
  message = std::move(text);
  message_end = now + kMessageSeconds;
}

std::string Viewer::State::status() const {
  if (now < message_end) return message;
  const dom::Element* link = input ? input->pointed().hovered_link() : nullptr;
  return link ? std::string(*link->href()) : "";
}

std::string Viewer::State::mode() const {
  std::string words = tab.color_scheme() == css::ColorScheme::Dark ? "Dark" : "";
  if (fixed_width) {
    words += (words.empty() ? "" : ", ") + format_number(std::round(page_area().width / zoom()));
    words += " px wide";
  }
  return words;
}

// A paused page keeps its hover, so that the pointer can cross it without restarting its clock.
void Viewer::State::update_hover() {
  const dom::Element* pinned = inspector ? inspector->pinned_hover() : nullptr;
  const bool has_same_pin = std::exchange(pinned_hover, pinned) == pinned;
  if (!tab.clock().is_paused() || !has_same_pin) input->top().update_hover(pinned);
}

const dom::Bitmap& Viewer::State::draw_page() {
  update_hover();
  input->draw_frames(lettering);
  PageInput& top = input->top();
  if (inspector) inspector->prepare_frame(input->is_dragging());
  const dom::Bitmap& picture = tab.page()->render();
  const bool has_notices = shows_keys || bar.shows_problems() || !status().empty();
  const bool has_marks = find_bar.is_open() || top.has_marks() || top.shows_scrollbars();
  if (page_area() == window_area() && !has_notices && !has_marks) return picture;

  size_frame();
  Sketch stage(frame, scale, stage_area(), lettering);
  if (fixed_width) stage.fill(stage_area(), theme::kRaised);
  copy_pixels(picture, frame);
  Sketch over_page(frame, scale * zoom(), page_area().scaled(1 / zoom()), lettering);
  find_bar.draw_matches(over_page, tab.page()->visible_scene());
  top.draw_marks(over_page);
  if (inspector) inspector->draw_marks(over_page, top.pointer());
  if (top.shows_scrollbars() && !(inspector && inspector->is_orbiting())) {
    top.draw_scrollbars(over_page);
  }
  if (inspector) {
    Sketch panel(frame, scale * panel_zoom(), panel_area().scaled(1 / panel_zoom()), lettering);
    inspector->draw_panel(panel, pointer ? std::optional(to_panel(*pointer)) : std::nullopt);
  }
  find_bar.draw(stage);
  draw_notices();
  return frame;
}

const dom::Bitmap& Viewer::State::draw_error() {
  size_frame();
  Sketch sketch(frame, scale, window_area(), lettering);
  draw_load_error(sketch, tab.error());
  draw_notices();
  return frame;
}

void Viewer::State::draw_notices() {
  if (shows_bar) {
    Sketch strip(frame, scale, bar_area(), lettering);
    bar.draw(strip, tab, mode());
  }
  if (bar.shows_problems()) {
    Sketch list(frame, scale, Bar::list_in(stage_area()), lettering);
    bar.draw_problems(list, tab.page());
  }
  Sketch stage(frame, scale, stage_area(), lettering);
  if (!status().empty()) draw_status(stage, status());
  Sketch window(frame, scale, window_area(), lettering);
  if (shows_keys) draw_key_list(window);
}

void Viewer::State::size_frame() {
  const int width = std::max(1, static_cast<int>(std::lround(size.width * scale)));
  const int height = std::max(1, static_cast<int>(std::lround(size.height * scale)));
  constexpr std::uint32_t kWhite = 0xFFFFFFFF;
  if (frame.width != width || frame.height != height) paint::reshape(frame, width, height, kWhite);
}

Viewer::Viewer(const std::string& path, const PageOptions& options)
    : state_(std::make_unique<State>(path, with_fonts(options))) {}

Viewer::~Viewer() = default;

Size Viewer::size_with_bar(Size viewport) {
  return {viewport.width, viewport.height + Bar::kHeight};
}

void Viewer::show_bar() {
  state_->shows_bar = true;
  state_->size = size_with_bar(state_->size);
}

void Viewer::handle(const Event& event, double now) {
  State& state = *state_;
  state.run_at(now, [&] { std::visit([&](const auto& what) { state.on(what); }, event); });
  TextEditor* editor = state.focused_editor();
  if (auto text = editor ? editor->take_copied_text() : std::nullopt) state.copied_text = text;
  if (auto text = state.inspector ? state.inspector->take_copied_text() : std::nullopt) {
    state.copied_text = std::move(text);
    state.say("The CSS is on the clipboard");
  }
  if (state.inspector && state.inspector->take_saved()) {
    state.run_at(now, [&] { state.tab.reload(); });
    state.say("The edits are saved");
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
  if (const auto change = state_->input ? state_->input->next_change() : std::nullopt) {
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
  if (Bar::part_at(*state.pointer, state.bar_area())) return css::Cursor::Pointer;
  if (state.is_over_panel()) return state.inspector->panel_cursor(state.to_panel(*state.pointer));
  const auto inspecting = state.inspector ? state.inspector->page_cursor() : std::nullopt;
  return inspecting.value_or(state.input->pointed().cursor());
}

std::optional<Rect> Viewer::typing_area() const {
  State& state = *state_;
  if (state.find_bar.focused_editor()) return FindBar::field_in(state.stage_area());
  const std::optional<Rect> caret = state.input ? state.input->caret() : std::nullopt;
  return caret ? std::optional(caret->scaled(state.zoom())) : std::nullopt;
}

std::vector<std::string> Viewer::watched_files() const {
  std::vector<std::string> files = state_->tab.files();
  if (state_->input) std::ranges::move(state_->input->files_of_frames(), std::back_inserter(files));
  return files;
}

std::optional<std::string> Viewer::take_copied_text() {
  return std::exchange(state_->copied_text, std::nullopt);
}

bool Viewer::wants_to_close() const { return state_->wants_to_close; }
Page* Viewer::page() const { return state_->tab.page(); }
const std::string& Viewer::error() const { return state_->tab.error(); }

std::string Viewer::find_tally() const { return state_->find_bar.tally(); }

std::vector<std::string> Viewer::problems() const {
  std::vector<std::string> texts;
  for (const Bar::Problem& problem : state_->bar.problems(page())) texts.push_back(problem.text);
  return texts;
}

std::optional<Rect> Viewer::find_control(std::string_view name) const {
  const auto area = state_->inspector ? state_->inspector->find_control(name) : std::nullopt;
  return area ? std::optional(area->scaled(state_->panel_zoom())) : std::nullopt;
}

std::string Viewer::panel_text() const {
  return state_->inspector ? state_->inspector->panel_text() : "";
}

double Viewer::panel_width() const {
  return state_->is_inspecting ? kPanelWidth * state_->panel_zoom() : 0;
}

}  // namespace askew::browser
