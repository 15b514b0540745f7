#pragma once

#include <cstdint>
#include <string>
#include <variant>

#include "geometry/rect.h"

// What a window tells the viewer. Positions are from the window's top left, in pixels before the
// display's scale.
namespace askew::browser {

struct Modifiers {
  bool shift = false;
  bool control = false;
  bool alt = false;
};

enum class Button : std::uint8_t { Primary, Back, Forward };

enum class Key : std::uint8_t {
  Character,
  Escape,
  Enter,
  Tab,
  Backspace,
  Delete,
  Left,
  Right,
  Up,
  Down,
  PageUp,
  PageDown,
  Home,
  End,
  F1,
  F3,
  F5,
  F12
};

struct PointerMoved {
  Point position;
};
struct PointerLeft {};
struct ButtonPressed {
  Point position;
  Button button = Button::Primary;
  int clicks = 1;  // 2 for the second press of a double click, and so on.
  Modifiers modifiers;
};
struct ButtonReleased {  // The primary one.
  Point position;
};
struct WheelTurned {
  Point notches;  // Positive towards the right and the bottom of the page.
  Modifiers modifiers;
};
struct KeyPressed {
  Key key = Key::Character;
  char character = 0;  // For shortcuts. It is ASCII, whatever the keyboard's layout.
  Modifiers modifiers;
  std::string text;  // What it types, if that is not `character`; with Ctrl+V, the clipboard.
};
struct TextComposed {  // What an input method has so far. A KeyPressed brings the result.
  std::string text;
};
struct Resized {
  Size size;
  double scale = 1;
};
struct FileDropped {
  std::string path;
};
struct FilesChanged {};

using Event = std::variant<PointerMoved, PointerLeft, ButtonPressed, ButtonReleased, WheelTurned,
                           KeyPressed, TextComposed, Resized, FileDropped, FilesChanged>;

}  // namespace askew::browser
