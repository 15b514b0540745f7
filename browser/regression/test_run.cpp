#include "browser/regression/test_run.h"

#include <algorithm>
#include <utility>

namespace askew::browser {
namespace {

// Keeps both the memory of a run in which everything fails, and its report, to a workable size.
constexpr std::size_t kPictureBudget = 32 << 20;

}  // namespace

std::size_t TestRun::count(Verdict verdict) const {
  return std::ranges::count(results, verdict,
                            [](const CaseResult& result) { return verdict_of(result.status); });
}

std::string TestRun::summary() const {
  std::string text = std::to_string(count(Verdict::Passed)) + " passed";
  const auto add = [&](std::size_t number, const char* words) {
    if (number > 0) text += ", " + std::to_string(number) + " " + words;
  };
  add(count(Verdict::Updated), "updated");
  add(count(Verdict::Failed), "failed");
  add(count(Verdict::Error), count(Verdict::Error) == 1 ? "error" : "errors");
  add(count(Verdict::Skipped), "skipped");
  return text;
}

void run_cases(TestRun& run, const PageOpener& opener, const RunOptions& options,
               const PoolOptions& pool, const std::function<void(std::size_t)>& finished) {
  run.results.resize(run.cases.size());
  std::vector<bool> is_done(run.cases.size());
  std::size_t announced = 0;
  std::size_t picture_bytes = 0;
  run_in_workers(
      run.cases.size(), pool,
      [&](std::size_t i) { return to_message(run_case(run.cases[i], opener, options)); },
      [&](std::size_t i, JobResult job) {
        CaseResult& result = run.results[i] = result_of(std::move(job));
        if (picture_bytes > kPictureBudget && result.pictures.size() > 0) {
          std::exchange(result.pictures, {});  // Plain assignment would keep the strings' memory.
          result.notes.emplace_back("the report has no room for its pictures: use --filter");
        }
        picture_bytes += result.pictures.size();
        is_done[i] = true;
        while (announced < is_done.size() && is_done[announced]) finished(announced++);
      });
}

}  // namespace askew::browser
