#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <filesystem>
#include <fstream>

#include "tests/support/test_files.h"

namespace askew {
namespace {

// Each may include only those before it.
constexpr std::string_view kLayers[] = {"base/",
                                        "geometry/",
                                        "dom/",
                                        "css/",
                                        "layout/",
                                        "transforms/",
                                        "paint/",
                                        "browser/page/",
                                        "browser/output/",
                                        "browser/ui/",
                                        "browser/devtools/measure/",
                                        "browser/devtools/editing/",
                                        "browser/devtools/explain/",
                                        "browser/devtools/tasks/",
                                        "browser/devtools/inspector/",
                                        "browser/shot/",
                                        "browser/regression/",
                                        "browser/viewer/",
                                        "browser/api/",
                                        "browser/cli/",
                                        "tests/"};

// A header, and the only folder that may include it.
constexpr std::pair<std::string_view, std::string_view> kConfined[] = {
    {"litehtml/", "layout/litehtml/"},
    {"layout/litehtml/hosted_element.h", "layout/litehtml/"},
    {"SDL2/", "browser/viewer/sdl/"}};

// The end of kLayers for a file that is in none.
const std::string_view* layer_of(std::string_view path) {
  return std::ranges::find_if(kLayers, [&](auto layer) { return path.starts_with(layer); });
}

std::vector<std::string> includes_of(const std::filesystem::path& file) {
  constexpr std::string_view kInclude = "#include ";
  std::vector<std::string> names;
  std::ifstream in(file);
  for (std::string line; std::getline(in, line);) {
    if (line.starts_with(kInclude)) names.push_back(line.substr(kInclude.size() + 1));
  }
  return names;
}

void check_includes(const std::string& path) {
  ASSERT_NE(layer_of(path), std::end(kLayers)) << path << " is in no known folder";
  for (const std::string& name : includes_of(testing::source_path(path))) {
    SCOPED_TRACE(path + " includes " + name);
    EXPECT_TRUE(layer_of(name) <= layer_of(path) || layer_of(name) == std::end(kLayers));
    for (const auto& [header, folder] : kConfined) {
      EXPECT_TRUE(!name.starts_with(header) || path.starts_with(folder));
    }
    // Layout hands on whatever painting needs to know of an element.
    EXPECT_FALSE(path.starts_with("paint/") && name.starts_with("dom/") &&
                 !name.starts_with("dom/image.h"));
  }
}

TEST(Layering, NoFolderIncludesALaterOne) {
  namespace fs = std::filesystem;
  int checked = 0;
  for (const char* top :
       {"base", "geometry", "dom", "css", "layout", "transforms", "paint", "browser"}) {
    for (const auto& file : fs::recursive_directory_iterator(testing::source_path(top))) {
      if (file.path().extension() != ".h" && file.path().extension() != ".cpp") continue;
      check_includes(fs::relative(file, testing::source_path("")));
      ++checked;
    }
  }
  EXPECT_GT(checked, 0);
}

}  // namespace
}  // namespace askew
