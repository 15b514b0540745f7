// Each case is a few lines of text, with the rectangle that Chromium gives to the element #t.

#include "tests/support/test_page.h"

namespace askew::layout {
namespace {

struct Case {
  std::string name;
  std::string html;
  Rect expected;
};

void PrintTo(const Case& test, std::ostream* out) { *out << test.name; }

// A character is 12px wide and a line 23px high, so eight characters fit. <i> is an inline block.
std::string page_for(const Case& test, int width = 100) {
  return "<meta charset=utf-8><style>i { display: inline-block; font-style: normal }</style>"
         "<section style='position: absolute; top: 0; left: 0; font: 20px Courier; width: " +
         std::to_string(width) + "px'>" + test.html;
}

::testing::AssertionResult matches(const testing::TestPage& page, const Case& test) {
  constexpr double kTwoSteps = 0.04;
  return testing::near(page.bounding_rect("#t"), test.expected, kTwoSteps);
}

struct Lines : ::testing::TestWithParam<Case> {};
struct QuirkyLines : Lines {};
struct FontChoice : Lines {};

TEST_P(Lines, MatchChromium) {
  EXPECT_TRUE(matches(testing::load(page_for(GetParam())), GetParam()));
}

TEST_P(QuirkyLines, MatchChromium) {
  EXPECT_TRUE(matches(testing::load_as(page_for(GetParam())), GetParam()));
}

TEST_P(FontChoice, MatchesChromium) {
  EXPECT_TRUE(matches(testing::load(page_for(GetParam(), 700)), GetParam()));
}

const Case kFontsCases[] = {
    {"SerifByDefault",
     "<span id=t style='font:16px cursive'>Hello World</span>",
     {0, 3, 78.86, 17}},
    {"UnknownFamilyIsPassedOver",
     "<span id=t style='font:20px Nowhere,sans-serif'>Hello World</span>",
     {0, 0, 103, 22}},
    {"HelveticaHasAStandIn",
     "<span id=t style='font:20px Helvetica'>Hello World</span>",
     {0, 0, 103, 22}},
    {"Monospace", "<span id=t style='font:13px monospace'>Hello World</span>", {0, 5, 86.09, 15}},
    {"SystemUiBold",
     "<span id=t style='font:550 20px system-ui'>Hello World</span>",
     {0, 0, 130.84, 24}},
    {"Italic", "<span id=t style='font:italic 20px serif'>Hello World</span>", {0, 0, 97.61, 22}},
    {"FractionalSize",
     "<span id=t style='font:18.72px serif'>Hello World, hello World</span>",
     {0, 0, 189.55, 21}},
    {"KerningAcrossSpaces",
     "<span id=t style='font:40px serif'>A A A Y</span>",
     {0, 1, 133.03, 45}},
    {"KerningAcrossElements",
     "<span id=t style='font:40px serif'><u>A</u>V<u>A</u></span>",
     {0, 1, 76.36, 45}},
    {"NoKerning",
     "<span id=t style='font:40px serif;font-kerning:none'>AVA</span>",
     {0, 1, 86.67, 45}},
    {"SmallCaps",
     "<span id=t style='font:small-caps 25px serif'>Hello World</span>",
     {0, 0, 142.44, 27}},
    {"FallbackPerCharacter", "<span id=t style='font:20px serif'>a★✓b</span>", {0, 1, 53.58, 22}},
    {"FallbackGrowsANormalLine", "<div id=t style='font:40px serif'>a✓</div>", {0, 0, 700, 47}},
    {"ArabicJoins", "<span id=t style='font:20px serif'>مرحبا</span>", {0, 1, 46.25, 22}},
    {"ExOfAFontThatDoesNotStateIt",
     "<div id=t style='font:16px system-ui;width:10ex'></div>",
     {0, 0, 90, 0}},
    {"RelativeSizeHasAMinimum",
     "<span id=t style='font:medium serif'><u style='font-size:.2em'>Hello</u></span>",
     {0, 3, 13.34, 17}},
    {"ZeroSize", "<span id=t style='font-size:0'>abc def</span>", {0, 17, 0, 0}},
};
INSTANTIATE_TEST_SUITE_P(Fonts, FontChoice, ::testing::ValuesIn(kFontsCases));

const Case kWhiteSpaceCases[] = {
    {"Collapses", "<span id=t> a  <u> b </u>\n c </span>", {0, 0, 60.05, 23}},
    {"Pre", "<span id=t style='white-space:pre'> a  b\nc</span>", {0, 0, 60.02, 46}},
    {"PreLine", "<span id=t style='white-space:pre-line'>a  b \n  c</span>", {0, 0, 36.02, 46}},
    {"NowrapOverflows",
     "<span id=t style='white-space:nowrap'>aaaa bbbb cccc</span>",
     {0, 0, 168.03, 23}},
    {"PreWrapHangs",
     "<div style='white-space:pre-wrap;text-align:right'><span id=t>aaaa</span>      bbbb</div>",
     {51.98, 0, 48.02, 23}},
    {"PreWrapCountsBeforeABreak",
     "<div style='white-space:pre-wrap;text-align:right'><span id=t>aaaa</span>  \nb</div>",
     {27.97, 0, 48.02, 23}},
    {"BreakSpaces",
     "<div style='white-space:break-spaces'>aaaaaaaa    <span id=t>b</span></div>",
     {36.02, 23, 12.02, 23}},
    {"Tabs",
     "<div style='white-space:pre;tab-size:4'>a\tb\t<span id=t>c</span></div>",
     {96.02, 0, 12.02, 23}},
    {"TrailingSpaceInsidePadding",
     "<span id=t style='padding:0 5px'>aaaaaa </span>bbbb",
     {0, 0, 82.02, 23}},
    {"Spacing",
     "<span id=t style='letter-spacing:2px;word-spacing:5px'>ab cd</span>",
     {0, 0, 75.02, 23}},
    {"Uppercase",
     "<span id=t style='font-family:serif;text-transform:uppercase'>maße é</span>",
     {0, 0, 83.91, 22}},
    {"Capitalize",
     "<span id=t style=\"font-family:serif;white-space:pre;text-transform:capitalize\"> it's a-w "
     "<u>m</u>m (w)</span>",
     {0, 0, 147.69, 22}},
};
INSTANTIATE_TEST_SUITE_P(WhiteSpace, Lines, ::testing::ValuesIn(kWhiteSpaceCases));

const Case kBreakingCases[] = {
    {"AtSpaces", "aaaa bbbb <span id=t>c</span>", {60.02, 23, 12.02, 23}},
    {"NotAtTags", "aaaa bb<span id=t>bbb</span>", {24.02, 23, 36.02, 23}},
    {"AfterAHyphen", "aaaaa-<span id=t>bbbb</span>", {0, 23, 48.02, 23}},
    {"NotAfterASlash", "aaaaa/<span id=t>bbbb</span>", {72.02, 0, 48.02, 23}},
    {"NotAtANoBreakSpace", "aaaaa&nbsp;<span id=t>bbbb</span>", {72.02, 0, 48.02, 23}},
    {"AtAZeroWidthSpace", "aaaaa&#x200b;<span id=t>bbbb</span>", {0, 23, 48.02, 23}},
    {"AtWbr", "aaaaa<wbr><span id=t>bbbb</span>", {0, 23, 48.02, 23}},
    {"AfterADash", "aaaaa—<span id=t>bbbb</span>", {0, 23, 48.02, 23}},
    {"SoftHyphen", "<span id=t>aaaaa&shy;bbbb</span>", {0, 0, 72.03, 46}},
    {"RoundAtomicInlines", "aaaaa<i id=t style='width:50px;height:10px;'></i>", {0, 30, 50, 10}},
    {"BreakAll",
     "<div style='word-break:break-all'>aa bbbbbbb<span id=t>b</span></div>",
     {24.02, 23, 12.02, 23}},
    {"BreakWord",
     "<div style='overflow-wrap:break-word'>aa bbbbbbbbb<span id=t>b</span></div>",
     {12.02, 46, 12.02, 23}},
    {"BreakWordKeepsMinContent",
     "<div id=t style='width:min-content;overflow-wrap:break-word'>abc</div>",
     {0, 0, 36.02, 23}},
    {"AnywhereLowersMinContent",
     "<div id=t style='width:min-content;overflow-wrap:anywhere'>abc</div>",
     {0, 0, 12.02, 69}},
    {"NoEmptyLineBeforeABreak", "<div id=t>aaaaaaaaaaaa <br>b<br></div>", {0, 0, 100, 46}},
    {"StartEdgeMovesWithItsWord",
     "aaaaaa <span id=t style='padding-left:9px'>bb</span>",
     {0, 23, 33.02, 23}},
    {"EndEdgeMustFit", "aaaa <span id=t style='margin-right:9px'>bbb</span>", {0, 23, 36.02, 23}},
    {"NotAfterANowrapSpace", "<nobr>aaaaa </nobr><span id=t>bbbb</span>", {72.02, 0, 48.02, 23}},
    {"AtASpaceThatCollapsed", "<nobr>aaaaa </nobr> <span id=t>bbbb</span>", {0, 23, 48.02, 23}},
    {"NowrapSpanMovesWhole",
     "aaa <span id=t style='white-space:nowrap'>bb cc</span>",
     {0, 23, 60.02, 23}},
    {"MaxContentWithFloats",
     "<div id=t style='width:max-content'>ab<i style='width:30px;height:9px;float:left'></i><i "
     "style='width:20px;height:9px;float:right'></i>c<br>d</div>",
     {0, 0, 86.03, 46}},
    {"MinContentWithIndent",
     "<div id=t style='width:min-content;text-indent:30px'>ab abc</div>",
     {0, 0, 54.02, 46}},
};
INSTANTIATE_TEST_SUITE_P(Breaking, Lines, ::testing::ValuesIn(kBreakingCases));

const Case kAlignmentCases[] = {
    {"Center", "<div style='text-align:center'><span id=t>abc</span></div>", {31.98, 0, 36.02, 23}},
    {"Justify",
     "<div style='text-align:justify'>a b <span id=t>c</span> dddd</div>",
     {87.98, 0, 12.02, 23}},
    {"JustifyNotTheLastLine",
     "<div style='text-align:justify'>a b <span id=t>c</span></div>",
     {48.02, 0, 12.02, 23}},
    {"PercentIndent", "<div style='text-indent:25%'><span id=t>a</span></div>", {25, 0, 12.02, 23}},
    {"OverflowStartsAtTheStart",
     "<div style='text-align:right'><span id=t>aaaaaaaaaaaa</span></div>",
     {0, 0, 144.03, 23}},
    {"RightToLeftIndent",
     "<div dir=rtl style='text-indent:10px'><span id=t>abc</span></div>",
     {53.98, 0, 36.02, 23}},
    {"RightToLeftOverflow",
     "<div dir=rtl><span id=t>aaaaaaaaaaaa</span></div>",
     {-44.03, 0, 144.03, 23}},
    {"HebrewWordsSwap",
     "<div style='font-family: DejaVu Sans'>a <span id=t>אב</span> גד b</div>",
     {44.16, 0, 24.94, 24}},
    {"Override", "<bdo dir=rtl><span id=t>a</span>bc</bdo>", {24.02, 0, 12.02, 23}},
    {"AtomicInlinesRunRightToLeft",
     "<div dir=rtl><i style='width:10px;height:10px;'></i><i id=t "
     "style='width:20px;height:10px;margin:0 3px'></i></div>",
     {67, 7, 20, 10}},
    {"RightToLeftEdges",
     "<div dir=rtl style='font-family: DejaVu Sans'>"
     "<span id=t style='padding:0 20px 0 5px'>אב גדהוזחט אב</span></div>",
     {29.36, 0, 70.64, 72}},
    {"StaticPositionOfAnInline",
     "ab<span id=t style='position:absolute'>c</span>",
     {24.02, 0, 12.02, 23}},
    {"StaticPositionOfABlock", "ab<div id=t style='position:absolute'>c</div>", {0, 23, 12.02, 23}},
};
INSTANTIATE_TEST_SUITE_P(Alignment, Lines, ::testing::ValuesIn(kAlignmentCases));

const Case kHeightsCases[] = {
    {"Leading",
     "<div style='line-height:1.3;font-size:13.3333px'><span id=t>a</span><br>b</div>",
     {0, 1, 8, 15}},
    {"NegativeLeading",
     "<div style='line-height:10px'><span id=t>a</span></div>",
     {0, -7, 12.02, 23}},
    {"Strut", "<div id=t><i style='width:10px;height:40px;'></i></div>", {0, 0, 100, 46}},
    {"MixedSizes",
     "<div id=t>a<span style='font-size:40px;line-height:20px'>b</span></div>",
     {0, 0, 100, 26}},
    {"EmptyLineHasNoHeight", "<div id=t> <span></span> </div>", {0, 0, 100, 0}},
    {"EdgesKeepALine", "<div id=t><span style='padding-left:1px'></span></div>", {0, 0, 100, 23}},
    {"PaddingDoesNotMoveLines",
     "<span id=t style='padding:9px;border:2px solid'>a</span>",
     {0, -11, 34.02, 45}},
    {"Sub",
     "a<i style='width:5px;height:60px;'></i><i id=t "
     "style='width:10px;height:10px;vertical-align:sub'></i>",
     {17.02, 55, 10, 10}},
    {"Super",
     "a<i style='width:5px;height:60px;'></i><i id=t "
     "style='width:10px;height:10px;vertical-align:super'></i>",
     {17.02, 42.34, 10, 10}},
    {"Middle",
     "a<i style='width:5px;height:60px;'></i><i id=t "
     "style='width:10px;height:10px;vertical-align:middle'></i>",
     {17.02, 49.72, 10, 10}},
    {"TextTop",
     "a<i style='width:5px;height:60px;'></i><i id=t "
     "style='width:10px;height:10px;vertical-align:text-top'></i>",
     {17.02, 43, 10, 10}},
    {"TextBottom",
     "a<i style='width:5px;height:60px;'></i><i id=t "
     "style='width:10px;height:10px;vertical-align:text-bottom'></i>",
     {17.02, 56, 10, 10}},
    {"Top",
     "a<i style='width:5px;height:60px;'></i><i id=t "
     "style='width:10px;height:10px;vertical-align:top'></i>",
     {17.02, 0, 10, 10}},
    {"Bottom",
     "a<i style='width:5px;height:60px;'></i><i id=t "
     "style='width:10px;height:10px;vertical-align:bottom'></i>",
     {17.02, 56, 10, 10}},
    {"Length", "a<span id=t style='vertical-align:-7px'>b</span>", {12.02, 7, 12.02, 23}},
    {"Percentage",
     "<span id=t>a</span><span style='line-height:40px;vertical-align:50%'>b</span>",
     {0, 28, 12.02, 23}},
    {"NestedShifts",
     "a<span style='vertical-align:9px'>b<span id=t style='vertical-align:sub'>c</span></span>",
     {24.03, 5, 12.02, 23}},
    {"TallBottomBoxLowersTheText",
     "<span id=t>a</span><i style='width:10px;height:60px;vertical-align:bottom'></i>",
     {0, 37, 12.02, 23}},
    {"InlineBlockUsesItsLastLine", "<span id=t>a</span><i>b<br>c</i>", {0, 23, 12.02, 23}},
    {"ClippedInlineBlockUsesItsEdge",
     "<span id=t>a</span><i style='overflow:hidden;margin:4px'>b</i>",
     {0, 14, 12.02, 23}},
    {"InlineFlexUsesItsFirstLine",
     "<span id=t>a</span><i style='display:inline-flex;padding:4px'>b<br>c</i>",
     {0, 4, 12.02, 23}},
    {"BreakClears",
     "<i style='width:10px;height:50px;float:left'></i>a<br clear=all><span id=t>b</span>",
     {0, 50, 12.02, 23}},
};
INSTANTIATE_TEST_SUITE_P(Heights, Lines, ::testing::ValuesIn(kHeightsCases));

const Case kQuirksCases[] = {
    {"NoStrut", "<div id=t><i style='width:10px;height:10px;'></i></div>", {0, 0, 100, 10}},
    {"BreakAfterAnImage",
     "<div id=t><i style='width:10px;height:10px;'></i><br><br><i "
     "style='width:10px;height:10px;'></i></div>",
     {0, 0, 100, 43}},
    {"OnlyBoxesWithTextCount",
     "<div id=t><span style='font-size:50px'><span style='font-size:10px'>a</span></span></div>",
     {0, 0, 100, 11}},
    {"EdgesCount",
     "<div id=t><span style='font-size:50px;padding-left:1px'></span></div>",
     {0, 0, 100, 57}},
};
INSTANTIATE_TEST_SUITE_P(Quirks, QuirkyLines, ::testing::ValuesIn(kQuirksCases));

}  // namespace
}  // namespace askew::layout
