#pragma once

#define SDL_MAIN_HANDLED
#include <SDL2/SDL.h>

// The functions of SDL that the window uses.
// clang-format off
#define ASKEW_SDL_FUNCTIONS(X)                                                            \
  X(ConvertPixels) X(CreateSystemCursor) X(CreateWindow) X(DestroyWindow) X(FreeCursor)   \
  X(GetCurrentVideoDriver) X(GetDisplayDPI) X(GetError) X(GetModState) X(GetWindowSize)   \
  X(GetWindowSurface) X(Init) X(PollEvent) X(PushEvent) X(SetClipboardText)               \
  X(SetCursor) X(SetHint) X(SetWindowTitle) X(ShowCursor) X(UpdateWindowSurface)          \
  X(WaitEventTimeout) X(GetClipboardText) X(SetTextInputRect) X(FillRect) X(MapRGB)       \
  X(GetWindowFlags) X(SetWindowSize) X(GetWindowDisplayIndex) X(GetDisplayUsableBounds)   \
  X(GetWindowPosition) X(SetWindowPosition) X(free)
// clang-format on

namespace askew::browser {

// SDL with its video started. The library is loaded only here, because linking it and all that it
// needs would cost every screenshot more than the screenshot itself.
//
// It is never shut down. SDL wakes its window through a second X connection, and closing that one
// ends the process with exit code 1 if a wake-up arrived after the window had gone.
struct Sdl {
  Sdl();  // Throws an Error if SDL is not installed, or there is no display.

#define ASKEW_DECLARE(name) decltype(&SDL_##name) name = nullptr;
  ASKEW_SDL_FUNCTIONS(ASKEW_DECLARE)
#undef ASKEW_DECLARE
};

}  // namespace askew::browser
