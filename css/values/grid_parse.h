#pragma once

#include "css/values/layout_values.h"
#include "css/values/parse.h"

// The values of the grid properties.
namespace askew::css {

std::optional<TrackSize> parse_track_size(TokenStream& in, const ValueContext& context);
std::optional<std::vector<TrackSize>> parse_auto_tracks(TokenStream& in,
                                                        const ValueContext& context);
// As in `[start main]`.
std::optional<std::vector<std::string>> parse_line_names(TokenStream& in,
                                                         const ValueContext& context);
std::optional<TrackList> parse_track_list(TokenStream& in, const ValueContext& context);
std::optional<GridAreas> parse_grid_areas(TokenStream& in, const ValueContext& context);
std::optional<GridFlow> parse_grid_flow(TokenStream& in, const ValueContext& context);
std::optional<GridLine> parse_grid_line(TokenStream& in, const ValueContext& context);

// From the strings of grid-template-areas. Nothing unless every area is a rectangle.
std::optional<GridAreas> areas_from_rows(const std::vector<std::string>& rows);

}  // namespace askew::css
