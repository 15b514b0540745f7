#include <algorithm>
#include <array>

#include "browser/output/png_file.h"
#include "browser/output/version.h"
#include "browser/output/wording.h"
#include "browser/regression/reports/html_assets.h"
#include "browser/regression/reports/markup.h"
#include "browser/regression/reports/reports.h"
#include "browser/regression/reports/shell_words.h"
#include "browser/regression/test_run.h"

namespace askew::browser {
namespace {

constexpr std::string_view kStart =
    "<!doctype html>\n<html lang=\"en\" data-askew-report=\"1\">\n<meta charset=\"utf-8\">\n"
    "<meta name=\"viewport\" content=\"width=device-width\">\n";

std::string class_of(Verdict verdict) {
  constexpr std::array kClasses{"passed", "updated", "skipped", "failed", "error"};
  return kClasses.at(static_cast<std::size_t>(verdict));
}

// `content` is markup already.
std::string element(const std::string& tag, const std::string& classes,
                    const std::string& content) {
  const std::string attribute = classes.empty() ? "" : " class=\"" + classes + "\"";
  return "<" + tag + attribute + ">" + content + "</" + tag + ">\n";
}

std::string list_of(const std::vector<std::string>& lines, const std::string& classes) {
  std::string items;
  for (const std::string& line : lines) items += element("li", "", escape_markup(line));
  return items.empty() ? "" : element("ul", classes, items);
}

std::string folded(const std::string& summary, const std::string& content) {
  return element("details", "", element("summary", "", summary) + content);
}

std::string figure(const std::string& caption, const std::string& place, const std::string& png) {
  if (png.empty()) return "";
  const std::string image = R"(<img loading="lazy" draggable="false" alt=")" + caption +
                            R"(" style="--width: )" + std::to_string(png_width(png)) +
                            R"(" src=")" + png_data_url(png) + R"(">)";
  return element("figure", "",
                 element("figcaption", "", caption + place) + element("div", "frame", image));
}

std::string picture_row(const Pictures& pictures) {
  constexpr std::size_t kColumnWidth = 420;  // A smaller crop is magnified to fill it.
  const std::size_t fit = std::max<std::size_t>(kColumnWidth / png_width(pictures.actual), 1);
  const bool is_compared = !pictures.expected.empty();
  const std::string place = "<span>, from " + std::to_string(pictures.left) + "," +
                            std::to_string(pictures.top) + "</span>";
  const std::string classes =
      std::string("pictures") + (is_compared ? " compared" : "") + (fit > 1 ? " small" : "");
  return "<div" + markup_attribute("class", classes) + " style=\"--fit: " + std::to_string(fit) +
         "\">" +
         figure("Expected", pictures.left + pictures.top > 0 ? place : "", pictures.expected) +
         figure("Actual", "", pictures.actual) + figure("Difference", "", pictures.difference) +
         (is_compared
              ? R"(<input type="range" step="0.1" aria-label="Where expected gives way to actual">)"
              : "") +
         "</div>\n";
}

std::string pictures_of(const CaseResult& result) {
  std::string html;
  for (const Pictures& crop : result.crops) html += picture_row(crop);
  if (result.whole.size() == 0) return html;
  return html.empty() ? picture_row(result.whole)
                      : html + folded("The whole pictures", picture_row(result.whole));
}

std::string status_badge(Status status) {
  return element("span", "status " + class_of(verdict_of(status)), std::string(name_of(status)));
}

// All that a search looks at.
std::string facts_of(const TestRun& run, std::size_t index) {
  const TestCase& test = run.cases[index];
  const CaseResult& result = run.results[index];
  std::string heading = element("h2", "", status_badge(result.status) + escape_markup(test.name));
  if (run.can_approve(index)) {
    heading += element("label", "soft",
                       "<input type=\"checkbox\"" +
                           markup_attribute("value", shell_words({test.name})) + "> approve");
  }
  std::string html = element("header", "", heading);
  if (!result.title.empty()) html += element("p", "soft", escape_markup(result.title));
  std::vector<std::string> details = result.details();
  for (const Cause& cause : result.causes) {
    html += element("p", "", element("code", "", escape_markup(cause.to_text())));
    details.erase(details.begin());
  }
  return element("div", "facts",
                 html + element("p", "", escape_markup(result.message)) + list_of(details, "soft"));
}

