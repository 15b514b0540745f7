#include "browser/viewer/sdl/sdl_events.h"

#include <memory>
#include <utility>

#include "base/text.h"

namespace askew::browser {
namespace {

constexpr std::pair<SDL_Keycode, Key> kNamedKeys[] = {
    {SDLK_ESCAPE, Key::Escape},  {SDLK_RETURN, Key::Enter},
    {SDLK_KP_ENTER, Key::Enter}, {SDLK_BACKSPACE, Key::Backspace},
    {SDLK_TAB, Key::Tab},        {SDLK_LEFT, Key::Left},
    {SDLK_RIGHT, Key::Right},    {SDLK_UP, Key::Up},
    {SDLK_DOWN, Key::Down},      {SDLK_PAGEDOWN, Key::PageDown},
    {SDLK_PAGEUP, Key::PageUp},  {SDLK_HOME, Key::Home},
    {SDLK_END, Key::End},        {SDLK_F1, Key::F1},
    {SDLK_F5, Key::F5},          {SDLK_F12, Key::F12},
    {SDLK_F3, Key::F3},          {SDLK_DELETE, Key::Delete}};

Modifiers modifiers_of(unsigned keys) {
  return {(keys & KMOD_SHIFT) != 0, (keys & KMOD_CTRL) != 0, (keys & KMOD_LALT) != 0};
}

// What the key in this place is on a US keyboard, or zero. On a layout with no Latin letters, such
// as Russian or Greek, shortcuts go by that.
char us_character(SDL_Scancode place) {
  if (place >= SDL_SCANCODE_A && place <= SDL_SCANCODE_Z) {
    return static_cast<char>('a' + (place - SDL_SCANCODE_A));
  }
  constexpr std::pair<SDL_Scancode, char> kOthers[] = {
      {SDL_SCANCODE_0, '0'},     {SDL_SCANCODE_MINUS, '-'},       {SDL_SCANCODE_EQUALS, '='},
      {SDL_SCANCODE_COMMA, ','}, {SDL_SCANCODE_LEFTBRACKET, '['}, {SDL_SCANCODE_RIGHTBRACKET, ']'},
      {SDL_SCANCODE_PERIOD, '.'}};
  for (const auto& [code, character] : kOthers) {
    if (code == place) return character;
  }
  return 0;
}

// Characters come as text, which follows the keyboard's layout; but with Ctrl there is no text.
std::optional<Event> translate_key(const Sdl& sdl, const SDL_Keysym& key) {
  const Modifiers modifiers = modifiers_of(key.mod);
  for (const auto& [code, name] : kNamedKeys) {
    if (key.sym == code) return KeyPressed{name, 0, modifiers};
  }
  if (!modifiers.control) return std::nullopt;
  if (key.sym == SDLK_KP_PLUS) return KeyPressed{Key::Character, '+', modifiers};
  if (key.sym == SDLK_KP_MINUS) return KeyPressed{Key::Character, '-', modifiers};
  const char character =
      key.sym >= ' ' && key.sym <= '~' ? static_cast<char>(key.sym) : us_character(key.scancode);
  if (character == 0) return std::nullopt;
  if (character != 'v') return KeyPressed{Key::Character, character, modifiers};
  const std::unique_ptr<char, decltype(sdl.free)> clipboard(sdl.GetClipboardText(), sdl.free);
  return KeyPressed{Key::Character, character, modifiers, clipboard ? clipboard.get() : ""};
}

std::optional<Event> translate_button(const SDL_MouseButtonEvent& event, Point position,
                                      const Modifiers& held) {
  if (event.state == SDL_RELEASED) {
    return event.button == SDL_BUTTON_LEFT ? std::optional<Event>(ButtonReleased{position})
                                           : std::nullopt;
  }
  if (event.button == SDL_BUTTON_LEFT) {
    return ButtonPressed{position, Button::Primary, event.clicks, held};
  }
  if (event.button == SDL_BUTTON_X1) return ButtonPressed{position, Button::Back};
  if (event.button == SDL_BUTTON_X2) return ButtonPressed{position, Button::Forward};
  return std::nullopt;
}

}  // namespace

std::optional<Event> translate_event(const Sdl& sdl, const SDL_Event& event, double position_scale,
                                     SDL_Scancode last_key) {
  const auto position = [&](int x, int y) { return Point{x * position_scale, y * position_scale}; };
  const Modifiers held = modifiers_of(sdl.GetModState());
  switch (event.type) {
    case SDL_MOUSEMOTION: return PointerMoved{position(event.motion.x, event.motion.y)};
    case SDL_MOUSEBUTTONDOWN:
    case SDL_MOUSEBUTTONUP:
      return translate_button(event.button, position(event.button.x, event.button.y), held);
    case SDL_MOUSEWHEEL: return WheelTurned{{event.wheel.preciseX, -event.wheel.preciseY}, held};
    case SDL_KEYDOWN: return translate_key(sdl, event.key.keysym);
    case SDL_TEXTEDITING: return TextComposed{event.edit.text};
    case SDL_TEXTINPUT: {
      if (held.control) return std::nullopt;
      const char* text = event.text.text;
      return KeyPressed{Key::Character, is_ascii(text) ? text[0] : us_character(last_key), held,
                        text};
    }
    case SDL_DROPFILE: {
      const std::unique_ptr<char, decltype(sdl.free)> path(event.drop.file, sdl.free);
      return FileDropped{path.get()};
    }
    case SDL_WINDOWEVENT:
      if (event.window.event == SDL_WINDOWEVENT_LEAVE) return PointerLeft{};
      return std::nullopt;
    default: return std::nullopt;
  }
}

SDL_SystemCursor system_cursor(css::Cursor cursor) {
  using enum css::Cursor;
  switch (cursor) {
    case Pointer: return SDL_SYSTEM_CURSOR_HAND;
    case Text: return SDL_SYSTEM_CURSOR_IBEAM;
    case Crosshair: return SDL_SYSTEM_CURSOR_CROSSHAIR;
    case Move:
    case Grab:
    case Grabbing: return SDL_SYSTEM_CURSOR_SIZEALL;
    case Wait: return SDL_SYSTEM_CURSOR_WAIT;
    case Progress: return SDL_SYSTEM_CURSOR_WAITARROW;
    case NotAllowed: return SDL_SYSTEM_CURSOR_NO;
    case ColResize:
    case EwResize: return SDL_SYSTEM_CURSOR_SIZEWE;
    case RowResize:
    case NsResize: return SDL_SYSTEM_CURSOR_SIZENS;
    case NeswResize: return SDL_SYSTEM_CURSOR_SIZENESW;
    case NwseResize: return SDL_SYSTEM_CURSOR_SIZENWSE;
    default: return SDL_SYSTEM_CURSOR_ARROW;
  }
}

}  // namespace askew::browser
