#include "base/text.h"
#include "base/word_list.h"
#include "css/cascade/attribute_hints.h"
#include "css/cascade/image_source.h"
#include "css/cascade/legacy_values.h"
#include "css/syntax/token.h"
#include "dom/html/attributes.h"
#include "dom/html/directionality.h"
#include "dom/html/forms.h"

namespace askew::css {
namespace {

using dom::Element;
using Value = std::optional<std::string>;

Value as_written(std::string_view text) { return std::string(text); }

Value non_zero_dimension(std::string_view text) {
  Value dimension = legacy_dimension(text);
  if (dimension == "0px" || dimension == "0%") return std::nullopt;
  return dimension;
}

Value image_url(std::string_view text) {
  if (trim(text).empty()) return std::nullopt;
  const Token url{.type = Token::Type::Url, .text = std::string(trim(text))};
  return serialize({&url, 1});
}

Value block_alignment(std::string_view text) {
  const std::string side = ascii_lower(text);
  if (side == "middle") return "-webkit-center";
  return WordList{"left right center"}.contains(side) ? "-webkit-" + side : side;
}

Value float_side(std::string_view text) {
  const std::string side = ascii_lower(text);
  return WordList{"left right"}.contains(side) ? Value(side) : std::nullopt;
}

Value inline_alignment(std::string_view text) {
  const std::string place = ascii_lower(text);
  if (WordList{"middle center absmiddle abscenter"}.contains(place)) return "middle";
  if (WordList{"top left right"}.contains(place)) return "top";
  if (place == "texttop") return "text-top";
  return place == "absbottom" ? Value("bottom") : std::nullopt;
}

Value clear_side(std::string_view text) {
  return equals_ignoring_case(text, "all") ? "both" : as_written(text);
}

Value list_type(std::string_view text) {
  if (text == "1") return "decimal";
  if (text == "a") return "lower-alpha";
  if (text == "A") return "upper-alpha";
  if (text == "i") return "lower-roman";
  if (text == "I") return "upper-roman";
  return WordList{"none disc circle square"}.contains(ascii_lower(text)) ? as_written(text)
                                                                         : std::nullopt;
}

Value solid_border(std::string_view text) { return legacy_pixels(text).value_or("0") + " solid"; }
Value no_wrapping(std::string_view /*text*/) { return "nowrap"; }

Value preserved_wrapping(std::string_view /*text*/) { return "pre-wrap"; }

Value textarea_wrapping(std::string_view text) {
  return equals_ignoring_case(text, "off") ? Value("pre") : std::nullopt;
}

Value editable_wrapping(std::string_view text) {
  return equals_ignoring_case(text, "false") ? std::nullopt : Value("break-word");
}

Value frame_border(std::string_view text) {
  return legacy_integer(text).value_or(0) == 0 ? Value("0") : std::nullopt;
}

// An attribute that stands for one property, whatever else the element has.
struct Mapping {
  std::string_view attribute;
  WordList tags;  // Empty for all.
  std::string_view property;
  Value (*convert)(std::string_view);
};

constexpr WordList kEmbedded{"img iframe embed object video marquee"};
constexpr WordList kTableParts{"thead tbody tfoot tr td th col colgroup"};
constexpr WordList kPlainBlocks{
    "h1 h2 h3 h4 h5 h6 address article aside blockquote body dd details dl dt fieldset figcaption "
    "figure footer form header li main nav ol pre section summary ul"};
constexpr WordList kWithBackground{"body table thead tbody tfoot tr td th marquee"};

constexpr Mapping kMappings[] = {
    {"dir", {}, "direction", as_written},
    {"width", kEmbedded, "width", legacy_dimension},
    {"width", {"hr col colgroup"}, "width", legacy_dimension},
    {"width", {"table td th"}, "width", non_zero_dimension},
    {"height", kEmbedded, "height", legacy_dimension},
    {"height", {"table thead tbody tfoot tr td th"}, "height", non_zero_dimension},
    {"hspace", kEmbedded, "margin-inline", legacy_dimension},
    {"vspace", kEmbedded, "margin-block", legacy_dimension},
    {"align", kEmbedded, "float", float_side},
    {"align", kEmbedded, "vertical-align", inline_alignment},
    {"align", {"table"}, "float", float_side},
    {"align", {"div p"}, "text-align", block_alignment},
    {"align", kTableParts, "text-align", block_alignment},
    {"align", kPlainBlocks, "text-align", as_written},
    {"align", {"caption"}, "caption-side", as_written},
    {"valign", kTableParts, "vertical-align", as_written},
    {"nowrap", {"td th"}, "white-space", no_wrapping},
    {"cellspacing", {"table"}, "border-spacing", legacy_pixels},
    {"bordercolor", {"table"}, "border-color", legacy_color},
    {"border", {"img object"}, "border", solid_border},
    {"frameborder", {"iframe"}, "border-width", frame_border},
    {"bgcolor", kWithBackground, "background-color", legacy_color},
    {"background", kWithBackground, "background-image", image_url},
    {"text", {"body"}, "color", legacy_color},
    {"marginwidth", {"body"}, "margin-inline", legacy_pixels},
    {"leftmargin", {"body"}, "margin-inline", legacy_pixels},
    {"marginheight", {"body"}, "margin-block", legacy_pixels},
    {"topmargin", {"body"}, "margin-block", legacy_pixels},
    {"color", {"font hr"}, "color", legacy_color},
    {"face", {"font"}, "font-family", as_written},
    {"size", {"font"}, "font-size", legacy_font_size},
    {"wrap", {"pre"}, "white-space", preserved_wrapping},
    {"wrap", {"textarea"}, "white-space", textarea_wrapping},
    {"contenteditable", {}, "overflow-wrap", editable_wrapping},
    {"align", {"legend"}, "justify-self", as_written},
    {"clear", {"br"}, "clear", clear_side},
    {"type", {"ol ul li"}, "list-style-type", list_type},
};

int table_border(const Element& table) {
  const std::optional<std::string_view> border = table.attribute("border");
  return border ? legacy_integer(*border).value_or(1) : 0;
}

// The border styles, from the top clockwise, for a value of `frame`.
Value frame_styles(std::string_view frame) {
  if (frame == "void") return "hidden";
  if (frame == "above") return "solid hidden hidden";
  if (frame == "below") return "hidden hidden solid";
  if (frame == "hsides") return "solid hidden";
  if (frame == "vsides") return "hidden solid";
  if (frame == "lhs") return "hidden hidden hidden solid";
  if (frame == "rhs") return "hidden solid hidden hidden";
  return frame == "box" || frame == "border" ? Value("solid") : std::nullopt;
}

void add_table_hints(const Element& table, std::vector<Hint>& hints) {
  if (keyword_attribute(table, "align") == "center") hints.push_back({"margin-inline", "auto"});
  if (WordList{"none groups rows cols all"}.contains(keyword_attribute(table, "rules"))) {
    hints.push_back({"border-collapse", "collapse"});
    hints.push_back({"border-style", "hidden"});
  }
  const int border = table_border(table);
  if (border > 0) {
    hints.push_back({"border-width", std::to_string(border) + "px"});
    hints.push_back({"border-style", table.has_attribute("bordercolor") ? "solid" : "outset"});
  }
  if (const Value styles = frame_styles(keyword_attribute(table, "frame"))) {
    if (border == 0) hints.push_back({"border-width", "thin"});
    hints.push_back({"border-style", *styles});
  }
}

void add_cell_hints(const Element& cell, std::vector<Hint>& hints) {
  const Element* table = cell.parent;
  while (table && !table->is_html("table")) table = table->parent;
  if (!table) return;
  if (const Value padding = legacy_pixels(table->attribute("cellpadding").value_or(""))) {
    hints.push_back({"padding", *padding});
  }
  const std::string rules = keyword_attribute(*table, "rules");
  if (WordList{"rows cols all"}.contains(rules)) {
    if (rules != "cols") hints.push_back({"border-block", "1px solid"});
    if (rules != "rows") hints.push_back({"border-inline", "1px solid"});
  } else if (rules.empty() && table_border(*table) > 0) {
    hints.push_back({"border", table->has_attribute("bordercolor") ? "1px solid" : "1px inset"});
  } else {
    return;
  }
  hints.push_back({"border-color", "inherit"});
}

void add_group_hints(const Element& group, std::vector<Hint>& hints) {
  if (!group.parent || keyword_attribute(*group.parent, "rules") != "groups") return;
  hints.push_back({group.is_html("colgroup") ? "border-inline" : "border-block", "thin solid"});
  hints.push_back({"border-color", "inherit"});
}

// <body> can give the colour of every link.
void add_link_hints(const Element& link, std::vector<Hint>& hints) {
  const Element* body = link.href() ? closest_ancestor(link, "body") : nullptr;
  const auto color = body ? body->attribute(link.href()->empty() ? "vlink" : "link") : std::nullopt;
  if (Value value = color ? legacy_color(*color) : std::nullopt) {
    hints.push_back({"color", std::move(*value)});
  }
}

void add_rule_hints(const Element& rule, std::vector<Hint>& hints) {
  const std::string align = keyword_attribute(rule, "align");
  if (align == "left") hints.push_back({"margin-left", "0"});
  if (align == "right") hints.push_back({"margin-right", "0"});
  if (rule.has_attribute("color") || rule.has_attribute("noshade")) {
    hints.push_back({"border-style", "solid"});
    hints.push_back({"background-color", "currentcolor"});
  }
  if (const std::optional<int> size = legacy_integer(rule.attribute("size").value_or(""))) {
    hints.push_back(*size > 1 ? Hint{"height", std::to_string(*size - 2) + "px"}
                              : Hint{"border-bottom-width", "0"});
  }
}

void add_language_hint(const Element& element, dom::Syntax syntax, std::vector<Hint>& hints) {
  const std::optional<std::string_view> language = language_attribute(element, syntax);
  if (!language) return;
  const Token tag{.type = Token::Type::String, .text = std::string(trim(*language))};
  hints.push_back({"-webkit-locale", serialize({&tag, 1})});
}

void add_aspect_ratio(const Element& element, std::vector<Hint>& hints) {
  const Value width = legacy_dimension(element.attribute("width").value_or(""));
  const Value height = legacy_dimension(element.attribute("height").value_or(""));
  if (!width || !height || !width->ends_with("px") || !height->ends_with("px")) return;
  const auto number = [](const std::string& pixels) { return pixels.substr(0, pixels.size() - 2); };
  hints.push_back({"aspect-ratio", "auto " + number(*width) + "/" + number(*height)});
}

}  // namespace

// https://html.spec.whatwg.org/multipage/embedded-content.html#concept-img-dimension-attribute-source
std::vector<Hint> picture_hints(const Element& element, const Environment& environment) {
  if (!element.is_html("img") || !element.parent || !element.parent->is_html("picture")) return {};
  const Element* source = select_image_source(element, environment).source;
  if (!source || (!source->has_attribute("width") && !source->has_attribute("height"))) return {};
  std::vector<Hint> hints{{"aspect-ratio", "auto"}};
  for (const std::string_view side : {"width", "height"}) {
    hints.push_back(
        {side, legacy_dimension(source->attribute(side).value_or("")).value_or("auto")});
  }
  add_aspect_ratio(*source, hints);
  return hints;
}

std::vector<Hint> html_hints(const Element& element, dom::Syntax syntax) {
  std::vector<Hint> hints;
  add_language_hint(element, syntax, hints);
  if (element.ns != dom::Namespace::Html) return hints;
  const std::string_view tag =
      input_type(element) == dom::InputType::Image ? "img" : std::string_view{element.tag};
  for (const dom::Attribute& attribute : element.attributes) {
    for (const Mapping& mapping : kMappings) {
      if (mapping.attribute != attribute.name) continue;
      if (!mapping.tags.words.empty() && !mapping.tags.contains(tag)) continue;
      if (Value value = mapping.convert(attribute.value)) {
        hints.push_back({mapping.property, std::move(*value)});
      }
    }
  }
  if (dom::has_automatic_direction(element)) {
    hints.push_back({"direction", dom::is_right_to_left(element) ? "rtl" : "ltr"});
    if (tag == "pre" || tag == "textarea") hints.push_back({"unicode-bidi", "plaintext"});
  }
  if (tag == "table") add_table_hints(element, hints);
  if (tag == "td" || tag == "th") add_cell_hints(element, hints);
  if (tag == "tbody" || tag == "thead" || tag == "tfoot" || tag == "colgroup") {
    add_group_hints(element, hints);
  }
  if (tag == "a") add_link_hints(element, hints);
  if (tag == "hr") add_rule_hints(element, hints);
  if (tag == "img" || tag == "video") add_aspect_ratio(element, hints);
  return hints;
}

}  // namespace askew::css
