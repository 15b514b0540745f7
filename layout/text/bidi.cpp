#include "layout/text/bidi.h"

#include <unicode/ubidi.h>
#include <unicode/uchar.h>
#include <unicode/utf16.h>

#include <algorithm>
#include <numeric>

#include "base/handle.h"
#include "base/text.h"

namespace askew::layout {

bool may_need_reordering(std::string_view text) {
  if (is_ascii(text)) return false;
  for (std::size_t position = 0; position < text.size();) {
    switch (u_charDirection(next_code_point(text, position))) {
      case U_RIGHT_TO_LEFT:
      case U_RIGHT_TO_LEFT_ARABIC:
      case U_RIGHT_TO_LEFT_EMBEDDING:
      case U_RIGHT_TO_LEFT_OVERRIDE:
      case U_RIGHT_TO_LEFT_ISOLATE:
      case U_ARABIC_NUMBER: return true;
      default: break;
    }
  }
  return false;
}

BidiParagraph resolve_bidi(std::u32string_view text, std::optional<css::Direction> direction) {
  std::u16string units;
  for (const char32_t c : text) {
    if (U16_LENGTH(c) == 2) units += U16_LEAD(c);
    units += U16_LENGTH(c) == 2 ? U16_TRAIL(c) : static_cast<char16_t>(c);
  }
  const UBiDiLevel base = !direction                          ? UBIDI_DEFAULT_LTR
                          : *direction == css::Direction::Rtl ? 1
                                                              : 0;
  const Handle<UBiDi, ubidi_close> bidi(ubidi_open());
  UErrorCode status = U_ZERO_ERROR;
  ubidi_setPara(bidi.get(), units.data(), static_cast<int>(units.size()), base, nullptr, &status);

  BidiParagraph paragraph{.base = ubidi_getParaLevel(bidi.get())};
  for (int unit = 0; const char32_t c : text) {
    paragraph.levels.push_back(ubidi_getLevelAt(bidi.get(), unit));
    unit += U16_LENGTH(c);
  }
  return paragraph;
}

// https://www.unicode.org/reports/tr9/#L2
std::vector<std::size_t> visual_order(const std::vector<BidiLevel>& levels) {
  std::vector<std::size_t> order(levels.size());
  std::iota(order.begin(), order.end(), 0);
  const int highest = levels.empty() ? 0 : *std::max_element(levels.begin(), levels.end());
  for (int level = highest; level > 0; --level) {
    const auto is_deep = [&](std::size_t run) { return levels[run] >= level; };
    for (auto end = order.begin(); end != order.end();) {
      const auto start = std::find_if(end, order.end(), is_deep);
      end = std::find_if_not(start, order.end(), is_deep);
      std::reverse(start, end);
    }
  }
  return order;
}

}  // namespace askew::layout
