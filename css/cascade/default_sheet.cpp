#include "css/cascade/default_sheet.h"

#include <algorithm>
#include <unordered_set>

#include "base/word_list.h"

// The rules follow https://html.spec.whatwg.org/multipage/rendering.html and
// https://svgwg.org/svg2-draft/styling.html#UAStyleSheet, with the values that Chromium computes
// wherever those leave a choice.
namespace askew::css {
namespace {

constexpr std::string_view kCore = R"css(
@namespace "http://www.w3.org/1999/xhtml";
@namespace svg "http://www.w3.org/2000/svg";
head, link, meta, title, base, style, script, template, area, basefont, datalist, noembed, noframes,
param, rp, [hidden] { display: none }
html, body, div, p, h1, h2, h3, h4, h5, h6, article, aside, footer, form, header, hgroup, main, nav,
search, section { display: block }
body { margin: 8px }
p { margin-block: 1em }
h1 { font-size: 2em; margin-block: .67em }
h2 { font-size: 1.5em; margin-block: .83em }
h3 { font-size: 1.17em; margin-block: 1em }
h4 { margin-block: 1.33em }
h5 { font-size: .83em; margin-block: 1.67em }
h6 { font-size: .67em; margin-block: 2.33em }
h1, h2, h3, h4, h5, h6 { font-weight: bold }
b, strong { font-weight: bolder }
i, em { font-style: italic }
a:any-link { color: -webkit-link; text-decoration-line: underline; cursor: pointer }
a:visited { color: visitedtext }
a:any-link:active { color: -webkit-activelink }
label { cursor: default }
[popover] {
  position: fixed; inset: 0; width: fit-content; height: fit-content; margin: auto; border: solid;
  padding: .25em; overflow: auto; color: CanvasText; background-color: Canvas;
}
[popover]:not(:popover-open):not(dialog[open]) { display: none }
[popover], dialog { overlay: none !important }
[popover]:popover-open, dialog:modal { overlay: auto !important }
::backdrop { display: block; position: fixed; inset: 0 }
[popover]:popover-open::backdrop { pointer-events: none !important }
[dir] { unicode-bidi: isolate }
*|*::marker { unicode-bidi: isolate; white-space: pre; text-transform: none; text-indent: 0 }
)css";

constexpr std::string_view kText = R"css(
address, blockquote, center, figure, figcaption, hr, listing, plaintext, pre, xmp { display: block }
blockquote, figure { margin-block: 1em; margin-inline: 40px }
listing, plaintext, pre, xmp { font-family: monospace; white-space: pre; margin-block: 1em }
code, kbd, samp, tt { font-family: monospace }
address, cite, dfn, var { font-style: italic }
center { text-align: -webkit-center }
hr { color: gray; border-style: inset; border-width: 1px; overflow: hidden }
hr { margin-block: .5em; margin-inline: auto }
big { font-size: larger }
small, sub, sup { font-size: smaller }
sub { vertical-align: sub }
sup { vertical-align: super }
u, ins { text-decoration-line: underline }
s, strike, del { text-decoration-line: line-through }
abbr[title], acronym[title] { text-decoration: underline dotted }
mark { background-color: yellow; color: black }
q::before { content: open-quote }
q::after { content: close-quote }
nobr { white-space: nowrap }
bdi, output { unicode-bidi: isolate }
bdo, bdo[dir] { unicode-bidi: isolate-override }
rt { font-size: 50% }
slot { display: contents }
marquee { display: inline-block; width: 100%; overflow: hidden; white-space: nowrap }
)css";

constexpr std::string_view kLists = R"css(
dd, dir, dl, dt, menu, ol, ul { display: block }
li { display: list-item }
dir, dl, menu, ol, ul { margin-block: 1em }
dir, menu, ol, ul { padding-inline-start: 40px; list-style-type: disc }
dd { margin-inline-start: 40px }
ol { list-style-type: decimal }
:is(dir, dl, menu, ol, ul) :is(dir, dl, menu, ol, ul) { margin-block: 0 }
:is(dir, menu, ol, ul) :is(dir, menu, ul) { list-style-type: circle }
:is(dir, menu, ol, ul) :is(dir, menu, ol, ul) :is(dir, menu, ul) { list-style-type: square }
)css";

