#include "browser/ui/text_editor.h"

#include <algorithm>
#include <utility>

#include "base/text.h"
#include "layout/text/unicode.h"

namespace askew::browser {
namespace {

constexpr std::size_t kMostUndoSteps = 100;
constexpr std::size_t kMostCodePoints = 1 << 20;  // Bounds what pasting can add up to.

std::size_t count_code_points(std::string_view text) {
  std::size_t count = 0;
  for (std::size_t place = 0; place < text.size(); next_code_point(text, place)) ++count;
  return count;
}

// At most `room` code points of valid UTF-8, with no control characters but line feeds and tabs.
std::string fit_for_field(std::string_view text, TextEditor::Lines lines, std::size_t room) {
  std::string kept;
  for (std::size_t place = 0; place < text.size() && room > 0;) {
    const char32_t c = next_code_point(text, place);
    if (c < ' ' && c != '\n' && c != '\t') continue;
    append_utf8(kept, c == '\n' && lines == TextEditor::Lines::One ? ' ' : c);
    --room;
  }
  return kept;
}

}  // namespace

TextEditor::TextEditor(std::string text, Lines lines) : now_{std::move(text)}, lines_(lines) {
  move_caret(now_.text.size());
}

layout::TextSpan TextEditor::selection() const {
  return {std::min(now_.caret, now_.anchor), std::max(now_.caret, now_.anchor)};
}

bool TextEditor::press_key(const KeyPressed& key) {
  const Modifiers& held = key.modifiers;
  if (held.alt) return false;
  drop_composition();
  const layout::TextSpan line = layout::line_around(now_.text, now_.caret);
  switch (key.key) {
    case Key::Character:
      if (held.control) return press_shortcut(key);
      insert(key.text.empty() ? std::string(1, key.character) : key.text);
      is_typing_ = true;
      return true;
    case Key::Enter:
      if (lines_ == Lines::Many) insert("\n");
      return lines_ == Lines::Many;
    case Key::Backspace:
    case Key::Delete: erase(key.key == Key::Delete, held.control); return true;
    case Key::Left:
    case Key::Right: move_sideways(key.key == Key::Right, held); return true;
    case Key::Home: move_caret(held.control ? 0 : line.begin, held.shift); return true;
    case Key::End: move_caret(held.control ? now_.text.size() : line.end, held.shift); return true;
    default: return false;
  }
}

bool TextEditor::press_shortcut(const KeyPressed& key) {
  is_typing_ = false;
  const char letter = ascii_lower(key.character);
  if (letter == 'a') {
    select_all();
  } else if (letter == 'c' || letter == 'x') {
    if (selection().empty()) return true;
    copied_text_ = selection().in(now_.text);
    if (letter == 'x') insert("");
  } else if (letter == 'v') {
    insert(key.text);
  } else if (letter == 'y' || (letter == 'z' && key.modifiers.shift)) {
    step_history(redo_, undo_);
  } else if (letter == 'z') {
    step_history(undo_, redo_);
  } else {
    return false;
  }
  return true;
}

void TextEditor::compose(const TextComposed& composed) {
  drop_composition();
  if (composed.text.empty() || is_read_only_) return;
  insert("");
  const std::string text = fit_for_field(composed.text, lines_, kMostCodePoints);
  composition_ = {now_.caret, now_.caret + text.size()};
  replace(selection(), text);
}

void TextEditor::drop_composition() {
  if (!composition_.empty()) replace(std::exchange(composition_, {}), "");
}

std::optional<std::string> TextEditor::take_copied_text() {
  return std::exchange(copied_text_, std::nullopt);
}

void TextEditor::insert(std::string_view text) {
  const std::size_t kept =
      count_code_points(now_.text) - count_code_points(selection().in(now_.text));
  const std::size_t most = std::min(max_length_.value_or(kMostCodePoints), kMostCodePoints);
  const std::string added = fit_for_field(text, lines_, most - std::min(most, kept));
  if (is_read_only_ || (added.empty() && selection().empty())) return;
  if (!is_typing_) undo_.push_back(now_);
  if (undo_.size() > kMostUndoSteps) undo_.erase(undo_.begin());
  redo_.clear();
  replace(selection(), added);
}

void TextEditor::replace(layout::TextSpan span, std::string_view text) {
  now_.text.replace(span.begin, span.end - span.begin, text);
  now_.caret = now_.anchor = span.begin + text.size();
}

void TextEditor::move_caret(std::size_t place, bool extends_selection) {
  composition_ = {};  // What was being composed stays, as plain text.
  is_typing_ = false;
  now_.caret = std::min(place, now_.text.size());
  if (!extends_selection) now_.anchor = now_.caret;
}

void TextEditor::select(layout::TextSpan span) {
  move_caret(span.begin);
  move_caret(span.end, true);
}

void TextEditor::press_at(std::size_t place, int clicks, bool extends_selection) {
  if (clicks <= 1) return move_caret(place, extends_selection);
  select(clicks == 2 ? layout::word_around(now_.text, place)
                     : layout::line_around(now_.text, place));
}

// The next character boundary, or the far side of the next word.
std::size_t TextEditor::neighbor(bool is_forwards, bool by_word) const {
  const std::string& text = now_.text;
  const std::size_t limit = is_forwards ? text.size() : 0;
  std::size_t place = now_.caret;
  if (place == limit) return place;
  if (!by_word) {
    return is_forwards ? layout::grapheme_end(text, place) : layout::grapheme_start(text, place);
  }
  for (bool is_blank = true; is_blank && place != limit;) {
    const layout::TextSpan word = layout::word_around(text, is_forwards ? place : place - 1);
    is_blank = !word.empty() && trim(word.in(text)).empty();
    place = is_forwards ? word.end : word.begin;
  }
  return place;
}

void TextEditor::move_sideways(bool is_forwards, const Modifiers& modifiers) {
  if (!selection().empty() && !modifiers.shift) {
    move_caret(is_forwards ? selection().end : selection().begin);
  } else {
    move_caret(neighbor(is_forwards, modifiers.control), modifiers.shift);
  }
}

void TextEditor::erase(bool is_forwards, bool by_word) {
  if (is_read_only_) return;
  if (selection().empty()) move_caret(neighbor(is_forwards, by_word), true);
  insert("");
}

void TextEditor::step_history(std::vector<Snapshot>& from, std::vector<Snapshot>& to) {
  if (from.empty()) return;
  to.push_back(std::exchange(now_, std::move(from.back())));
  from.pop_back();
}

}  // namespace askew::browser
