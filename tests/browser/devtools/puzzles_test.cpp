#include <gmock/gmock.h>

#include <filesystem>
#include <set>

#include "base/files.h"
#include "base/text.h"
#include "browser/devtools/editing/source_files.h"
#include "browser/devtools/explain/explain.h"
#include "tests/support/test_files.h"

namespace askew::browser {
namespace {

struct Puzzle {
  std::string kind;
  std::string level;
  std::string html =
      "<!doctype html><style>div { width: 200px; height: 100px; background: gold }\n";
  int blamed_line = 0;
  std::string mend;
};

std::vector<Puzzle> read_puzzles() {
  std::vector<Puzzle> puzzles;
  const std::string text = read_file(testing::source_path("tests/browser/devtools/puzzles.txt"));
  for (const std::string_view line : split(text, '\n')) {
    if (line.starts_with("=== ")) {
      const std::vector<std::string_view> words = split_at_spaces(line);
      puzzles.push_back({std::string(words.at(1)), std::string(words.at(2))});
    } else if (!puzzles.empty() && line.starts_with("--- ")) {
      puzzles.back().mend = line.substr(4);
    } else if (!puzzles.empty()) {
      Puzzle& puzzle = puzzles.back();
      puzzle.html.append(line.starts_with('<') ? "</style>" : "").append(line).append("\n");
      if (line.ends_with("/* here */")) {
        puzzle.blamed_line = static_cast<int>(std::ranges::count(puzzle.html, '\n'));
      }
    }
  }
  return puzzles;
}

std::optional<Finding> first_of_kind(const std::vector<Finding>& findings, std::string_view kind) {
  const auto found = std::ranges::find_if(
      findings, [&](const Finding& each) { return name_of(each.kind) == kind; });
  return found == findings.end() ? std::nullopt : std::optional(*found);
}

std::string twin_of(const Puzzle& puzzle, PageEditor& editor, const Finding& finding) {
  if (puzzle.mend.empty()) {
    const std::vector<FilePatch> patches =
        SourceFiles(editor.page()).patches_for(editor, finding.edits());
    return patches.empty() ? puzzle.html : patches.front().after();
  }
  const std::size_t arrow = puzzle.mend.find(" => ");
  std::string html = puzzle.html;
  return html.replace(html.find(puzzle.mend.substr(0, arrow), html.find('\n')), arrow,
                      puzzle.mend.substr(arrow + 4));
}

TEST(Puzzles, EachIsBlamedOnItsLineAndGoneFromItsTwin) {
  const testing::TemporaryFolder folder;
  for (const Puzzle& puzzle : read_puzzles()) {
    SCOPED_TRACE(puzzle.kind + "\n" + puzzle.html);
    const auto page = Page::open(folder.write("page.html", puzzle.html));
    PageEditor editor(*page);
    const std::optional<Finding> finding = first_of_kind(survey_page(editor).findings, puzzle.kind);
    EXPECT_TRUE(finding);
    if (!finding) continue;
    EXPECT_EQ(finding->culprit.where.line, puzzle.blamed_line);
    EXPECT_EQ(finding->level == Finding::Level::Note ? "note" : "warning", puzzle.level);
    const auto twin = Page::open(folder.write("twin.html", twin_of(puzzle, editor, *finding)));
    EXPECT_FALSE(first_of_kind(find_problems(*twin), puzzle.kind));
  }
}

TEST(Puzzles, EveryKindHasOneAndIsDescribed) {
  std::set<std::string> with_puzzle;
  for (const Puzzle& puzzle : read_puzzles()) with_puzzle.insert(puzzle.kind);
  const std::string docs = read_file(testing::source_path("docs/teaching.md"));
  for (int kind = 0; kind <= static_cast<int>(Finding::Kind::Unseen); ++kind) {
    const std::string name(name_of(static_cast<Finding::Kind>(kind)));
    const bool has_page = std::filesystem::exists(
        testing::source_path("tests/browser/devtools/pages/" + name + ".html"));
    EXPECT_TRUE(has_page || with_puzzle.contains(name)) << name;
    EXPECT_THAT(docs, ::testing::HasSubstr("| `" + name + "` |"));
  }
}

}  // namespace
}  // namespace askew::browser
