// SVG and MathML inside HTML.

#include <algorithm>
#include <span>

#include "base/text.h"
#include "dom/html_parser/tree_builder.h"

namespace askew::dom::html_parser {
namespace {

// The tokenizer gives names in lower case. These are the ones that are spelt otherwise.
// clang-format off
constexpr std::string_view kSvgElementNames[] = {
    "altGlyph", "altGlyphDef", "altGlyphItem", "animateColor", "animateMotion", "animateTransform",
    "clipPath", "feBlend", "feColorMatrix", "feComponentTransfer", "feComposite",
    "feConvolveMatrix", "feDiffuseLighting", "feDisplacementMap", "feDistantLight", "feDropShadow",
    "feFlood", "feFuncA", "feFuncB", "feFuncG", "feFuncR", "feGaussianBlur", "feImage", "feMerge",
    "feMergeNode", "feMorphology", "feOffset", "fePointLight", "feSpecularLighting", "feSpotLight",
    "feTile", "feTurbulence", "foreignObject", "glyphRef", "linearGradient", "radialGradient",
    "textPath"};
constexpr std::string_view kSvgAttributeNames[] = {
    "attributeName", "attributeType", "baseFrequency", "baseProfile", "calcMode", "clipPathUnits",
    "diffuseConstant", "edgeMode", "filterUnits", "glyphRef", "gradientTransform", "gradientUnits",
    "kernelMatrix", "kernelUnitLength", "keyPoints", "keySplines", "keyTimes", "lengthAdjust",
    "limitingConeAngle", "markerHeight", "markerUnits", "markerWidth", "maskContentUnits",
    "maskUnits", "numOctaves", "pathLength", "patternContentUnits", "patternTransform",
    "patternUnits", "pointsAtX", "pointsAtY", "pointsAtZ", "preserveAlpha", "preserveAspectRatio",
    "primitiveUnits", "refX", "refY", "repeatCount", "repeatDur", "requiredExtensions",
    "requiredFeatures", "specularConstant", "specularExponent", "spreadMethod", "startOffset",
    "stdDeviation", "stitchTiles", "surfaceScale", "systemLanguage", "tableValues", "targetX",
    "targetY", "textLength", "viewBox", "viewTarget", "xChannelSelector", "yChannelSelector",
    "zoomAndPan"};
constexpr std::string_view kMathAttributeNames[] = {"definitionURL"};

// HTML's start tags that close any foreign elements round them.
constexpr TagSet kBreakoutTags = kHeadings | TagSet{
    B, Big, Blockquote, Body, Br, Center, Code, Dd, Div, Dl, Dt, Em, Embed, Head, Hr, I, Img, Li,
    Listing, Menu, Meta, Nobr, Ol, P, Pre, Ruby, S, Small, Span, Strong, Strike, Sub, Sup, Table,
    Tt, U, Ul, Var};
// clang-format on

void adjust_case(std::string& name, std::span<const std::string_view> spellings) {
  const auto found = std::ranges::find_if(spellings, [&](std::string_view spelling) {
    return spelling.size() == name.size() && equals_ignoring_case(spelling, name);
  });
  if (found != spellings.end()) name = *found;
}

// https://html.spec.whatwg.org/multipage/parsing.html#html-integration-point
Tag foreign_tag(Namespace ns, const Token& token) {
  const std::string& name = token.name;
  if (ns == Namespace::Svg) {
    const bool holds_html = name == "foreignobject" || name == "desc" || name == "title";
    return holds_html ? HtmlIntegrationPoint : Other;
  }
  if (name == "annotation-xml") {
    const std::string encoding = ascii_lower(token.attribute("encoding").value_or(""));
    const bool holds_html = encoding == "text/html" || encoding == "application/xhtml+xml";
    return holds_html ? HtmlIntegrationPoint : AnnotationXml;
  }
  const bool holds_text =
      name == "mi" || name == "mo" || name == "mn" || name == "ms" || name == "mtext";
  return holds_text ? MathTextIntegrationPoint : Other;
}

bool breaks_out_of_foreign_content(const Token& token) {
  if (token.is_start(Font)) {
    return token.attribute("color") || token.attribute("face") || token.attribute("size");
  }
  return token.is_start_among(kBreakoutTags) || token.is_end_among({Br, P});
}

bool takes_html_content(const Node& node) {
  return node.ns == Namespace::Html || node.tag == HtmlIntegrationPoint ||
         node.tag == MathTextIntegrationPoint;
}

}  // namespace

// https://html.spec.whatwg.org/multipage/parsing.html#tree-construction-dispatcher
bool TreeBuilder::is_for_foreign_content() const {
  if (open_.size() == 0 || open_.current().ns == Namespace::Html) return false;
  const Node& node = open_.current();
  switch (token_.type) {
    case Token::Type::Characters: return !takes_html_content(node);
    case Token::Type::StartTag:
      if (node.tag == MathTextIntegrationPoint) {
        return token_.name == "mglyph" || token_.name == "malignmark";
      }
      return node.tag == AnnotationXml ? token_.tag != Svg : node.tag != HtmlIntegrationPoint;
    default: return token_.type == Token::Type::EndTag;
  }
}

// https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-inforeign
TreeBuilder::Next TreeBuilder::in_foreign_content() {
  if (token_.type == Token::Type::Characters) {
    std::string text(token_.characters);
    is_frameset_ok_ &= std::ranges::all_of(text, [](char c) { return !c || is_ascii_space(c); });
    replace_nulls(text);
    insert_text(text);
    return Next::Token;
  }
  if (breaks_out_of_foreign_content(token_)) {
    while (!takes_html_content(open_.current())) open_.pop();
    return process_in(mode_);
  }
  if (token_.type == Token::Type::StartTag) {
    open_foreign_element(open_.current().ns);
    return Next::Token;
  }
  for (std::size_t index = open_.size() - 1; open_[index].ns != Namespace::Html; --index) {
    if (!equals_ignoring_case(open_[index].data, token_.name)) continue;
    open_.pop_through(open_[index]);
    return Next::Token;
  }
  return process_in(mode_);
}

void TreeBuilder::open_foreign_element(Namespace ns) {
  const Tag tag = foreign_tag(ns, token_);
  Node& element = open_element();
  element.tag = tag;
  element.ns = ns;
  if (ns == Namespace::Svg) adjust_case(element.data, kSvgElementNames);
  for (Attribute& attribute : element.attributes) {
    if (ns == Namespace::Svg) adjust_case(attribute.name, kSvgAttributeNames);
    if (ns == Namespace::MathMl) adjust_case(attribute.name, kMathAttributeNames);
  }
  if (token_.is_self_closing) open_.pop();
}

}  // namespace askew::dom::html_parser
