#include "browser/viewer/sdl/window.h"

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstdlib>
#include <filesystem>
#include <map>
#include <utility>

#include "base/error.h"
#include "base/text.h"
#include "browser/viewer/file_watcher.h"
#include "browser/viewer/sdl/sdl_events.h"
#include "browser/viewer/viewer.h"

namespace askew::browser {
namespace {

constexpr double kFrameSeconds = 1.0 / 60;
constexpr Uint32 kFilesChangedEvent = SDL_USEREVENT;

// Under X, windows are measured in device pixels whatever the display, so the scale is ours to
// find.
double desktop_scale(const Sdl& sdl) {
  if (std::string_view(sdl.GetCurrentVideoDriver()) != "x11") return 1;
  if (const char* setting = std::getenv("GDK_SCALE")) {
    std::string_view text = setting;
    return std::clamp(take_number(text).value_or(1), 1.0, 4.0);
  }
  constexpr float kDenseDotsPerInch = 168;
  float dots_per_inch = 0;
  sdl.GetDisplayDPI(0, nullptr, &dots_per_inch, nullptr);
  return dots_per_inch >= kDenseDotsPerInch ? 2 : 1;
}

// Passes SDL's events to a Viewer, and shows what it draws.
class Window {
 public:
  Window(const std::string& title, Size size, std::optional<double> scale)
      : unit_(scale ? *scale : desktop_scale(sdl_)),
        window_(sdl_.CreateWindow(title.c_str(), SDL_WINDOWPOS_UNDEFINED, SDL_WINDOWPOS_UNDEFINED,
                                  static_cast<int>(size.width * unit_),
                                  static_cast<int>(size.height * unit_),
                                  SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI),
                sdl_.DestroyWindow),
        watcher_([this] {
          SDL_Event event{.type = kFilesChangedEvent};
          sdl_.PushEvent(&event);
        }) {
    if (!window_) throw Error(std::string("cannot open a window: ") + sdl_.GetError());
  }

  // So that there is something to see while a long page loads.
  void show_blank() {
    SDL_Surface* surface = sdl_.GetWindowSurface(window_.get());
    if (!surface) return;
    sdl_.FillRect(surface, nullptr, sdl_.MapRGB(surface->format, 0xFF, 0xFF, 0xFF));
    sdl_.UpdateWindowSurface(window_.get());
  }

  void run(Viewer& viewer) {
    viewer_ = &viewer;
    viewer.show_bar();
    std::optional<double> next_frame = 0;
    double last_frame = -kFrameSeconds;
    while (!is_closed_ && !viewer_->wants_to_close()) {
      if (wait_for_events(next_frame)) next_frame = last_frame + kFrameSeconds;
      if (!next_frame || now() < *next_frame) continue;
      last_frame = now();
      show_frame(last_frame);
      next_frame = viewer_->next_frame(last_frame);
      if (next_frame) next_frame = std::max(*next_frame, last_frame + kFrameSeconds);
    }
  }

 private:
  using Cursor = std::unique_ptr<SDL_Cursor, void (*)(SDL_Cursor*)>;

  double now() const {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
  }

  // Sleeps until `deadline` or an event, handles all that have come, and says whether any had.
  bool wait_for_events(std::optional<double> deadline) {
    constexpr double kLongestWait = 3600;
    const double wait =
        std::clamp(deadline.value_or(now() + kLongestWait) - now(), 0.0, kLongestWait);
    SDL_Event event;
    if (!sdl_.WaitEventTimeout(&event, static_cast<int>(std::ceil(wait * 1000)))) return false;
    do {
      handle(event);
    } while (sdl_.PollEvent(&event));
    return true;
  }

  void handle(const SDL_Event& event) {
    if (event.type == SDL_QUIT) is_closed_ = true;
    if (event.type == SDL_KEYDOWN) last_key_ = event.key.keysym.scancode;
    if (event.type == kFilesChangedEvent) viewer_->handle(FilesChanged{}, now());
    if (const auto known = translate_event(sdl_, event, 1 / unit_, last_key_)) {
      viewer_->handle(*known, now());
    }
    if (const auto text = viewer_->take_copied_text()) sdl_.SetClipboardText(text->c_str());
  }

