#include <algorithm>

#include "css/shorthands/grammars.h"
#include "css/values/grammar.h"
#include "css/values/grid_parse.h"

// https://drafts.csswg.org/css-grid-2/#explicit-grid-shorthand
namespace askew::css {
namespace {

// [ <line-names>? <string> <track-size>? <line-names>? ]+ [ / <explicit-track-list> ]?
bool take_template_with_areas(DeclarationReader& reader) {
  TokenStream& in = reader.in;
  std::vector<std::string> strings;
  TrackRun rows{.line_names = {{}}};
  const auto take_names = [&] {
    const auto names = parse_line_names(in, reader.context);
    if (names) {
      rows.line_names.back().insert(rows.line_names.back().end(), names->begin(), names->end());
    }
  };
  do {
    take_names();
    const std::optional<std::string> string = parse_string(in, reader.context);
    if (!string) return false;
    strings.push_back(*string);
    rows.tracks.push_back(parse_track_size(in, reader.context).value_or(TrackSize{}));
    rows.line_names.emplace_back();
    take_names();
  } while (!in.at_end() && !in.peek().is_delimiter('/'));

  const auto is_empty = [](const std::vector<std::string>& names) { return names.empty(); };
  if (std::all_of(rows.line_names.begin(), rows.line_names.end(), is_empty)) {
    rows.line_names.clear();
  }
  const std::optional<GridAreas> areas = areas_from_rows(strings);
  if (!areas) return false;
  reader.style.grid_template_areas = *areas;
  reader.style.grid_template_rows = {std::move(rows)};
  if (!in.take_delimiter('/')) return true;
  const auto is_excluded = [](const Token& token) {
    return token.is_function("repeat") || token.is_ident("none");
  };
  return std::none_of(in.rest().begin(), in.rest().end(), is_excluded) &&
         reader.take(PropertyId::grid_template_columns);
}

// auto-flow && dense?
bool take_auto_flow(DeclarationReader& reader) {
  TokenStream ahead = reader.in;
  const bool dense_first = ahead.take_ident("dense");
  if (!ahead.take_ident("auto-flow")) return false;
  reader.style.grid_auto_flow.dense = dense_first || ahead.take_ident("dense");
  reader.in = ahead;
  return true;
}

GridLine& line_of(Style& style, PropertyId id) {
  switch (id) {
    case PropertyId::grid_row_start: return style.grid_row_start;
    case PropertyId::grid_row_end: return style.grid_row_end;
    case PropertyId::grid_column_start: return style.grid_column_start;
    default: return style.grid_column_end;
  }
}

}  // namespace

bool read_grid_template(DeclarationReader& reader) {
  const TokenStream start = reader.in;
  if (!reader.take(PropertyId::grid_template_rows)) return take_template_with_areas(reader);
  if (reader.in.take_delimiter('/')) return reader.take(PropertyId::grid_template_columns);
  return start.peek().is_ident("none");
}

bool read_grid(DeclarationReader& reader) {
  if (take_auto_flow(reader)) {
    reader.take(PropertyId::grid_auto_rows);
    return reader.in.take_delimiter('/') && reader.take(PropertyId::grid_template_columns);
  }
  const TokenStream start = reader.in;
  if (reader.take(PropertyId::grid_template_rows) && reader.in.take_delimiter('/') &&
      take_auto_flow(reader)) {
    reader.style.grid_auto_flow.column = true;
    reader.take(PropertyId::grid_auto_columns);
    return true;
  }
  reader.in = start;
  return read_grid_template(reader);
}

// A line that is left out repeats its counterpart if that is only a name, and is otherwise `auto`.
bool read_grid_lines(DeclarationReader& reader) {
  const std::span<const PropertyId> ids = reader.longhands;
  std::size_t count = 0;
  do {
    if (!reader.take(ids[count])) return false;
  } while (++count < ids.size() && reader.in.take_delimiter('/'));
  for (std::size_t i = count; i < ids.size(); ++i) {
    const GridLine& counterpart = line_of(reader.style, ids[i < 2 ? 0 : i - 2]);
    if (!counterpart.span && counterpart.number == 0) line_of(reader.style, ids[i]) = counterpart;
  }
  return true;
}

}  // namespace askew::css
