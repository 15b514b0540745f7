#include "css/animation/number_list.h"

#include <algorithm>

#include "base/text.h"

namespace askew::css {
namespace {

using Kind = NumberItem::Kind;

bool is_separator(char c) { return is_ascii_space(c) || c == ','; }

std::string_view take_while(std::string_view& text, bool (*wanted)(char)) {
  const auto end = std::find_if_not(text.begin(), text.end(), wanted);
  const std::string_view taken(text.begin(), end);
  text.remove_prefix(taken.size());
  return taken;
}

// A letter for each argument of a path command: a coordinate x or y, a number n or a flag f.
std::optional<std::string_view> path_arguments(char command) {
  switch (ascii_lower(command)) {
    case 'z': return "";
    case 'h': return "x";
    case 'v': return "y";
    case 'm':
    case 'l':
    case 't': return "xy";
    case 's':
    case 'q': return "xyxy";
    case 'c': return "xyxyxy";
    case 'a': return "nnnffxy";
    default: return std::nullopt;
  }
}

std::optional<double> take_flag(std::string_view& data) {
  if (!data.starts_with('0') && !data.starts_with('1')) return std::nullopt;
  const double flag = data.front() - '0';
  data.remove_prefix(1);
  return flag;
}

// Appends one command in its absolute form, and moves `pen` to its end.
bool read_segment(char command, std::string_view& data, Point& pen, NumberList& list) {
  const std::optional<std::string_view> arguments = path_arguments(command);
  if (!arguments) return false;
  const bool relative = command == ascii_lower(command);
  const Point origin = relative ? pen : Point{};
  const char absolute = relative ? static_cast<char>(command - 'a' + 'A') : command;
  NumberList segment{{Kind::Word, 0, {absolute}}};
  for (const char type : *arguments) {
    take_while(data, is_separator);
    std::optional<double> number = type == 'f' ? take_flag(data) : take_number(data);
    if (!number) return false;
    if (type == 'x') number = pen.x = origin.x + *number;
    if (type == 'y') number = pen.y = origin.y + *number;
    segment.push_back({type == 'f' ? Kind::Flag : Kind::Number, *number});
  }
  list.insert(list.end(), segment.begin(), segment.end());
  return true;
}

}  // namespace

NumberList read_number_list(std::string_view text) {
  NumberList list;
  std::string_view rest = trim(text);
  while (!rest.empty()) {
    const std::optional<double> number = take_number(rest);
    if (!number) return {{Kind::Word, 0, std::string(trim(text))}};
    const std::string_view unit =
        take_while(rest, [](char c) { return is_ascii_letter(c) || c == '%'; });
    list.push_back({Kind::Number, *number, std::string(unit == "px" ? "" : unit)});
    take_while(rest, is_separator);
  }
  return list;
}

// https://www.w3.org/TR/SVG2/paths.html#PathDataBNF
NumberList read_path_data(std::string_view data) {
  NumberList list;
  Point pen;
  Point subpath_start;
  char command = 0;
  for (data = trim(data); !data.empty(); take_while(data, is_separator)) {
    if (is_ascii_letter(data.front())) {
      command = data.front();
      data.remove_prefix(1);
    }
    if (!read_segment(command, data, pen, list)) break;
    // Further numbers repeat the command, draw lines after a move, and are an error after a close.
    if (ascii_lower(command) == 'm') {
      subpath_start = pen;
      command = command == 'm' ? 'l' : 'L';
    } else if (ascii_lower(command) == 'z') {
      pen = subpath_start;
      command = 0;
    }
  }
  return list;
}

std::optional<NumberList> blend_number_lists(const NumberList& a, const NumberList& b,
                                             Blend blend) {
  if (a.size() != b.size()) return std::nullopt;
  NumberList result = blend.b_weight < 0.5 ? a : b;
  for (std::size_t i = 0; i < a.size(); ++i) {
    if (a[i].kind != b[i].kind) return std::nullopt;
    // A plain 0 is 0 in any unit.
    const bool has_zero = a[i].kind == Kind::Number && (a[i].number == 0 || b[i].number == 0);
    if (a[i].text != b[i].text && !has_zero) return std::nullopt;
    if (a[i].kind != Kind::Number) continue;
    result[i].number = blend(a[i].number, b[i].number);
    result[i].text = a[i].number == 0 ? b[i].text : a[i].text;
  }
  return result;
}

std::string serialize(const NumberList& list) {
  std::string text;
  for (const NumberItem& item : list) {
    if (!text.empty()) text += ' ';
    if (item.kind != Kind::Word) text += format_number(item.number);
    text += item.text;
  }
  return text;
}

}  // namespace askew::css
