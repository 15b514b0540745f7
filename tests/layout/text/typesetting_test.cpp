// The rectangles are those that Chromium gives. Courier stands for Liberation Mono, whose
// characters are 0.6 em wide.

#include "tests/layout/cases.h"

namespace askew::layout {
namespace {

TEST(Spacing, GoesBetweenWhatAReaderSeesAsLetters) {
  expect_boxes({
      {"an accent takes none",
       "<span id=t style='font: 20px DejaVu Sans; letter-spacing: 10px'>x&#x301;x</span>",
       {0, 0, 43.67, 24}},
      {"nor does a joiner",
       "<span id=t style='font: 20px Courier; letter-spacing: 10px'>a&zwnj;b</span>",
       {0, 0, 44.02, 23}},
      {"Arabic stays joined",
       "<span id=t style='font: 20px DejaVu Sans; letter-spacing: 10px'>ببب</span>",
       {0, 0, 31.25, 24}},
      {"it may be negative",
       "<span id=t style='font: 20px Courier; letter-spacing: -2px'>abc</span>",
       {0, 0, 30.02, 23}},
      {"a no-break space separates words",
       "<span id=t style='font: 20px Courier; word-spacing: 10px'>a&nbsp;b</span>",
       {0, 0, 46.02, 23}},
      {"an em space does not",
       "<span id=t style='font: 20px Courier; word-spacing: 10px'>a&emsp;b</span>",
       {0, 0, 44.02, 23}},
      {"a ligature is narrower than its letters",
       "<span id=t style='font: 100px DejaVu Serif'>ffi</span>",
       {0, 0, 103.03, 117}},
      {"unless it is turned off",
       "<span id=t style='font: 100px DejaVu Serif; font-variant-ligatures: none'>ffi</span>",
       {0, 0, 106.02, 117}},
      {"or the letters are spaced",
       "<span id=t style='font: 100px DejaVu Serif; letter-spacing: 1px'>ffi</span>",
       {0, 0, 109.02, 117}},
  });
}

TEST(FontUnits, MeasureTheFirstAvailableFont) {
  expect_boxes({
      {"ch", "<div id=t style='font: 100px Arial; width: 1ch'></div>", {0, 0, 55.61, 0}},
      {"ex", "<div id=t style='font: 100px Arial; width: 1ex'></div>", {0, 0, 52.83, 0}},
      {"cap", "<div id=t style='font: 100px Arial; width: 1cap'></div>", {0, 0, 68.8, 0}},
      {"lh", "<div id=t style='font: 100px Arial; width: 1lh'></div>", {0, 0, 115, 0}},
      {"ic, with no ideograph to measure",
       "<div id=t style='font: 100px Arial; width: 1ic'></div>",
       {0, 0, 100, 0}},
      {"ch leaves out spacing",
       "<div id=t style='font: 100px Courier; letter-spacing: 9px; width: 1ch'></div>",
       {0, 0, 60, 0}},
      {"ch of upright text",
       "<div id=t style='font: 100px Courier; writing-mode: vertical-rl; text-orientation: "
       "upright; width: 1ch'></div>",
       {0, 0, 113, 0}},
      {"past a family that is missing",
       "<div id=t style='font: 100px Nowhere, Courier; width: 1ch'></div>",
       {0, 0, 60, 0}},
  });
}

TEST(FontSize, HasChromiumsLimits) {
  expect_boxes({
      {"text stops growing at 10,000px",
       "<span id=t style='font: 20000px/0 Courier; position: absolute'>a</span>",
       {0, 0, 6000.98, 0}},
      {"a size in pixels has no minimum",
       "<span id=t style='font: 2px Courier; position: absolute'>aaaaaaaaaa</span>",
       {0, 0, 12.02, 3}},
  });
}

TEST(InstalledFaces, AreMatched) {
  expect_same({
      {"a family's name has any case", "<p style='font-family: lIBERATION mONO'>ag",
       "<p style='font-family: Liberation Mono'>ag"},
      {"Times New Roman has a stand-in", "<p style='font-family: Times New Roman, monospace'>ag",
       "<p style='font-family: Liberation Serif'>ag"},
      {"500 is regular", "<p style='font-weight: 500'>ag", "<p>ag"},
      {"600 is bold", "<p style='font-weight: 600'>ag", "<p><b>ag"},
      {"oblique takes the italic", "<p style='font-style: oblique'>ag", "<p><em>ag"},
      {"a missing width is not faked", "<p style='font-stretch: 200%'>ag", "<p>ag"},
      {"the next family fills a gap",
       "<p style='font: 30px/50px Arial, DejaVu Sans Mono; position: absolute'>✓",
       "<p style='font: 30px/50px Arial; position: absolute'><span style='font: 30px/0 DejaVu Sans "
       "Mono'>✓"},
  });
}

TEST(Bidi, OrdersMixedText) {
  expect_same({
      {"digits in Hebrew run left to right", "א 12 ב", "<bdo dir=ltr>ב 12 א</bdo>"},
      {"a full stop ends a right-to-left line", "<div dir=rtl>ab.</div>",
       "<div style='text-align: right'>.ab</div>"},
      {"a mark pulls punctuation along", "א!&rlm; a", "<bdo dir=ltr>!א a</bdo>"},
      {"an override character reverses letters", "&#x202E;abc&#x202C;d", "cbad"},
      {"a character outside the first plane keeps the rest in step",
       "<span style='font-family: DejaVu Sans'>𝔸 אב c</span>",
       "<span style='font-family: DejaVu Sans'><bdo dir=ltr>𝔸 בא c</bdo></span>"},
      {"plaintext decides for each paragraph",
       "<div style='unicode-bidi: plaintext'>a!<br>א!</div>", "<div>a!</div><div dir=rtl>א!</div>"},
  });
}

TEST(Graphemes, AreNeverSplit) {
  expect_boxes({
      {"a letter and its marks",
       "<div id=t style='width: 0; font: 20px/10px Courier; overflow-wrap: "
       "anywhere'>x&#x301;&#x323;y</div>",
       {0, 0, 0, 20}},
      {"the jamo of a syllable",
       "<div id=t style='width: 0; font: 20px/10px Courier; overflow-wrap: "
       "anywhere'>&#x1112;&#x1161;&#x11AB;&#x1100;&#x1173;</div>",
       {0, 0, 0, 20}},
      {"an emoji and its skin tone",
       "<div id=t style='width: 0; font: 20px/10px Courier; overflow-wrap: "
       "anywhere'>&#x1F44D;&#x1F3FD;&#x1F44D;</div>",
       {0, 0, 0, 20}},
      {"joined emoji",
       "<div id=t style='width: 0; font: 20px/10px Courier; overflow-wrap: "
       "anywhere'>&#x1F468;&zwj;&#x1F469;&zwj;&#x1F467;a</div>",
       {0, 0, 0, 20}},
      {"a keycap",
       "<div id=t style='width: 0; font: 20px/10px Courier; overflow-wrap: "
       "anywhere'>1&#xFE0F;&#x20E3;2</div>",
       {0, 0, 0, 20}},
  });
}

TEST(LineBreaking, FollowsTheClassesOfCharacters) {
  expect_boxes({
      {"between ideographs",
       "<div id=t style='width: 0; font: 20px/10px Courier'>日本語</div>",
       {0, 0, 0, 30}},
      {"not before a full stop or after a bracket",
       "<div id=t style='width: 0; font: 20px/10px Courier'>「日本。</div>",
       {0, 0, 0, 20}},
      {"keep-all joins Korean words",
       "<div id=t style='width: 0; font: 20px/10px Courier; word-break: keep-all'>한국어 "
       "한국어</div>",
       {0, 0, 0, 20}},
      {"break-all keeps a comma with its letter",
       "<div id=t style='width: 0; font: 20px/10px Courier; word-break: break-all'>ab,c</div>",
       {0, 0, 0, 30}},
      {"and a bracket",
       "<div id=t style='width: 0; font: 20px/10px Courier; word-break: break-all'>a(b)</div>",
       {0, 0, 0, 20}},
      {"a word joiner forbids a break",
       "<div id=t style='width: 0; font: 20px/10px Courier'>日&#x2060;本</div>",
       {0, 0, 0, 10}},
      {"a price stays whole",
       "<div id=t style='width: 0; font: 20px/10px Courier'>$1,000.50%</div>",
       {0, 0, 0, 10}},
  });
}

TEST(TextTransform, FollowsUnicode) {
  expect_same({
      {"Turkish has a dotless i", "<p lang=tr style='text-transform: lowercase'>Iİ", "<p>ıi"},
      {"and capitalises the dotted one", "<p lang=tr style='text-transform: capitalize'>iki",
       "<p>İki"},
      {"a digraph has a title case", "<p style='text-transform: capitalize'>ǆa", "<p>ǅa"},
      {"a ligature becomes two capitals", "<p style='text-transform: uppercase'>ﬁ", "<p>FI"},
      {"small capitals follow the language",
       "<p lang=tr style='font: small-caps 40px/0 Courier; margin: 50px'>i",
       "<p style='font: 40px/0 Courier; margin: 50px'><span style='font-size: 28px'>İ"},
  });
}

}  // namespace
}  // namespace askew::layout
