#include "css/shorthands/grammars.h"
#include "css/values/grammar.h"

namespace askew::css {
namespace {

// The properties that came before break-before and its kin say `always` for a forced break.
bool take_old_break(DeclarationReader& reader, BreakRule forced) {
  const PropertyId id = reader.longhands.front();
  if (id == PropertyId::break_inside || !reader.in.take_ident("always")) {
    return is_any_ident(reader.in.peek(), "auto avoid left right") && reader.take(id);
  }
  (id == PropertyId::break_before ? reader.style.break_before : reader.style.break_after) = forced;
  return true;
}

}  // namespace

// https://drafts.csswg.org/css-multicol-2/#columns
bool read_columns(DeclarationReader& reader) {
  bool has_width = false;
  bool has_count = false;
  int parts = 0;
  for (; parts < 2; ++parts) {
    if (reader.in.take_ident("auto")) continue;
    if (!has_count && reader.take(PropertyId::column_count)) {
      has_count = true;
    } else if (!has_width && reader.take(PropertyId::column_width)) {
      has_width = true;
    } else {
      break;
    }
  }
  return parts > 0 && (!reader.in.take_delimiter('/') || reader.take(PropertyId::column_height));
}

bool read_page_break(DeclarationReader& reader) { return take_old_break(reader, BreakRule::Auto); }

bool read_column_break(DeclarationReader& reader) {
  return take_old_break(reader, BreakRule::Column);
}

}  // namespace askew::css
