#pragma once

#include <optional>

#include "browser/ui/events.h"
#include "browser/viewer/sdl/sdl_library.h"
#include "css/values/keywords.h"

// Between SDL's words and the viewer's.
namespace askew::browser {

// Nothing for an event that the viewer has no use for. SDL's positions are multiplied by
// `position_scale`.
// `last_key` is the one most recently pressed.
std::optional<Event> translate_event(const Sdl& sdl, const SDL_Event& event, double position_scale,
                                     SDL_Scancode last_key);

SDL_SystemCursor system_cursor(css::Cursor cursor);

}  // namespace askew::browser
