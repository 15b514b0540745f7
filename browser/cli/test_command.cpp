#include <algorithm>

#include "base/error.h"
#include "base/files.h"
#include "base/parallel.h"
#include "base/text.h"
#include "browser/cli/shared_arguments.h"
#include "browser/cli/test_progress.h"
#include "browser/shot/output_names.h"
#include "browser/shot/setting_values.h"
#include "browser/regression/reports/reports.h"

namespace askew::browser {
namespace {

constexpr int kMostShards = 100'000;

Shard parse_shard(const std::string& text) {
  const auto parts = split(text, '/');
  if (parts.size() != 2) throw Error("expected K/N, such as 1/4, not '" + text + "'");
  const int count = parse_whole_number(parts[1], 1, kMostShards);
  return {parse_whole_number(parts[0], 1, count), count};
}

void append(std::vector<std::string>& list, const std::vector<std::string>& more) {
  list.insert(list.end(), more.begin(), more.end());
}

void write_report(const std::string& path, const std::string& report) {
  make_folders_for(path);
  write_file(path, report);
}

class TestCommand : public Command {
 public:
  Usage usage() override {
    Usage usage{
        "test",
        "Compare a folder's pages with their baselines and references",
        {{"DIR", "", "The pages. Baselines are in DIR/__screenshots__, settings in DIR/askew.toml",
          store(options_.folder), Argument::Count::Required},
         {"-u,--update", "", "Write the baselines that are missing or differ",
          set_true(options_.update)},
         {"--prune", "", "Remove the baselines that no case uses", set_true(prune_)},
         {"--filter", "TEXT", "Run only the cases whose names hold or match TEXT (repeatable)",
          append_to(filters_), Argument::Count::Any},
         {"--shard", "K/N", "Run the Kth of N equal parts of the cases",
          [this](const std::string& text) { shard_ = parse_shard(text); }},
         {"-j,--jobs", "N", "Cases to run at once (default: one per core)",
          [this](const std::string& text) { jobs_ = parse_whole_number(text, 1, kMostJobs); }},
         {"--timeout", "TIME", "How long one case may take (default: 30s)",
          [this](const std::string& text) { timeout_seconds_ = parse_seconds(text); }},
         {"--report", "FILE", "Write an HTML report with the pictures of failures", store(report_)},
         {"--junit", "FILE", "Write a JUnit XML report", store(junit_)},
         {"--json", "", "Print the results as JSON", set_true(json_)}},
        "  askew test site --update\n"
        "  askew test site --report report.html"};
    add_tolerance_arguments(usage, tolerance_);
    add_environment_arguments(usage, environment_, warnings_);
    return usage;
  }

  ExitCode run() override {
    std::string& folder = options_.folder;
    while (folder.size() > 1 && folder.ends_with('/')) folder.pop_back();
    const TestConfig config = config_with_flags();
    const PageOpener opener(config.environment);
    const PoolOptions pool{jobs_, config.timeout_seconds};
    options_.root = config.environment.root;
    options_.strict = warnings_.strict;
    options_.keep_pictures = report_.has_value();

    TestRun run = plan(find_cases(folder, config, pool));
    using Lines = TestProgress::Lines;
    TestProgress progress(run, json_ ? Lines::Hidden : Lines::Shown,
                          warnings_.quiet ? Lines::Hidden : Lines::Shown);
    run_cases(run, opener, options_, pool, [&](std::size_t i) { progress.case_finished(i); });
    if (prune_) remove_baselines(folder, run.stale_baselines);
    progress.run_finished();

    if (json_) print(json_report(run));
    if (junit_) write_report(*junit_, junit_report(run));
    if (report_) write_report(*report_, html_report(run));
    return exit_code_of(run);
  }

 private:
  TestConfig config_with_flags() const {
    TestConfig config = read_config(options_.folder);
    PageEnvironment& environment = config.environment;
    if (environment_.root) environment.root = environment_.root;
    if (!environment_.font_folders.empty()) environment.font_folders = environment_.font_folders;
    append(environment.style_files, environment_.style_files);
    // The jobs already fill the cores.
    environment.threads = std::max(environment_.threads, 1);
    config.timeout_seconds = timeout_seconds_.value_or(config.timeout_seconds);

    const auto apply_tolerance = [this](TestState& state) {
      state.settings.tolerance = tolerance_.over(state.settings.tolerance);
    };
    apply_tolerance(config.default_state);
    std::ranges::for_each(config.states, apply_tolerance);
    return config;
  }

  TestRun plan(std::vector<TestCase> cases) const {
    const std::string& folder = options_.folder;
    if (cases.empty()) throw Error(folder + ": no tests found: it holds no HTML or SVG page");
    // Judged by all the cases, so that a filter or a shard never makes a baseline look stale.
    TestRun run{
        .folder = folder, .stale_baselines = stale_baselines(folder, cases), .pruned = prune_};
    cases = filter_cases(std::move(cases), filters_);
    if (cases.empty()) throw Error(folder + ": no tests found that match --filter");
    run.cases = cases_of_shard(cases, shard_);
    return run;
  }

  ExitCode exit_code_of(const TestRun& run) const {
    if (shard_.count == 1 && run.count(Verdict::Skipped) == run.cases.size()) {
      throw Error(run.folder + ": no tests ran: every one was skipped");
    }
    if (run.count(Verdict::Error) > 0) return ExitCode::Error;
    return run.count(Verdict::Failed) > 0 ? ExitCode::Difference : ExitCode::Success;
  }

  RunOptions options_;
  PageEnvironment environment_;
  WarningPolicy warnings_;
  ToleranceArguments tolerance_;
  std::vector<std::string> filters_;
  Shard shard_;
  int jobs_ = core_count();
  std::optional<double> timeout_seconds_;
  std::optional<std::string> report_;
  std::optional<std::string> junit_;
  bool prune_ = false;
  bool json_ = false;
};

}  // namespace

std::unique_ptr<Command> test_command() { return std::make_unique<TestCommand>(); }

}  // namespace askew::browser
