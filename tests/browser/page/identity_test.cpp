#include <gtest/gtest.h>

#include <random>

#include "browser/page/page.h"
#include "tests/support/test_page.h"

namespace askew::browser {
namespace {

using testing::load;

// It has each kind of drawing, and each way in which a class can reach an element.
constexpr std::string_view kBusyPage = R"(<style>
  body { font-size: 20px; background: linear-gradient(#fff, #ccf) no-repeat }
  .a { color: red; padding: 3px } .b { text-decoration: underline; font-size: 28px }
  .a > b, .b + * { background: gold } .c ~ * i { border: 2px dashed } :has(> .c) { outline: 1px solid }
  .c::before { content: "new" attr(data-n) } .b::after { content: "" ; display: list-item }
  [data-n] td { border-color: blue } li:nth-child(odd of .a) { margin-left: 9px }
  p:hover, td:hover { letter-spacing: 2px } .a:hover i { opacity: .5 }
  #plane { transform: perspective(300px) rotateY(30deg); width: 50% } #blur { filter: blur(1px) }
  #ink { background: linear-gradient(red, blue); background-clip: text; color: transparent }
  svg :hover, svg .a { fill: green; color: teal } svg .b { stroke: blue; r: 7px } stop { stop-color: currentcolor }
  </style><p>One <b>two <i>three</i></b></p><div id=plane><p>Far <i>away</i></div>
  <p id=ink>Ink <b>in</b> text<p id=blur>Soft <b>text</b>
  <table border style="border-collapse: collapse"><tr><td>a<td><i>b</i><tr><td colspan=2>c</table>
  <fieldset><legend>Key <b>x</b></legend><input type=checkbox checked><input value=v><progress value=.3></progress></fieldset>
  <ul><li>1<li>2<li>3</ul>
  <svg height=60><linearGradient id=g><stop /><stop offset=1 color=red /></linearGradient>
  <pattern id=t width=.3 height=.3><circle r=4 cx=4 cy=4 /></pattern><g><rect width=50 height=50 fill=url(#g) />
  <rect x=60 width=50 height=50 fill=url(#t) /><circle cx=150 cy=20 r=20 fill=currentcolor /></g></svg>
  <div style="height: 600px"></div>)";

// All that the user has done to a page.
struct History {
  Size viewport{400, 600};
  std::size_t hovered = 0;
  double scroll = 0;

  void apply_state(Page& page) const {
    page.set_viewport(viewport, 1);
    page.hover(page.document().elements[hovered].get());
    page.scroll_to(nullptr, {0, scroll});
  }
};

void take_random_step(History& history, Page& page, std::mt19937& random) {
  const std::size_t first = page.select_first("body").index;
  const std::size_t index = first + random() % (page.document().elements.size() - first);
  const std::string name(1, static_cast<char>('a' + random() % 3));
  const dom::Element& element = *page.document().elements[index];
  switch (random() % 8) {
    case 0: history.hovered = index; break;
    case 1: history.scroll = static_cast<double>(random() % 300); break;
    case 2: history.viewport.width = static_cast<double>(300 + random() % 3 * 50); break;
    case 3: page.remove_class(element, name); break;
    case 4: page.set_attribute(element, name == "a" ? "disabled" : "data-n", name); break;
    default: page.add_class(element, name);
  }
  history.apply_state(page);
}

// The same page with the edits written into its source, so that nothing of it was ever restyled.
std::string source_of(const dom::Element& element) {
  std::string html = "<" + element.tag;
  for (const dom::Attribute& attribute : element.attributes) {
    html += " " + attribute.name + "=\"" + attribute.value + "\"";
  }
  html += ">";
  for (const dom::Child& child : element.children) {
    const auto* text = std::get_if<std::string>(&child);
    html += text ? *text : source_of(*std::get<const dom::Element*>(child));
  }
  return element.tag == "input" ? html : html + "</" + element.tag + ">";
}

class AnyHistory : public ::testing::TestWithParam<unsigned> {};

TEST_P(AnyHistory, GivesThePictureOfAFreshPage) {
  std::mt19937 random(GetParam());
  const auto used = testing::load_as("<!doctype html>" + std::string(kBusyPage));
  History history;
  for (int step = 0; step < 40; ++step) {
    take_random_step(history, used.page(), random);
    const auto fresh =
        testing::load_as("<!doctype html>" + source_of(used.page().document().root()));
    history.apply_state(fresh.page());
    ASSERT_TRUE(used.picture() == fresh.picture()) << "after step " << step;
  }
}

INSTANTIATE_TEST_SUITE_P(Seeds, AnyHistory, ::testing::Range(0U, 6U));

TEST(Identity, APlaneKeepsItsTextureThroughARelayout) {
  const auto page = load(R"(<style>p:hover { width: 10px }</style><p>a</p>
    <div style="transform: perspective(99px) rotateY(9deg); background: red"><u>b</u></div>)");
  const auto texture_key = [&] {
    return std::get<transforms::Plane>(page.page().scene().nodes.back().what).content_key;
  };
  const std::uint64_t before = texture_key();
  EXPECT_EQ(page.hover("p").bounding_rect("p").width, 10);
  EXPECT_EQ(texture_key(), before);
}

TEST(Identity, AColourInSvgNeedsNoLayout) {
  const auto page =
      load("<style>rect:hover { fill: lime }</style><svg><rect width=9 height=9 /></svg>");
  page.picture();
  const double layout_seconds = page.page().stage_seconds().layout;
  EXPECT_EQ(page.hover("rect").pixel(4, 4), testing::kLime);
  EXPECT_EQ(page.page().stage_seconds().layout, layout_seconds);
}

}  // namespace
}  // namespace askew::browser
