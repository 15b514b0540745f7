#pragma once

#include <sys/types.h>

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "dom/image.h"
#include "tests/support/test_files.h"

namespace askew::browser {

// Asks again and again until `is_done`, for long enough to outlast a busy machine.
bool eventually(const std::function<bool()>& is_done);

// A program that runs beside the test, and is ended with it.
class Process {
 public:
  explicit Process(std::vector<std::string> command, const std::string& output = "/dev/null");
  ~Process();
  Process(const Process&) = delete;
  Process& operator=(const Process&) = delete;

  std::optional<int> exit_code();  // Nothing while it runs.
  long wake_ups() const;           // How often its main thread has stopped running.

 private:
  pid_t id_ = 0;
  std::optional<int> exit_code_;
};

// An X server of the test's own, with no window manager.
class VirtualDisplay {
 public:
  VirtualDisplay(int width, int height);

  // `command`, set to run on this display.
  std::vector<std::string> here(std::vector<std::string> command) const;
  std::string xdotool(std::vector<std::string> arguments) const;
  dom::Bitmap screen() const;

 private:
  testing::TemporaryFolder folder_;
  Process server_;
  std::string name_;
};

}  // namespace askew::browser
