#pragma once

#include <functional>
#include <memory>
#include <string>
#include <vector>

namespace askew::browser {

enum class ExitCode { Success = 0, Difference = 1, Error = 2 };

// A flag such as "-o,--output", or a positional argument such as "PAGE".
struct Argument {
  enum class Count { Optional, Required, Any, OneOrMore };

  std::string names;
  std::string value_name;  // Empty for a flag that takes no value.
  std::string help;
  std::function<void(const std::string& value)> take;  // Throws an Error for a bad value.
  Count count = Count::Optional;
  // In place of `take`, for a flag that takes two values each time.
  std::function<void(const std::string& first, const std::string& second)> take_pair;
};

struct Usage {
  std::string name;
  std::string summary;
  std::vector<Argument> arguments;
  std::string examples;
};

// One of askew's commands. The arguments of its usage store their values in it, and then it runs.
class Command {
 public:
  virtual ~Command() = default;
  virtual Usage usage() = 0;
  virtual bool opens_window() const { return false; }
  virtual ExitCode run() = 0;  // May throw an Error.
};

// In the order in which help lists them.
std::vector<std::unique_ptr<Command>> all_commands();

std::unique_ptr<Command> view_command();
std::unique_ptr<Command> learn_command();
std::unique_ptr<Command> mark_command();
std::unique_ptr<Command> shot_command();
std::unique_ptr<Command> record_command();
std::unique_ptr<Command> inspect_command();
std::unique_ptr<Command> explain_command();
std::unique_ptr<Command> check_command();
std::unique_ptr<Command> init_command();
std::unique_ptr<Command> test_command();
std::unique_ptr<Command> approve_command();
std::unique_ptr<Command> diff_command();
std::unique_ptr<Command> dump_command();
std::unique_ptr<Command> bench_command();

}  // namespace askew::browser
