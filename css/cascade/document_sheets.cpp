#include "css/cascade/document_sheets.h"

#include <algorithm>
#include <utility>

#include "base/text.h"
#include "css/cascade/conditions.h"
#include "css/cascade/default_sheet.h"
#include "css/cascade/sheet_parser.h"
#include "css/values/color_parse.h"
#include "dom/resources.h"

namespace askew::css {
namespace {

using dom::Element;

bool has_css_type(const Element& element) {
  const std::string_view type = split(element.attribute("type").value_or(""), ';').front();
  return type.empty() || equals_ignoring_case(type, "text/css");
}

bool links_style_sheet(const Element& element) {
  if (!element.is_html("link") || element.has_attribute("disabled")) return false;
  const std::string rel = ascii_lower(element.attribute("rel").value_or(""));
  const std::vector<std::string_view> words = split_at_spaces(rel);
  return std::ranges::count(words, "stylesheet") > 0 &&
         std::ranges::count(words, "alternate") == 0 &&
         !trim(element.attribute("href").value_or("")).empty();
}

// A <script> of any other type only holds data.
bool is_program(const Element& element) {
  if (element.tag != "script") return false;
  const std::string type = ascii_lower(trim(element.attribute("type").value_or("")));
  return type.empty() || type == "module" || type.ends_with("script");
}

// https://html.spec.whatwg.org/multipage/semantics.html#meta-color-scheme
SupportedSchemes page_schemes_of(const dom::Document& document) {
  for (const auto& element : document.elements) {
    if (!element->is_html("meta") ||
        !equals_ignoring_case(element->attribute("name").value_or(""), "color-scheme")) {
      continue;
    }
    const std::vector<Token> tokens =
        tokenize(element->attribute("content").value_or(""), document.file);
    TokenStream in(tokens);
    const std::optional<SupportedSchemes> schemes = parse_color_scheme(in, {});
    if (schemes && in.at_end()) return *schemes;
  }
  return {};
}

}  // namespace

CssSource source_of(const dom::Document& document) {
  const bool is_quirky = document.quirks == dom::QuirksMode::Quirks;
  return {document.file, std::make_shared<std::string>(document.base),
          is_quirky ? ValueSyntax::Quirks : ValueSyntax::Css};
}

std::unique_ptr<RuleSet> load_style_sheets(const dom::Document& document,
                                           std::string_view extra_css, dom::Resources& resources,
                                           DeclarationParser& declarations) {
  auto rules = std::make_unique<RuleSet>();
  SheetParser parser(document, resources, declarations, *rules);
  const CssSource source = source_of(document);
  parser.add_text(default_sheet_for(document), {"default", source.base, ValueSyntax::Css, true}, 1);

  for (const std::string& href : document.linked_style_sheets) parser.add_link(href, source, 1);
  for (const auto& element : document.elements) {
    parser.set_owner(element.get());
    const auto media = [&] { return element->attribute("media").value_or(""); };
    if ((element->is_html("style") || element->is_svg("style")) && has_css_type(*element)) {
      parser.add_text(element->text_content(), source, element->line, media());
    } else if (links_style_sheet(*element) && has_css_type(*element)) {
      parser.add_link(element->attribute("href").value_or(""), source, element->line, media());
    } else if (is_program(*element)) {
      resources.warnings().add(document.location_of(*element), "scripts are not run",
                               WarningKind::Script);
    }
  }
  rules->page_schemes = page_schemes_of(document);
  parser.set_owner(nullptr);
  parser.add_text(extra_css, {"extra CSS", source.base}, 1);
  return rules;
}

bool test_media(RuleSet& rules, const Environment& environment) {
  bool has_changed = false;
  for (MediaCondition& media : rules.media) {
    const bool holds =
        (!media.outer || media.outer->holds) && media_matches(media.queries, environment);
    has_changed |= std::exchange(media.holds, holds) != holds;
  }
  return has_changed;
}

}  // namespace askew::css
