#include "browser/regression/causes/content_changes.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "base/text.h"
#include "base/word_list.h"
#include "browser/output/wording.h"
#include "dom/url_resolution.h"

namespace askew::browser {
namespace {

constexpr std::size_t kLongestExcerpt = 60;
constexpr std::size_t kContextWords = 2;

using Words = std::vector<std::string_view>;

// The words of `words` that are left between its first `head` and its last `tail`.
std::string excerpt(const Words& words, std::size_t head, std::size_t tail) {
  std::string text;
  for (std::size_t i = head; i + tail < words.size(); ++i) {
    text.append(text.empty() ? "" : " ").append(words[i]);
  }
  std::size_t end = 0;
  while (end < std::min(text.size(), kLongestExcerpt)) next_code_point(text, end);
  return (head > 0 ? "…" : "") + text.substr(0, end) + (tail > 0 || end < text.size() ? "…" : "");
}

// Quotes the words that differ, with a few on each side.
void quote_difference(std::string_view before, std::string_view after, Cause& cause) {
  const Words old_words = split_at_spaces(before);
  const Words new_words = split_at_spaces(after);
  const std::size_t shorter = std::min(old_words.size(), new_words.size());
  std::size_t head = 0;
  while (head < shorter && old_words[head] == new_words[head]) ++head;
  std::size_t tail = 0;
  while (head + tail < shorter &&
         old_words[old_words.size() - 1 - tail] == new_words[new_words.size() - 1 - tail]) {
    ++tail;
  }
  head -= std::min(head, kContextWords);
  tail -= std::min(tail, kContextWords);
  cause.before = excerpt(old_words, head, tail);
  cause.after = excerpt(new_words, head, tail);
}

Cause::Kind kind_of_file(const std::string& name) {
  const std::string path = ascii_lower(name.substr(0, name.find('?')));
  const std::string_view extension = std::string_view(path).substr(path.rfind('.') + 1);
  if (WordList{"woff woff2 ttf otf ttc"}.contains(extension)) return Cause::Kind::Font;
  const bool is_image = WordList{"png jpg jpeg gif webp avif svg bmp ico"}.contains(extension);
  return is_image ? Cause::Kind::Image : Cause::Kind::File;
}

std::string direction_of(Point shift) {
  if (std::abs(shift.y) >= std::abs(shift.x)) return shift.y > 0 ? "down" : "up";
  return shift.x > 0 ? "right" : "left";
}

}  // namespace

std::vector<Cause> content_changes(const NodePair& pair) {
  const RecordedElement& before = *pair.before->element;
  const RecordedElement& after = *pair.after->element;
  std::vector<Cause> causes;
  if (pair.before->own_key == pair.after->own_key) return causes;

  if (!before.is_hidden && !after.is_hidden && before.text_checksum() != after.text_checksum()) {
    Cause& cause = causes.emplace_back(Cause{Cause::Kind::Text, after.label});
    const bool is_whole = before.omitted_text_checksum == 0 && after.omitted_text_checksum == 0;
    if (is_whole) quote_difference(before.text, after.text, cause);
  }

  // An attribute that is only there or not, such as `checked`, still needs a value to show.
  const auto shown = [](const RecordedAttribute& a) { return a.value.empty() ? a.name : a.value; };
  std::map<std::string, std::pair<std::string, std::string>> values;
  for (const RecordedAttribute& old : before.attributes) values[old.name].first = shown(old);
  for (const RecordedAttribute& now : after.attributes) values[now.name].second = shown(now);
  for (const auto& [name, value] : values) {
    if (value.first == value.second) continue;
    const bool is_image = after.tag == "img" && name.starts_with("src");
    Cause& cause = causes.emplace_back(
        Cause{is_image ? Cause::Kind::Image : Cause::Kind::Attribute, after.label, name});
    quote_difference(value.first, value.second, cause);
  }
  for (Cause& cause : causes) {
    cause.identity = after.tag + " " + cause.property + " " + cause.before + "\n" + cause.after;
  }
  return causes;
}

std::vector<Cause> file_changes(const PageRecord& before, const PageRecord& after) {
  std::map<std::string_view, std::uint32_t> old_checksums;
  for (const RecordedFile& file : before.files) old_checksums[file.name] = file.checksum;
  std::vector<Cause> causes;
  for (const RecordedFile& file : after.files) {
    const auto old = old_checksums.find(file.name);
    if (old == old_checksums.end() || old->second == file.checksum) continue;
    causes.push_back(
        {.kind = kind_of_file(file.name), .where = {file.name}, .identity = file.name});
  }
  return causes;
}

bool refers_to(const RecordTree& tree, const RecordTree::Node& node, const std::string& file) {
  const std::string name = file.substr(file.rfind('/') + 1);
  const auto names_it = [&](const std::string& text) {
    return text.find('.') != text.npos && dom::percent_decode(text).find(name) != text.npos;
  };
  return std::ranges::any_of(node.element->attributes, names_it, &RecordedAttribute::value) ||
         std::ranges::any_of(tree.style_of(node), [&](std::uint32_t index) {
           return names_it(tree.record.declarations[index].final_value());
         });
}

std::string describe_movement(std::span<const NodePair> pairs, const NodePair& changed) {
  struct Movement {
    std::size_t boxes = 0;
    double least = HUGE_VAL;
    double most = 0;
  };
  std::map<std::string, Movement> by_direction;
  for (const NodePair& pair : pairs) {
    const bool follows = changed.after ? pair.after->index >= changed.after->end
                                       : pair.before->index >= changed.before->end;
    const Point shift = pair.after->box.origin() - pair.before->box.origin();
    if (!follows || shift == Point{} || pair.before->box.empty() || pair.after->box.empty()) {
      continue;
    }
    Movement& movement = by_direction[direction_of(shift)];
    const double distance = std::max(std::abs(shift.x), std::abs(shift.y));
    movement = {movement.boxes + 1, std::min(movement.least, distance),
                std::max(movement.most, distance)};
  }
  if (by_direction.empty()) return "";

  const auto& [direction, movement] = *std::ranges::max_element(
      by_direction, {}, [](const auto& entry) { return entry.second.boxes; });
  // Each end of a move was rounded to the record's units.
  const bool is_even = movement.most - movement.least <= 2 / RecordedBox::kUnitsPerPixel;
  const bool is_vertical = direction == "down" || direction == "up";
  return counted(movement.boxes, "box", "boxes") + (is_vertical ? " below" : " after") +
         " it moved " + direction + (is_even ? " " : " by up to ") +
         format_number(std::round(movement.most * 10) / 10) + "px";
}

}  // namespace askew::browser
