#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "dom/html_parser/doctype.h"
#include "dom/html_parser/tag.h"

namespace askew::dom::html_parser {

// Where the standard has a token for each character, this has one for a run of them.
struct Token {
  enum class Type : std::uint8_t { Doctype, StartTag, EndTag, Comment, Characters, EndOfFile };

  Type type = Type::EndOfFile;
  int line = 1;

  std::string name;  // Of a tag, in lower case.
  Tag tag = Tag::Other;
  bool is_self_closing = false;
  std::vector<Attribute> attributes;

  std::string_view characters;  // Valid until the next token is read.
  Doctype doctype;

  bool is_start(Tag wanted) const { return type == Type::StartTag && tag == wanted; }
  bool is_end(Tag wanted) const { return type == Type::EndTag && tag == wanted; }
  bool is_start_among(TagSet tags) const { return type == Type::StartTag && tags.contains(tag); }
  bool is_end_among(TagSet tags) const { return type == Type::EndTag && tags.contains(tag); }

  std::optional<std::string_view> attribute(std::string_view wanted) const {
    return find_attribute(attributes, wanted);
  }
};

}  // namespace askew::dom::html_parser
