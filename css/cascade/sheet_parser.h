#pragma once

#include "css/cascade/declaration_parser.h"
#include "css/cascade/rule_set.h"

namespace askew::css {

// Reads style sheets, and those that they import, into a RuleSet.
class SheetParser {
 public:
  SheetParser(const dom::Document& document, dom::Resources& resources,
              DeclarationParser& declarations, RuleSet& rules);

  // The <style> or <link> that the next sheets come from, if any.
  void set_owner(const dom::Element* owner) { owner_ = owner; }
  // `media` is the text of a media attribute.
  void add_text(std::string_view text, const CssSource& source, int first_line,
                std::string_view media = {});
  void add_link(std::string_view href, const CssSource& from, int line,
                std::string_view media = {});

 private:
  // What the rules around the one being read have established.
  struct Scope {
    ParsedSheet* sheet = nullptr;
    const CssSource* source = nullptr;
    const NamespacePrefixes* namespaces = nullptr;
    Enclosure enclosure;
    std::shared_ptr<const SelectorList> selectors;  // Of the nearest style rule.
    Tokens selector_text;

    SelectorContext selector_context() const;
  };

  Tokens keep_tokens(std::string_view media, std::string_view file, int first_line);
  ParsedSheet& keep_sheet(std::string_view text, const CssSource& source, int first_line);
  Enclosure within_media(Tokens queries, Enclosure outer);
  std::string display_name(const dom::Url& url) const;
  void warn(const Scope& scope, int line, const std::string& message);

  void read_sheet(ParsedSheet& sheet, const CssSource& source, Enclosure enclosure);
  void read_file(std::string_view href, const CssSource& from, int line, Enclosure enclosure);
  bool read_import(const RawRule& rule, const Scope& scope);
  void read_rule(const RawRule& rule, const Scope& scope);
  void read_style_rule(const RawRule& rule, Scope scope);
  void read_body(Tokens block, const Scope& scope);
  void add_declarations(std::span<const BlockItem> run, const Scope& scope);
  bool read_at_rule(const RawRule& rule, Scope scope);
  bool read_container(const RawRule& rule, Scope scope);
  bool read_scope(const RawRule& rule, Scope scope);
  bool read_layer(const RawRule& rule, Scope scope);
  bool read_definition(const RawRule& rule, const Scope& scope);

  const dom::Document& document_;
  dom::Resources& resources_;
  DeclarationParser& declarations_;
  RuleSet& rules_;
  const dom::Element* owner_ = nullptr;
  std::vector<std::string> open_files_;
  std::size_t files_read_ = 0;
  std::size_t bytes_read_ = 0;
};

}  // namespace askew::css
