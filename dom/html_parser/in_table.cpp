// The insertion modes for tables.

#include <utility>

#include "base/text.h"
#include "dom/html_parser/tree_builder.h"

namespace askew::dom::html_parser {
namespace {

// The end tags that are ignored inside a table, unless the mode has a rule for them.
constexpr TagSet kStrayEndTags = kTableContent | TagSet{Body, Html};

}  // namespace

// https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-intable
TreeBuilder::Next TreeBuilder::in_table() {
  if (token_.type == Token::Type::Characters &&
      (kFosteringParents | TagSet{Template}).contains(open_.current().tag)) {
    original_mode_ = mode_;
    return reprocess_in(Mode::InTableText);
  }
  if (token_.is_start_among({Style, Script, Template}) || token_.is_end(Template)) return in_head();
  if (token_.is_start(Table) || token_.is_end(Table)) {
    if (!close_in_scope({Table}, kTableScope)) return Next::Token;
    reset_insertion_mode();
    return token_.is_start(Table) ? Next::Reprocess : Next::Token;
  }
  if (token_.type == Token::Type::StartTag) return start_tag_in_table();
  if (token_.type == Token::Type::EndOfFile) return in_body();
  return token_.is_end_among(kStrayEndTags) ? Next::Token : foster_parent();
}

TreeBuilder::Next TreeBuilder::start_tag_in_table() {
  if (token_.is_start_among(kTableContent)) open_.clear_back_to({Table});
  switch (token_.tag) {
    case Caption:
      formatting_.push_marker();
      open_element();
      mode_ = Mode::InCaption;
      break;
    case Colgroup:
      open_element();
      mode_ = Mode::InColumnGroup;
      break;
    case Col: open_implied(Colgroup); return reprocess_in(Mode::InColumnGroup);
    case Tbody:
    case Tfoot:
    case Thead:
      open_element();
      mode_ = Mode::InTableBody;
      break;
    case Td:
    case Th:
    case Tr: open_implied(Tbody); return reprocess_in(Mode::InTableBody);
    case Input:
      if (!equals_ignoring_case(token_.attribute("type").value_or(""), "hidden")) {
        return foster_parent();
      }
      insert_void_element();
      break;
    case Form:
      if (form_ || open_.has_template()) break;
      form_ = &open_element();
      open_.pop();
      break;
    default: return foster_parent();
  }
  return Next::Token;
}

// What has no place in a table goes before it.
TreeBuilder::Next TreeBuilder::foster_parent() {
  is_foster_parenting_ = true;
  const Next next = in_body();
  is_foster_parenting_ = false;
  return next;
}

// https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-intabletext
TreeBuilder::Next TreeBuilder::in_table_text() {
  if (token_.type == Token::Type::Characters) {
    pending_table_text_ += token_.characters;
    return Next::Token;
  }
  std::erase(pending_table_text_, '\0');
  if (trim(pending_table_text_).empty()) {
    insert_text(pending_table_text_);
  } else {
    is_foster_parenting_ = true;
    characters_in_body(pending_table_text_);
    is_foster_parenting_ = false;
  }
  pending_table_text_.clear();
  return reprocess_in(original_mode_);
}

// https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-incaption
TreeBuilder::Next TreeBuilder::in_caption() {
  if (token_.is_start_among(kTableContent) || token_.is_end_among({Caption, Table})) {
    if (!close_in_scope({Caption}, kTableScope)) return Next::Token;
    formatting_.clear_to_last_marker();
    mode_ = Mode::InTable;
    return token_.is_end(Caption) ? Next::Token : Next::Reprocess;
  }
  return token_.is_end_among(kStrayEndTags) ? Next::Token : in_body();
}

// https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-incolgroup
TreeBuilder::Next TreeBuilder::in_column_group() {
  // In a <template> there is no <colgroup> to close, and all but columns and space is dropped.
  const bool has_group = open_.current().tag == Colgroup;
  if (token_.type == Token::Type::Characters) {
    insert_text(take_leading_white_space());
    if (token_.characters.empty()) return Next::Token;
    if (!has_group) {
      token_.characters.remove_prefix(1);
      return Next::Reprocess;
    }
  }
  if (token_.is_start_among({Html, Template}) || token_.is_end(Template) ||
      token_.type == Token::Type::EndOfFile) {
    return in_body();
  }
  if (token_.is_start(Col)) {
    insert_void_element();
    return Next::Token;
  }
  if (token_.is_end(Col) || !has_group) return Next::Token;
  open_.pop();
  mode_ = Mode::InTable;
  return token_.is_end(Colgroup) ? Next::Token : Next::Reprocess;
}

// https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-intbody
TreeBuilder::Next TreeBuilder::in_table_body() {
  if (token_.is_start_among(kCells | TagSet{Tr})) {
    open_.clear_back_to(kTableSections);
    mode_ = Mode::InRow;
    if (token_.tag == Tr) {
      open_element();
      return Next::Token;
    }
    open_implied(Tr);
    return Next::Reprocess;
  }
  if (token_.is_end_among(kTableSections)) {
    if (close_in_scope({token_.tag}, kTableScope)) mode_ = Mode::InTable;
    return Next::Token;
  }
  if (token_.is_start_among(kTableContent) || token_.is_end(Table)) {
    return close_in_scope(kTableSections, kTableScope) ? reprocess_in(Mode::InTable) : Next::Token;
  }
  return in_table();
}

// https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-intr
TreeBuilder::Next TreeBuilder::in_row() {
  if (token_.is_start_among(kCells)) {
    open_.clear_back_to({Tr});
    open_element();
    formatting_.push_marker();
    mode_ = Mode::InCell;
    return Next::Token;
  }
  const bool ends_row =
      token_.is_start_among(kTableContent) || token_.is_end_among({Tr, Table}) ||
      (token_.is_end_among(kTableSections) && open_.has_in_scope(token_.tag, kTableScope));
  if (!ends_row) return in_table();
  if (!close_in_scope({Tr}, kTableScope)) return Next::Token;
  mode_ = Mode::InTableBody;
  return token_.is_end(Tr) ? Next::Token : Next::Reprocess;
}

// https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-intd
TreeBuilder::Next TreeBuilder::in_cell() {
  if (token_.is_end_among(kCells | kFosteringParents)) {
    if (!open_.has_in_scope(token_.tag, kTableScope)) return Next::Token;
  } else if (!token_.is_start_among(kTableContent)) {
    return token_.is_end_among(kStrayEndTags) ? Next::Token : in_body();
  }
  close_in_scope(kCells, kTableScope);
  formatting_.clear_to_last_marker();
  mode_ = Mode::InRow;
  return token_.is_end_among(kCells) ? Next::Token : Next::Reprocess;
}

}  // namespace askew::dom::html_parser
