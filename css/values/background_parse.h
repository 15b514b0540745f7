#pragma once

#include "css/values/paint_values.h"
#include "css/values/parse.h"

// The values of backgrounds, masks, borders and outlines.
namespace askew::css {

std::optional<TileSize> parse_tile_size(TokenStream& in, const ValueContext& context);
std::optional<TileRepeat> parse_tile_repeat(TokenStream& in, const ValueContext& context);
std::optional<VisualBox> parse_origin_box(TokenStream& in, const ValueContext& context);
std::optional<VisualBox> parse_clip_box(TokenStream& in, const ValueContext& context);
std::optional<MaskComposite> parse_mask_composite(TokenStream& in, const ValueContext& context);
std::optional<ImageRendering> parse_image_rendering(TokenStream& in, const ValueContext& context);

// In whole device pixels.
std::optional<double> parse_border_width(TokenStream& in, const ValueContext& context);
std::optional<double> parse_line_width(TokenStream& in, const ValueContext& context);
std::optional<LineStyle> parse_border_style(TokenStream& in, const ValueContext& context);
std::optional<LineStyle> parse_outline_style(TokenStream& in, const ValueContext& context);
std::optional<LengthPair> parse_corner_radius(TokenStream& in, const ValueContext& context);
// As border-radius takes them, clockwise from the top left.
std::optional<std::array<LengthPair, 4>> parse_corner_radii(TokenStream& in,
                                                            const ValueContext& context);

std::optional<BorderImageSides> parse_border_image_slice(TokenStream& in,
                                                         const ValueContext& context);
std::optional<BorderImageSides> parse_border_image_width(TokenStream& in,
                                                         const ValueContext& context);
std::optional<BorderImageSides> parse_border_image_outset(TokenStream& in,
                                                          const ValueContext& context);
std::optional<TileRepeat> parse_border_image_repeat(TokenStream& in, const ValueContext& context);
// A value of `border-image`. It sets the parts that are written, and says whether any is.
bool take_nine_piece_image(NinePieceImage& image, TokenStream& in, const ValueContext& context);

}  // namespace askew::css
