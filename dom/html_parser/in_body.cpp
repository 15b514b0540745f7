// https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-inbody

#include <utility>

#include "base/limits.h"
#include "base/text.h"
#include "dom/html_parser/tree_builder.h"

namespace askew::dom::html_parser {
namespace {

// Their start tag closes a <p>, and their end tag closes all that is inside them.
// clang-format off
constexpr TagSet kBlocks{
    Address, Article, Aside, Blockquote, Center, Details, Dialog, Dir, Div, Dl, Fieldset,
    Figcaption, Figure, Footer, Header, Hgroup, Main, Menu, Nav, Ol, Search, Section, Summary, Ul};
// clang-format on

// Formatting from outside does not carry on into these.
constexpr TagSet kObjects{Applet, Marquee, Object};

}  // namespace

TreeBuilder::Next TreeBuilder::in_body() {
  if (token_.is_start_among(kHeadContent) || token_.is_end(Template)) return in_head();
  switch (token_.type) {
    case Token::Type::Characters: characters_in_body(token_.characters); break;
    case Token::Type::StartTag: start_tag_in_body(); break;
    case Token::Type::EndTag: return end_tag_in_body();
    case Token::Type::EndOfFile: return template_modes_.empty() ? Next::Token : in_template();
    default: break;
  }
  return Next::Token;
}

void TreeBuilder::characters_in_body(std::string_view characters) {
  std::string without_nulls;
  if (characters.find('\0') != characters.npos) {
    without_nulls = characters;
    std::erase(without_nulls, '\0');
    characters = without_nulls;
  }
  if (characters.empty()) return;
  reconstruct_formatting_elements();
  insert_text(characters);
  if (is_frameset_ok_ && !trim(characters).empty()) is_frameset_ok_ = false;
}

void TreeBuilder::start_tag_in_body() {
  if (token_.is_start_among(kTableContent | TagSet{Frame, Head})) return;
  if (token_.tag == Html) {
    if (!open_.has_template()) merge_attributes_into(open_[0]);
  } else if (token_.tag == Body) {
    if (open_.has_template()) return;
    is_frameset_ok_ = false;
    merge_attributes_into(open_[1]);
  } else if (token_.tag == Frameset) {
    start_frameset_in_body();
  } else if (!start_block_in_body() && !start_control_in_body() && !start_phrasing_in_body()) {
    // Any other start tag.
    reconstruct_formatting_elements();
    open_element();
  }
}

// This and the next two say whether the tag was one of theirs.
bool TreeBuilder::start_block_in_body() {
  if (token_.is_start_among(kBlocks | kHeadings | TagSet{P, Plaintext})) {
    close_paragraph();
    if (kHeadings.contains(token_.tag) && kHeadings.contains(open_.current().tag)) open_.pop();
    open_element();
    if (token_.tag == Plaintext) tokenizer_.switch_to(Tokenizer::State::Plaintext);
    return true;
  }
  switch (token_.tag) {
    case Pre:
    case Listing:
      close_paragraph();
      open_element();
      skips_line_feed_ = true;
      break;
    case Li: start_list_item({Li}); break;
    case Dd:
    case Dt: start_list_item({Dd, Dt}); break;
    case Table:
      if (quirks_mode_ != QuirksMode::Quirks) close_paragraph();
      open_element();
      mode_ = Mode::InTable;
      break;
    case Hr:
      close_paragraph();
      if (open_.has_in_scope(Select)) open_.generate_implied_end_tags();
      insert_void_element();
      break;
    case Xmp:
      close_paragraph();
      reconstruct_formatting_elements();
      open_text_element(Tokenizer::State::Rawtext);
      break;
    case Iframe: open_text_element(Tokenizer::State::Rawtext); break;
    default: return false;
  }
  is_frameset_ok_ = false;
  return true;
}

bool TreeBuilder::start_control_in_body() {
  switch (token_.tag) {
    case Form:
      if (form_ && !open_.has_template()) return true;
      close_paragraph();
      open_element();
      if (!open_.has_template()) form_ = &open_.current();
      return true;
    case Option:
    case Optgroup:
      if (open_.has_in_scope(Select)) {
        open_.generate_implied_end_tags(token_.tag == Option ? Optgroup : Other);
      } else if (open_.current().tag == Option) {
        open_.pop();
      }
      reconstruct_formatting_elements();
      open_element();
      return true;
    case Input:
      close_in_scope({Select});
      reconstruct_formatting_elements();
      is_frameset_ok_ &= equals_ignoring_case(token_.attribute("type").value_or(""), "hidden");
      insert_void_element();
      return true;
    case Select:
      if (close_in_scope({Select})) return true;
      reconstruct_formatting_elements();
      open_element();
      break;
    case Button:
      close_in_scope({Button});
      reconstruct_formatting_elements();
      open_element();
      break;
    case Textarea:
      open_text_element(Tokenizer::State::Rcdata);
      skips_line_feed_ = true;
      break;
    default: return false;
  }
  is_frameset_ok_ = false;
  return true;
}

bool TreeBuilder::start_phrasing_in_body() {
  if (token_.tag == Image) {
    token_.tag = Img;
    token_.name = name_of(Img);
  }
  if (kFormatting.contains(token_.tag)) {
    start_formatting_element();
  } else if (kObjects.contains(token_.tag)) {
    reconstruct_formatting_elements();
    open_element();
    formatting_.push_marker();
    is_frameset_ok_ = false;
  } else if (token_.is_start_among({Area, Br, Embed, Img, Keygen, Wbr})) {
    reconstruct_formatting_elements();
    insert_void_element();
    is_frameset_ok_ = false;
  } else if (token_.is_start_among({Param, Source, Track})) {
    insert_void_element();
  } else if (token_.tag == Noembed) {
    open_text_element(Tokenizer::State::Rawtext);
  } else if (token_.is_start_among({Rb, Rtc, Rp, Rt})) {
    if (open_.has_in_scope(Ruby)) {
      open_.generate_implied_end_tags(token_.is_start_among({Rp, Rt}) ? Rtc : Other);
    }
    open_element();
  } else if (token_.is_start_among({Math, Svg})) {
    reconstruct_formatting_elements();
    open_foreign_element(token_.tag == Svg ? Namespace::Svg : Namespace::MathMl);
  } else {
    return false;
  }
  return true;
}

// An item closes the one before it, unless a block other than <address>, <div> or <p> is between.
void TreeBuilder::start_list_item(TagSet siblings) {
  for (std::size_t index = open_.size(); index-- > 0;) {
    const Node& node = open_[index];
    if (siblings.contains(node.tag)) open_.pop_through(node);
    if (kSpecial.contains(node.tag) && !TagSet{Address, Div, P}.contains(node.tag)) break;
  }
  close_paragraph();
  open_element();
}

// It replaces a <body> that has no content yet.
void TreeBuilder::start_frameset_in_body() {
  if (!is_frameset_ok_ || open_[1].tag != Body) return;
  Node& body = open_[1];
  body.remove_from_parent();
  open_.pop_through(body);
  open_element();
  mode_ = Mode::InFrameset;
}

void TreeBuilder::merge_attributes_into(Node& element) {
  steps_ += token_.attributes.size() * element.attributes.size();
  for (Attribute& attribute : token_.attributes) {
    if (find_attribute(element.attributes, attribute.name)) continue;
    element.attributes.push_back(std::move(attribute));
  }
  limits::kAttributes.enforce(element.attributes.size(), file_);
}

TreeBuilder::Next TreeBuilder::end_tag_in_body() {
  const Tag tag = token_.tag;
  if (tag == Body || tag == Html) {
    if (open_.has_in_scope(Body)) mode_ = Mode::AfterBody;
  } else if (token_.is_end_among(kBlocks | TagSet{Button, Listing, Pre, Select, Dd, Dt})) {
    close_in_scope({tag});
  } else if (tag == Form) {
    end_form();
  } else if (tag == P) {
    if (!open_.has_in_scope(P, kButtonScope)) open_implied(P);
    close_paragraph();
  } else if (tag == Li) {
    close_in_scope({Li}, kListItemScope);
  } else if (kHeadings.contains(tag)) {
    close_in_scope(kHeadings);
  } else if (kFormatting.contains(tag)) {
    run_adoption_agency();
  } else if (kObjects.contains(tag)) {
    if (close_in_scope({tag})) formatting_.clear_to_last_marker();
  } else if (tag == Br) {
    token_.type = Token::Type::StartTag;
    token_.attributes.clear();
    start_tag_in_body();
  } else {
    any_other_end_tag();
  }
  return Next::Token;
}

// Outside a template, "</form>" closes the form alone, and leaves open what was inside it.
void TreeBuilder::end_form() {
  if (open_.has_template()) {
    close_in_scope({Form});
    return;
  }
  Node* const form = std::exchange(form_, nullptr);
  if (!form || !open_.has_in_scope(*form)) return;
  open_.generate_implied_end_tags();
  open_.remove(*form);
}

void TreeBuilder::any_other_end_tag() {
  for (std::size_t index = open_.size(); index-- > 0;) {
    const Node& node = open_[index];
    if (node.tag == token_.tag && node.ns == Namespace::Html && node.data == token_.name) {
      open_.pop_through(node);
      return;
    }
    if (kSpecial.contains(node.tag)) return;
  }
}

// Where the standard generates implied end tags first, that only decides whether it is an error.
bool TreeBuilder::close_in_scope(TagSet tags, TagSet scope) {
  const Node* const element = open_.find_in_scope(tags, scope);
  if (element) open_.pop_through(*element);
  return element != nullptr;
}

}  // namespace askew::dom::html_parser
