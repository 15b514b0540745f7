#include "browser/cli/test_progress.h"

#include <unistd.h>

#include <array>
#include <cstdio>

#include "base/text.h"
#include "browser/cli/console.h"

namespace askew::browser {
namespace {

constexpr std::size_t kBarWidth = 30;
constexpr std::size_t kLabelWidth = 8;

std::string_view label_of(Verdict verdict) {
  constexpr std::array kLabels{"ok", "updated", "skipped", "FAILED", "ERROR"};
  return kLabels.at(static_cast<std::size_t>(verdict));
}

}  // namespace

TestProgress::TestProgress(const TestRun& run, Lines lines, Lines warnings)
    : run_(run),
      lines_(lines),
      warnings_(warnings),
      has_bar_(isatty(STDERR_FILENO) && (lines == Lines::Hidden || isatty(STDOUT_FILENO))) {
  draw_bar(0);
}

void TestProgress::case_finished(std::size_t index) {
  const CaseResult& result = run_.results[index];
  if (result.is_failure()) ++failures_;
  erase_bar();
  if (result.status != Status::Passed || !has_bar_) {
    print_line(label_of(verdict_of(result.status)),
               run_.cases[index].name + (result.message.empty() ? "" : ": " + result.message));
    for (const std::string& line : result.details()) print_line("", "  " + line);
  }
  draw_bar(index + 1);
}

void TestProgress::run_finished() {
  erase_bar();
  for (const std::string& baseline : run_.stale_baselines) {
    print_line(run_.pruned ? "pruned" : "stale",
               baseline + (run_.pruned ? "" : ": no case uses it; --prune removes it"));
  }
  if (warnings_ == Lines::Shown) print_warnings(run_.warnings());
  if (lines_ == Lines::Hidden) return;
  print_causes();
  print(run_.summary() + "\n");
}

// A cause of one failure has been printed with that failure, and needs no second line.
void TestProgress::print_causes() const {
  for (const CauseGroup& group : run_.cause_groups()) {
    if (group.cases.size() < 2) break;
    print(group.heading() + ": " + printable(group.cause->headline()) + "\n");
  }
}

void TestProgress::print_line(std::string_view label, const std::string& text) const {
  if (lines_ == Lines::Hidden) return;
  print(std::string(label) + std::string(kLabelWidth - label.size(), ' ') + printable(text) + "\n");
}

void TestProgress::draw_bar(std::size_t done) const {
  const std::size_t total = run_.cases.size();
  if (!has_bar_ || total == 0) return;
  const std::size_t filled = kBarWidth * done / total;
  std::string bar = "[" + std::string(filled, '#') + std::string(kBarWidth - filled, '-') + "] " +
                    std::to_string(done) + "/" + std::to_string(total);
  if (failures_ > 0) bar += ", " + std::to_string(failures_) + " failed";
  std::fputs(bar.c_str(), stderr);
}

void TestProgress::erase_bar() const {
  if (has_bar_) std::fputs("\r\x1B[K", stderr);
}

}  // namespace askew::browser
