#include <algorithm>
#include <filesystem>

#include "base/error.h"
#include "base/text.h"
#include "browser/cli/shared_arguments.h"
#include "browser/devtools/tasks/task.h"
#include "browser/output/json.h"

namespace askew::browser {
namespace {

// The HTML files in a folder and its sub-folders, in the order of their names.
std::vector<std::string> answers_at(const std::string& path) {
  namespace fs = std::filesystem;
  std::error_code error;
  if (!fs::exists(path, error)) throw Error(path + ": no such file or folder");
  if (!fs::is_directory(path, error)) return {path};
  std::vector<std::string> files;
  for (fs::recursive_directory_iterator file(path, error), end; !error && file != end;
       file.increment(error)) {
    const std::string extension = ascii_lower(file->path().extension().string());
    if (extension == ".html" || extension == ".htm") files.push_back(file->path());
  }
  if (error) throw Error(path + ": cannot read: " + error.message());
  if (files.empty()) throw Error(path + ": this folder holds no HTML file");
  std::ranges::sort(files);
  return files;
}

class MarkCommand : public Command {
 public:
  Usage usage() override {
    Usage usage{"mark",
                "Judge students' answers to a task",
                {{"TASK", "", "The task's HTML file, with its model answer", store(task_path_),
                  Argument::Count::Required},
                 {"ANSWER", "", "Edited copies of it, or folders of them", append_to(answers_),
                  Argument::Count::OneOrMore},
                 {"--json", "", "Print JSON rather than text", set_true(as_json_)}},
                "  askew mark task.html answers/"};
    add_size_arguments(usage, page_.state);
    add_environment_arguments(usage, page_.environment, page_.warnings);
    return usage;
  }

  ExitCode run() override {
    const PageOpener opener(page_.environment);
    Task task(task_path_, opener.options_for(page_.state));
    std::vector<std::string> files;
    for (const std::string& path : answers_) {
      std::ranges::copy(answers_at(path), std::back_inserter(files));
    }

    Json results = Json::array();
    std::size_t passed = 0;
    for (const std::string& file : files) {
      const TaskVerdict verdict = judge(task, opener, file);
      passed += verdict.has_passed ? 1 : 0;
      const Json hint = verdict.has_passed ? Json() : Json(verdict.hint);
      results.push(Json::object({{"file", file}, {"passed", verdict.has_passed}, {"hint", hint}}));
      if (!as_json_) {
        print(printable(verdict.has_passed ? "pass  " + file
                                           : "FAIL  " + file + ": " + verdict.hint) +
              "\n");
      }
    }
    if (as_json_) {
      const Json report = Json::object({{"task", task_path_},
                                        {"passed", passed},
                                        {"total", files.size()},
                                        {"answers", results}});
      print(report.dump());
    } else {
      print(std::to_string(passed) + " of " + std::to_string(files.size()) + " passed\n");
    }
    return passed == files.size() ? ExitCode::Success : ExitCode::Difference;
  }

 private:
  // One answer that cannot be loaded does not stop the marking of the rest.
  TaskVerdict judge(Task& task, const PageOpener& opener, const std::string& file) const {
    try {
      const std::unique_ptr<Page> page = opener.open(file, page_.state);
      TaskVerdict verdict = task.judge(*page);
      report_warnings(page->warnings(), page_.warnings);
      return verdict;
    } catch (const Error& error) {
      return {false, error.what()};
    }
  }

  std::string task_path_;
  std::vector<std::string> answers_;
  bool as_json_ = false;
  PageArguments page_;
};

}  // namespace

std::unique_ptr<Command> mark_command() { return std::make_unique<MarkCommand>(); }

}  // namespace askew::browser
