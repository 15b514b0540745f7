#include <cmath>

#include "browser/output/json.h"
#include "browser/output/version.h"
#include "browser/regression/reports/reports.h"
#include "browser/regression/test_run.h"

namespace askew::browser {
namespace {

constexpr int kFormatVersion = 1;

Json text_or_null(const std::string& text) { return text.empty() ? Json() : Json(text); }

Json cause_json(const Cause& cause) {
  const bool has_values = !cause.before.empty() || !cause.after.empty();
  return Json::object({{"kind", name_of(cause.kind)},
                       {"element", text_or_null(cause.element)},
                       {"property", text_or_null(cause.property)},
                       {"before", has_values ? Json(cause.before) : Json()},
                       {"after", has_values ? Json(cause.after) : Json()},
                       {"file", text_or_null(cause.where.file)},
                       {"line", cause.where.line > 0 ? Json(cause.where.line) : Json()},
                       {"more_properties", Json::array_of(cause.more_properties)},
                       {"more_elements", cause.more_elements},
                       {"text", cause.to_text()}});
}

Json groups_json(const TestRun& run) {
  Json groups = Json::array();
  for (const CauseGroup& group : run.cause_groups()) {
    Json names = Json::array();
    for (const std::size_t index : group.cases) names.push(run.cases[index].name);
    groups.push(cause_json(*group.cause).add("cases", std::move(names)));
  }
  return groups;
}

Json case_json(const TestCase& test, const CaseResult& result) {
  Json causes = Json::array();
  for (const Cause& cause : result.causes) causes.push(cause_json(cause));
  Json warnings = Json::array();
  for (const Warning& warning : result.warnings) warnings.push(to_text(warning));
  return Json::object({{"name", test.name},
                       {"page", test.page},
                       {"title", result.title},
                       {"kind", test.is_reftest() ? "reftest" : "screenshot"},
                       {"baseline", test.is_reftest() ? Json() : Json(test.baseline)},
                       {"status", name_of(result.status)},
                       {"message", result.message},
                       {"differing_pixels", result.differing_pixels},
                       {"largest_difference", result.largest_difference},
                       {"causes", causes},
                       {"unseen", Json::array_of(result.unseen)},
                       {"elements", Json::array_of(result.elements)},
                       {"notes", Json::array_of(result.notes)},
                       {"warnings", warnings},
                       {"cut_short", result.is_cut_short},
                       {"seconds", std::round(result.seconds * 1000) / 1000}});
}

}  // namespace

Json warning_json(const Warning& warning) {
  return Json::object({{"kind", name_of(warning.kind)},
                       {"message", warning.message},
                       {"subject", text_or_null(warning.subject)},
                       {"file", text_or_null(warning.where.file)},
                       {"line", warning.where.line > 0 ? Json(warning.where.line) : Json()}});
}

Json tally_json(const std::vector<WarningTally::Entry>& entries) {
  Json list = Json::array();
  for (const WarningTally::Entry& entry : entries) {
    list.push(warning_json(entry.warning).add("pages", entry.pages.size()));
  }
  return list;
}

std::string json_report(const TestRun& run) {
  Json cases = Json::array();
  for (std::size_t i = 0; i < run.cases.size(); ++i) {
    cases.push(case_json(run.cases[i], run.results[i]));
  }
  return Json::object({{"version", kFormatVersion},
                       {"program", program_version()},
                       {"folder", run.folder},
                       {"summary", Json::object({{"total", run.cases.size()},
                                                 {"passed", run.count(Verdict::Passed)},
                                                 {"updated", run.count(Verdict::Updated)},
                                                 {"skipped", run.count(Verdict::Skipped)},
                                                 {"failed", run.count(Verdict::Failed)},
                                                 {"errors", run.count(Verdict::Error)}})},
                       {"stale_baselines", Json::array_of(run.stale_baselines)},
                       {"pruned", run.pruned},
                       {"causes", groups_json(run)},
                       {"warnings", tally_json(run.warnings())}})
      .add("cases", std::move(cases))
      .dump();
}

}  // namespace askew::browser
