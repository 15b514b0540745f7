#include "css/cascade/attribute_styles.h"

#include "base/text.h"
#include "css/cascade/attribute_hints.h"
#include "css/cascade/document_sheets.h"

namespace askew::css {

AttributeStyles::AttributeStyles(const dom::Document& document, DeclarationParser& parser)
    : syntax_(document.syntax), source_(source_of(document)), parser_(parser) {}

void AttributeStyles::append_blocks(const dom::Element& element,
                                    std::vector<MatchedBlock>& blocks) {
  const auto append = [&](const DeclarationBlock& block, Origin origin) {
    blocks.push_back({.declarations = &block, .origin = origin, .order = blocks.size()});
  };
  for (const Hint& hint : html_hints(element, syntax_)) {
    append(hint_block(element, hint.property, hint.value), Origin::Hint);
  }
  for (const dom::Attribute& attribute : element.attributes) {
    if (trim(attribute.value).empty()) continue;
    if (attribute.name == "style") {
      append(style_block(element, attribute.value, attribute.line), Origin::StyleAttribute);
    } else if (const auto property = svg_property_of(element, attribute.name)) {
      append(hint_block(element, *property, attribute.value), Origin::Hint);
    }
  }
}

const DeclarationBlock& AttributeStyles::style_block(const dom::Element& element,
                                                     std::string_view text, int line) {
  const auto [block, is_new] = find_block(element, "", text);
  if (!is_new) return block;
  CssSource source = source_;
  // Drawing programs write `font-size: 12` there, and browsers accept it.
  if (element.ns == dom::Namespace::Svg) source.syntax = ValueSyntax::Quirks;
  block = parser_.parse_block(tokenize(text, source.file, line > 0 ? line : element.line), source);
  return block;
}

const DeclarationBlock& AttributeStyles::hint_block(const dom::Element& element,
                                                    std::string_view property,
                                                    std::string_view value) {
  const auto [block, is_new] = find_block(element, property, value);
  if (!is_new) return block;
  const std::vector<Token> tokens = tokenize(value, source_.file, element.line);
  const RawDeclaration raw{property, trimmed(tokens), false, element.line};
  const bool is_svg = element.ns == dom::Namespace::Svg;
  block.push_back(parser_.parse_any(
      raw, {source_.file, source_.base, is_svg ? ValueSyntax::SvgAttribute : ValueSyntax::Css}));
  return block;
}

std::pair<DeclarationBlock&, bool> AttributeStyles::find_block(const dom::Element& element,
                                                               std::string_view property,
                                                               std::string_view text) {
  std::string key = element.ns == dom::Namespace::Svg ? "svg " : "html ";
  key.append(property).append(":").append(text);
  const auto [entry, is_new] = blocks_.try_emplace(std::move(key));
  return {entry->second, is_new};
}

}  // namespace askew::css
