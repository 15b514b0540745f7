#pragma once

#include <string>
#include <string_view>

namespace askew::dom {

struct DecodedText {
  std::string text;      // UTF-8, with no byte-order mark.
  std::string encoding;  // What it was read as.
  std::string problem;   // For a warning: the label is unknown, or does not fit the bytes.
};

// https://encoding.spec.whatwg.org/#decode
// A byte-order mark outranks `label`. With neither, it is UTF-8 if it mostly reads as that, and
// otherwise Windows-1252.
DecodedText decode_text(std::string_view bytes, std::string_view label);

bool is_utf8(std::string_view bytes);

// The label that a file declares for itself, or nothing.
std::string html_encoding(std::string_view bytes);
std::string xml_encoding(std::string_view bytes);
std::string css_encoding(std::string_view bytes);

// What follows `name=` in `text`, quoted or not, as in a <meta> tag or an XML declaration.
std::string_view assigned_value(std::string_view text, std::string_view name);

}  // namespace askew::dom
