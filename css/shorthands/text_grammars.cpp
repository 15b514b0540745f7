#include "css/shorthands/grammars.h"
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

bool read_font_variant(DeclarationReader& reader) {
  return reader.in.take_ident("none") || read_longhand(reader);
}

// `white-space` is one longhand here, so this keeps what it says about spaces and sets the rest.
bool read_text_wrap(DeclarationReader& reader) {
  const bool nowrap = reader.in.take_ident("nowrap");
  const bool has_mode = nowrap || reader.in.take_ident("wrap");
  if (!reader.take(PropertyId::text_wrap_style) && !has_mode) return false;
  const Style* const own = reader.context.own;
  const WhiteSpace before = own ? own->white_space : WhiteSpace::Normal;
  WhiteSpace& after = reader.style.white_space;
  if (before == WhiteSpace::Normal || before == WhiteSpace::Nowrap) {
    after = nowrap ? WhiteSpace::Nowrap : WhiteSpace::Normal;
  } else {
    after = nowrap ? WhiteSpace::Pre : before == WhiteSpace::Pre ? WhiteSpace::PreWrap : before;
  }
  return true;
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
  if (nones > 0 && !type) reader.style.list_style_type = {CounterStyle::None};
  return nones <= (image ? 0 : 1) + (type ? 0 : 1);
}

}  // namespace askew::css
