#include "browser/regression/reports/markup.h"

#include <cstdint>

#include "base/text.h"

namespace askew::browser {

std::string escape_markup(std::string_view text) {
  const std::string clean = printable(text);
  std::string escaped;
  for (std::size_t position = 0; position < clean.size();) {
    switch (const char32_t c = next_code_point(clean, position)) {
      case '<': escaped += "&lt;"; break;
      case '>': escaped += "&gt;"; break;
      case '&': escaped += "&amp;"; break;
      case '"': escaped += "&quot;"; break;
      case '\'': escaped += "&#39;"; break;
      case 0xFFFE:  // XML forbids these two, even as references.
      case 0xFFFF: append_utf8(escaped, 0xFFFD); break;
      default: append_utf8(escaped, c);
    }
  }
  return escaped;
}

std::string markup_attribute(std::string_view name, std::string_view value) {
  return " " + std::string(name) + "=\"" + escape_markup(value) + "\"";
}

std::string png_data_url(std::string_view png) {
  constexpr std::string_view kDigits =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  std::string text = "data:image/png;base64,";
  for (std::size_t at = 0; at < png.size(); at += 3) {
    const std::string_view group = png.substr(at, 3);
    std::uint32_t bits = 0;
    for (std::size_t i = 0; i < group.size(); ++i) {
      bits |= static_cast<unsigned char>(group[i]) << (16 - 8 * i);
    }
    for (std::size_t i = 0; i < 4; ++i) {
      text += i <= group.size() ? kDigits[bits >> (18 - 6 * i) & 63] : '=';
    }
  }
  return text;
}

}  // namespace askew::browser
