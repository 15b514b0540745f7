#include "browser/viewer/sdl/sdl_library.h"

#include <cstdlib>
#include <string>
#include <type_traits>

#include "base/error.h"
#include "base/shared_library.h"

namespace askew::browser {
namespace {

bool is_set(const char* variable) {
  const char* value = std::getenv(variable);
  return value && *value;
}

}  // namespace

Sdl::Sdl() {
  const SharedLibrary library("libSDL2-2.0.so.0", "the window needs SDL 2");
#define ASKEW_FIND(name) name = library.find<std::remove_pointer_t<decltype(name)>>("SDL_" #name);
  ASKEW_SDL_FUNCTIONS(ASKEW_FIND)
#undef ASKEW_FIND

  SetHint(SDL_HINT_VIDEO_ALLOW_SCREENSAVER, "1");
  SetHint(SDL_HINT_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR, "0");
  SetHint(SDL_HINT_MOUSE_FOCUS_CLICKTHROUGH, "1");
  // With no display, SDL would open a window that nobody can see.
  if (!is_set("SDL_VIDEODRIVER")) SetHint(SDL_HINT_VIDEODRIVER, "x11,wayland");
  const bool has_display =
      is_set("DISPLAY") || is_set("WAYLAND_DISPLAY") || is_set("SDL_VIDEODRIVER");
  if (!has_display || Init(SDL_INIT_VIDEO) != 0) {
    throw Error("there is no display for a window; `askew shot` needs none");
  }
  // X takes pixels as they are, so loading OpenGL would gain nothing.
  if (std::string_view(GetCurrentVideoDriver()) == "x11") {
    SetHint(SDL_HINT_FRAMEBUFFER_ACCELERATION, "0");
  }
}

}  // namespace askew::browser
