#include "dom/parsing/abridged_html.h"

#include <algorithm>

#include "base/text.h"

namespace askew::dom {
namespace {

// The stand-ins are Unicode's last plane. In UTF-8, nothing else has their first byte.
constexpr char32_t kFirstStandIn = 0x100000;
constexpr std::size_t kStandIns = 0xFFFE;
constexpr char kStandInLeadByte = '\xF4';
constexpr std::size_t kShortestRun = 8;

bool could_be_part_of_number(char c) { return hex_digit_value(c) || ascii_lower(c) == 'x'; }

bool may_use_last_plane(std::string_view source) {
  constexpr std::size_t kShortestNumber = 7;  // "x100000" and "1048576".
  for (auto at = source.find("&#"); at != std::string_view::npos; at = source.find("&#", at + 1)) {
    const std::string_view number = source.substr(at + 2, kShortestNumber);
    if (std::ranges::all_of(number, could_be_part_of_number)) return true;
  }
  return source.find(kStandInLeadByte) != std::string_view::npos;
}

bool may_end_text(char c) { return c == '<' || c == '>' || c == '&' || c == '"' || c == '\''; }

bool is_plain_text(char c) { return c >= ' ' && c <= '~' && !may_end_text(c); }

// Tree building treats leading spaces apart, and "-->", "--!>" and "]]>" must stay whole.
std::string_view without_edges(std::string_view run) {
  run = run.substr(0, run.find_last_not_of(" -!]") + 1);
  return run.substr(std::min(run.find_first_not_of(' '), run.size()));
}

}  // namespace

AbridgedHtml::AbridgedHtml(std::string_view source) : source_(source) {
  if (may_use_last_plane(source)) return;
  for (std::size_t at = source.find('>'); at < source.size(); at = source.find('>', at)) {
    // Line ends and other characters separate runs, and stay as they are.
    do {
      const std::size_t start = ++at;
      while (at < source.size() && is_plain_text(source[at])) ++at;
      abridge(without_edges(source.substr(start, at - start)));
    } while (at < source.size() && !may_end_text(source[at]));
  }
  if (!runs_.empty()) text_ += source.substr(source_done_);
}

void AbridgedHtml::abridge(std::string_view run) {
  if (run.size() < kShortestRun || runs_.size() == kStandIns) return;
  const std::size_t start = run.data() - source_.data();
  text_ += source_.substr(source_done_, start - source_done_);
  append_utf8(text_, kFirstStandIn + runs_.size());
  runs_.push_back(run);
  source_done_ = start + run.size();
}

bool AbridgedHtml::has_stand_in(std::string_view part) const {
  return !runs_.empty() && part.find(kStandInLeadByte) != std::string_view::npos;
}

std::string AbridgedHtml::restored(std::string_view part) const {
  std::string whole;
  while (has_stand_in(part)) {
    std::size_t at = part.find(kStandInLeadByte);
    whole += part.substr(0, at);
    whole += runs_.at(next_code_point(part, at) - kFirstStandIn);
    part.remove_prefix(at);
  }
  whole += part;
  return whole;
}

}  // namespace askew::dom
