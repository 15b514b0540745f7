#include "browser/cli/command_line.h"

#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <new>

#include "base/error.h"
#include "browser/cli/argument_parser.h"
#include "browser/cli/console.h"
#include "browser/cli/heap.h"

namespace askew::browser {
namespace {

// `askew PAGE` is short for `askew view PAGE`, and `askew help X` for `askew X --help`.
void expand_short_forms(std::vector<std::string>& words, const std::vector<Usage>& usages) {
  if (words.empty()) words.emplace_back("view");
  if (words.front() == "help") {
    words.erase(words.begin());
    words.emplace_back("--help");
  }
  const std::string& first = words.front();
  if (first == "-h" || first == "--help" || first == "--version") return;
  if (std::ranges::count(usages, first, &Usage::name)) return;

  const bool is_bare_word = !first.starts_with('-') && first.find_first_of("./") == first.npos;
  if (is_bare_word && access(first.c_str(), F_OK) != 0) {
    throw Error(first + ": no such command or file (see askew --help)");
  }
  words.insert(words.begin(), "view");
}

ExitCode run(std::vector<std::string> words) {
  const auto commands = all_commands();
  std::vector<Usage> usages;
  for (const auto& command : commands) usages.push_back(command->usage());
  expand_short_forms(words, usages);
  const auto chosen = parse_arguments(usages, words);
  if (!chosen) return ExitCode::Success;
  Command& command = *commands[*chosen];
  if (!command.opens_window()) prepare_heap();
  return command.run();
}

}  // namespace

std::vector<std::unique_ptr<Command>> all_commands() {
  std::vector<std::unique_ptr<Command>> commands;
  for (const auto make :
       {view_command, shot_command, record_command, inspect_command, explain_command, check_command,
        init_command, test_command, approve_command, diff_command, learn_command, mark_command,
        dump_command, bench_command}) {
    commands.push_back(make());
  }
  return commands;
}

int run_command_line(int argc, const char* const* argv) {
  // With this, a write past the file size quota fails with a message, and is cleaned up.
  std::signal(SIGXFSZ, SIG_IGN);
  try {
    return static_cast<int>(run({argv + std::min(argc, 1), argv + argc}));
  } catch (const std::bad_alloc&) {
    print_error("out of memory");
  } catch (const std::exception& error) {
    print_error(error.what());
  }
  return static_cast<int>(ExitCode::Error);
}

}  // namespace askew::browser
