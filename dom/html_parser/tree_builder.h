#pragma once

#include <string>
#include <vector>

#include "dom/html_parser/formatting_elements.h"
#include "dom/html_parser/open_elements.h"
#include "dom/html_parser/tokenizer.h"

// https://html.spec.whatwg.org/multipage/parsing.html#tree-construction
// For whole documents, with scripting off. Comments and the doctype are left out of the tree.
namespace askew::dom::html_parser {

class TreeBuilder {
 public:
  TreeBuilder(std::string_view input, std::string_view file, NodeStore& nodes)
      : file_(file), tokenizer_(input, file), nodes_(nodes), open_(file) {}

  // Reads the whole input, and gives the <html> element. Throws an Error past a limit.
  Node& build();
  QuirksMode quirks_mode() const { return quirks_mode_; }

 private:
  enum class Mode : std::uint8_t {
    Initial,
    BeforeHtml,
    BeforeHead,
    InHead,
    InHeadNoscript,
    AfterHead,
    InBody,
    Text,
    InTable,
    InTableText,
    InCaption,
    InColumnGroup,
    InTableBody,
    InRow,
    InCell,
    InTemplate,
    AfterBody,  // And "after after body", which differs only in where comments go.
    InFrameset,
    AfterFrameset,  // And "after after frameset", likewise.
  };

  // What an insertion mode has done with the current token.
  enum class Next : bool { Token, Reprocess };

  struct Place {
    Node* parent = nullptr;
    Node* before = nullptr;  // Null for the end.
  };

  // tree_builder.cpp: the dispatcher, and making nodes.
  Next dispatch();
  Next process_in(Mode mode);
  Next reprocess_in(Mode mode);
  void count_steps();
  void reset_insertion_mode();
  std::string_view take_leading_white_space();
  Place appropriate_place(Node& target) const;
  Node& open_element(Node element);
  Node& open_element();  // For the current token.
  Node& open_implied(Tag tag);
  void insert_void_element();
  void insert_text(std::string_view text);
  void open_text_element(Tokenizer::State state);

  // outside_body.cpp
  Next initial();
  Next before_html();
  Next before_head();
  Next in_head();
  Next in_head_noscript();
  Next after_head();
  Next in_text();
  Next in_template();
  Next after_body();
  Next in_frameset();
  void close_template();

  // in_body.cpp
  Next in_body();
  void characters_in_body(std::string_view characters);
  void start_tag_in_body();
  bool start_block_in_body();
  bool start_phrasing_in_body();
  bool start_control_in_body();
  void start_list_item(TagSet siblings);
  void start_frameset_in_body();
  void merge_attributes_into(Node& element);
  Next end_tag_in_body();
  void end_form();
  void any_other_end_tag();
  bool close_in_scope(TagSet tags, TagSet scope = kScope);
  void close_paragraph() { close_in_scope({P}, kButtonScope); }

  // adoption_agency.cpp: formatting elements that are misnested with blocks.
  void reconstruct_formatting_elements();
  void start_formatting_element();
  void run_adoption_agency();
  void adopt(Node& formatting_element, Node& furthest_block);

  // in_table.cpp
  Next in_table();
  Next start_tag_in_table();
  Next foster_parent();
  Next in_table_text();
  Next in_caption();
  Next in_column_group();
  Next in_table_body();
  Next in_row();
  Next in_cell();

  // foreign_content.cpp: SVG and MathML.
  bool is_for_foreign_content() const;
  Next in_foreign_content();
  void open_foreign_element(Namespace ns);

  std::string_view file_;
  Tokenizer tokenizer_;
  Token token_;
  NodeStore& nodes_;
  OpenElements open_;
  FormattingElements formatting_;
  Mode mode_ = Mode::Initial;
  Mode original_mode_ = Mode::Initial;
  std::vector<Mode> template_modes_;
  Node* head_ = nullptr;
  Node* form_ = nullptr;
  std::string pending_table_text_;
  QuirksMode quirks_mode_ = QuirksMode::Quirks;
  bool is_frameset_ok_ = true;
  bool is_foster_parenting_ = false;
  bool skips_line_feed_ = false;  // At the start of <pre>, <listing> and <textarea>.
  std::size_t steps_ = 0;
};

}  // namespace askew::dom::html_parser
