#include "browser/viewer/notices.h"

#include <algorithm>
#include <cmath>
#include <span>

#include "browser/ui/sketch.h"

namespace askew::browser {
namespace {

struct KeyUse {
  std::string_view keys;
  std::string_view use;
};

constexpr KeyUse kViewerKeys[] = {
    {"Alt+←  Alt+→", "Back, forward"},
    {"F5  Ctrl+R", "Reload (saving does too)"},
    {"Ctrl  +  −  0", "Zoom in, out, to 100%"},
    {"↑ ↓ ← →", "Scroll"},
    {"Space  PgUp  PgDn", "Scroll by a page"},
    {"Home  End", "Top, bottom"},
    {"Tab  Enter", "Next link or control, use it"},
    {"Ctrl+F  F3", "Find, find again"},
    {"Ctrl+A  Ctrl+C", "Select all, copy"},
    {"Ctrl+D", "Dark or light"},
    {"Ctrl+M", "Phone and tablet widths"},
    {"Ctrl+J", "Warnings and findings"},
    {"Ctrl+B", "Hide or show the bar"},
    {"F12", "Inspector"},
    {"?  F1", "This list"},
    {"Ctrl+Q", "Quit"},
};

constexpr KeyUse kInspectorKeys[] = {
    {"I", "Pick, or use the page"},
    {"N  Shift+N", "Next, previous transform"},
    {"U", "Up to the parent"},
    {"[  ]", "Step through functions"},
    {"H", "Pin :hover"},
    {"P  S", "Pause, slow down"},
    {",  .", "A frame back, forward"},
    {"O", "Orbit"},
    {"C", "Copy the CSS"},
    {"Ctrl+Z  R", "Undo an edit, undo all"},
    {"Ctrl+S", "Save the edits"},
    {"Ctrl+wheel", "Zoom the panel"},
};

constexpr double kRowHeight = 26;
constexpr double kMargin = 28;

void draw_key_column(Sketch& sketch, Point corner, std::string_view title,
                     std::span<const KeyUse> keys, double key_width) {
  Point row = corner + Point{0, kRowHeight / 2};
  sketch.write(title, row, {theme::kText, TextLook::Face::Bold, 15});
  row.y += 6;
  for (const KeyUse& key : keys) {
    row.y += kRowHeight;
    sketch.write(key.keys, row, {theme::kAccent, TextLook::Face::Code, 12});
    sketch.write(key.use, row + Point{key_width, 0}, {});
  }
}

}  // namespace

void draw_key_list(Sketch& sketch) {
  constexpr Size kSize{660, 2 * kMargin + (std::size(kViewerKeys) + 1) * kRowHeight + 2};
  const Rect& area = sketch.area();
  const Point corner{std::max(area.x, std::round(area.center().x - kSize.width / 2)),
                     std::max(area.y, std::round(area.center().y - kSize.height / 2))};
  sketch.fill(area, theme::rgb(0, 0.4F));
  sketch.fill(Rect::at(corner, kSize).outset(1), theme::kRaised, 13);
  sketch.fill(Rect::at(corner, kSize), theme::kSurface, 12);
  draw_key_column(sketch, corner + Point{kMargin, kMargin}, "Viewer", kViewerKeys, 142);
  draw_key_column(sketch, corner + Point{kMargin + 350, kMargin}, "Inspector", kInspectorKeys, 92);
}

void draw_load_error(Sketch& sketch, std::string_view message) {
  constexpr double kMaxWidth = 560;
  constexpr double kLineHeight = 21;
  const Rect& area = sketch.area();
  const double width = std::min(kMaxWidth, area.width - 2 * kMargin);
  Point row{area.center().x - width / 2, area.y + area.height / 3};
  const auto write_lines = [&](std::string_view text, const TextLook& look) {
    for (const std::string_view line : sketch.lettering().wrap(text, look, width)) {
      sketch.write(line, row, look);
      row.y += kLineHeight;
    }
    row.y += kLineHeight * 0.75;
  };
  sketch.fill(area, theme::kSurface);
  write_lines("This page cannot be shown", {theme::kText, TextLook::Face::Bold, 20});
  write_lines(message, {theme::kProblem, TextLook::Face::Code, 13});
  write_lines(
      "It will load again when the file is saved. Alt+← goes back, and dropping a file here "
      "opens it.",
      {theme::kQuietText, TextLook::Face::Plain, 13});
}

void draw_status(Sketch& sketch, std::string_view text) {
  constexpr double kInset = 10;
  const Rect& area = sketch.area();
  const std::string line = sketch.lettering().fit(text, {}, area.width - 4 * kInset);
  const Rect pill{area.x + kInset, area.bottom() - kInset - kRowHeight,
                  sketch.lettering().width(line, {}) + 2 * kInset, kRowHeight};
  sketch.fill(pill, theme::faded(theme::kRaised, 0.95F), 6);
  sketch.write(line, {pill.x + kInset, pill.center().y}, {});
}

}  // namespace askew::browser
