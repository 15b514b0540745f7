#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "browser/ui/events.h"
#include "layout/text/words.h"

namespace askew::browser {

// The text of a field, with its caret, selection and history. It knows nothing of how the text is
// drawn, so the page's fields and the viewer's own share it. Places are in bytes.
class TextEditor {
 public:
  enum class Lines : std::uint8_t { One, Many };

  explicit TextEditor(std::string text = {}, Lines lines = Lines::One);  // The caret is at the end.

  // Says whether it took the key. It leaves Tab, Escape, Up, Down, and Enter on one line.
  bool press_key(const KeyPressed& key);
  void compose(const TextComposed& composed);
  std::optional<std::string> take_copied_text();

  void insert(std::string_view text);  // In the place of the selection.
  void move_caret(std::size_t place, bool extends_selection = false);
  void select(layout::TextSpan span);
  void select_all() { select({0, now_.text.size()}); }
  // A press of the pointer: once for the caret, twice for a word, three times for a line.
  void press_at(std::size_t place, int clicks, bool extends_selection);

  void set_max_length(std::size_t code_points) { max_length_ = code_points; }
  void set_read_only(bool is_read_only) { is_read_only_ = is_read_only; }

  const std::string& text() const { return now_.text; }  // With what is being composed.
  std::size_t caret() const { return now_.caret; }
  layout::TextSpan selection() const;
  layout::TextSpan composition() const { return composition_; }

 private:
  struct Snapshot {
    std::string text;
    std::size_t caret = 0;
    std::size_t anchor = 0;  // The end of the selection that stays put.
  };

  bool press_shortcut(const KeyPressed& key);
  std::size_t neighbor(bool is_forwards, bool by_word) const;
  void move_sideways(bool is_forwards, const Modifiers& modifiers);
  void erase(bool is_forwards, bool by_word);
  void replace(layout::TextSpan span, std::string_view text);
  void drop_composition();
  void step_history(std::vector<Snapshot>& from, std::vector<Snapshot>& to);

  Snapshot now_;
  Lines lines_;
  std::optional<std::size_t> max_length_;
  bool is_read_only_ = false;
  layout::TextSpan composition_;
  std::vector<Snapshot> undo_;
  std::vector<Snapshot> redo_;
  bool is_typing_ = false;  // A run of typed characters is undone at once.
  std::optional<std::string> copied_text_;
};

}  // namespace askew::browser
