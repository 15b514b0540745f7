#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace askew::dom {

// HTML in which each long run of plain text is replaced by one private-use character. Gumbo takes
// its whole state machine through every character, which on prose is two thirds of its time.
//
// A run follows a ">" and holds nothing that could end a comment, a quoted value or a line. So it
// parses as its stand-in does, except that where the parser drops letters and keeps spaces, as in a
// frameset, the run's own spaces go too.
class AbridgedHtml {
 public:
  // `source` is UTF-8, and must outlive this.
  explicit AbridgedHtml(std::string_view source);

  std::string_view text() const { return runs_.empty() ? source_ : text_; }
  // These take a part of text(), as the parser gave it back.
  bool has_stand_in(std::string_view part) const;
  std::string restored(std::string_view part) const;

 private:
  void abridge(std::string_view run);

  std::string_view source_;
  std::size_t source_done_ = 0;  // How much of it `text_` covers.
  std::string text_;
  std::vector<std::string_view> runs_;
};

}  // namespace askew::dom
