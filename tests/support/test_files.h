#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace askew::testing {

// A new folder, removed with all in it at the end of the test.
class TemporaryFolder {
 public:
  TemporaryFolder();
  ~TemporaryFolder();
  TemporaryFolder(const TemporaryFolder&) = delete;
  TemporaryFolder& operator=(const TemporaryFolder&) = delete;

  const std::string& path() const { return path_; }
  std::string operator/(std::string_view name) const { return path_ + "/" + std::string(name); }
  // Makes any folders in `name`, and gives the file's path.
  std::string write(std::string_view name, std::string_view bytes) const;

 private:
  std::string path_;
};

std::string source_path(std::string_view relative);  // A file of the project.
std::string askew_program();

struct RunResult {
  int exit_code = 0;  // 128 plus the signal, if one ended it.
  std::string out;
  std::string err;
};

// Runs a program to its end, with no shell. `command[0]` is looked up on PATH.
RunResult run(const std::vector<std::string>& command, std::string_view input = {});
RunResult run_askew(std::vector<std::string> arguments, std::string_view input = {});

}  // namespace askew::testing
