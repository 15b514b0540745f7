#include "browser/devtools/editing/markup_outline.h"

#include <algorithm>

#include "base/text.h"

namespace askew::browser {
namespace {

constexpr std::string_view kMarkupSpaces = " \t\r\n\f";

class TagReader {
 public:
  TagReader(std::string_view text, std::size_t position) : text_(text), position_(position) {}

  std::size_t position() const { return position_; }

  // https://html.spec.whatwg.org/multipage/parsing.html#tag-name-state
  OutlinedTag read() {
    OutlinedTag tag{read_until(" \t\r\n\f/>")};
    for (;;) {
      const std::size_t start = position_;
      skip(" \t\r\n\f/");
      if (position_ == text_.size() || take('>')) return tag;
      tag.attributes.push_back(read_attribute(start));
    }
  }

 private:
  bool take(char c) {
    if (position_ == text_.size() || text_[position_] != c) return false;
    ++position_;
    return true;
  }

  void skip(std::string_view characters) {
    position_ = std::min(text_.find_first_not_of(characters, position_), text_.size());
  }

  ByteRange read_until(std::string_view stops) {
    const std::size_t start = position_;
    position_ = std::min(text_.find_first_of(stops, position_), text_.size());
    return {start, position_};
  }

  OutlinedAttribute read_attribute(std::size_t start) {
    take('=');  // It may start a name.
    const ByteRange name = read_until(" \t\r\n\f/>=");
    skip(kMarkupSpaces);
    if (!take('=')) {
      position_ = name.end;
      return {{start, name.end}, name, {name.end, name.end}};
    }
    skip(kMarkupSpaces);
    ByteRange value;
    if (take('"')) {
      value = read_until("\"");
      take('"');
    } else if (take('\'')) {
      value = read_until("'");
      take('\'');
    } else {
      value = read_until(" \t\r\n\f>");
    }
    return {{start, position_}, name, value};
  }

  std::string_view text_;
  std::size_t position_;
};

std::size_t find_end_tag(std::string_view text, std::string_view name, std::size_t from) {
  for (from = text.find("</", from); from != text.npos; from = text.find("</", from + 2)) {
    if (equals_ignoring_case(text.substr(from + 2, name.size()), name)) return from;
  }
  return text.size();
}

}  // namespace

MarkupOutline outline_markup(std::string_view text) {
  MarkupOutline outline;
  for (std::size_t position = text.find('<'); position < text.size();
       position = text.find('<', position)) {
    ++position;
    if (text.substr(position).starts_with("!--")) position = text.find("-->", position);
    if (position >= text.size() || !is_ascii_letter(text[position])) continue;

    TagReader reader(text, position);
    const std::string name =
        ascii_lower(outline.start_tags.emplace_back(reader.read()).name.in(text));
    position = reader.position();
    const bool holds_raw_text = name == "style" || name == "script" || name == "textarea";
    if (!holds_raw_text || text.substr(0, position).ends_with("/>")) continue;
    const ByteRange content{position, find_end_tag(text, name, position)};
    if (name == "style") outline.style_sheets.push_back(content);
    position = content.end;
  }
  return outline;
}

}  // namespace askew::browser
