#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <filesystem>
#include <fstream>

#include "tests/support/test_files.h"

namespace askew {
namespace {

constexpr std::array<std::string_view, 9> kFolders = {
    "base", "geometry", "dom", "css", "layout", "transforms", "paint", "browser", "tests"};

std::vector<std::string> includes_of(const std::filesystem::path& file) {
  constexpr std::string_view kInclude = "#include ";
  std::vector<std::string> names;
  std::ifstream in(file);
  for (std::string line; std::getline(in, line);) {
    if (line.starts_with(kInclude)) names.push_back(line.substr(kInclude.size() + 1));
  }
  return names;
}

TEST(Layering, NoFolderIncludesALaterOneAndOnlyLayoutSeesLitehtml) {
  for (auto folder = kFolders.begin(); *folder != "tests"; ++folder) {
    const std::filesystem::recursive_directory_iterator files(testing::source_path(*folder));
    for (const auto& file : files) {
      if (!file.is_regular_file()) continue;
      for (const std::string& name : includes_of(file)) {
        const std::string top = name.substr(0, name.find_first_of("/."));
        const bool is_later = std::find(folder + 1, kFolders.end(), top) != kFolders.end();
        EXPECT_FALSE(is_later || (top == "litehtml" && *folder != "layout"))
            << file << " includes " << name;
      }
    }
  }
}

}  // namespace
}  // namespace askew
