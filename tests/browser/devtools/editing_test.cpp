#include <gmock/gmock.h>

#include "base/error.h"
#include "base/files.h"
#include "browser/devtools/editing/source_files.h"
#include "tests/support/test_files.h"

namespace askew::browser {
namespace {

using ::testing::HasSubstr;
using testing::run_askew;

class Editing : public ::testing::Test {
 protected:
  void open(const std::string& html) {
    page_ = Page::open(folder_.write("page.html", html));
    editor_.emplace(*page_);
    sources_.emplace(*page_);
  }
  EditTarget rule(std::string_view selector, int skipped = 0) {
    for (std::size_t index = 0; index < rules_of(*page_).style_rules.size(); ++index) {
      const EditTarget target{EditTarget::Kind::Rule, index};
      const bool is_authored = rules_of(*page_).style_rules[index].origin == css::Origin::Author;
      if (is_authored && target_name(*page_, target) == selector && skipped-- == 0) return target;
    }
    throw Error("no such rule");
  }
  EditTarget style_of(std::string_view selector) {
    return {EditTarget::Kind::StyleAttribute, page_->select_first(selector).index};
  }
  std::vector<FilePatch> patches(const EditList& edits) {
    return sources_.value().patches_for(editor_.value(), edits);
  }
  std::string after(const EditList& edits) { return patches(edits).at(0).after(); }

  testing::TemporaryFolder folder_;
  std::unique_ptr<Page> page_;
  std::optional<PageEditor> editor_;
  std::optional<SourceFiles> sources_;
};

TEST_F(Editing, ARuleWithNoSelectorIsPlacedAtItsFirstDeclaration) {
  open("<p><style>@scope{\n\nscale: 2 }</style>");
  EXPECT_EQ(target_location(*page_, rule("")).line, 3);
}

TEST_F(Editing, AnEditKeepsItsRulesPlaceInTheCascade) {
  open(
      "<style>body { margin: 0 } #a { translate: 5px } p { translate: 1px }</style><p id=a><p "
      "id=b>");
  const auto left_of = [&](const char* selector) {
    return page_->bounding_client_rect(page_->select_first(selector)).x;
  };
  editor_.value().show({{rule("p"), "translate", "30px"}});
  EXPECT_EQ(left_of("#a"), 5);
  EXPECT_EQ(left_of("#b"), 30);
  editor_.value().show({});
  EXPECT_EQ(left_of("#b"), 1);
}

TEST_F(Editing, OnlyTheValuesBytesChange) {
  open(
      "<!-- <style>p{scale:1}</style> -->\r\n<style>\r\np {\r\n  content: '};'; /* scale: 1; "
      "*/\r\n  SCALE : 1 !important ;\r\n}</style>\xFF");
  EXPECT_EQ(after({{rule("p"), "scale", "2"}}),
            "<!-- <style>p{scale:1}</style> -->\r\n<style>\r\np {\r\n  content: '};'; /* scale: 1; "
            "*/\r\n  SCALE : 2 !important ;\r\n}</style>\xFF");
}

TEST_F(Editing, AdditionsFollowTheBlocksLayout) {
  open("<style>a { top: 0 }\nb {\n\ttop: 0;\n\tleft: 0;\n}</style>");
  EXPECT_EQ(
      after(
          {{rule("a"), "scale", "2"}, {rule("b"), "scale", "3"}, {rule("b"), "top", std::nullopt}}),
      "<style>a { top: 0; scale: 2 }\nb {\n\tleft: 0;\n\tscale: 3;\n}</style>");
}

TEST_F(Editing, FindsRulesInAMinifiedLinkedSheet) {
  folder_.write("a.css", "p{top:0}@media print{p{top:0}}@keyframes k{0%,50%{scale:1}to{scale:1}}");
  open("<link rel=stylesheet href=a.css>");
  const EditTarget last_frame{EditTarget::Kind::Keyframe, rules_of(*page_).keyframes.size() - 1, 1};
  EXPECT_EQ(after({{rule("p", 1), "top", "1px"}, {last_frame, "scale", "2"}}),
            "p{top:0}@media print{p{top:1px}}@keyframes k{0%,50%{scale:1}to{scale:2}}");
}

TEST_F(Editing, StyleAttributesAreChangedOrAdded) {
  open("<i></i><i id=a style='top: 0'></i><i id=b></i>");
  EXPECT_EQ(
      after({{style_of("#a"), "offset-path", "path('M 0 0')"}, {style_of("#b"), "scale", "2"}}),
      "<i></i><i id=a style='top: 0; offset-path: path(&#39;M 0 0&#39;)'></i><i id=b "
      "style=\"scale: 2\"></i>");
}

TEST_F(Editing, AnElementThatTheParserMadeUpHasNoBytes) {
  open("<p>");
  EXPECT_THROW(patches({{style_of("body"), "scale", "2"}}), Error);
}

TEST_F(Editing, ANewerSaveIsNeverOverwritten) {
  open("<style>p { top: 0 }</style>");
  const std::string path = folder_.write("page.html", "newer");
  EXPECT_THROW(save_patches(patches({{rule("p"), "top", "1px"}})), Error);
  EXPECT_EQ(read_file(path), "newer");
}

TEST(EditValues, CannotLeaveTheirDeclaration) {
  for (const char* value :
       {"1; color: red", "1 } p {", "rotate(1deg", "'open", "1 /* open", "'</style>'", "1 \\"}) {
    EXPECT_TRUE(find_declaration_fault("--any", value)) << value;
  }
  EXPECT_EQ(find_declaration_fault("transform", "none /* scale(2) */"), std::nullopt);
}

TEST_F(Editing, ExplainPrintsItsFixesAsAPatch) {
  const std::string path =
      folder_.write("page.html", "<style>\nb {\n  scale: 2;\n}\n</style>\n<b>x</b>");
  EXPECT_EQ(run_askew({"explain", path, "--diff"}).out,
            "--- " + path + "\n+++ " + path +
                "\n@@ -1,6 +1,7 @@\n <style>\n b {\n   scale: 2;\n+  display: inline-block;\n }\n"
                " </style>\n <b>x</b>\n\\ No newline at end of file\n");
  EXPECT_THAT(run_askew({"explain", path, "--json"}).out, HasSubstr(R"("value": "inline-block")"));
  EXPECT_EQ(run_askew({"explain", path, "--json", "--diff"}).exit_code, 2);
}

}  // namespace
}  // namespace askew::browser
