// The insertion modes before and after <body>, and those for raw text, templates and frame sets.

#include "base/text.h"
#include "dom/html_parser/tree_builder.h"

namespace askew::dom::html_parser {

// https://html.spec.whatwg.org/multipage/parsing.html#the-initial-insertion-mode
TreeBuilder::Next TreeBuilder::initial() {
  if (token_.type == Token::Type::Characters) {
    take_leading_white_space();
    if (token_.characters.empty()) return Next::Token;
  }
  if (token_.type != Token::Type::Doctype) return reprocess_in(Mode::BeforeHtml);
  quirks_mode_ = quirks_mode_of(token_.doctype);
  mode_ = Mode::BeforeHtml;
  return Next::Token;
}

// https://html.spec.whatwg.org/multipage/parsing.html#the-before-html-insertion-mode
TreeBuilder::Next TreeBuilder::before_html() {
  if (token_.type == Token::Type::Characters) {
    take_leading_white_space();
    if (token_.characters.empty()) return Next::Token;
  }
  if (token_.type == Token::Type::EndTag && !token_.is_end_among({Head, Body, Html, Br})) {
    return Next::Token;
  }
  mode_ = Mode::BeforeHead;
  if (!token_.is_start(Html)) {
    open_implied(Html);
    return Next::Reprocess;
  }
  open_element();
  return Next::Token;
}

// https://html.spec.whatwg.org/multipage/parsing.html#the-before-head-insertion-mode
TreeBuilder::Next TreeBuilder::before_head() {
  if (token_.type == Token::Type::Characters) {
    take_leading_white_space();
    if (token_.characters.empty()) return Next::Token;
  }
  if (token_.is_start(Html)) return in_body();
  if (token_.type == Token::Type::EndTag && !token_.is_end_among({Head, Body, Html, Br})) {
    return Next::Token;
  }
  mode_ = Mode::InHead;
  if (!token_.is_start(Head)) {
    head_ = &open_implied(Head);
    return Next::Reprocess;
  }
  head_ = &open_element();
  return Next::Token;
}

// https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-inhead
TreeBuilder::Next TreeBuilder::in_head() {
  if (token_.type == Token::Type::Characters) {
    insert_text(take_leading_white_space());
    if (token_.characters.empty()) return Next::Token;
  }
  if (token_.is_start(Html)) return in_body();

  if (token_.is_start_among({Base, Basefont, Bgsound, Link, Meta})) {
    insert_void_element();
  } else if (token_.is_start(Title)) {
    open_text_element(Tokenizer::State::Rcdata);
  } else if (token_.is_start_among({Noframes, Style})) {
    open_text_element(Tokenizer::State::Rawtext);
  } else if (token_.is_start(Script)) {
    open_text_element(Tokenizer::State::ScriptData);
  } else if (token_.is_start(Noscript)) {
    open_element();
    mode_ = Mode::InHeadNoscript;
  } else if (token_.is_start(Template)) {
    open_element();
    formatting_.push_marker();
    is_frameset_ok_ = false;
    mode_ = template_modes_.emplace_back(Mode::InTemplate);
  } else if (token_.is_end(Template)) {
    if (open_.has_template()) close_template();
  } else if (token_.is_end(Head)) {
    open_.pop();
    mode_ = Mode::AfterHead;
  } else if (token_.type == Token::Type::EndTag ? token_.is_end_among({Body, Html, Br})
                                                : !token_.is_start(Head)) {
    open_.pop();
    return reprocess_in(Mode::AfterHead);
  }
  return Next::Token;
}

// https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-inheadnoscript
TreeBuilder::Next TreeBuilder::in_head_noscript() {
  if (token_.type == Token::Type::Characters) {
    insert_text(take_leading_white_space());
    if (token_.characters.empty()) return Next::Token;
  }
  if (token_.is_start_among({Html, Basefont, Bgsound, Link, Meta, Noframes, Style})) {
    return in_head();
  }
  if (token_.is_start_among({Head, Noscript}) ||
      (token_.type == Token::Type::EndTag && !token_.is_end_among({Noscript, Br}))) {
    return Next::Token;
  }
  open_.pop();
  mode_ = Mode::InHead;
  return token_.is_end(Noscript) ? Next::Token : Next::Reprocess;
}

// https://html.spec.whatwg.org/multipage/parsing.html#the-after-head-insertion-mode
TreeBuilder::Next TreeBuilder::after_head() {
  if (token_.type == Token::Type::Characters) {
    insert_text(take_leading_white_space());
    if (token_.characters.empty()) return Next::Token;
  }
  if (token_.is_start(Html) || token_.is_end(Template)) return in_head();

  if (token_.is_start(Body)) {
    open_element();
    is_frameset_ok_ = false;
    mode_ = Mode::InBody;
  } else if (token_.is_start(Frameset)) {
    open_element();
    mode_ = Mode::InFrameset;
  } else if (token_.is_start_among(kHeadContent)) {
    open_.push(*head_);
    in_head();
    open_.remove(*head_);
  } else if (token_.type == Token::Type::EndTag ? token_.is_end_among({Body, Html, Br})
                                                : !token_.is_start(Head)) {
    open_implied(Body);
    return reprocess_in(Mode::InBody);
  }
  return Next::Token;
}

// https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-incdata
TreeBuilder::Next TreeBuilder::in_text() {
  if (token_.type == Token::Type::Characters) {
    insert_text(token_.characters);
    return Next::Token;
  }
  open_.pop();
  mode_ = original_mode_;
  return token_.type == Token::Type::EndOfFile ? Next::Reprocess : Next::Token;
}

// https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-intemplate
TreeBuilder::Next TreeBuilder::in_template() {
  if (token_.type == Token::Type::Characters) return in_body();
  if (token_.is_start_among(kHeadContent) || token_.is_end(Template)) return in_head();
  if (token_.type == Token::Type::EndTag) return Next::Token;
  if (token_.type == Token::Type::EndOfFile) {
    close_template();
    return Next::Reprocess;
  }

  // The first tag decides what kind of content the template has.
  Mode mode = Mode::InBody;
  if (token_.is_start_among(kTableSections | TagSet{Caption, Colgroup})) mode = Mode::InTable;
  if (token_.is_start(Col)) mode = Mode::InColumnGroup;
  if (token_.is_start(Tr)) mode = Mode::InTableBody;
  if (token_.is_start_among(kCells)) mode = Mode::InRow;
  template_modes_.back() = mode;
  return reprocess_in(mode);
}

void TreeBuilder::close_template() {
  close_in_scope({Template}, {});
  formatting_.clear_to_last_marker();
  template_modes_.pop_back();
  reset_insertion_mode();
}

// https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-afterbody
TreeBuilder::Next TreeBuilder::after_body() {
  if (token_.type == Token::Type::Characters) {
    characters_in_body(take_leading_white_space());
    if (token_.characters.empty()) return Next::Token;
  }
  if (token_.is_start(Html)) return in_body();
  if (token_.is_end(Html) || token_.type == Token::Type::EndOfFile) return Next::Token;
  return reprocess_in(Mode::InBody);
}

// https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-inframeset
// https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-afterframeset
TreeBuilder::Next TreeBuilder::in_frameset() {
  if (token_.is_start_among({Html, Noframes})) return in_head();
  if (token_.type == Token::Type::Characters) {
    std::string white_space(token_.characters);
    std::erase_if(white_space, [](char c) { return !is_ascii_space(c); });
    insert_text(white_space);
  }
  if (mode_ == Mode::AfterFrameset) return Next::Token;

  if (token_.is_start(Frameset)) {
    open_element();
  } else if (token_.is_start(Frame)) {
    insert_void_element();
  } else if (token_.is_end(Frameset)) {
    open_.pop();
    if (open_.current().tag != Frameset) mode_ = Mode::AfterFrameset;
  }
  return Next::Token;
}

}  // namespace askew::dom::html_parser
