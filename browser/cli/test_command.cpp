#include <algorithm>

#include "base/error.h"
#include "base/files.h"
#include "base/text.h"
#include "browser/cli/suite_arguments.h"
#include "browser/cli/test_progress.h"
#include "browser/output/wording.h"
#include "browser/regression/reports/reports.h"
#include "browser/shot/output_names.h"
#include "browser/shot/setting_values.h"

namespace askew::browser {
namespace {

constexpr int kMostShards = 100'000;

Shard parse_shard(const std::string& text) {
  const auto parts = split(text, '/');
  if (parts.size() != 2) throw Error("expected K/N, such as 1/4, not '" + text + "'");
  const int count = parse_whole_number(parts[1], 1, kMostShards);
  return {parse_whole_number(parts[0], 1, count), count};
}

void write_report(const std::string& path, const std::string& report) {
  make_folders_for(path);
  write_file(path, report);
}

void tell_of_long_pages(const TestRun& run) {
  std::set<std::string> pages;
  for (std::size_t i = 0; i < run.cases.size(); ++i) {
    if (run.results[i].is_cut_short) pages.insert(run.cases[i].page);
  }
  if (pages.empty()) return;
  const std::string subject = pages.size() == 1 ? *pages.begin() + " is longer than its picture"
                                                : *pages.begin() + " and " +
                                                      counted(pages.size() - 1, "more page") +
                                                      " are longer than their pictures";
  print_note(subject +
             ", so a change further down would pass: set full-page = true in askew.toml, as `askew "
             "init` does");
}

class TestCommand : public Command {
 public:
  Usage usage() override {
    Usage usage{
        "test",
        "Compare a folder's pages with their baselines and references",
        {suite_.folder_argument(),
         {"-u,--update", "", "Write the baselines that are missing or differ", set_true(update_)},
         {"--prune", "", "Remove the baselines that no case uses", set_true(prune_)},
         {"--filter", "TEXT", "Run only the cases whose names hold or match TEXT (repeatable)",
          append_to(filters_), Argument::Count::Any},
         {"--shard", "K/N", "Run the Kth of N equal parts of the cases",
          [this](const std::string& text) { shard_ = parse_shard(text); }},
         {"--report", "FILE", "Write an HTML report with the pictures of failures", store(report_)},
         {"--artifacts", "DIR", "Write the expected, actual and difference files of failures",
          store(artifacts_)},
         {"--junit", "FILE", "Write a JUnit XML report", store(junit_)},
         {"--json", "", "Print the results as JSON", set_true(json_)}},
        "  askew test site --update\n"
        "  askew test site --report report.html"};
    suite_.add_to(usage);
    return usage;
  }

  ExitCode run() override {
    const TestConfig config = suite_.config();
    const PageOpener opener(config.environment);
    const PoolOptions pool = suite_.pool(config);
    RunOptions options = suite_.run_options(config);
    options.update = update_;
    options.keep_pictures = report_.has_value();
    options.artifacts = artifacts_;

    TestRun run = plan(config, find_cases(config, opener, pool));
    using Lines = TestProgress::Lines;
    TestProgress progress(run, json_ ? Lines::Hidden : Lines::Shown,
                          suite_.is_quiet() ? Lines::Hidden : Lines::Shown);
    run_cases(run, opener, options, pool, [&](std::size_t i) { progress.case_finished(i); });
    if (prune_) remove_baselines(config, run.stale_baselines);
    if (!config.has_chosen_framing && !suite_.is_quiet()) tell_of_long_pages(run);
    progress.run_finished();

    if (json_) print(json_report(run));
    if (junit_) write_report(*junit_, junit_report(run));
    if (report_) write_report(*report_, html_report(run));
    return exit_code_of(run);
  }

 private:
  TestRun plan(const TestConfig& config, std::vector<TestCase> cases) const {
    const std::string& folder = config.folder;
    if (cases.empty()) throw Error(folder + ": no tests found: it holds no HTML or SVG page");
    // Judged by all the cases, so that a filter or a shard never makes a baseline look stale.
    TestRun run{.folder = folder,
                .stale_baselines = stale_baselines(config, cases),
                .pruned = prune_,
                .approval = suite_.approval_command()};
    cases = filter_cases(std::move(cases), filters_);
    if (cases.empty()) throw Error(folder + ": no tests found that match --filter");
    run.cases = cases_of_shard(cases, shard_);
    const auto is_like_flag = [](const TestCase& test) { return test.name.starts_with('-'); };
    if (std::ranges::any_of(run.cases, is_like_flag)) run.approval.emplace_back("--");
    return run;
  }

  ExitCode exit_code_of(const TestRun& run) const {
    if (shard_.count == 1 && run.count(Verdict::Skipped) == run.cases.size()) {
      throw Error(run.folder + ": no tests ran: every one was skipped");
    }
    if (run.count(Verdict::Error) > 0) return ExitCode::Error;
    return run.count(Verdict::Failed) > 0 ? ExitCode::Difference : ExitCode::Success;
  }

  SuiteArguments suite_;
  std::vector<std::string> filters_;
  Shard shard_;
  std::optional<std::string> artifacts_;
  std::optional<std::string> report_;
  std::optional<std::string> junit_;
  bool update_ = false;
  bool prune_ = false;
  bool json_ = false;
};

}  // namespace

std::unique_ptr<Command> test_command() { return std::make_unique<TestCommand>(); }

}  // namespace askew::browser
