#include "css/values/grid_parse.h"

#include <algorithm>
#include <map>

#include "base/limits.h"
#include "base/text.h"
#include "css/values/flow_parse.h"
#include "css/values/grammar.h"

// https://drafts.csswg.org/css-grid-2/#track-sizing
namespace askew::css {
namespace {

using Breadth = TrackBreadth::Kind;

constexpr std::size_t kMostTracks = limits::kGridTracks.value;

std::optional<TrackBreadth> parse_breadth(TokenStream& in, const ValueContext& context) {
  constexpr Spelling<Breadth> kKeywords[] = {{"auto", Breadth::Auto},
                                             {"min-content", Breadth::MinContent},
                                             {"max-content", Breadth::MaxContent}};
  if (const std::optional<Breadth> kind = take_spelling(in, kKeywords)) return TrackBreadth{*kind};
  const Token& token = in.peek();
  if (token.type == Token::Type::Dimension && equals_ignoring_case(token.text, "fr")) {
    if (token.number < 0) return std::nullopt;
    return TrackBreadth{.kind = Breadth::Fraction, .fraction = in.next().number};
  }
  const std::optional<Length> length = parse_non_negative_length(in, context);
  if (!length) return std::nullopt;
  return TrackBreadth{Breadth::Length, *length};
}

std::optional<TrackSize> parse_minmax_arguments(TokenStream& in, const ValueContext& context) {
  const auto bounds = parse_comma_list<parse_breadth>(in, context);
  if (!bounds || bounds->size() != 2 || bounds->front().kind == Breadth::Fraction) {
    return std::nullopt;
  }
  return TrackSize{bounds->front(), bounds->back()};
}

std::optional<std::string> parse_line_name(TokenStream& in, const ValueContext& context) {
  if (is_any_ident(in.peek(), "span auto")) return std::nullopt;
  return parse_custom_ident(in, context);
}

// Adds `next` to `run`. The line where they meet has the names of both.
void append(TrackRun& run, const TrackRun& next) {
  const std::size_t seam = run.tracks.size();
  run.tracks.insert(run.tracks.end(), next.tracks.begin(), next.tracks.end());
  if (run.line_names.empty() && next.line_names.empty()) return;
  run.line_names.resize(run.tracks.size() + 1);
  for (std::size_t i = 0; i < next.line_names.size(); ++i) {
    std::vector<std::string>& names = run.line_names[seam + i];
    names.insert(names.end(), next.line_names[i].begin(), next.line_names[i].end());
  }
}

void take_line_names(TokenStream& in, const ValueContext& context, TrackRun& run) {
  if (const auto names = parse_line_names(in, context)) append(run, {{}, {*names}});
}

struct Repetition {
  int count = 0;  // 0 for auto-fill and auto-fit.
  bool auto_fit = false;
  TrackRun run;
};

std::optional<Repetition> parse_repeat_arguments(TokenStream& in, const ValueContext& context) {
  Repetition repetition{.auto_fit = in.peek().is_ident("auto-fit")};
  if (!take_any_ident(in, "auto-fill auto-fit")) {
    repetition.count = parse_positive_integer(in, context).value_or(0);
    if (repetition.count == 0) return std::nullopt;
  }
  if (!in.take_comma()) return std::nullopt;
  take_line_names(in, context, repetition.run);
  while (const std::optional<TrackSize> size = parse_track_size(in, context)) {
    append(repetition.run, {{*size}});
    take_line_names(in, context, repetition.run);
  }
  if (repetition.run.tracks.empty()) return std::nullopt;
  return repetition;
}

// Each repetition copies its line names, so they count towards the limit on tracks by their size.
std::size_t weight_in_tracks(const std::vector<std::string>& names) {
  constexpr std::size_t kBytesPerName = 32;  // Besides its text.
  constexpr std::size_t kBytesPerTrack = 256;
  std::size_t bytes = 0;
  for (const std::string& name : names) bytes += kBytesPerName + name.size();
  return bytes / kBytesPerTrack;
}

// What repeats past the limit is dropped, as the spec allows.
void append_repeated(TrackRun& run, const Repetition& repetition) {
  std::size_t weight = repetition.run.tracks.size();
  for (const auto& names : repetition.run.line_names) weight += weight_in_tracks(names);
  for (int i = 0; i < repetition.count; ++i) {
    const bool fits = run.tracks.size() < kMostTracks && (i + 1) * weight <= kMostTracks;
    if (i > 0 && !fits) break;
    append(run, repetition.run);
  }
}

bool has_fixed_sizes(const TrackRun& run) {
  return std::all_of(run.tracks.begin(), run.tracks.end(), [](const TrackSize& size) {
    return size.min.kind == Breadth::Length || size.max.kind == Breadth::Length;
  });
}

std::optional<Repetition> parse_name_repeat_arguments(TokenStream& in,
                                                      const ValueContext& context) {
  Repetition repetition;
  if (!in.take_ident("auto-fill")) {
    repetition.count = parse_positive_integer(in, context).value_or(0);
    if (repetition.count == 0) return std::nullopt;
  }
  if (!in.take_comma()) return std::nullopt;
  auto lines = parse_sequence(in, context, parse_line_names);
  if (!lines) return std::nullopt;
  repetition.run.line_names = std::move(*lines);
  return repetition;
}

// What follows `subgrid`. https://drafts.csswg.org/css-grid-2/#typedef-line-name-list
std::optional<TrackList> take_line_name_list(TokenStream& in, const ValueContext& context) {
  TrackList list{.is_subgrid = true};
  TrackRun* run = &list.before;
  std::size_t weight = 0;
  while (true) {
    if (auto names = parse_line_names(in, context)) {
      run->line_names.push_back(std::move(*names));
      continue;
    }
    const auto repetition = parse_function(in, context, "repeat", parse_name_repeat_arguments);
    if (!repetition) return list;
    if (repetition->count == 0) {
      if (run == &list.after) return std::nullopt;
      list.repeated = repetition->run;
      run = &list.after;
    }
    for (int i = 0; i < repetition->count && weight <= kMostTracks; ++i) {
      for (const std::vector<std::string>& names : repetition->run.line_names) {
        run->line_names.push_back(names);
        weight += 1 + weight_in_tracks(names);
      }
    }
  }
}

std::optional<TrackList> take_track_list(TokenStream& in, const ValueContext& context) {
  if (in.take_ident("subgrid")) return take_line_name_list(in, context);
  TrackList list;
  TrackRun* run = &list.before;
  while (true) {
    take_line_names(in, context, *run);
    if (const std::optional<TrackSize> size = parse_track_size(in, context)) {
      append(*run, {{*size}});
      continue;
    }
    const auto repetition = parse_function(in, context, "repeat", parse_repeat_arguments);
    if (!repetition) break;
    if (repetition->count > 0) {
      append_repeated(*run, *repetition);
      continue;
    }
    if (run == &list.after) return std::nullopt;
    list.repeated = repetition->run;
    list.auto_fit = repetition->auto_fit;
    run = &list.after;
  }
  const bool valid = run == &list.before
                         ? !list.before.tracks.empty()
                         : has_fixed_sizes(list.before) && has_fixed_sizes(list.repeated) &&
                               has_fixed_sizes(list.after);
  if (!valid) return std::nullopt;
  return list;
}

bool is_name_character(char c) {
  return is_ascii_alphanumeric(c) || c == '-' || c == '_' || (c & 0x80) != 0;
}

// A run of dots is a cell with an empty name. Gives no cells if the row is invalid.
std::vector<std::string_view> cells_of(std::string_view row) {
  std::vector<std::string_view> cells;
  for (row = trim(row); !row.empty(); row = trim(row)) {
    const bool unnamed = row.front() == '.';
    std::size_t length = 0;
    while (length < row.size() && (unnamed ? row[length] == '.' : is_name_character(row[length]))) {
      ++length;
    }
    if (length == 0) return {};
    cells.push_back(row.substr(0, unnamed ? 0 : length));
    row.remove_prefix(length);
  }
  return cells;
}

std::optional<GridAreas> take_grid_areas(TokenStream& in, const ValueContext& context) {
  const auto rows = parse_sequence(in, context, parse_string);
  return rows ? areas_from_rows(*rows) : std::nullopt;
}

std::optional<GridLine> take_grid_line(TokenStream& in, const ValueContext& context) {
  bool span = in.take_ident("span");
  std::optional<int> number;
  std::optional<std::string> name;
  while (take_once(number, in, context, parse_integer) ||
         take_once(name, in, context, parse_line_name)) {
  }
  take_flag(span, in, "span");
  if ((!number && !name) || number == 0 || (span && number && *number < 0)) return std::nullopt;
  constexpr int kFarthest = kMostTracks;
  return GridLine{span, std::clamp(number.value_or(0), -kFarthest, kFarthest), name.value_or("")};
}

}  // namespace

std::optional<TrackSize> parse_track_size(TokenStream& in, const ValueContext& context) {
  if (auto size = parse_function(in, context, "minmax", parse_minmax_arguments)) return size;
  if (const auto limit = parse_function(in, context, "fit-content", parse_non_negative_length)) {
    return TrackSize{{}, {Breadth::FitContent, *limit}};
  }
  const std::optional<TrackBreadth> breadth = parse_breadth(in, context);
  if (!breadth) return std::nullopt;
  return TrackSize{breadth->kind == Breadth::Fraction ? TrackBreadth{} : *breadth, *breadth};
}

std::optional<std::vector<TrackSize>> parse_auto_tracks(TokenStream& in,
                                                        const ValueContext& context) {
  return parse_sequence(in, context, parse_track_size);
}

std::optional<std::vector<std::string>> parse_line_names(TokenStream& in,
                                                         const ValueContext& context) {
  if (in.peek().type != Token::Type::Brackets) return std::nullopt;
  TokenStream inside(in.peek().contents);
  const auto names = parse_sequence(inside, context, parse_line_name);
  if (!inside.at_end()) return std::nullopt;
  in.next();
  return names.value_or(std::vector<std::string>());
}

std::optional<TrackList> parse_track_list(TokenStream& in, const ValueContext& context) {
  return in.take_ident("none") ? TrackList{} : attempt(in, context, take_track_list);
}

std::optional<GridAreas> areas_from_rows(const std::vector<std::string>& rows) {
  struct Extent {
    GridArea area;
    std::int64_t cells = 0;
  };
  std::map<std::string_view, Extent> extents;
  GridAreas grid;
  for (const std::string& row : rows) {
    const std::vector<std::string_view> cells = cells_of(row);
    const int columns = static_cast<int>(cells.size());
    if (columns == 0 || (grid.rows > 0 && columns != grid.columns)) return std::nullopt;
    grid.columns = columns;
    for (int column = 0; column < columns; ++column) {
      if (cells[column].empty()) continue;
      Extent& extent = extents[cells[column]];
      GridArea& area = extent.area;
      if (extent.cells++ == 0) area = {std::string(cells[column]), grid.rows, 0, column, 0};
      area.row_end = grid.rows + 1;
      area.column_start = std::min(area.column_start, column);
      area.column_end = std::max(area.column_end, column + 1);
    }
    ++grid.rows;
  }
  for (const auto& [name, extent] : extents) {
    const GridArea& area = extent.area;
    const std::int64_t height = area.row_end - area.row_start;
    if (height * (area.column_end - area.column_start) != extent.cells) return std::nullopt;
    grid.areas.push_back(area);
  }
  return grid;
}

std::optional<GridAreas> parse_grid_areas(TokenStream& in, const ValueContext& context) {
  return in.take_ident("none") ? GridAreas{} : attempt(in, context, take_grid_areas);
}

std::optional<GridFlow> parse_grid_flow(TokenStream& in, const ValueContext& /*context*/) {
  GridFlow flow{.dense = in.take_ident("dense")};
  const bool has_axis = in.take_ident("row") || take_flag(flow.column, in, "column");
  take_flag(flow.dense, in, "dense");
  if (!has_axis && !flow.dense) return std::nullopt;
  return flow;
}

std::optional<GridLine> parse_grid_line(TokenStream& in, const ValueContext& context) {
  return in.take_ident("auto") ? GridLine{} : attempt(in, context, take_grid_line);
}

}  // namespace askew::css
