#include <gmock/gmock.h>

#include <filesystem>

#include "base/files.h"
#include "base/text.h"
#include "browser/page/page.h"
#include "tests/support/test_files.h"
#include "tests/support/test_page.h"

namespace askew::browser {
namespace {

using ::testing::IsEmpty;
using testing::TestPage;

std::vector<std::filesystem::path> pages_under(std::string_view folder) {
  std::vector<std::filesystem::path> paths;
  for (const auto& file :
       std::filesystem::recursive_directory_iterator(testing::source_path(folder))) {
    if (file.path().extension() == ".html") paths.push_back(file.path());
  }
  EXPECT_GE(paths.size(), 5) << folder;
  return paths;
}

TestPage open_page(const std::filesystem::path& path) {
  return testing::load_as(read_file(path), path);
}

TEST(Pages, RaiseNoWarningAndLinkOnlyToEachOther) {
  for (const std::filesystem::path& path : pages_under("pages")) {
    const TestPage page = open_page(path);
    page.page().scene();
    EXPECT_THAT(page.warnings(), IsEmpty()) << path;
    for (const dom::Element* link : page.page().select("a")) {
      const std::string_view target = link->href().value_or("");
      EXPECT_TRUE(is_regular_file(path.parent_path() / target)) << path << " links to " << target;
    }
  }
}

TEST(Pages, EveryDemoAnswersThePointer) {
  for (const std::filesystem::path& path : pages_under("pages/demos")) {
    const TestPage pointed_at = open_page(path);
    pointed_at.hover(".stage > *").at(2);
    EXPECT_FALSE(testing::looks_like(pointed_at, open_page(path).at(2))) << path;
  }
}

TEST(Pages, EveryLessonHasSomethingToChooseItsCodeAQuestionAndATask) {
  for (const std::filesystem::path& path : pages_under("pages/lessons")) {
    const bool is_numbered = is_ascii_digit(path.filename().string().front());
    if (!is_numbered || path.parent_path().filename() == "tasks") continue;
    const TestPage page = open_page(path);
    EXPECT_EQ(page.page().select(".exercise details").size(), 1) << path;
    EXPECT_GE(page.page().select(".choices input").size(), 2) << path;
    EXPECT_EQ(page.page().select(".code pre").size(), 2) << path;
    EXPECT_EQ(page.page().select("a.task").size(), 1) << path;
  }
}

}  // namespace
}  // namespace askew::browser
