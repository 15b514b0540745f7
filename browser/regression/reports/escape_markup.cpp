#include "base/text.h"
#include "browser/regression/reports/reports.h"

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

}  // namespace askew::browser
