#include "layout/text/bidi.h"

#include <fribidi.h>

#include <algorithm>
#include <numeric>

#include "base/text.h"
#include "layout/text/unicode.h"

namespace askew::layout {

bool may_need_reordering(std::string_view text) {
  if (is_ascii(text)) return false;
  for (std::size_t position = 0; position < text.size();) {
    const FriBidiCharType type = fribidi_get_bidi_type(next_code_point(text, position));
    if (FRIBIDI_IS_RTL(type) || FRIBIDI_IS_ARABIC(type)) return true;
  }
  return false;
}

BidiParagraph resolve_bidi(std::u32string_view text, std::optional<css::Direction> direction) {
  const std::vector<FriBidiChar> characters(text.begin(), text.end());
  const auto length = static_cast<FriBidiStrIndex>(characters.size());
  std::vector<FriBidiCharType> types(length);
  std::vector<FriBidiBracketType> brackets(length);
  fribidi_get_bidi_types(characters.data(), length, types.data());
  fribidi_get_bracket_types(characters.data(), length, types.data(), brackets.data());

  FriBidiParType base = FRIBIDI_PAR_ON;
  if (direction) base = *direction == css::Direction::Rtl ? FRIBIDI_PAR_RTL : FRIBIDI_PAR_LTR;
  std::vector<FriBidiLevel> levels(length);
  if (!fribidi_get_par_embedding_levels_ex(types.data(), brackets.data(), length, &base,
                                           levels.data())) {
    std::fill(levels.begin(), levels.end(), FRIBIDI_DIR_TO_LEVEL(base));
  }
  return {static_cast<BidiLevel>(FRIBIDI_DIR_TO_LEVEL(base)), {levels.begin(), levels.end()}};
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
