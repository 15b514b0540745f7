#include "browser/window/sdl_library.h"

#include <dlfcn.h>

#include <cstdlib>
#include <string>

#include "base/error.h"

namespace askew::browser {
namespace {

constexpr const char* kLibrary = "libSDL2-2.0.so.0";

bool is_set(const char* variable) {
  const char* value = std::getenv(variable);
  return value && *value;
}

template <typename Function>
void find_function(void* library, const char* name, Function& function) {
  function = reinterpret_cast<Function>(dlsym(library, name));
  if (!function) throw Error(std::string(kLibrary) + ": it has no " + name);
}

}  // namespace

Sdl::Sdl() {
  // It is never unloaded: the libraries that it brings in leave handlers to run at exit.
  void* library = dlopen(kLibrary, RTLD_NOW);
  if (!library) throw Error(std::string("the window needs SDL 2: ") + dlerror());
#define ASKEW_FIND(name) find_function(library, "SDL_" #name, name);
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
