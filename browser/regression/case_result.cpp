#include "browser/regression/case_result.h"

#include <array>

#include "base/overloaded.h"

namespace askew::browser {
namespace {

struct StatusRow {
  std::string_view name;
  Verdict verdict;
};
// In the order of Status.
constexpr std::array<StatusRow, 9> kStatuses{{
    {"passed", Verdict::Passed},
    {"updated", Verdict::Updated},
    {"skipped", Verdict::Skipped},
    {"different", Verdict::Failed},
    {"size-changed", Verdict::Failed},
    {"missing-baseline", Verdict::Failed},
    {"error", Verdict::Error},
    {"crashed", Verdict::Error},
    {"timed-out", Verdict::Error},
}};

// The one list of what crosses between processes, for both directions.
template <typename Result, typename Visitor>
void for_each_field(Result& result, Visitor visit) {
  const auto visit_all = [&](auto&... fields) { (visit(fields), ...); };
  visit_all(result.status, result.message, result.title, result.differing_pixels,
            result.largest_difference, result.elements, result.notes, result.warnings,
            result.pictures.expected, result.pictures.actual, result.pictures.difference);
}

CaseResult from_message(Message message) {
  CaseResult result;
  auto part = message.begin();
  for_each_field(result, Overloaded{
                             [&]<typename Number>(Number& number) {
                               number = static_cast<Number>(std::stoull(*part++));
                             },
                             [&](std::string& text) { text = std::move(*part++); },
                             [&](std::vector<std::string>& texts) {
                               texts.resize(std::stoull(*part++));
                               for (std::string& text : texts) text = std::move(*part++);
                             },
                         });
  return result;
}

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
  std::string list;
  for (const std::string& element : elements) list += (list.empty() ? "" : ", ") + element;
  if (!list.empty()) lines.push_back("under the changed pixels: " + list);
  lines.insert(lines.end(), notes.begin(), notes.end());
  return lines;
}

Message to_message(const CaseResult& result) {
  Message message;
  for_each_field(result, Overloaded{
                             [&](const auto& number) {
                               message.push_back(std::to_string(static_cast<std::size_t>(number)));
                             },
                             [&](const std::string& text) { message.push_back(text); },
                             [&](const std::vector<std::string>& texts) {
                               message.push_back(std::to_string(texts.size()));
                               message.insert(message.end(), texts.begin(), texts.end());
                             },
                         });
  return message;
}

CaseResult result_of(JobResult job) {
  CaseResult result = job.ending == JobResult::Ending::Replied
                          ? from_message(std::move(job.reply))
                          : CaseResult{status_of(job.ending), std::move(job.failure)};
  result.seconds = job.seconds;
  return result;
}

}  // namespace askew::browser
