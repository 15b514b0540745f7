#include "dom/html_parser/tag.h"

#include <algorithm>

namespace askew::dom::html_parser {
namespace {

// In the order of Tag, which is alphabetical.
// clang-format off
constexpr std::string_view kTagNames[] = {
    "a", "address", "applet", "area", "article", "aside", "b", "base", "basefont", "bgsound", "big",
    "blockquote", "body", "br", "button", "caption", "center", "code", "col", "colgroup", "dd",
    "details", "dialog", "dir", "div", "dl", "dt", "em", "embed", "fieldset", "figcaption",
    "figure", "font", "footer", "form", "frame", "frameset", "h1", "h2", "h3", "h4", "h5", "h6",
    "head", "header", "hgroup", "hr", "html", "i", "iframe", "image", "img", "input", "keygen",
    "li", "link", "listing", "main", "marquee", "math", "menu", "meta", "nav", "nobr", "noembed",
    "noframes", "noscript", "object", "ol", "optgroup", "option", "p", "param", "plaintext", "pre",
    "rb", "rp", "rt", "rtc", "ruby", "s", "script", "search", "section", "select", "small",
    "source", "span", "strike", "strong", "style", "sub", "summary", "sup", "svg", "table", "tbody",
    "td", "template", "textarea", "tfoot", "th", "thead", "title", "tr", "track", "tt", "u", "ul",
    "var", "wbr", "xmp",
};
// clang-format on
static_assert(std::size(kTagNames) == static_cast<std::size_t>(Tag::Xmp) + 1);
static_assert(std::ranges::is_sorted(kTagNames));

}  // namespace

Tag tag_named(std::string_view lower_case_name) {
  const auto* found = std::ranges::lower_bound(kTagNames, lower_case_name);
  if (found == std::end(kTagNames) || *found != lower_case_name) return Tag::Other;
  return static_cast<Tag>(found - kTagNames);
}

std::string_view name_of(Tag tag) {
  return tag <= Tag::Xmp ? kTagNames[static_cast<std::size_t>(tag)] : "";
}

}  // namespace askew::dom::html_parser