// `group` is the number of its likeliest cause, if it has one.
std::string failure_article(const TestRun& run, std::size_t index, const std::string& group) {
  const CaseResult& result = run.results[index];
  std::string html = facts_of(run, index) + pictures_of(result);
  std::vector<std::string> warnings;
  for (const Warning& warning : result.warnings) warnings.push_back(to_text(warning));
  if (!warnings.empty()) {
    html += folded(counted(warnings.size(), "warning"), list_of(warnings, "soft"));
  }
  if (run.can_approve(index)) {
    const std::string command =
        shell_words(run.approval) + " " + shell_words({run.cases[index].name});
    html += element("p", "soft", "To accept it: " + element("code", "", escape_markup(command)));
  }
  return "<article" + markup_attribute("class", class_of(verdict_of(result.status))) +
         markup_attribute("data-status", name_of(result.status)) +
         markup_attribute("data-cause", group) + ">" + html + "</article>\n";
}

std::string causes_section(const std::vector<CauseGroup>& groups) {
  std::string rows;
  for (std::size_t i = 0; i < groups.size(); ++i) {
    const std::string button = "<button title=\"Show only these\" value=\"" + std::to_string(i) +
                               "\">" + groups[i].heading() + "</button>";
    rows += element(
        "tr", "",
        element("td", "", button) +
            element("td", "", element("code", "", escape_markup(groups[i].cause->headline()))));
  }
  if (rows.empty()) return "";
  return R"(<section id="causes" class="failed">)" + element("h2", "", "Causes") +
         element("div", "", element("table", "", rows)) + "</section>\n";
}

// Those with one cause stay together, and those with none come last.
std::string failures_of(const TestRun& run, const std::vector<CauseGroup>& groups) {
  std::string html;
  for (std::size_t i = 0; i < groups.size(); ++i) {
    for (const std::size_t index : groups[i].cases) {
      html += failure_article(run, index, std::to_string(i));
    }
  }
  for (std::size_t i = 0; i < run.cases.size(); ++i) {
    if (run.results[i].is_failure() && run.results[i].causes.empty()) {
      html += failure_article(run, i, "");
    }
  }
  if (html.empty()) return "";
  return std::string(kReportControls) + html + "<div id=\"approval\" hidden" +
         markup_attribute("data-start", shell_words(run.approval)) +
         R"(><code id="command"></code><button id="copy">Copy</button></div>)" +
         element("script", "", std::string(kReportScript));
}

std::string warnings_section(const TestRun& run) {
  std::string rows;
  const std::vector<WarningTally::Entry> entries = run.warnings();
  for (const WarningTally::Entry& entry : entries) {
    rows += element("tr", "",
                    element("td", "soft", std::string(name_of(entry.warning.kind))) +
                        element("td", "", escape_markup(entry.to_text())));
  }
  if (rows.empty()) return "";
  return element("section", "skipped",
                 folded(counted(entries.size(), "warning"), element("table", "", rows)));
}

std::string table_row(const TestCase& test, const CaseResult& result) {
  return element("tr", "",
                 element("td", "", status_badge(result.status)) +
                     element("td", "", escape_markup(test.name)) +
                     element("td", "soft", escape_markup(result.title)) +
                     element("td", "soft", escape_markup(result.message)));
}

std::string header(const TestRun& run) {
  std::string bar;
  for (const Verdict verdict :
       {Verdict::Failed, Verdict::Error, Verdict::Skipped, Verdict::Updated, Verdict::Passed}) {
    if (run.count(verdict) == 0) continue;
    bar += "<span class=\"" + class_of(verdict) +
           "\" style=\"flex: " + std::to_string(run.count(verdict)) + "\"></span>";
  }
  return element("h1", "", run.summary()) +
         element("p", "soft",
                 escape_markup(run.folder) + ", tested by " + std::string(program_version())) +
         element("div", "bar", bar);
}

std::string stale_section(const TestRun& run) {
  if (run.stale_baselines.empty()) return "";
  const std::string heading =
      run.pruned ? "Stale baselines that were removed" : "Stale baselines, which --prune removes";
  return element("section", "", element("h2", "", heading) + list_of(run.stale_baselines, ""));
}

std::string other_cases_section(const TestRun& run) {
  std::string rows;
  std::size_t count = 0;
  for (std::size_t i = 0; i < run.cases.size(); ++i) {
    if (run.results[i].is_failure()) continue;
    rows += table_row(run.cases[i], run.results[i]);
    ++count;
  }
  if (rows.empty()) return "";
  return element("section", "passed",
                 folded(counted(count, "case") + " did not fail", element("table", "", rows)));
}

}  // namespace

std::string html_report(const TestRun& run) {
  std::string html(kStart);
  html += element("title", "", run.summary() + ": " + escape_markup(run.folder));
  html += element("style", "", std::string(kReportStyle)) + header(run);
  const std::vector<CauseGroup> groups = run.cause_groups();
  html += causes_section(groups) + warnings_section(run);
  html += failures_of(run, groups);
  html += stale_section(run) + other_cases_section(run);
  return html;
}

bool is_html_report(std::string_view bytes) { return bytes.starts_with(kStart); }

}  // namespace askew::browser