  // The window grows for the panel, as far as the display allows, so that the page keeps its width.
  void make_room_for_panel() {
    const double panel = viewer_->panel_width();
    if (std::exchange(panel_width_, panel) == panel) return;
    SDL_Window* window = window_.get();
    SDL_Rect display;
    if ((sdl_.GetWindowFlags(window) & (SDL_WINDOW_MAXIMIZED | SDL_WINDOW_FULLSCREEN)) != 0 ||
        sdl_.GetDisplayUsableBounds(sdl_.GetWindowDisplayIndex(window), &display) != 0) {
      return;
    }
    SDL_Rect place;
    sdl_.GetWindowSize(window, &place.w, &place.h);
    sdl_.GetWindowPosition(window, &place.x, &place.y);
    const int own_width = std::max(1, place.w - added_width_);
    added_width_ = std::clamp(display.w - own_width, 0, static_cast<int>(panel * unit_));
    sdl_.SetWindowSize(window, own_width + added_width_, place.h);
    const int rightmost = display.x + display.w - own_width - added_width_;
    if (added_width_ > 0 && place.x > rightmost) sdl_.SetWindowPosition(window, rightmost, place.y);
  }

  void show_frame(double time) {
    make_room_for_panel();
    SDL_Surface* surface = sdl_.GetWindowSurface(window_.get());
    if (!surface) throw Error(std::string("cannot draw in the window: ") + sdl_.GetError());
    int width = 0;
    int height = 0;
    sdl_.GetWindowSize(window_.get(), &width, &height);
    viewer_->handle(Resized{{width / unit_, height / unit_}, unit_ * surface->w / width}, time);

    const dom::Bitmap& picture = viewer_->draw(time);
    watcher_.watch(viewer_->watched_files());
    // The picture is opaque, so its alpha can go wherever the surface has padding.
    sdl_.ConvertPixels(std::min(picture.width, surface->w), std::min(picture.height, surface->h),
                       SDL_PIXELFORMAT_RGB888, picture.pixels.data(),
                       picture.width * static_cast<int>(sizeof(std::uint32_t)),
                       surface->format->format, surface->pixels, surface->pitch);
    sdl_.UpdateWindowSurface(window_.get());

    if (const std::string title = viewer_->title(); std::exchange(title_, title) != title) {
      sdl_.SetWindowTitle(window_.get(), title.c_str());
    }
    show_cursor(viewer_->cursor());
    if (const std::optional<Rect> area = viewer_->typing_area()) place_input_method(*area);
  }

  void place_input_method(const Rect& area) const {
    const Rect pixels = area.intersected({0, 0, 1e5, 1e5}).scaled(unit_);
    SDL_Rect rect{static_cast<int>(pixels.x), static_cast<int>(pixels.y),
                  static_cast<int>(pixels.width), static_cast<int>(pixels.height)};
    sdl_.SetTextInputRect(&rect);
  }

  void show_cursor(css::Cursor cursor) {
    if (std::exchange(cursor_, cursor) == cursor) return;
    const SDL_SystemCursor shape = system_cursor(cursor);
    if (!cursors_.contains(shape)) {
      cursors_.emplace(shape, Cursor(sdl_.CreateSystemCursor(shape), sdl_.FreeCursor));
    }
    sdl_.SetCursor(cursors_.at(shape).get());
    sdl_.ShowCursor(cursor == css::Cursor::None ? SDL_DISABLE : SDL_ENABLE);
  }

  Viewer* viewer_ = nullptr;
  Sdl sdl_;
  const double unit_;  // SDL's units in one of the viewer's.
  std::unique_ptr<SDL_Window, void (*)(SDL_Window*)> window_;
  std::map<SDL_SystemCursor, Cursor> cursors_;
  FileWatcher watcher_;
  const std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  std::string title_;
  css::Cursor cursor_ = css::Cursor::Default;
  SDL_Scancode last_key_ = SDL_SCANCODE_UNKNOWN;
  double panel_width_ = 0;
  int added_width_ = 0;  // In SDL's units.
  bool is_closed_ = false;
};

}  // namespace

void run_window(const std::string& path, const PageOptions& options, std::optional<double> scale,
                const std::function<void(Page&)>& after_load) {
  // Unless the file is plainly there, no window opens until it has been found.
  std::optional<Viewer> viewer;
  std::error_code ignored;
  if (!std::filesystem::exists(path, ignored) && !viewer.emplace(path, options).page()) {
    throw Error(viewer->error());
  }
  Window window(printable(path) + " - askew", Viewer::size_with_bar(options.viewport), scale);
  window.show_blank();
  if (!viewer) viewer.emplace(path, options);
  viewer->draw(0);
  if (after_load && viewer->page()) after_load(*viewer->page());
  window.run(*viewer);
}

}  // namespace askew::browser
