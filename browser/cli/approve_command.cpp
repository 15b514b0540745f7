#include <algorithm>

#include "base/error.h"
#include "base/files.h"
#include "browser/cli/suite_arguments.h"
#include "browser/cli/test_progress.h"
#include "browser/regression/failure_pictures.h"
#include "browser/shot/output_names.h"

namespace askew::browser {
namespace {

class ApproveCommand : public Command {
 public:
  Usage usage() override {
    Usage usage{"approve",
                "Accept the new pictures of exactly the named cases",
                {suite_.folder_argument(),
                 {"CASE", "", "Whole names, as `askew test` prints them", append_to(names_),
                  Argument::Count::OneOrMore},
                 {"--artifacts", "DIR",
                  "Take the pictures that `askew test --artifacts` left here, and draw nothing",
                  store(artifacts_)}},
                "  askew approve site index.html cards/flip.html@hover"};
    suite_.add_to(usage);
    return usage;
  }

  ExitCode run() override {
    const TestConfig config = suite_.config();
    const PageOpener opener(config.environment);
    const PoolOptions pool = suite_.pool(config);
    TestRun run{.folder = config.folder, .cases = find_cases(config, opener, pool)};
    keep_named(run);

    using Lines = TestProgress::Lines;
    if (artifacts_) copy_artifacts(run);
    TestProgress progress(run, Lines::Shown, suite_.is_quiet() ? Lines::Hidden : Lines::Shown);
    if (artifacts_) {
      for (std::size_t i = 0; i < run.cases.size(); ++i) progress.case_finished(i);
    } else {
      RunOptions options = suite_.run_options(config);
      options.update = true;
      run_cases(run, opener, options, pool, [&](std::size_t i) { progress.case_finished(i); });
    }
    progress.run_finished();
    return run.count(Verdict::Error) > 0 ? ExitCode::Error : ExitCode::Success;
  }

 private:
  // Every name is checked before anything is written.
  void keep_named(TestRun& run) const {
    for (const std::string& name : names_) {
      const auto found = std::ranges::find(run.cases, name, &TestCase::name);
      if (found == run.cases.end()) throw Error(run.folder + ": no case is named '" + name + "'");
      if (found->is_reftest()) throw Error(name + ": it is a reftest, and has no baseline");
    }
    std::erase_if(run.cases,
                  [&](const TestCase& test) { return std::ranges::count(names_, test.name) == 0; });
  }

  void copy_artifacts(TestRun& run) const {
    const auto source = [&](const TestCase& test) {
      return artifact_path(*artifacts_, test.name, "actual");
    };
    for (const TestCase& test : run.cases) {
      decode_screenshot(read_file(source(test), limits::kScreenshotBytes), source(test));
    }
    for (const TestCase& test : run.cases) {
      make_folders_for(test.baseline_file);
      write_file(test.baseline_file, read_file(source(test), limits::kScreenshotBytes));
      run.results.push_back({Status::Updated, "from " + source(test)});
    }
  }

  SuiteArguments suite_;
  std::vector<std::string> names_;
  std::optional<std::string> artifacts_;
};

}  // namespace

std::unique_ptr<Command> approve_command() { return std::make_unique<ApproveCommand>(); }

}  // namespace askew::browser
