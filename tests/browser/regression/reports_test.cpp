#include <random>

#include "browser/output/png_file.h"
#include "browser/regression/test_run.h"
#include "dom/document.h"
#include "tests/browser/regression/suite_fixture.h"

namespace askew::browser {
namespace {

using ::testing::HasSubstr;
using ::testing::Not;

const std::string kAwkwardName = "z <b>&amp; \"é' .html";
const std::string kAwkwardTitle = "</h2><script>\"à\" & ]]>";

// One case passes, one is an error, and the last, with the awkward name and title, differs.
class Reports : public SuiteFixture {
 protected:
  Reports() {
    const std::string title = "<title>" + kAwkwardTitle + "</title>";
    folder.write("a.html", box());
    folder.write(kAwkwardName, box("", title));
    test({"--update"});
    folder.write(kAwkwardName, box("background: red", title));
    folder.write("b\x1B\xFF.svg", "<");
  }

  // Read back by the parsers, so that what is checked is what a consumer would see.
  std::vector<const dom::Element*> parse(const std::string& name, std::string_view tag) {
    Warnings warnings;
    if (!document) document = dom::parse_document(read_file(folder / name), name, warnings);
    std::vector<const dom::Element*> elements;
    for (const auto& element : document->elements) {
      if (element->tag == tag) elements.push_back(element.get());
    }
    return elements;
  }

  std::unique_ptr<dom::Document> document;
};

TEST_F(Reports, HtmlHasCausesFirstAndThenFailuresWithTheirPictures) {
  test({"--report", folder / "out/report.html"});
  const auto sections = parse("out/report.html", "section");
  const auto failures = parse("out/report.html", "article");
  ASSERT_EQ(failures.size(), 2);
  EXPECT_THAT(sections.front()->text_content(), HasSubstr("background-color green → red"));
  EXPECT_LT(sections.front()->index, failures[0]->index);
  EXPECT_THAT(failures[0]->text_content(), HasSubstr(kAwkwardName));
  EXPECT_THAT(failures[0]->text_content(), HasSubstr(kAwkwardTitle));
  EXPECT_THAT(failures[0]->text_content(),
              HasSubstr("askew approve " + folder.path() + " 'z <b>&amp; \"é'\\'' .html'"));
  EXPECT_THAT(sections.back()->text_content(), HasSubstr("a.html"));
  EXPECT_EQ(parse("out/report.html", "script").size(), 1);
  EXPECT_EQ(parse("out/report.html", "b").size(), 0);
  const auto images = parse("out/report.html", "img");
  ASSERT_EQ(images.size(), 6) << "A crop and the whole, of each of three pictures.";
  for (const dom::Element* image : images) {
    EXPECT_TRUE(image->attribute("src")->starts_with("data:image/png;base64,iVBORw0KGgo"));
  }
  EXPECT_THAT(test().out, Not(HasSubstr("report.html"))) << "A report is not a page to test.";
}

TEST(PictureBudget, EveryFailureKeepsACropOfBoundedSize) {
  // Noise does not compress, so the crops of these cases come to about 25 MiB.
  constexpr int kPages = 40;
  const testing::TemporaryFolder folder;
  dom::Bitmap noise(640, 320);
  std::minstd_rand random;
  for (std::uint32_t& pixel : noise.pixels) {
    pixel = 0xFF000000 | static_cast<std::uint32_t>(random());
  }
  const std::string png = encode_png(noise);
  folder.write("askew.toml", "version = 2\nsize = '640x320'");
  for (int i = 0; i < kPages; ++i) {
    folder.write(std::to_string(i) + ".html", "");
    folder.write("__screenshots__/" + std::to_string(i) + ".png", png);
  }
  const TestConfig config = read_config(folder.path(), std::nullopt);
  const PageOpener opener(config.environment);
  TestRun run{.cases = find_cases(config, opener, {})};
  run_cases(run, opener, {.folder = folder.path(), .keep_pictures = true}, {}, [](std::size_t) {});
  EXPECT_GT(run.results.front().whole.size(), png.size());
  EXPECT_EQ(run.results.back().whole.size(), 0);
  ASSERT_EQ(run.results.back().crops.size(), 1);
  EXPECT_LT(run.results.back().crops.front().size(), 80 << 10);
}

TEST_F(Reports, JunitIsWellFormedAndCountsEachOutcome) {
  test({"--junit", folder / "junit.xml"});
  const dom::Element& suite = *parse("junit.xml", "testsuite").at(0);
  EXPECT_EQ(suite.attribute("tests"), "3");
  EXPECT_EQ(suite.attribute("failures"), "1");
  EXPECT_EQ(suite.attribute("errors"), "1");
  const dom::Element& failed = *parse("junit.xml", "failure").at(0)->parent;
  EXPECT_EQ(failed.attribute("name"), kAwkwardName);
  EXPECT_THAT(failed.text_content(), HasSubstr(kAwkwardTitle));
}

TEST_F(Reports, JsonIsAllThatStandardOutputHolds) {
  const std::string json = test({"--json"}).out;
  EXPECT_TRUE(json.starts_with("{\n  \"version\": 1,") && json.ends_with("}\n"));
  EXPECT_THAT(json, HasSubstr(R"("name": "z <b>&amp; \"\u00e9' .html")"));
  EXPECT_THAT(json, HasSubstr(R"("name": "b\u001b\ufffd.svg")"));
  EXPECT_THAT(json, HasSubstr(R"("status": "different")"));
  EXPECT_THAT(json, HasSubstr(R"("differing_pixels": 200)"));
}

TEST_F(Reports, PlainLinesHoldNoControlCharacters) {
  const auto result = test();
  EXPECT_THAT(result.out, HasSubstr("FAILED  " + kAwkwardName));
  EXPECT_EQ((result.out + result.err).find_first_of("\x1B\r"), std::string::npos);
}

TEST_F(Reports, ATerminalGetsAProgressBar) {
  const std::string command = testing::askew_program() + " test " + folder.path();
  const auto result = testing::run({"script", "--quiet", "--command", command, "/dev/null"});
  EXPECT_THAT(result.out, HasSubstr("[##########--------------------] 1/3"));
  EXPECT_THAT(result.out, Not(HasSubstr("a.html")));
}

}  // namespace
}  // namespace askew::browser
