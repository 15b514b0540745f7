#include "base/limits.h"
#include "css/property_id.h"
#include "tests/css/values/declarations.h"

namespace askew::css {
namespace {

TEST(Display, TwoKeywordsAndOldSpellings) {
  expect_equivalent({{"display: inline flow-root", "display: inline-block"},
                     {"display: flex inline", "display: inline-flex"},
                     {"display: flow", "display: block"},
                     {"display: block flow list-item", "display: list-item"},
                     {"display: -webkit-box", "display: flex"},
                     {"display: -webkit-inline-flex", "display: inline-flex"}});
  EXPECT_EQ(style_of("display: table-cell").display, Display::TableCell);
  expect_invalid("display", {"block block", "flex list-item", "inline none", "-ms-flexbox"});
}

TEST(Sizes, KeywordsSuitTheirProperties) {
  EXPECT_EQ(style_of("width: -webkit-fill-available").width.kind, Sizing::Kind::Stretch);
  expect_invalid("width", {"none", "content", "-1px"});
  expect_invalid("max-width", {"auto"});
}

TEST(Sizes, AspectRatio) {
  EXPECT_EQ(style_of("aspect-ratio: 3 / 2").aspect_ratio, (AspectRatio{1.5, false}));
  EXPECT_EQ(style_of("aspect-ratio: 2 auto").aspect_ratio, (AspectRatio{2, true}));
  EXPECT_EQ(style_of("aspect-ratio: 1 / 0").aspect_ratio, AspectRatio{});
  expect_invalid("aspect-ratio", {"1 /", "-1", "auto auto"});
}

TEST(Alignment, KeywordsSuitTheirProperties) {
  EXPECT_EQ(style_of("align-self: safe end").align_self, (Alignment{Align::End, true}));
  EXPECT_EQ(style_of("align-items: last baseline").align_items.value, Align::LastBaseline);
  EXPECT_EQ(style_of("justify-items: right legacy").justify_items.value, Align::Right);
  expect_invalid("align-items",
                 {"auto", "left", "space-between", "safe stretch", "first start", "last-baseline"});
  expect_invalid("justify-content", {"baseline", "self-start"});
}

TEST(Containment, Keywords) {
  expect_equivalent({{"contain: strict", "contain: paint size style layout"}});
  expect_invalid("contain", {"size inline-size", "paint paint", "strict paint"});
}

TEST(Grid, TrackLists) {
  expect_equivalent({{"grid-template-rows: repeat(2, 1fr 10px)",
                      "grid-template-rows: minmax(auto, 1fr) 10px 1fr 10px"},
                     {"grid-template-rows: [a] repeat(2, [b] 1px [c])",
                      "grid-template-rows: [a b] 1px [c b] 1px [c]"}});
  const TrackList list =
      style_of("grid-template-rows: 1px repeat(auto-fit, 2px 3px) 4px").grid_template_rows;
  EXPECT_TRUE(list.auto_fit);
  EXPECT_EQ(list.repeated.tracks.size(), 2);
  EXPECT_EQ(list.after.tracks.at(0).max.length.px, 4);
  expect_invalid("grid-template-rows",
                 {"[a]", "[a] [b] 1px", "[span] 1px", "minmax(1fr, 2px)", "repeat(0, 1px)", "-1fr",
                  "repeat(auto-fill, 1fr)", "auto repeat(auto-fill, 1px)",
                  "repeat(auto-fill, 1px) repeat(auto-fit, 1px)"});
}

TEST(Grid, RepetitionsAndLinesStopAtTheLimit) {
  const Style style =
      style_of("grid-template-rows: repeat(2000000000, 1px); grid-row-end: 2000000000");
  EXPECT_EQ(style.grid_template_rows.before.tracks.size(), limits::kGridTracks.value);
  EXPECT_EQ(style.grid_row_end.number, limits::kGridTracks.value);
}

TEST(Grid, Areas) {
  const GridAreas expected{2, 3, {{"a", 0, 2, 0, 2}, {"b", 1, 2, 2, 3}}};
  EXPECT_EQ(style_of("grid-template-areas: 'a a...' 'a a b'").grid_template_areas, expected);
  expect_invalid("grid-template-areas", {"'a b a'", "'a a' 'a .'", "'a' 'a b'", "''", "'a !'"});
}

TEST(Grid, Lines) {
  EXPECT_EQ(style_of("grid-row-start: a 2 span").grid_row_start, (GridLine{true, 2, "a"}));
  expect_invalid("grid-row-start", {"0", "span", "span -1", "2 span a", "auto 1"});
}

TEST(Fonts, SizesAreRelativeToTheParent) {
  const Style parent = style_of("font-size: 20px");
  const Style own = style_of("font-size: 99px");
  const ValueContext context{.own = &own, .parent = &parent};
  EXPECT_EQ(style_of("font-size: 2em", context).font_size.px, 40);
  EXPECT_EQ(style_of("font-size: calc(50% + 1em)", context).font_size.px, 30);
  EXPECT_EQ(style_of("font-size: larger", context).font_size.px, 24);
  EXPECT_EQ(style_of("font-size: x-large", context).font_size.px, 24);
}

TEST(Fonts, WeightsAndFamilies) {
  const Style bold = style_of("font-weight: bold");
  EXPECT_EQ(style_of("font-weight: bolder", {.parent = &bold}).font_weight, 900);
  EXPECT_EQ(style_of("font-weight: lighter", {.parent = &bold}).font_weight, 400);
  const std::vector<FontFamily> families{{"Times New Roman"}, {"serif"}, {"serif", true}};
  EXPECT_EQ(style_of("font-family: Times  New Roman, 'serif', SERIF").font_family, families);
  expect_invalid("font-weight", {"0", "1001"});
  expect_invalid("font-family", {"a, inherit", "a,", "1a"});
}

TEST(GeneratedContent, Items) {
  const Content content =
      style_of("content: 'a' attr(b) counters(c, '.', upper-roman) open-quote / 'alt'").content;
  using Kind = ContentItem::Kind;
  const std::vector<ContentItem> expected{{Kind::Text, "a"},
                                          {Kind::Attribute, "b"},
                                          {Kind::Counters, "c", ".", {"upper-roman"}},
                                          {Kind::OpenQuote}};
  EXPECT_EQ(content.items, expected);
  expect_equivalent({{"counter-increment: a b 3", "counter-increment: a 1 b 3"},
                     {"counter-reset: a", "counter-reset: a 0"}});
  expect_invalid("content", {"'a' none", "counters(a)", "a"});
  expect_invalid("quotes", {"'a'"});
}

TEST(WillChange, ListsTheLonghandsThatItKnows) {
  EXPECT_EQ(style_of("will-change: -webkit-transform, scroll-position, OPACITY").will_change,
            (std::vector{PropertyId::transform, PropertyId::opacity}));
  expect_invalid("will-change", {"none", "auto, opacity"});
}

TEST(Grid, LongLineNamesCountTowardsTheLimit) {
  const std::string name = "[" + std::string(25'600, 'a') + "]";  // As large as 100 tracks.
  const auto rows = [](const std::string& value) {
    return style_of("grid-template-rows: " + value).grid_template_rows.before;
  };
  EXPECT_EQ(rows("repeat(10000, " + name + " 1px)").tracks.size(), limits::kGridTracks.value / 101);
  EXPECT_EQ(rows("subgrid repeat(10000, " + name + ")").line_names.size(),
            limits::kGridTracks.value / 101 + 1);
}

TEST(PositiveIntegers, CalculationsStopAtOne) {
  expect_equivalent({{"column-count: calc(0)", "column-count: 1"},
                     {"orphans: calc(1 - 3)", "orphans: 1"},
                     {"-webkit-line-clamp: calc(0)", "-webkit-line-clamp: 1"},
                     {"grid-template-rows: repeat(calc(0), 5px)", "grid-template-rows: 5px"}});
  for (const std::string_view name : {"column-count", "orphans", "-webkit-line-clamp"}) {
    expect_invalid(name, {"0", "-1", "1.5"});
  }
}

}  // namespace
}  // namespace askew::css
