#include <cmath>

#include "base/text.h"
#include "browser/regression/reports/markup.h"
#include "browser/regression/reports/reports.h"
#include "browser/regression/test_run.h"

namespace askew::browser {
namespace {

std::string time_attribute(double seconds) {
  return markup_attribute("time", format_number(std::round(seconds * 1000) / 1000));
}

std::string lines_of(const std::vector<std::string>& lines) {
  std::string text;
  for (const std::string& line : lines) text += escape_markup(line) + "\n";
  return text;
}

std::string outcome_of(const CaseResult& result) {
  const Verdict verdict = verdict_of(result.status);
  const std::string message = markup_attribute("message", result.message);
  if (verdict == Verdict::Skipped) return "<skipped" + message + "/>";
  if (!result.is_failure()) return "";
  const std::string tag = verdict == Verdict::Error ? "error" : "failure";
  return "<" + tag + markup_attribute("type", name_of(result.status)) + message + ">" +
         lines_of({result.message}) + lines_of(result.details()) + "</" + tag + ">";
}

std::string test_case(const TestCase& test, const CaseResult& result) {
  std::string xml = "    <testcase" + markup_attribute("name", test.name) +
                    markup_attribute("classname", test.is_reftest() ? "reftest" : "screenshot") +
                    markup_attribute("file", test.page) + time_attribute(result.seconds) + ">" +
                    outcome_of(result);
  if (!result.title.empty()) xml += "<system-out>" + escape_markup(result.title) + "</system-out>";
  std::string warnings;
  for (const Warning& warning : result.warnings) warnings += lines_of({to_text(warning)});
  if (!warnings.empty()) xml += "<system-err>" + warnings + "</system-err>";
  return xml + "</testcase>\n";
}

}  // namespace

std::string junit_report(const TestRun& run) {
  std::string cases;
  double seconds = 0;
  for (std::size_t i = 0; i < run.cases.size(); ++i) {
    cases += test_case(run.cases[i], run.results[i]);
    seconds += run.results[i].seconds;
  }
  const std::string totals =
      markup_attribute("tests", std::to_string(run.cases.size())) +
      markup_attribute("failures", std::to_string(run.count(Verdict::Failed))) +
      markup_attribute("errors", std::to_string(run.count(Verdict::Error))) +
      markup_attribute("skipped", std::to_string(run.count(Verdict::Skipped))) +
      time_attribute(seconds);
  return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites" + totals + ">\n  <testsuite" +
         markup_attribute("name", run.folder) + totals + ">\n" + cases +
         "  </testsuite>\n</testsuites>\n";
}

}  // namespace askew::browser
