#include "browser/regression/case_result.h"

#include <array>

#include "browser/output/packing.h"

namespace askew::browser {

void pack_members(auto& archive, Pictures& pictures) {
  archive(pictures.expected, pictures.actual, pictures.difference, pictures.left, pictures.top);
}

void pack_members(auto& archive, CaseResult& result) {
  archive(result.status, result.message, result.title, result.differing_pixels,
          result.largest_difference, result.causes, result.elements, result.notes, result.unseen,
          result.warnings, result.is_cut_short, result.crops, result.small_crop, result.whole);
}

namespace {

struct StatusRow {
  std::string_view name;
  Verdict verdict;
};
// In the order of Status.
constexpr std::array<StatusRow, 10> kStatuses{{
    {"passed", Verdict::Passed},
    {"updated", Verdict::Updated},
    {"skipped", Verdict::Skipped},
    {"different", Verdict::Failed},
    {"size-changed", Verdict::Failed},
    {"missing-baseline", Verdict::Failed},
    {"unverified", Verdict::Failed},
    {"error", Verdict::Error},
    {"crashed", Verdict::Error},
    {"timed-out", Verdict::Error},
}};

Status status_of(JobResult::Ending ending) {
  if (ending == JobResult::Ending::Crashed) return Status::Crashed;
  return ending == JobResult::Ending::TimedOut ? Status::TimedOut : Status::Error;
}

}  // namespace

Verdict verdict_of(Status status) { return kStatuses.at(static_cast<std::size_t>(status)).verdict; }

std::string_view name_of(Status status) {
  return kStatuses.at(static_cast<std::size_t>(status)).name;
}

std::vector<std::string> CaseResult::details() const {
  std::vector<std::string> lines;
  for (const Cause& cause : causes) lines.push_back(cause.to_text());
  std::string list;
  for (const std::string& element : elements) list += (list.empty() ? "" : ", ") + element;
  if (!list.empty()) lines.push_back("under the changed pixels: " + list);
  lines.insert(lines.end(), notes.begin(), notes.end());
  lines.insert(lines.end(), unseen.begin(), unseen.end());
  return lines;
}

Message to_message(CaseResult result) { return {pack(std::move(result))}; }

CaseResult result_of(JobResult job) {
  CaseResult result = job.ending == JobResult::Ending::Replied
                          ? unpack<CaseResult>(job.reply.front())
                          : CaseResult{status_of(job.ending), std::move(job.failure)};
  result.seconds = job.seconds;
  return result;
}

}  // namespace askew::browser
