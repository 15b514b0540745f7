#include <bitset>

#include "css/shorthands/grammars.h"
#include "css/values/background_parse.h"
#include "css/values/grammar.h"

namespace askew::css {
namespace {

// Reads again, for another longhand, a value that has been read.
bool reread(DeclarationReader& reader, TokenStream from, PropertyId id) {
  return property(id).read(from, reader.context, reader.style);
}

bool take_in_any_order(DeclarationReader& reader, std::span<const PropertyId> ids) {
  std::bitset<8> taken;
  for (std::size_t i = 0; i < ids.size();) {
    const bool took = !taken[i] && reader.take(ids[i]);
    if (took) taken.set(i);
    i = took ? 0 : i + 1;
  }
  return taken.any();
}

bool take_borders(DeclarationReader& reader, std::span<const PropertyId> ids) {
  const TokenStream start = reader.in;
  for (std::size_t first = 0; first < ids.size(); first += 3) {
    reader.in = start;
    if (!take_in_any_order(reader, ids.subspan(first, 3))) return false;
  }
  return true;
}

}  // namespace

bool read_longhand(DeclarationReader& reader) {
  const TokenStream start = reader.in;
  for (const PropertyId id : reader.longhands) {
    reader.in = start;
    if (!reader.take(id)) return false;
  }
  return true;
}

bool read_pair(DeclarationReader& reader) {
  const TokenStream start = reader.in;
  if (!reader.take(reader.longhands[0])) return false;
  const PropertyId second = reader.longhands[1];
  return reader.in.at_end() ? reread(reader, start, second) : reader.take(second);
}

bool read_sides(DeclarationReader& reader) {
  std::array<TokenStream, 4> starts{reader.in, reader.in, reader.in, reader.in};
  std::size_t count = 0;
  do {
    starts[count] = reader.in;
    if (!reader.take(reader.longhands[count])) return false;
  } while (++count < starts.size() && !reader.in.at_end());
  for (std::size_t side = count; side < starts.size(); ++side) {
    reread(reader, starts[value_for_side(side, count)], reader.longhands[side]);
  }
  return true;
}

bool read_any_order(DeclarationReader& reader) {
  return take_in_any_order(reader, reader.longhands);
}

bool read_borders(DeclarationReader& reader) { return take_borders(reader, reader.longhands); }

// Its other longhands are border-image's, which it only resets.
bool read_border(DeclarationReader& reader) {
  return take_borders(reader, reader.longhands.first(3 * kSides.size()));
}

bool read_border_radius(DeclarationReader& reader) {
  const auto radii = parse_corner_radii(reader.in, reader.context);
  if (!radii) return false;
  reader.style.border_top_left_radius = (*radii)[0];
  reader.style.border_top_right_radius = (*radii)[1];
  reader.style.border_bottom_right_radius = (*radii)[2];
  reader.style.border_bottom_left_radius = (*radii)[3];
  return true;
}

bool read_border_image(DeclarationReader& reader) {
  Style& style = reader.style;
  NinePieceImage image{style.border_image_source, style.border_image_slice,
                       style.border_image_width, style.border_image_outset,
                       style.border_image_repeat};
  if (!take_nine_piece_image(image, reader.in, reader.context)) return false;
  style.border_image_source = image.source;
  style.border_image_slice = image.slice;
  style.border_image_width = image.width;
  style.border_image_outset = image.outset;
  style.border_image_repeat = image.repeat;
  return true;
}

// https://drafts.csswg.org/css-flexbox-1/#flex-property
bool read_flex(DeclarationReader& reader) {
  Style& style = reader.style;
  if (reader.in.take_ident("none")) {
    style.flex_shrink = 0;
    return true;
  }
  style.flex_grow = 1;
  style.flex_basis = {Sizing::Kind::Length, Length::percentage(0)};
  // A bare 0 is a factor, unless both factors have been given.
  const bool basis_first =
      reader.in.peek().type != Token::Type::Number && reader.take(PropertyId::flex_basis);
  if (!reader.take(PropertyId::flex_grow)) return basis_first;
  reader.take(PropertyId::flex_shrink);
  if (!basis_first) reader.take(PropertyId::flex_basis);
  return true;
}

// justify-content takes no baseline, so it gets `start` instead.
bool read_place_content(DeclarationReader& reader) {
  if (read_pair(reader)) return true;
  const Align align = reader.style.align_content.value;
  reader.style.justify_content = {Align::Start};
  return align == Align::Baseline || align == Align::LastBaseline;
}

bool read_prefixed_perspective(DeclarationReader& reader) {
  reader.style.perspective = parse_non_negative_number(reader.in, reader.context);
  return reader.style.perspective || read_longhand(reader);
}

bool read_box_align(DeclarationReader& reader) {
  return is_any_ident(reader.in.peek(), "start end center baseline stretch") &&
         read_longhand(reader);
}

bool read_box_orient(DeclarationReader& reader) {
  if (!take_any_ident(reader.in, "vertical block-axis")) {
    return take_any_ident(reader.in, "horizontal inline-axis");
  }
  reader.style.flex_direction = FlexDirection::Column;
  return true;
}

bool read_box_pack(DeclarationReader& reader) {
  if (!reader.in.take_ident("justify")) {
    return is_any_ident(reader.in.peek(), "start end center") && read_longhand(reader);
  }
  reader.style.justify_content = {Align::SpaceBetween};
  return true;
}

}  // namespace askew::css
