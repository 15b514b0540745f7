#include "dom/html/srcset.h"

#include <algorithm>

#include "base/text.h"

namespace askew::dom {
namespace {

template <typename Test>
std::string_view take_while(std::string_view& text, Test test) {
  const auto length = static_cast<std::size_t>(std::ranges::find_if_not(text, test) - text.begin());
  const std::string_view taken = text.substr(0, length);
  text.remove_prefix(length);
  return taken;
}

// They end at a comma that is outside parentheses.
std::string_view take_descriptors(std::string_view& text) {
  bool is_in_parentheses = false;
  return take_while(text, [&](char c) {
    if (c == '(' || c == ')') is_in_parentheses = c == '(';
    return c != ',' || is_in_parentheses;
  });
}

// Says whether they were valid.
bool read_descriptors(std::string_view descriptors, ImageCandidate& candidate) {
  bool has_height = false;
  for (std::string_view descriptor : split_at_spaces(descriptors)) {
    const bool is_integer = std::all_of(descriptor.begin(), descriptor.end() - 1, is_ascii_digit);
    const std::optional<double> number = take_number(descriptor);
    if (!number || *number < 0 || candidate.density) return false;
    if (descriptor == "x" && !candidate.width && !has_height) {
      candidate.density = number;
    } else if (descriptor == "w" && is_integer && *number > 0 && !candidate.width) {
      candidate.width = number;
    } else if (descriptor == "h" && is_integer && *number > 0 && !has_height) {
      has_height = true;
    } else {
      return false;
    }
  }
  return !has_height || candidate.width;
}

}  // namespace

std::vector<ImageCandidate> parse_srcset(std::string_view text) {
  std::vector<ImageCandidate> candidates;
  while (true) {
    take_while(text, [](char c) { return is_ascii_space(c) || c == ','; });
    if (text.empty()) return candidates;
    ImageCandidate candidate{take_while(text, [](char c) { return !is_ascii_space(c); })};
    if (candidate.url.ends_with(',')) {
      candidate.url = candidate.url.substr(0, candidate.url.find_last_not_of(',') + 1);
    } else if (!read_descriptors(take_descriptors(text), candidate)) {
      continue;
    }
    candidates.push_back(candidate);
  }
}

}  // namespace askew::dom
