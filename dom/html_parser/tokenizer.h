#pragma once

#include <string>
#include <string_view>

#include "dom/html_parser/token.h"

// https://html.spec.whatwg.org/multipage/parsing.html#tokenization
// The whole text is at hand, so most of the standard's states are functions that read to their
// state's end. Parse errors are not reported, since they change nothing.
namespace askew::dom::html_parser {

class Tokenizer {
 public:
  // The states that tree construction chooses among.
  enum class State { Data, Rcdata, Rawtext, ScriptData, Plaintext };

  // `input` is UTF-8 with no carriage returns. `file` is for the message past a limit.
  Tokenizer(std::string_view input, std::string_view file) : input_(input), file_(file) {}

  // Fills in `token`, whose buffers are reused. After the input's end, it is always EndOfFile.
  void read(Token& token);

  // Applies to the text after the start tag that has just been read.
  void switch_to(State state) { state_ = state; }
  // Whether "<![CDATA[" starts text, as it does in SVG and MathML, rather than a comment.
  void allow_cdata(bool is_allowed) { allows_cdata_ = is_allowed; }

 private:
  std::string_view rest() const { return input_.substr(position_); }
  bool at_end() const { return position_ == input_.size(); }
  bool take(std::string_view text);
  std::string_view take_up_to(std::size_t end);
  std::string_view take_through(std::string_view delimiter);
  template <typename Predicate>
  std::string_view take_until(Predicate is_end);
  void skip_white_space();
  int current_line();

  // Each says whether it made a token.
  bool read_data(Token& token);
  bool read_raw_text(Token& token);
  bool read_markup(Token& token);
  bool read_markup_declaration(Token& token);
  bool read_tag(Token& token, Token::Type type);
  void read_attribute(Token& token);
  void skip_comment();

  bool is_appropriate_end_tag(std::size_t position) const;
  std::size_t end_of_raw_text() const;
  std::size_t end_of_script_data() const;

  std::string_view input_;
  std::string_view file_;
  std::size_t position_ = 0;
  State state_ = State::Data;
  bool allows_cdata_ = false;
  std::string last_start_tag_;
  std::string decoded_;  // Holds characters that differ from their source.
  int line_ = 1;
  std::size_t counted_ = 0;  // The position that `line_` is for.
};

}  // namespace askew::dom::html_parser
