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
param, rp, [hidden]:where(:not([hidden=until-found i])) { display: none }
[hidden=until-found i] { content-visibility: hidden }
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
a:focus-visible, button:focus-visible, input:focus-visible, select:focus-visible,
textarea:focus-visible, summary:focus-visible, dialog:focus-visible, [tabindex]:focus-visible,
[contenteditable]:focus-visible { outline: auto 1px -webkit-focus-ring-color }
a:focus-visible { outline-offset: 1px }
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
mark { background-color: Mark; color: MarkText }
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
input, button, select, textarea, ::file-selector-button {
  display: inline-block; appearance: auto; color: FieldText; font: 13.333333px Arial;
  letter-spacing: normal; word-spacing: normal; text-align: start; text-indent: 0;
  text-shadow: none; text-transform: none;
}
input {
  padding-block: 1px; padding-inline: 2px; border: 2px inset light-dark(#767676, #858585);
  background-color: Field; cursor: text;
}
input:not([type=checkbox], [type=radio], [type=range]) { overflow: clip !important }
/* So that the text can follow the caret. */
input:not([type=checkbox], [type=radio], [type=range]):focus { overflow: hidden !important }
input[type=hidden] { display: none !important }
input[type=search] { box-sizing: border-box }
button, input:is([type=button], [type=submit], [type=reset]), ::file-selector-button {
  box-sizing: border-box; padding-block: 1px; padding-inline: 6px; border: 2px outset ButtonBorder;
  background-color: ButtonFace; color: ButtonText; text-align: center; cursor: default;
}
input:is([type=checkbox], [type=radio], [type=range], [type=file], [type=image]) {
  padding: 0; border: initial; background-color: transparent; cursor: default;
}
input[type=checkbox] { box-sizing: border-box; margin: 3px 3px 3px 4px }
input[type=radio] { box-sizing: border-box; margin: 3px 3px 0 5px }
input:is([type=checkbox], [type=radio]):focus-visible { outline-offset: 2px }
input[type=range] { margin: 2px; color: #9d968e; background-color: Field }
input:is([type=file], [type=image]) { appearance: none; color: inherit }
input[type=file] { text-overflow: ellipsis }
::file-selector-button { margin-inline-end: 4px; font-size: inherit }
textarea {
  padding: 2px; border: 1px solid light-dark(#767676, #858585); background-color: Field;
  font-family: monospace; white-space: pre-wrap; overflow-wrap: break-word; overflow: auto;
  resize: both; cursor: text;
}
input:disabled, textarea:disabled { color: light-dark(#545454, #aaa); cursor: default }
textarea:disabled, input:disabled:not([type=checkbox], [type=radio], [type=file]) {
  background-color: light-dark(#efefef4d, #3b3b3b4d); border-color: #7676764d;
}
input[type=range]:disabled:disabled { background-color: transparent }
button:disabled, input:is([type=button], [type=submit], [type=reset]):disabled:disabled,
input:disabled::file-selector-button {
  color: light-dark(#1010104d, #ffffff4d); background-color: light-dark(#efefef4d, #1301014d);
  border-color: light-dark(#7676764d, #c3c3c34d);
}
::placeholder {
  color: #757575; direction: inherit !important; writing-mode: inherit !important;
  text-orientation: inherit !important;
}
input::placeholder { overflow-x: clip; text-overflow: inherit }
)css";

constexpr std::string_view kInputParts = R"css(
::-webkit-slider-runnable-track, ::-webkit-slider-thumb { display: block; box-sizing: border-box }
::-webkit-slider-thumb { appearance: auto }
input[type=color] {
  box-sizing: border-box; inline-size: 50px; block-size: 27px; border: 1px solid ButtonBorder;
  background-color: ButtonFace; cursor: default;
}
::-webkit-color-swatch-wrapper {
  display: flex; box-sizing: border-box; width: 100%; height: 100%; padding: 4px 2px;
}
::-webkit-color-swatch { flex: 1; min-width: 0; border: 1px solid #777 }
input:is([type=date], [type=time], [type=month], [type=week], [type=datetime-local]) {
  padding: 0; padding-inline-start: 1px; font-family: monospace; cursor: default;
}
::-webkit-datetime-edit { display: block; flex: 1; min-width: 0; overflow: clip }
::-webkit-datetime-edit-fields-wrapper { display: block; padding: 1px 0; white-space: pre }
::-webkit-datetime-edit-day-field { padding: 1px }
::-webkit-calendar-picker-indicator {
  display: block; appearance: auto; width: 1em; height: 1em; padding: 2px; flex: none;
}
[type=time]::-webkit-calendar-picker-indicator {
  width: 1.05em; height: 1.05em; padding: 3px; margin-inline-start: 8px;
}
)css";

constexpr std::string_view kSelects = R"css(
select {
  box-sizing: border-box; border: 1px solid light-dark(#767676, #858585); white-space: pre;
  background-color: light-dark(ButtonFace, Field); overflow: clip; cursor: default;
}
select:is([multiple], [size]:not([size="0"], [size="1"])) {
  overflow: hidden scroll; vertical-align: text-bottom; background-color: Field;
}
option, optgroup { display: block }
optgroup { font-weight: bolder }
option { padding: 0 2px 1px; font-weight: normal; white-space: nowrap; min-height: 1.2em }
optgroup option { padding-inline-start: 20px }
select:is([multiple], [size]) option[selected] {
  background-color: light-dark(#cecece, #545454); color: light-dark(#101010, white);
}
select:disabled, optgroup:disabled, option:disabled { color: light-dark(GrayText, #aaa) }
select:disabled { opacity: .7; border-color: #7676764d }
)css";

constexpr std::string_view kGauges = R"css(
meter, progress {
  display: inline-block; appearance: auto; box-sizing: border-box; block-size: 1em;
  vertical-align: -.2em;
}
meter { inline-size: 5em }
progress { inline-size: 10em }
::-webkit-progress-bar, ::-webkit-progress-value, ::-webkit-meter-bar,
::-webkit-meter-optimum-value, ::-webkit-meter-suboptimum-value,
::-webkit-meter-even-less-good-value {
  display: block; appearance: inherit; box-sizing: border-box; block-size: 100%;
}
::-webkit-progress-bar { background-color: gray }
::-webkit-progress-value { background-color: green }
::-webkit-meter-bar { overflow: hidden; background: linear-gradient(#e6e6e6, #ccc, #ddd) }
::-webkit-meter-optimum-value { background: linear-gradient(#be9, #7a3, #ad7) }
::-webkit-meter-suboptimum-value { background: linear-gradient(#ffa, #db3, #fe7) }
::-webkit-meter-even-less-good-value { background: linear-gradient(#faa, #d44, #f77) }
)css";

constexpr std::string_view kWidgets = R"css(
fieldset {
  display: block; margin-inline: 2px; padding-block: .35em .625em; padding-inline: .75em;
  border: 2px groove ThreeDFace; min-inline-size: min-content;
}
legend { display: block; padding-inline: 2px }
details, summary { display: block }
details > summary:first-of-type {
  display: list-item; counter-increment: list-item 0; list-style: disclosure-closed inside;
}
details[open] > summary:first-of-type { list-style-type: disclosure-open }
details::details-content { display: block }
details:not([open])::details-content { content-visibility: hidden }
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
    {{"input button select textarea"}, kControls},
    {{"input"}, kInputParts},
    {{"select option optgroup"}, kSelects},
    {{"meter progress"}, kGauges},
    {{"fieldset legend details summary dialog"}, kWidgets},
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
