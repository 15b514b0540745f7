// What is out of sight is folded and passed over. None of that may show.

#include <gmock/gmock.h>

#include <random>

#include "browser/page/page.h"
#include "tests/support/test_page.h"

namespace askew::browser {
namespace {

using testing::TestPage;

constexpr std::string_view kManualStyle = R"(<style>
  body { max-width: 520px; min-height: 50vh } pre { overflow: auto } h2 { position: relative }
  code { display: inline-block; padding: 0 3px; background: #eee } .source { float: right }
  h2::before { content: "§"; position: absolute; left: -9px; filter: blur(1px) }
  .wide { letter-spacing: 3px } .wide code { padding: 0 4% } .centred { text-align: center }
  .cast { text-shadow: 0 -700px red; box-shadow: 0 700px blue } .ringed { outline: 300px solid #0f03 }
  .large { font-size: 3vw } .long { white-space: nowrap; word-spacing: 200px } a:hover { font-weight: bold }
  @media (max-width: 420px) { p { margin: 2px } }
  </style>)";

// A box that is out of flow keeps lines from being folded, and this one changes nothing else.
constexpr std::string_view kNoFolding =
    "<style>:is(p, pre, h2, code, td)::after { content: ''; position: fixed }</style>";

std::string manual_sections(int count) {
  std::string html;
  for (int i = 0; i < count; ++i) {
    html += "<section><a class=source>Source</a><h2>Part <i>" + std::to_string(i) + R"(</i></h2>
      <p>Turns a <code>list of things</code> into <a href=#>another</a>, which holds the same
      things in the same order, but <em>owns <b>none</b> of them</em>.<p>It <code>never</code> fails.
      <pre>let <b>all</b> = things.turned(<i>into, another, list, of, all, the, very, same, things</i>);
check(all);</pre><table><tr><td>Cost<td><code>O(n)</code></table></section>)";
  }
  return html;
}

TestPage load_manual(int sections, std::string_view extra = {}) {
  return testing::load(std::string(kManualStyle).append(extra) + manual_sections(sections));
}

TEST(LongPage, OnlyWhatIsNearTheViewportIsPlaced) {
  const TestPage manual = load_manual(200);
  Page& page = manual.page();
  page.scroll_to(nullptr, {0, 9000});
  const std::size_t visible = page.visible_scene().placements.size();
  EXPECT_LT(visible, page.scene().placements.size() / 8);
}

TEST(LongPage, FoldedLinesHaveTheSameBoxesOnceTheyAreAskedFor) {
  const TestPage folded = load_manual(6);
  const TestPage plain = load_manual(6, kNoFolding);
  for (const char* selector : {"section:last-child a[href]", "section:last-child em",
                               "section:last-child pre i", "section:last-child td code"}) {
    EXPECT_EQ(folded.client_rects(selector), plain.client_rects(selector)) << selector;
  }
}

TEST(LongPage, AShadowFromFarOutOfSightIsDrawn) {
  const TestPage page = testing::load(R"(<style>body:hover i { box-shadow: 0 -2000px lime }</style>
    <div style="height: 2000px"></div><div><div style="font: 40px/40px monospace"><i>&nbsp;</i></div></div>)");
  EXPECT_EQ(page.pixel(10, 20), testing::kWhite);
  EXPECT_EQ(page.hover("body").pixel(10, 20), testing::kLime);
}

TEST(LongPage, ABoxOutOfSightStillAddsToTheScrollingArea) {
  const TestPage page = testing::load(R"(<div style="height: 2000px"></div>
    <div><div><div style="width: 1500px; height: 100px"></div></div></div>)");
  EXPECT_EQ(page.page().visible_scene().scrollers.front().range, (Rect{0, 0, 700, 1500}));
}

TEST(LongPage, FoldedTextIsAudited) {
  const TestPage page =
      testing::load(R"(<div style="height: 2000px"></div><p><i style="colour: red">a</i>)");
  page.picture();
  EXPECT_THAT(page.warnings(),
              ::testing::Contains(::testing::HasSubstr("unknown property 'colour'")));
}

TEST(LongPage, AResizeFollowsViewportUnitsAndImageSources) {
  const TestPage page = testing::load(R"html(<style>:root { --half: 50vw } #a { width: var(--half) }
    #b { width: 10px; height: 10vh }</style><div id=a></div><div id=b></div><picture>
    <source media="(max-width: 500px)" width=30 height=30
            srcset="data:image/svg+xml,%3Csvg%20xmlns='http://www.w3.org/2000/svg'/%3E">
    <img width=70 height=70 src="data:image/svg+xml,%3Csvg%20xmlns='http://www.w3.org/2000/svg'/%3E">
    </picture>)html");
  EXPECT_EQ(page.bounding_rect("img").width, 70);
  page.page().set_viewport({400, 300}, 1);
  EXPECT_EQ(page.bounding_rect("#a").width, 200);
  EXPECT_EQ(page.bounding_rect("#b").height, 30);
  EXPECT_EQ(page.bounding_rect("img").width, 30);
}

TEST(LongPage, AResizeFollowsMediaTestsInValues) {
  const TestPage page = testing::load(R"html(<style>
    :root { --tall: if(media(width < 500px): 30px; else: 70px) }
    div { width: if(media(width < 500px): 10px; else: 20px); height: var(--tall) }
    </style><div></div>)html");
  EXPECT_EQ(page.bounding_rect("div").size(), (Size{20, 70}));
  page.page().set_viewport({400, 300}, 1);
  EXPECT_EQ(page.bounding_rect("div").size(), (Size{10, 30}));
}

TEST(LongPage, AResizeWidensAnInlineBlockThatWasSqueezedWithoutWrapping) {
  const TestPage page =
      testing::load("<p><code style='display: inline-block; white-space: pre-wrap'>a" +
                    std::string(40, ' ') + "</code>");
  const double natural = page.bounding_rect("code").width;
  page.page().set_viewport({100, 300}, 1);
  EXPECT_LE(page.bounding_rect("code").width, 100);
  page.page().set_viewport({800, 300}, 1);
  EXPECT_EQ(page.bounding_rect("code").width, natural);
}

// The whole line would fit beside the float, but its first three words do not.
TEST(LongPage, ALineThatEndsByGoingBackStillWrapsBesideAFloat) {
  for (const std::string going_back : {"margin-right: -100px", "letter-spacing: -30px"}) {
    const std::string html =
        "<div style='float: right; width: 700px; height: 200px'></div>"
        "<p>aaaaaa bbbbbb cccccc <i style='" +
        going_back + "'>cccc</i></p>";
    const Rect plain = testing::load(std::string(kNoFolding) + html).bounding_rect("p");
    EXPECT_GT(plain.height, 30) << going_back;
    EXPECT_EQ(testing::load(html).bounding_rect("p"), plain) << going_back;
  }
}

// A percentage height has the cell laid out again, and then aligned by where its children end.
TEST(LongPage, FoldedLinesCountWhenACellIsAligned) {
  const std::string html = R"(<table><td style="height: 200px; vertical-align: bottom">
    <span style="height: 100%">a<br>b</span></table>)";
  EXPECT_EQ(testing::load(html).client_rects("span"),
            testing::load(std::string(kNoFolding) + html).client_rects("span"));
}

// Both pages take the same steps, but only one folds its lines and passes over what is out of
// sight.
TEST(LongPage, LooksTheSameAsWhenAllOfItIsLaidOutAndPlaced) {
  constexpr int kSections = 12;
  constexpr std::array kClasses{"wide", "centred", "cast", "ringed", "large", "long"};
  const TestPage lazy = load_manual(kSections, "<style></style>");
  const TestPage whole = load_manual(kSections, kNoFolding);
  const std::size_t first = lazy.page().select_first("section").index;
  const std::size_t count = lazy.page().document().elements.size() - first;
  std::mt19937 random(7);
  for (int step = 0; step < 200; ++step) {
    const std::size_t index = first + random() % count;
    const std::size_t action = random() % 5;
    const auto amount = static_cast<double>(random() % 3000);
    const char* name = kClasses[random() % kClasses.size()];
    for (Page* page : {&lazy.page(), &whole.page()}) {
      const dom::Element& element = *page->document().elements[index];
      if (action == 0) page->add_class(element, name);
      if (action == 1) page->hover(&element);
      if (action == 2) {
        page->set_viewport({300 + std::floor(amount / 8), 300 + std::floor(amount / 30)}, 1);
      }
      if (action >= 3) page->scroll_to(nullptr, {0, amount});
    }
    const Rect range = whole.page().scene().scrollers.front().range;
    ASSERT_EQ(lazy.page().visible_scene().scrollers.front().range, range) << "step " << step;
    ASSERT_TRUE(lazy.picture() == whole.picture()) << "step " << step;
  }
}

}  // namespace
}  // namespace askew::browser
