#pragma once

#include <memory>
#include <unordered_map>

#include "css/cascade/declaration_parser.h"
#include "css/cascade/rule_finder.h"
#include "dom/url.h"

namespace askew::css {

// The other files that a page's <use> elements copy from. A copy inherits from its <use>, but is
// matched against the style sheets of its own file, not those of the page.
// https://svgwg.org/svg2-draft/struct.html#UseStyleInheritance
class ExternalDocuments {
 public:
  ExternalDocuments(dom::Resources& resources, DeclarationParser& parser,
                    const Environment& environment)
      : resources_(resources), parser_(parser), environment_(environment) {}

  // Null, with a warning, if it cannot be read.
  const dom::Document* load(const dom::Url& url, const SourceLocation& from);
  // Null for an element of the page itself.
  RuleFinder* finder_for(const dom::Element& element) const;
  bool test_media_again();  // See test_media().

 private:
  struct Sheets {
    std::unique_ptr<RuleSet> rules;
    std::unique_ptr<RuleFinder> finder;
  };

  dom::Resources& resources_;
  DeclarationParser& parser_;
  const Environment& environment_;
  std::unordered_map<const dom::Element*, Sheets> by_root_;
};

}  // namespace askew::css
