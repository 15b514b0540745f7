#include <gtest/gtest.h>

#include <filesystem>

#include "base/files.h"
#include "tests/fuzz/targets.h"
#include "tests/support/test_files.h"

namespace askew::fuzz {
namespace {

const std::string kSeeds = testing::source_path("tests/fuzz/seeds");

std::vector<std::string> inputs_in(const std::string& folder, std::string_view target) {
  std::vector<std::string> files;
  std::error_code absent;
  for (const auto& entry :
       std::filesystem::directory_iterator(folder + "/" + std::string(target), absent)) {
    files.push_back(entry.path());
  }
  return files;
}

TEST(Fuzzing, EveryTargetHasSeedsThatItTakes) {
  for (const std::string_view target : target_names()) {
    const std::vector<std::string> seeds = inputs_in(kSeeds, target);
    EXPECT_FALSE(seeds.empty()) << target;
    for (const std::string& seed : seeds) {
      EXPECT_TRUE(run_target(target, read_file(seed), kSeeds)) << seed;
    }
  }
}

TEST(Fuzzing, InputsThatOnceFailedAreNowTakenOrRefused) {
  const std::string found = testing::source_path("tests/fuzz/found");
  int replayed = 0;
  // A folder that names no target makes run_target() throw.
  for (const auto& folder : std::filesystem::directory_iterator(found)) {
    const std::string target = folder.path().filename();
    for (const std::string& input : inputs_in(found, target)) {
      EXPECT_NO_THROW(run_target(target, read_file(input), kSeeds)) << input;
      ++replayed;
    }
  }
  EXPECT_GT(replayed, 0);
}

}  // namespace
}  // namespace askew::fuzz
