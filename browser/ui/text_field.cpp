#include "browser/ui/text_field.h"

#include <algorithm>

#include "layout/text/unicode.h"

namespace askew::browser {
namespace {

constexpr double kFieldPadding = 6;

// As many whole characters as fit, with the caret among them.
layout::TextSpan part_in_sight(Lettering& lettering, const Rect& box, const TextEditor& editor,
                               const TextLook& look) {
  const std::string& text = editor.text();
  const auto fits = [&](layout::TextSpan span) {
    return lettering.width(span.in(text), look) <= box.width - 2 * kFieldPadding;
  };
  layout::TextSpan span{editor.caret(), editor.caret()};
  while (span.begin > 0 && fits({layout::grapheme_start(text, span.begin), span.end})) {
    span.begin = layout::grapheme_start(text, span.begin);
  }
  while (span.end < text.size() && fits({span.begin, layout::grapheme_end(text, span.end)})) {
    span.end = layout::grapheme_end(text, span.end);
  }
  return span;
}

}  // namespace

void draw_text_field(Sketch& sketch, const Rect& box, const TextEditor& editor,
                     const TextLook& look, bool has_focus) {
  const layout::TextSpan shown = part_in_sight(sketch.lettering(), box, editor, look);
  const auto x_of = [&](std::size_t place) {
    const layout::TextSpan before{shown.begin, std::clamp(place, shown.begin, shown.end)};
    return box.x + kFieldPadding + sketch.lettering().width(before.in(editor.text()), look);
  };
  const Rect line = box.outset(-3);
  const auto rect_of = [&](layout::TextSpan span, double top) {
    return Rect::from_sides(x_of(span.begin), top, x_of(span.end), line.bottom());
  };
  sketch.fill(box, has_focus ? theme::kAccent : theme::kGuide, 4);
  sketch.fill(box.outset(-1), theme::kSurface, 3);
  if (has_focus) sketch.fill(rect_of(editor.selection(), line.y), theme::faded(theme::kQuad, 0.7F));
  sketch.write(shown.in(editor.text()), {x_of(0), box.center().y}, look);
  if (!has_focus) return;
  sketch.fill(rect_of(editor.composition(), line.bottom() - 1), look.color);
  sketch.fill(Rect{x_of(editor.caret()), line.y, 1, line.height}, theme::kText);
}

std::size_t place_in_text_field(Lettering& lettering, const Rect& box, const TextEditor& editor,
                                const TextLook& look, double x) {
  const layout::TextSpan shown = part_in_sight(lettering, box, editor, look);
  double left = box.x + kFieldPadding;
  for (std::size_t place = shown.begin; place < shown.end;) {
    const layout::TextSpan character{place, layout::grapheme_end(editor.text(), place)};
    const double width = lettering.width(character.in(editor.text()), look);
    if (x < left + width / 2) return place;
    left += width;
    place = character.end;
  }
  return shown.end;
}

}  // namespace askew::browser
