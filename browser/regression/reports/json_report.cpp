#include <cmath>

#include "browser/output/json.h"
#include "browser/regression/reports/reports.h"
#include "browser/regression/test_run.h"
#include "browser/output/version.h"

namespace askew::browser {
namespace {

constexpr int kFormatVersion = 1;

Json case_json(const TestCase& test, const CaseResult& result) {
  return Json::object({{"name", test.name},
                       {"page", test.page},
                       {"title", result.title},
                       {"kind", test.is_reftest() ? "reftest" : "screenshot"},
                       {"baseline", test.is_reftest() ? Json() : Json(test.baseline)},
                       {"status", name_of(result.status)},
                       {"message", result.message},
                       {"differing_pixels", result.differing_pixels},
                       {"largest_difference", result.largest_difference},
                       {"elements", Json::array_of(result.elements)},
                       {"notes", Json::array_of(result.notes)},
                       {"warnings", Json::array_of(result.warnings)},
                       {"seconds", std::round(result.seconds * 1000) / 1000}});
}

}  // namespace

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
                       {"pruned", run.pruned}})
      .add("cases", std::move(cases))
      .dump();
}

}  // namespace askew::browser
