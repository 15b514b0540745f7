#include "browser/viewer/file_watcher.h"

#include <gtest/gtest.h>

#include <atomic>
#include <filesystem>
#include <fstream>

#include "tests/browser/viewer/sdl/virtual_display.h"

namespace askew::browser {
namespace {

class Watching : public ::testing::Test {
 protected:
  Watching() { watcher_.watch({folder_.write("dist/site/a.html", "")}); }

  bool is_told() {
    return eventually([&] { return is_told_.exchange(false); });
  }

  testing::TemporaryFolder folder_;
  std::atomic<bool> is_told_ = false;
  std::mutex busy_;  // Holding it keeps the watcher from reading any more.
  FileWatcher watcher_{[this] {
    is_told_ = true;
    const std::lock_guard wait(busy_);
  }};
};

TEST_F(Watching, OutlivesTheFolder) {
  for (int build = 0; build < 2; ++build) {
    std::filesystem::remove_all(folder_ / "dist");
    ASSERT_TRUE(is_told());
    folder_.write("dist/site/a.html", "new");
    ASSERT_TRUE(is_told());
  }
}

TEST_F(Watching, IsNotHeldOffByABusyNeighbour) {
  const std::jthread neighbour([&](const std::stop_token& stop) {
    while (!stop.stop_requested()) std::ofstream(folder_ / "dist/site/log") << "more";
  });
  folder_.write("dist/site/a.html", "new");
  EXPECT_TRUE(is_told());
}

TEST_F(Watching, ReportsASaveThatAFullQueueLost) {
  int queue_length = 0;
  std::ifstream("/proc/sys/fs/inotify/max_queued_events") >> queue_length;
  {
    const std::lock_guard hold(busy_);
    std::ofstream(folder_ / "dist/site/a.html") << "first";
    ASSERT_TRUE(is_told());
    for (int i = 0; i <= queue_length; ++i) {
      std::ofstream(folder_ / (i % 2 == 0 ? "dist/even" : "dist/odd"), std::ios::app) << "";
    }
    std::ofstream(folder_ / "dist/site/a.html") << "second";
  }
  EXPECT_TRUE(is_told());
}

}  // namespace
}  // namespace askew::browser
