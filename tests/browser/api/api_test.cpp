#include <gmock/gmock.h>

#include <cmath>
#include <stdexcept>

#include "base/files.h"
#include "dom/image.h"
#include "include/askew/askew.h"
#include "tests/support/test_files.h"

namespace askew::api {
namespace {

using ::testing::Contains;
using ::testing::HasSubstr;

constexpr Color kLime{0, 255, 0};
constexpr Color kWhite{255, 255, 255};

constexpr const char* kSlider = R"(<!doctype html>
  <style>
    body { margin: 0 }
    #box { width: 20px; height: 20px; background: lime; transition: translate 1s linear }
    #box:hover, :checked + #box { translate: 100px }
  </style>
  <input type=checkbox hidden><div id=box></div>)";

TEST(Api, RendersAtTheGivenSizeAndScale) {
  const Image image = Page::from_html(kSlider, {.width = 40, .height = 30, .scale = 2}).render();
  EXPECT_EQ(image.width, 80);
  EXPECT_EQ(image.height, 60);
  EXPECT_EQ(image.at(39, 39), kLime);
  EXPECT_EQ(image.at(40, 39), kWhite);
  EXPECT_THROW(image.at(80, 0), std::runtime_error);
}

TEST(Api, EachStateHasACall) {
  Page page = Page::from_html(R"(<!doctype html><style>
    body { margin: 0; height: 2000px }
    #box { width: 0; height: 5px }
    #box.on { width: 1px }
    #box[title] { width: 2px }
    #box:focus-visible { width: 3px }
    @media (prefers-color-scheme: dark) { #box { width: 4px } }
    @media print { #box { width: 5px } }
    @media (prefers-reduced-motion) { #box { width: 6px } }
    body:has(:modal) #box { width: 7px }
  </style><div id=box tabindex=0></div><dialog></dialog>)");
  const auto width = [&] { return page.inspect("#box").rect.width; };
  page.add_class("#box", "on");
  EXPECT_EQ(width(), 1);
  page.set_attribute("#box", "title", "a=b");
  EXPECT_EQ(width(), 2);
  page.focus("#box");
  EXPECT_EQ(width(), 3);
  page.blur();
  page.remove_attribute("#box", "title");
  page.remove_class("#box", "on");
  EXPECT_EQ(width(), 0);
  page.set_color_scheme(ColorScheme::Dark);
  EXPECT_EQ(width(), 4);
  page.set_media(MediaType::Print);
  EXPECT_EQ(width(), 5);
  page.set_reduced_motion(true);
  EXPECT_EQ(width(), 6);
  page.scroll_to(0, 30);
  EXPECT_EQ(page.inspect("#box").rect.y, -30);
  page.scroll_into_view("#box");
  EXPECT_EQ(page.inspect("#box").rect.y, 0);
  page.open("dialog");
  EXPECT_EQ(width(), 7);
  EXPECT_THROW(page.add_class(".absent", "on"), std::runtime_error);
}

TEST(Api, PixelsAreNotPremultiplied) {
  Page page =
      Page::from_html("<body style='background: rgb(255 0 0 / .2)'>", {.transparent = true});
  EXPECT_EQ(page.render().at(0, 0), (Color{255, 0, 0, 51}));
}

TEST(Api, HoverStartsAndReversesTransitionsAtTheCurrentTime) {
  Page page = Page::from_html(kSlider);
  page.set_time(2);
  page.hover("#box");
  page.set_time(2.5);
  EXPECT_DOUBLE_EQ(page.inspect("#box").rect.x, 50);
  page.end_hover();
  page.set_time(2.75);
  EXPECT_DOUBLE_EQ(page.inspect("#box").rect.x, 25);
}

TEST(Api, ClickTogglesACheckbox) {
  Page page = Page::from_html(kSlider);
  page.click("input");
  page.settle();
  EXPECT_EQ(page.inspect("#box").style.at("translate"), "100px");
}

TEST(Api, InspectGivesMatricesAndQuads) {
  Page page = Page::from_html(R"(<!doctype html><body style="margin: 10px">
    <div id=a style="width: 20px; height: 20px; transform: scale(2);"></div><div hidden></div>)");
  const std::vector<Element> elements = page.inspect_all("div");
  ASSERT_EQ(elements.size(), 2u);
  EXPECT_EQ(elements[0].id, "a");
  ASSERT_TRUE(elements[0].placement);
  EXPECT_EQ(elements[0].placement->own,
            (Matrix{2, 0, 0, 0, 0, 2, 0, 0, 0, 0, 1, 0, -10, -10, 0, 1}));
  EXPECT_EQ(elements[0].placement->quad.at(2).x, 40);
  EXPECT_FALSE(elements[1].placement);
  EXPECT_TRUE(page.inspect_all("table").empty());
}

TEST(Api, SvgBaseValueCanBeSetAndShowsInTheNextFrame) {
  Page page = Page::from_html(R"html(<body style="margin: 0">
    <svg><rect width=10 height=10 fill=lime transform="rotate(90)"/></svg>)html");
  EXPECT_EQ(page.svg_transform("rect").base_val.at(0).type, SvgTransform::Type::Rotate);
  EXPECT_EQ(page.svg_transform("rect").base_val.at(0).angle, 90);
  EXPECT_EQ(page.render().at(55, 5), kWhite);

  page.set_svg_transform("rect", "translate(50)");
  EXPECT_EQ(page.svg_transform("rect").anim_val.at(0).matrix[12], 50);
  EXPECT_EQ(page.render().at(55, 5), kLime);
  EXPECT_THROW(page.set_svg_transform("rect", "turn(1)"), std::runtime_error);
}

TEST(Api, WritesAPng) {
  const askew::testing::TemporaryFolder folder;
  Page::load(folder.write("page.html", kSlider)).write_png(folder / "page.png");
  const dom::Bitmap bitmap = dom::decode_bitmap(read_file(folder / "page.png"), "page.png");
  EXPECT_EQ(bitmap.width, 800);
  EXPECT_EQ(bitmap.row(5)[5], 0xff00ff00);
}

TEST(Api, HtmlTextReadsFilesFromTheRoot) {
  const askew::testing::TemporaryFolder folder;
  folder.write("site.css", "html { background: lime }");
  Page page = Page::from_html("<link rel=stylesheet href=site.css><img src=absent.png>",
                              {.root = folder.path()});
  EXPECT_EQ(page.render().at(400, 300), kLime);
  EXPECT_THAT(page.warnings(), Contains(HasSubstr("absent.png")));
}

TEST(Api, BadInputThrows) {
  EXPECT_THROW(Page::load("no-such-page.html"), std::runtime_error);
  EXPECT_THROW(Page::from_html("", {.width = 0}), std::runtime_error);
  EXPECT_THROW(Page::from_html("", {.scale = NAN}), std::runtime_error);
  EXPECT_THROW(Page::from_html("", {.scale = 1e9}).render(), std::runtime_error);
  Page page = Page::from_html(kSlider);
  EXPECT_THROW(page.hover("#absent"), std::runtime_error);
  EXPECT_THROW(page.inspect("[["), std::runtime_error);
  EXPECT_THROW(page.set_time(-1), std::runtime_error);
  EXPECT_THROW(page.svg_transform("#box"), std::runtime_error);
}

}  // namespace
}  // namespace askew::api
