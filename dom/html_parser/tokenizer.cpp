#include "dom/html_parser/tokenizer.h"

#include <algorithm>

#include "base/limits.h"
#include "base/text.h"
#include "dom/html_parser/character_references.h"

namespace askew::dom::html_parser {
namespace {

constexpr bool ends_tag_name(char c) { return is_ascii_space(c) || c == '/' || c == '>'; }

bool starts_with_letter(std::string_view text) {
  return !text.empty() && is_ascii_letter(text.front());
}

// Whether `text` starts with the whole tag name `name`, in any case.
bool starts_with_tag_name(std::string_view text, std::string_view name) {
  return text.size() > name.size() && ends_tag_name(text[name.size()]) &&
         equals_ignoring_case(text.substr(0, name.size()), name);
}

// A '<' that starts no tag, comment or doctype is text.
bool starts_markup(std::string_view text) {
  if (!text.starts_with('<')) return false;
  text.remove_prefix(1);
  if (text.starts_with('/')) return text.size() > 1;
  return starts_with_letter(text) || text.starts_with('!') || text.starts_with('?');
}

void assign_name(std::string& name, std::string_view source) {
  name.assign(source);
  for (char& c : name) c = ascii_lower(c);
  replace_nulls(name);
}

}  // namespace

void Tokenizer::read(Token& token) {
  while (!at_end()) {
    token.line = current_line();
    if (state_ == State::Data ? read_data(token) : read_raw_text(token)) return;
  }
  token.type = Token::Type::EndOfFile;
}

bool Tokenizer::take(std::string_view text) {
  if (!rest().starts_with(text)) return false;
  position_ += text.size();
  return true;
}

std::string_view Tokenizer::take_up_to(std::size_t end) {
  const std::string_view taken = input_.substr(position_, end - position_);
  position_ += taken.size();
  return taken;
}

// Gives what comes before `delimiter`, or all that is left if there is none.
std::string_view Tokenizer::take_through(std::string_view delimiter) {
  const std::string_view taken = take_up_to(input_.find(delimiter, position_));
  take(delimiter);
  return taken;
}

template <typename Predicate>
std::string_view Tokenizer::take_until(Predicate is_end) {
  return take_up_to(std::find_if(input_.begin() + position_, input_.end(), is_end) -
                    input_.begin());
}

void Tokenizer::skip_white_space() {
  while (!at_end() && is_ascii_space(input_[position_])) ++position_;
}

int Tokenizer::current_line() {
  line_ +=
      static_cast<int>(std::count(input_.begin() + counted_, input_.begin() + position_, '\n'));
  counted_ = position_;
  return line_;
}

// https://html.spec.whatwg.org/multipage/parsing.html#data-state
bool Tokenizer::read_data(Token& token) {
  if (starts_markup(rest())) return read_markup(token);
  token.type = Token::Type::Characters;
  token.characters = take_up_to(input_.find('<', position_ + 1));
  if (token.characters.find('&') != std::string_view::npos) {
    decoded_.clear();
    append_decoded(decoded_, token.characters, ReferencePlace::Text);
    token.characters = decoded_;
  }
  return true;
}

// The RCDATA, RAWTEXT, script data and PLAINTEXT states. Each runs up to its element's end tag,
// which the data state then reads.
bool Tokenizer::read_raw_text(Token& token) {
  const std::string_view source = take_up_to(end_of_raw_text());
  decoded_.clear();
  if (state_ == State::Rcdata) {
    append_decoded(decoded_, source, ReferencePlace::Text);
  } else {
    decoded_ = source;
  }
  replace_nulls(decoded_);
  state_ = State::Data;
  token.type = Token::Type::Characters;
  token.characters = decoded_;
  return !decoded_.empty();
}

// https://html.spec.whatwg.org/multipage/parsing.html#appropriate-end-tag-token
bool Tokenizer::is_appropriate_end_tag(std::size_t position) const {
  const std::string_view text = input_.substr(position);
  return text.starts_with("</") && starts_with_tag_name(text.substr(2), last_start_tag_);
}

std::size_t Tokenizer::end_of_raw_text() const {
  if (state_ == State::Plaintext) return input_.size();
  if (state_ == State::ScriptData) return end_of_script_data();
  std::size_t end = input_.find('<', position_);
  while (end != input_.npos && !is_appropriate_end_tag(end)) end = input_.find('<', end + 1);
  return end;
}

// Between "<!--" and "-->", a "<script>" hides the next "</script>".
// https://html.spec.whatwg.org/multipage/parsing.html#script-data-escaped-state
std::size_t Tokenizer::end_of_script_data() const {
  enum class Escape { None, Escaped, DoubleEscaped };
  Escape escape = Escape::None;
  for (std::size_t at = position_; at < input_.size(); ++at) {
    if (input_[at] != '<' && input_[at] != '-') continue;
    const std::string_view text = input_.substr(at);
    if (text.starts_with("-->")) {
      escape = Escape::None;
    } else if (is_appropriate_end_tag(at)) {
      if (escape != Escape::DoubleEscaped) return at;
      escape = Escape::Escaped;
    } else if (escape == Escape::None && text.starts_with("<!--")) {
      escape = Escape::Escaped;
    } else if (escape == Escape::Escaped && text.starts_with('<') &&
               starts_with_tag_name(text.substr(1), "script")) {
      escape = Escape::DoubleEscaped;
    }
  }
  return input_.size();
}

// https://html.spec.whatwg.org/multipage/parsing.html#tag-open-state
bool Tokenizer::read_markup(Token& token) {
  if (take("<!")) return read_markup_declaration(token);
  if (take("</>")) return false;
  take("<");
  const Token::Type type = take("/") ? Token::Type::EndTag : Token::Type::StartTag;
  if (starts_with_letter(rest())) return read_tag(token, type);
  // The bogus comment state.
  take_through(">");
  token.type = Token::Type::Comment;
  return true;
}

// https://html.spec.whatwg.org/multipage/parsing.html#markup-declaration-open-state
bool Tokenizer::read_markup_declaration(Token& token) {
  constexpr std::string_view kDoctype = "doctype";
  token.type = Token::Type::Comment;
  if (take("--")) {
    skip_comment();
  } else if (equals_ignoring_case(rest().substr(0, kDoctype.size()), kDoctype)) {
    token.type = Token::Type::Doctype;
    token.doctype = parse_doctype(take_through(">").substr(kDoctype.size()));
  } else if (allows_cdata_ && take("[CDATA[")) {
    token.type = Token::Type::Characters;
    token.characters = take_through("]]>");
    return !token.characters.empty();
  } else {
    take_through(">");
  }
  return true;
}

// https://html.spec.whatwg.org/multipage/parsing.html#comment-start-state
void Tokenizer::skip_comment() {
  if (take(">") || take("->")) return;
  while (!at_end()) {
    take_through("--");
    take_until([](char c) { return c != '-'; });
    if (take(">") || take("!>")) return;
  }
}

// From the tag name state to the self-closing start tag state. A tag that the file's end cuts
// short is dropped.
bool Tokenizer::read_tag(Token& token, Token::Type type) {
  token.type = type;
  assign_name(token.name, take_until(ends_tag_name));
  token.tag = tag_named(token.name);
  token.attributes.clear();
  for (skip_white_space(); !at_end(); skip_white_space()) {
    token.is_self_closing = take("/>");
    if (token.is_self_closing || take(">")) {
      if (type == Token::Type::StartTag) last_start_tag_ = token.name;
      return true;
    }
    if (!take("/")) read_attribute(token);
  }
  return false;
}

// From the attribute name state to the attribute value states.
void Tokenizer::read_attribute(Token& token) {
  Attribute attribute{.line = current_line()};
  const std::size_t start = position_++;  // The first character counts even if it is '='.
  take_until([](char c) { return ends_tag_name(c) || c == '='; });
  assign_name(attribute.name, input_.substr(start, position_ - start));

  skip_white_space();
  if (take("=")) {
    skip_white_space();
    std::string_view source;
    if (take("\"")) {
      source = take_through("\"");
    } else if (take("'")) {
      source = take_through("'");
    } else {
      source = take_until([](char c) { return is_ascii_space(c) || c == '>'; });
    }
    append_decoded(attribute.value, source, ReferencePlace::AttributeValue);
    replace_nulls(attribute.value);
  }

  // Of two with the same name, the first counts.
  if (token.attribute(attribute.name)) return;
  token.attributes.push_back(std::move(attribute));
  limits::kAttributes.enforce(token.attributes.size(), file_);
}

}  // namespace askew::dom::html_parser
