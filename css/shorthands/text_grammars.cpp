#include "css/shorthands/grammars.h"
#include "css/values/font_parse.h"
#include "css/values/grammar.h"

namespace askew::css {
namespace {

bool take_system_font(DeclarationReader& reader) {
  const bool is_control =
      take_any_ident(reader.in, "-webkit-control -webkit-small-control -webkit-mini-control");
  if (!is_control &&
      !take_any_ident(reader.in, "caption icon menu message-box small-caption status-bar")) {
    return false;
  }
  reader.style.font_family = {{"Arial"}};
  reader.style.font_size = {.px = is_control ? 40.0 / 3 : 16, .from_keyword = false};
  return true;
}

// Up to four of style, variant, weight and width, where `normal` stands for any of them.
void take_font_modifiers(DeclarationReader& reader) {
  std::vector<PropertyId> open{PropertyId::font_style, PropertyId::font_variant_caps,
                               PropertyId::font_weight, PropertyId::font_stretch};
  for (int count = 0; count < 4; ++count) {
    if (reader.in.take_ident("normal")) continue;
    // Only a weight can be numeric here: a percentage is the size.
    const bool is_keyword = reader.in.peek().type == Token::Type::Ident;
    // Of the variants, only that of CSS 2 is allowed.
    if (is_any_ident(reader.in.peek(),
                     "all-small-caps petite-caps all-petite-caps unicase titling-caps")) {
      return;
    }
    auto id = open.begin();
    while (id != open.end() &&
           !((is_keyword || *id == PropertyId::font_weight) && reader.take(*id))) {
      ++id;
    }
    if (id == open.end()) return;
    open.erase(id);
  }
}

}  // namespace

// https://drafts.csswg.org/css-fonts-4/#font-prop
bool read_font(DeclarationReader& reader) {
  if (take_system_font(reader)) return true;
  take_font_modifiers(reader);
  if (!reader.take(PropertyId::font_size)) return false;
  if (reader.in.take_delimiter('/') && !reader.take(PropertyId::line_height)) return false;
  return reader.take(PropertyId::font_family);
}

// https://drafts.csswg.org/css-fonts-4/#font-variant-prop
bool read_font_variant(DeclarationReader& reader) {
  TokenStream& in = reader.in;
  Style& style = reader.style;
  if (in.take_ident("normal")) return true;
  if (in.take_ident("none")) {
    style.font_variant_ligatures = no_ligatures();
    return true;
  }
  do {
    const bool is_taken =
        !in.peek().is_ident("normal") &&
        (take_variant_keyword(in, VariantProperty::Ligatures, style.font_variant_ligatures) ||
         take_variant_keyword(in, VariantProperty::Numeric, style.font_variant_numeric) ||
         take_variant_keyword(in, VariantProperty::EastAsian, style.font_variant_east_asian) ||
         take_variant_keyword(in, VariantProperty::Position, style.font_variant_position) ||
         take_font_alternate(in, style.font_variant_alternates) ||
         (style.font_variant_caps == FontVariantCaps::Normal &&
          reader.take(PropertyId::font_variant_caps)) ||
         (style.font_variant_emoji == FontVariantEmoji::Normal &&
          reader.take(PropertyId::font_variant_emoji)));
    if (!is_taken) return false;
  } while (!in.at_end());
  return true;
}

bool read_font_synthesis(DeclarationReader& reader) {
  bool weight = false;
  bool style = false;
  bool small_caps = false;
  const bool is_none = reader.in.take_ident("none");
  while (!is_none &&
         (take_flag(weight, reader.in, "weight") || take_flag(style, reader.in, "style") ||
          take_flag(small_caps, reader.in, "small-caps"))) {
  }
  reader.style.font_synthesis_weight = weight ? AutoOrNone::Auto : AutoOrNone::None;
  reader.style.font_synthesis_style = style ? AutoOrNone::Auto : AutoOrNone::None;
  reader.style.font_synthesis_small_caps = small_caps ? AutoOrNone::Auto : AutoOrNone::None;
  return is_none || weight || style || small_caps;
}

// https://drafts.csswg.org/css-text-4/#white-space-property
bool read_white_space(DeclarationReader& reader) {
  TokenStream ahead = reader.in;
  const std::optional<WhiteSpace> keyword = parse_keyword<WhiteSpace>(ahead, reader.context);
  if (!keyword || !ahead.at_end()) return read_any_order(reader);
  reader.style.set_white_space(*keyword);
  reader.in = ahead;
  return true;
}

// https://drafts.csswg.org/css-inline-3/#text-box-shorthand
bool read_text_box(DeclarationReader& reader) {
  if (reader.in.take_ident("normal")) return true;
  reader.style.text_box_trim = TextBoxTrim::TrimBoth;
  const bool has_trim = reader.take(PropertyId::text_box_trim);
  const bool has_edge = reader.take(PropertyId::text_box_edge);
  if (!has_trim) reader.take(PropertyId::text_box_trim);
  return has_trim || has_edge;
}

// `none` stands for whichever of the type and the image are not given.
bool read_list_style(DeclarationReader& reader) {
  int nones = 0;
  bool position = false;
  bool image = false;
  bool type = false;
  const auto take = [&reader](bool& taken, PropertyId id) {
    if (taken || !reader.take(id)) return false;
    return taken = true;
  };
  do {
    if (reader.in.take_ident("none")) {
      ++nones;
    } else if (!take(position, PropertyId::list_style_position) &&
               !take(image, PropertyId::list_style_image) &&
               !take(type, PropertyId::list_style_type)) {
      return false;
    }
  } while (!reader.in.at_end());
  if (nones > 0 && !type) reader.style.list_style_type = {{"none"}};
  return nones <= (image ? 0 : 1) + (type ? 0 : 1);
}

}  // namespace askew::css
