#include "dom/html_parser/tree_builder.h"

#include <algorithm>
#include <utility>

#include "base/limits.h"
#include "base/text.h"

namespace askew::dom::html_parser {

Node& TreeBuilder::build() {
  do {
    tokenizer_.allow_cdata(open_.size() > 0 && open_.current().ns != Namespace::Html);
    tokenizer_.read(token_);
    count_steps();
    const bool skips = std::exchange(skips_line_feed_, false);
    if (skips && token_.type == Token::Type::Characters && token_.characters.starts_with('\n')) {
      token_.characters.remove_prefix(1);
      if (token_.characters.empty()) continue;
    }
    while (dispatch() == Next::Reprocess) {
    }
  } while (token_.type != Token::Type::EndOfFile);
  return open_[0];
}

// A token may search the whole stack, and each attribute is compared with those before it.
void TreeBuilder::count_steps() {
  const bool is_tag = token_.type == Token::Type::StartTag || token_.type == Token::Type::EndTag;
  steps_ += open_.size() + (is_tag ? token_.attributes.size() * token_.attributes.size() : 0);
  limits::kParserSteps.enforce(steps_, file_);
}

// https://html.spec.whatwg.org/multipage/parsing.html#tree-construction-dispatcher
TreeBuilder::Next TreeBuilder::dispatch() {
  // In every mode, all that a comment or a late doctype does is to end a table's run of text.
  const bool is_ignored = token_.type == Token::Type::Comment ||
                          (token_.type == Token::Type::Doctype && mode_ != Mode::Initial);
  if (is_ignored && mode_ != Mode::InTableText) return Next::Token;
  return is_for_foreign_content() ? in_foreign_content() : process_in(mode_);
}

TreeBuilder::Next TreeBuilder::process_in(Mode mode) {
  switch (mode) {
    case Mode::Initial: return initial();
    case Mode::BeforeHtml: return before_html();
    case Mode::BeforeHead: return before_head();
    case Mode::InHead: return in_head();
    case Mode::InHeadNoscript: return in_head_noscript();
    case Mode::AfterHead: return after_head();
    case Mode::InBody: return in_body();
    case Mode::Text: return in_text();
    case Mode::InTable: return in_table();
    case Mode::InTableText: return in_table_text();
    case Mode::InCaption: return in_caption();
    case Mode::InColumnGroup: return in_column_group();
    case Mode::InTableBody: return in_table_body();
    case Mode::InRow: return in_row();
    case Mode::InCell: return in_cell();
    case Mode::InTemplate: return in_template();
    case Mode::AfterBody: return after_body();
    case Mode::InFrameset:
    case Mode::AfterFrameset: return in_frameset();
  }
  return Next::Token;
}

TreeBuilder::Next TreeBuilder::reprocess_in(Mode mode) {
  mode_ = mode;
  return Next::Reprocess;
}

// https://html.spec.whatwg.org/multipage/parsing.html#reset-the-insertion-mode-appropriately
void TreeBuilder::reset_insertion_mode() {
  const auto mode_inside = [&](Tag tag) -> std::optional<Mode> {
    switch (tag) {
      case Td:
      case Th: return Mode::InCell;
      case Tr: return Mode::InRow;
      case Tbody:
      case Thead:
      case Tfoot: return Mode::InTableBody;
      case Caption: return Mode::InCaption;
      case Colgroup: return Mode::InColumnGroup;
      case Table: return Mode::InTable;
      case Template: return template_modes_.back();
      case Head: return Mode::InHead;
      case Body: return Mode::InBody;
      case Frameset: return Mode::InFrameset;
      case Html: return Mode::AfterHead;
      default: return std::nullopt;
    }
  };
  std::size_t index = open_.size() - 1;
  while (!mode_inside(open_[index].tag)) --index;
  mode_ = *mode_inside(open_[index].tag);
}

// Takes it off the current run of characters.
std::string_view TreeBuilder::take_leading_white_space() {
  std::string_view& characters = token_.characters;
  const std::string_view space(characters.begin(),
                               std::ranges::find_if_not(characters, is_ascii_space));
  characters.remove_prefix(space.size());
  return space;
}

// https://html.spec.whatwg.org/multipage/parsing.html#appropriate-place-for-inserting-a-node
TreeBuilder::Place TreeBuilder::appropriate_place(Node& target) const {
  if (!is_foster_parenting_ || !kFosteringParents.contains(target.tag)) return {&target};
  Node& holder = *open_.find_in_scope({Table, Template, Html}, {});
  return holder.tag == Table ? Place{holder.parent, &holder} : Place{&holder};
}

// https://html.spec.whatwg.org/multipage/parsing.html#insert-a-foreign-element
Node& TreeBuilder::open_element(Node element) {
  element.line = token_.line;
  Node& stored = nodes_.add(std::move(element));
  if (open_.size() > 0) {
    const Place place = appropriate_place(open_.current());
    place.parent->insert(stored, place.before);
  }
  open_.push(stored);
  return stored;
}

Node& TreeBuilder::open_element() {
  // The token keeps its own vector, so that the element's is allocated once, at its final size.
  return open_element({.tag = token_.tag,
                       .data = token_.name,
                       .attributes = {std::make_move_iterator(token_.attributes.begin()),
                                      std::make_move_iterator(token_.attributes.end())}});
}

Node& TreeBuilder::open_implied(Tag tag) {
  return open_element({.tag = tag, .data = std::string(name_of(tag))});
}

void TreeBuilder::insert_void_element() {
  open_element();
  open_.pop();
}

// https://html.spec.whatwg.org/multipage/parsing.html#insert-a-character
void TreeBuilder::insert_text(std::string_view text) {
  if (text.empty()) return;
  const Place place = appropriate_place(open_.current());
  Node* const previous = place.before ? place.before->previous : place.parent->last_child;
  if (previous && previous->is_text) {
    previous->data += text;
  } else {
    place.parent->insert(nodes_.add({.is_text = true, .data = std::string(text)}), place.before);
  }
}

// https://html.spec.whatwg.org/multipage/parsing.html#parsing-elements-that-contain-only-text
void TreeBuilder::open_text_element(Tokenizer::State state) {
  open_element();
  tokenizer_.switch_to(state);
  original_mode_ = std::exchange(mode_, Mode::Text);
}

}  // namespace askew::dom::html_parser
