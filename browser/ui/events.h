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
  Left,
  Right,
  Up,
  Down,
  PageUp,
  PageDown,
  Home,
  End,
  F1,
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
  char character = 0;
  Modifiers modifiers;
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
                           KeyPressed, Resized, FileDropped, FilesChanged>;

}  // namespace askew::browser
