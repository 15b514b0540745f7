#include "css/values/background_parse.h"

#include <algorithm>
#include <cmath>

#include "css/values/grammar.h"
#include "css/values/image_parse.h"

// https://drafts.csswg.org/css-backgrounds-3/ and https://drafts.fxtf.org/css-masking-1/
namespace askew::css {
namespace {

std::optional<LengthOrAuto> parse_tile_length(TokenStream& in, const ValueContext& context) {
  return keyword_or("auto", in, context, parse_non_negative_length);
}

std::optional<TileRepeat> parse_repeat_pair(TokenStream& in, const ValueContext& context,
                                            std::string_view excluded) {
  const auto take = [&] {
    return in.peek().is_ident(excluded) ? std::nullopt : parse_keyword<Repeat>(in, context);
  };
  const std::optional<Repeat> x = take();
  if (!x) return std::nullopt;
  return TileRepeat{*x, take().value_or(*x)};
}

std::optional<std::array<LengthPair, 4>> take_corner_radii(TokenStream& in,
                                                           const ValueContext& context) {
  const auto across = parse_sides(in, context, parse_non_negative_length);
  const auto down =
      in.take_delimiter('/') ? parse_sides(in, context, parse_non_negative_length) : across;
  if (!across || !down) return std::nullopt;
  std::array<LengthPair, 4> radii;
  for (std::size_t i = 0; i < radii.size(); ++i) radii[i] = {(*across)[i], (*down)[i]};
  return radii;
}

std::optional<BorderImageSide> parse_number_or_length(TokenStream& in,
                                                      const ValueContext& context) {
  if (const auto number = parse_non_negative_number(in, context)) return BorderImageSide{number};
  if (const auto length = parse_non_negative_length(in, context)) {
    return BorderImageSide{{}, length};
  }
  return std::nullopt;
}

std::optional<BorderImageSide> take_slice(TokenStream& in, const ValueContext& context) {
  std::optional<BorderImageSide> side = parse_number_or_length(in, context);
  if (side && side->length && side->length->form != Length::Form::Percent) return std::nullopt;
  return side;
}

std::optional<BorderImageSide> take_outset(TokenStream& in, const ValueContext& context) {
  std::optional<BorderImageSide> side = parse_number_or_length(in, context);
  if (side && side->length && side->length->has_percentage()) return std::nullopt;
  return side;
}

std::optional<BorderImageSide> take_image_width(TokenStream& in, const ValueContext& context) {
  return in.take_ident("auto") ? BorderImageSide{} : parse_number_or_length(in, context);
}

template <Parser<BorderImageSide>* TakeSide>
std::optional<BorderImageSides> parse_image_sides(TokenStream& in, const ValueContext& context) {
  const auto sides = parse_sides<BorderImageSide>(
      in, context,
      [](TokenStream& rest, const ValueContext& same) { return attempt(rest, same, TakeSide); });
  if (!sides) return std::nullopt;
  return BorderImageSides{*sides};
}

std::optional<BorderImageSides> take_slices(TokenStream& in, const ValueContext& context) {
  const bool fill_first = in.take_ident("fill");
  std::optional<BorderImageSides> slices = parse_image_sides<take_slice>(in, context);
  if (slices) slices->fill = fill_first || in.take_ident("fill");
  return slices;
}

// <slice> [ / <width> | / <width>? / <outset> ]?
bool take_nine_piece_sizes(NinePieceImage& image, TokenStream& in, const ValueContext& context) {
  const std::optional<BorderImageSides> slice = parse_border_image_slice(in, context);
  if (!slice) return false;
  image.slice = *slice;
  const TokenStream after_slice = in;
  if (!in.take_delimiter('/')) return true;
  const std::optional<BorderImageSides> width = parse_border_image_width(in, context);
  const bool wants_outset = in.take_delimiter('/');
  const auto outset = wants_outset ? parse_border_image_outset(in, context) : std::nullopt;
  // The slash that is left makes the value invalid.
  if (wants_outset ? !outset : !width) in = after_slice;
  image.width = width.value_or(image.width);
  image.outset = outset.value_or(image.outset);
  return true;
}

}  // namespace

std::optional<TileSize> parse_tile_size(TokenStream& in, const ValueContext& context) {
  if (in.take_ident("cover")) return TileSize{TileSize::Kind::Cover};
  if (in.take_ident("contain")) return TileSize{TileSize::Kind::Contain};
  const std::optional<LengthOrAuto> width = parse_tile_length(in, context);
  if (!width) return std::nullopt;
  return TileSize{.width = *width,
                  .height = parse_tile_length(in, context).value_or(LengthOrAuto())};
}

std::optional<TileRepeat> parse_tile_repeat(TokenStream& in, const ValueContext& context) {
  if (in.take_ident("repeat-x")) return TileRepeat{Repeat::Repeat, Repeat::NoRepeat};
  if (in.take_ident("repeat-y")) return TileRepeat{Repeat::NoRepeat, Repeat::Repeat};
  return parse_repeat_pair(in, context, "stretch");
}

std::optional<VisualBox> parse_origin_box(TokenStream& in, const ValueContext& context) {
  if (is_any_ident(in.peek(), "margin-box text no-clip border-area")) return std::nullopt;
  return parse_keyword<VisualBox>(in, context);
}

std::optional<VisualBox> parse_clip_box(TokenStream& in, const ValueContext& context) {
  return in.peek().is_ident("margin-box") ? std::nullopt : parse_keyword<VisualBox>(in, context);
}

std::optional<MaskComposite> parse_mask_composite(TokenStream& in, const ValueContext& context) {
  // -webkit-mask-composite names them as Porter and Duff did.
  constexpr Spelling<MaskComposite> kPrefixed[] = {
      {"source-over", MaskComposite::Add},
      {"source-out", MaskComposite::Subtract},
      {"source-in destination-in", MaskComposite::Intersect},
      {"xor destination-out", MaskComposite::Exclude}};
  const std::optional<MaskComposite> composite = parse_keyword<MaskComposite>(in, context);
  return composite ? composite : take_spelling(in, kPrefixed);
}

std::optional<ImageRendering> parse_image_rendering(TokenStream& in, const ValueContext& context) {
  if (take_any_ident(in, "optimizespeed optimizequality high-quality")) return ImageRendering::Auto;
  if (in.take_ident("-webkit-optimize-contrast")) return ImageRendering::Smooth;
  return parse_keyword<ImageRendering>(in, context);
}

std::optional<double> parse_line_width(TokenStream& in, const ValueContext& context) {
  constexpr Spelling<double> kWidths[] = {{"thin", 1}, {"medium", 3}, {"thick", 5}};
  const std::optional<double> width = take_spelling(in, kWidths);
  return width ? *width * context.zoom : parse_non_negative_pixels(in, context);
}

// https://drafts.csswg.org/css-values-4/#snap-a-length-as-a-border-width
std::optional<double> parse_border_width(TokenStream& in, const ValueContext& context) {
  // Unit conversion may leave a whole number of pixels just short.
  constexpr double kConversionError = 1e-6;
  const std::optional<double> width = parse_line_width(in, context);
  if (!width || *width == 0) return width;
  const double scale = context.environment.device_scale;
  return std::max(std::floor(*width * scale + kConversionError), 1.0) / scale;
}

std::optional<LineStyle> parse_border_style(TokenStream& in, const ValueContext& context) {
  return in.peek().is_ident("auto") ? std::nullopt : parse_keyword<LineStyle>(in, context);
}

std::optional<LineStyle> parse_outline_style(TokenStream& in, const ValueContext& context) {
  return in.peek().is_ident("hidden") ? std::nullopt : parse_keyword<LineStyle>(in, context);
}

std::optional<LengthPair> parse_corner_radius(TokenStream& in, const ValueContext& context) {
  const std::optional<Length> x = parse_non_negative_length(in, context);
  if (!x) return std::nullopt;
  return LengthPair{*x, parse_non_negative_length(in, context).value_or(*x)};
}

std::optional<std::array<LengthPair, 4>> parse_corner_radii(TokenStream& in,
                                                            const ValueContext& context) {
  return attempt(in, context, take_corner_radii);
}

std::optional<BorderImageSides> parse_border_image_slice(TokenStream& in,
                                                         const ValueContext& context) {
  return attempt(in, context, take_slices);
}

std::optional<BorderImageSides> parse_border_image_width(TokenStream& in,
                                                         const ValueContext& context) {
  return parse_image_sides<take_image_width>(in, context);
}

std::optional<BorderImageSides> parse_border_image_outset(TokenStream& in,
                                                          const ValueContext& context) {
  return parse_image_sides<take_outset>(in, context);
}

std::optional<TileRepeat> parse_border_image_repeat(TokenStream& in, const ValueContext& context) {
  return parse_repeat_pair(in, context, "no-repeat");
}

// https://drafts.csswg.org/css-backgrounds-3/#border-image
bool take_nine_piece_image(NinePieceImage& image, TokenStream& in, const ValueContext& context) {
  std::optional<Image> source;
  std::optional<TileRepeat> repeat;
  bool has_sizes = false;
  for (int part = 0; part < 3; ++part) {
    take_once(source, in, context, parse_image);
    has_sizes = has_sizes || take_nine_piece_sizes(image, in, context);
    take_once(repeat, in, context, parse_border_image_repeat);
  }
  image.source = source.value_or(image.source);
  image.repeat = repeat.value_or(image.repeat);
  return source || has_sizes || repeat;
}

}  // namespace askew::css