constexpr std::string_view kTables = R"css(
table {
  display: table; box-sizing: border-box; border-spacing: 2px; border-collapse: separate;
  text-indent: 0;
}
caption { display: table-caption; text-align: -webkit-center }
colgroup { display: table-column-group }
col { display: table-column }
thead { display: table-header-group }
tbody { display: table-row-group }
tfoot { display: table-footer-group }
tr { display: table-row }
td, th { display: table-cell; padding: 1px }
th { font-weight: bold }
thead, tbody, tfoot, table > tr { vertical-align: middle }
tr, td, th { vertical-align: inherit }
thead, tbody, tfoot, tr { border-color: inherit }
)css";

constexpr std::string_view kEmbeddedRules = R"css(
img, video, canvas { overflow: clip }
video { object-fit: contain }
iframe { border: 2px inset }
iframe, embed, object { overflow: clip !important }
audio:not([controls]) { display: none !important }
)css";

constexpr std::string_view kControls = R"css(
input, button, select, textarea {
  display: inline-block; appearance: auto; color: black; font: 13.333333px Arial;
  letter-spacing: normal; word-spacing: normal; text-align: start; text-indent: 0;
  text-shadow: none; text-transform: none;
}
input { border: 2px inset #767676; background-color: white; cursor: text }
input { padding-block: 1px; padding-inline: 2px }
input { overflow: clip }
input[type=hidden] { display: none !important }
input[type=search] { box-sizing: border-box }
button, input:is([type=button], [type=submit], [type=reset]) {
  padding-block: 1px; padding-inline: 6px;
  box-sizing: border-box; border: 2px outset black; background-color: #efefef;
  text-align: center; cursor: default;
}
input:is([type=button], [type=submit], [type=reset]) { white-space: pre }
input:is([type=checkbox], [type=radio], [type=range], [type=file], [type=image]) {
  padding: 0; border: initial; background-color: transparent; cursor: default;
}
input:is([type=checkbox], [type=radio], [type=range]) { overflow: visible }
input[type=checkbox] { box-sizing: border-box; margin: 3px 3px 3px 4px }
input[type=radio] { box-sizing: border-box; margin: 3px 3px 0 5px }
input[type=range] { margin: 2px; color: #101010; background-color: white }
input:is([type=file], [type=image]) { appearance: none; color: inherit }
input[type=color] {
  box-sizing: border-box; width: 50px; height: 27px; border: 1px solid black;
  background-color: #efefef; cursor: default;
}
select {
  box-sizing: border-box; border: 1px solid #767676; background-color: #efefef; white-space: pre;
  cursor: default;
}
option, optgroup { display: block; font-weight: normal }
option { padding: 0 2px 1px; white-space: nowrap; min-height: 1.2em }
textarea {
  padding: 2px; border: 1px solid #767676; background-color: white; font-family: monospace;
  white-space: pre-wrap; overflow-wrap: break-word; overflow: auto; cursor: text;
}
input:disabled, textarea:disabled { color: #545454; cursor: default }
textarea:disabled, input:disabled:not([type=checkbox], [type=radio], [type=range], [type=file]) {
  background-color: #efefef4d; border-color: #7676764d;
}
button:disabled, input:is([type=button], [type=submit], [type=reset]):disabled:disabled {
  color: #1010104d; background-color: #efefef4d; border-color: #7676764d;
}
::placeholder { color: #757575 }
input:focus-visible, textarea:focus-visible { outline: auto 1px #101010 }
)css";

constexpr std::string_view kWidgets = R"css(
fieldset {
  display: block; margin-inline: 2px; padding-block: .35em .625em; padding-inline: .75em;
  border: 2px groove #efefef; min-inline-size: min-content;
}
legend { display: block; padding-inline: 2px }
details, summary { display: block }
details > summary:first-of-type {
  display: list-item; counter-increment: list-item 0; list-style: disclosure-closed inside;
}
details[open] > summary:first-of-type { list-style-type: disclosure-open }
details::details-content { display: block }
dialog {
  display: none; position: absolute; inset-inline: 0; width: fit-content; height: fit-content;
  margin: auto; border: solid; padding: 1em; background-color: Canvas; color: CanvasText;
}
dialog[open], dialog:popover-open { display: block }
dialog:modal {
  position: fixed; inset-block: 0; max-width: calc(100% - 6px - 2em);
  max-height: calc(100% - 6px - 2em); overflow: auto; visibility: visible;
}
dialog:modal::backdrop { background-color: rgb(0 0 0 / .1) }
meter, progress {
  display: inline-block; appearance: auto; box-sizing: border-box; block-size: 1em;
  vertical-align: -.2em;
}
meter { inline-size: 5em }
progress { inline-size: 10em }
)css";

// The children of <use> are not drawn. The copy of its target has no parent that a selector sees.
constexpr std::string_view kSvg = R"css(
svg|* { transform-origin: 0 0 }
svg|svg:root, *|*:not(svg|*) > svg|svg, svg|foreignObject > svg|svg { transform-origin: 50% 50% }
svg|svg:not(:root), svg|symbol, svg|image, svg|marker, svg|pattern, svg|foreignObject {
  overflow: hidden;
}
svg|text, svg|foreignObject { display: block }
svg|text { white-space: nowrap }
svg|text[xml\:space=preserve], svg|*[xml\:space=preserve] svg|text { white-space: pre }
svg|style, svg|script, svg|title, svg|desc, svg|metadata, svg|use > svg|* { display: none !important }
svg|a:any-link { cursor: pointer }
)css";

constexpr std::string_view kQuirks = R"css(
form { margin-bottom: 1em }
table {
  font-weight: initial; font-style: initial; font-variant-caps: initial; font-size: initial;
  line-height: initial; white-space: initial; text-align: initial;
}
input:not([type=image]), textarea { box-sizing: border-box }
li { list-style-position: inside }
:is(dir, menu, ol, ul) li { list-style-position: unset }
li :is(dir, menu, ol, ul) { list-style-position: outside }
img[align=left] { margin-right: 3px }
img[align=right] { margin-left: 3px }
:is(body, td, th) > :is(blockquote, dir, dl, h1, h2, h3, h4, h5, h6, listing, menu, ol, p, plaintext,
                        pre, ul, xmp):-askew-first-content { margin-top: 0 }
:is(td, th) > :is(blockquote, dir, dl, h1, h2, h3, h4, h5, h6, listing, menu, ol, p, plaintext, pre,
                  ul, xmp):last-child { margin-bottom: 0 }
)css";

struct Part {
  WordList tags;
  std::string_view rules;
};

constexpr Part kParts[] = {
    {{"address blockquote center figure figcaption hr listing plaintext pre xmp code kbd samp tt "
      "cite dfn var big small sub sup u ins s strike del abbr acronym mark q nobr bdi output bdo "
      "rt slot marquee"},
     kText},
    {{"dd dir dl dt menu ol ul li"}, kLists},
    {{"table caption colgroup col thead tbody tfoot tr td th"}, kTables},
    {{"img video canvas iframe embed object audio"}, kEmbeddedRules},
    {{"input button select textarea option optgroup"}, kControls},
    {{"fieldset legend details summary dialog meter progress"}, kWidgets},
    {{"svg"}, kSvg},
};

}  // namespace

std::string default_sheet_for(const dom::Document& document) {
  std::unordered_set<std::string_view> tags;
  for (const auto& element : document.elements) tags.insert(element->tag);

  std::string sheet(kCore);
  for (const Part& part : kParts) {
    if (std::ranges::any_of(tags, [&](std::string_view tag) { return part.tags.contains(tag); })) {
      sheet += part.rules;
    }
  }
  if (document.quirks == dom::QuirksMode::Quirks) sheet += kQuirks;
  return sheet;
}

}  // namespace askew::css
