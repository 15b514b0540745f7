#include "browser/regression/test_run.h"

#include <algorithm>
#include <map>
#include <utility>

#include "browser/output/wording.h"

namespace askew::browser {
namespace {

// These keep both the memory of a run in which everything fails, and its report, to a workable
// size. Past them a failure still keeps one small crop.
constexpr std::size_t kWholePicturesBudget = 16 << 20;
constexpr std::size_t kCropsBudget = 16 << 20;

class PictureBudget {
 public:
  void trim(CaseResult& result) {
    // Plain assignment would keep the strings' memory.
    if (!take(whole_room_, result.whole.size()) && !result.crops.empty()) {
      std::exchange(result.whole, {});
    }
    Pictures small = std::exchange(result.small_crop, {});
    for (std::size_t i = 0; i < result.crops.size(); ++i) {
      if (take(crop_room_, result.crops[i].size())) continue;
      if (i == 0 && small.size() > 0) std::swap(result.crops.front(), small);
      result.crops.resize(std::max<std::size_t>(i, 1));
    }
  }

 private:
  static bool take(std::size_t& room, std::size_t bytes) {
    if (bytes > room) return false;
    room -= bytes;
    return true;
  }

  std::size_t whole_room_ = kWholePicturesBudget;
  std::size_t crop_room_ = kCropsBudget;
};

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

std::string CauseGroup::heading() const {
  return "one change explains " + counted(cases.size(), "failure");
}

std::vector<CauseGroup> TestRun::cause_groups() const {
  std::vector<CauseGroup> groups;
  std::map<std::string_view, std::size_t> by_identity;
  for (std::size_t i = 0; i < results.size(); ++i) {
    if (results[i].causes.empty()) continue;
    const Cause& cause = results[i].causes.front();
    const auto [entry, is_new] = by_identity.try_emplace(cause.identity, groups.size());
    if (is_new) groups.push_back({&cause});
    groups[entry->second].cases.push_back(i);
  }
  std::ranges::stable_sort(groups, std::greater(),
                           [](const CauseGroup& group) { return group.cases.size(); });
  return groups;
}

std::vector<WarningTally::Entry> TestRun::warnings() const {
  WarningTally tally;
  for (std::size_t i = 0; i < results.size(); ++i) tally.add(cases[i].page, results[i].warnings);
  return tally.entries();
}

bool TestRun::can_approve(std::size_t index) const {
  return !cases[index].is_reftest() && verdict_of(results[index].status) == Verdict::Failed;
}

void run_cases(TestRun& run, const PageOpener& opener, const RunOptions& options,
               const PoolOptions& pool, const std::function<void(std::size_t)>& finished) {
  run.results.resize(run.cases.size());
  std::vector<bool> is_done(run.cases.size());
  std::size_t announced = 0;
  PictureBudget budget;
  run_in_workers(
      run.cases.size(), pool,
      [&](std::size_t i) { return to_message(run_case(run.cases[i], opener, options)); },
      [&](std::size_t i, JobResult job) {
        run.results[i] = result_of(std::move(job));
        budget.trim(run.results[i]);
        is_done[i] = true;
        while (announced < is_done.size() && is_done[announced]) finished(announced++);
      });
}

}  // namespace askew::browser
