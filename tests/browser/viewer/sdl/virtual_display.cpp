#include "tests/browser/viewer/sdl/virtual_display.h"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <chrono>
#include <csignal>
#include <cstring>
#include <fstream>
#include <stdexcept>
#include <thread>

#include "base/files.h"
#include "base/text.h"

namespace askew::browser {

bool eventually(const std::function<bool()>& is_done) {
  using namespace std::chrono_literals;
  const auto deadline = std::chrono::steady_clock::now() + 40s;
  while (!is_done()) {
    if (std::chrono::steady_clock::now() > deadline) return false;
    std::this_thread::sleep_for(20ms);
  }
  return true;
}

Process::Process(std::vector<std::string> command, const std::string& output) {
  std::vector<char*> arguments;
  for (std::string& argument : command) arguments.push_back(argument.data());
  arguments.push_back(nullptr);
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, output.c_str(), O_WRONLY, 0);
  const int error = posix_spawnp(&id_, arguments[0], &actions, nullptr, arguments.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  if (error != 0) throw std::runtime_error("cannot run " + command[0]);
}

Process::~Process() {
  if (exit_code()) return;
  kill(id_, SIGTERM);
  if (eventually([&] { return exit_code().has_value(); })) return;
  kill(id_, SIGKILL);
  waitpid(id_, nullptr, 0);
}

std::optional<int> Process::exit_code() {
  int status = 0;
  if (!exit_code_ && waitpid(id_, &status, WNOHANG) == id_) {
    exit_code_ = WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
  }
  return exit_code_;
}

long Process::wake_ups() const {
  std::ifstream status("/proc/" + std::to_string(id_) + "/status");
  long total = 0;
  for (std::string word; status >> word;) {
    if (word.ends_with("ctxt_switches:") && status >> word) total += std::stol(word);
  }
  return total;
}

VirtualDisplay::VirtualDisplay(int width, int height)
    : server_({"Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-noreset", "-screen", "0",
               std::to_string(width) + "x" + std::to_string(height) + "x24"},
              folder_.write("display", "")) {
  const auto announcement = [&] { return read_file(folder_ / "display"); };
  if (!eventually([&] { return announcement().ends_with('\n'); })) {
    throw std::runtime_error("Xvfb did not start");
  }
  name_ = ":" + std::string(trim(announcement()));
}

std::vector<std::string> VirtualDisplay::here(std::vector<std::string> command) const {
  command.insert(command.begin(),
                 {"env", "DISPLAY=" + name_, "SDL_VIDEODRIVER=x11", "GDK_SCALE=1"});
  return command;
}

std::string VirtualDisplay::xdotool(std::vector<std::string> arguments) const {
  arguments.insert(arguments.begin(), "xdotool");
  return std::string(trim(testing::run(here(std::move(arguments))).out));
}

// An XWD file is a header of big-endian words, a colour map, and then the pixels.
dom::Bitmap VirtualDisplay::screen() const {
  const std::string dump = testing::run(here({"xwd", "-root", "-silent"})).out;
  const auto word = [&](std::size_t index) {
    int value = 0;
    for (const unsigned char byte : dump.substr(index * 4, 4)) value = value << 8 | byte;
    return value;
  };
  constexpr std::size_t kWidth = 4, kHeight = 5, kBitsPerPixel = 11, kBytesPerRow = 12;
  dom::Bitmap bitmap(word(kWidth), word(kHeight), 0xFF000000);
  const int pixel_bytes = word(kBitsPerPixel) / 8;
  for (int y = 0; y < bitmap.height; ++y) {
    const char* row = dump.data() + dump.size() - (bitmap.height - y) * word(kBytesPerRow);
    for (int x = 0; x < bitmap.width; ++x) std::memcpy(bitmap.row(y) + x, row + x * pixel_bytes, 3);
  }
  return bitmap;
}

}  // namespace askew::browser
