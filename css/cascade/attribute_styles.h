#pragma once

#include <unordered_map>

#include "css/cascade/declaration_parser.h"
#include "css/cascade/matched_declarations.h"

namespace askew::css {

// The declarations that elements carry in their attributes. Equal text gives the same block, so
// that such elements can share a Style.
class AttributeStyles {
 public:
  AttributeStyles(const dom::Document& document, DeclarationParser& parser);

  void append_blocks(const dom::Element& element, std::vector<MatchedBlock>& blocks);
  // The block for `text` as if it were the element's style attribute, on `line` if that is known.
  const DeclarationBlock& style_block(const dom::Element& element, std::string_view text,
                                      int line = 0);
  // The block for one presentational attribute.
  const DeclarationBlock& hint_block(const dom::Element& element, std::string_view property,
                                     std::string_view value);

 private:
  // The block with this key, and whether it has yet to be filled.
  std::pair<DeclarationBlock&, bool> find_block(const dom::Element& element,
                                                std::string_view property, std::string_view text);

  dom::Syntax syntax_;
  CssSource source_;
  DeclarationParser& parser_;
  std::unordered_map<std::string, DeclarationBlock> blocks_;
};

}  // namespace askew::css
