#include <array>
#include <cstdint>

#include "browser/output/png_file.h"
#include "browser/regression/reports/html_assets.h"
#include "browser/regression/reports/reports.h"
#include "browser/regression/test_run.h"
#include "browser/output/version.h"

namespace askew::browser {
namespace {

constexpr std::string_view kStart =
    "<!doctype html>\n<html lang=\"en\" data-askew-report=\"1\">\n<meta charset=\"utf-8\">\n"
    "<meta name=\"viewport\" content=\"width=device-width\">\n";

constexpr std::string_view kSlider =
    "<figure class=\"slider\"><figcaption><span>Expected</span><span>Actual</span></figcaption>"
    "<div class=\"layers\"><div></div><div></div></div>"
    "<input type=\"range\" step=\"0.1\" aria-label=\"Where expected gives way to actual\">"
    "</figure>\n";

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

std::string base64(std::string_view bytes) {
  constexpr std::string_view kDigits =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  std::string text;
  for (std::size_t at = 0; at < bytes.size(); at += 3) {
    const std::string_view group = bytes.substr(at, 3);
    std::uint32_t bits = 0;
    for (std::size_t i = 0; i < group.size(); ++i) {
      bits |= static_cast<unsigned char>(group[i]) << (16 - 8 * i);
    }
    for (std::size_t i = 0; i < 4; ++i) {
      text += i <= group.size() ? kDigits[bits >> (18 - 6 * i) & 63] : '=';
    }
  }
  return text;
}

std::string figure(const std::string& caption, const std::string& png) {
  if (png.empty()) return "";
  return element("figure", "",
                 element("figcaption", "", caption) + "<img alt=\"" + caption + "\" width=\"" +
                     std::to_string(png_width(png)) + "\" src=\"data:image/png;base64," +
                     base64(png) + "\">");
}

std::string status_badge(Status status) {
  return element("span", "status " + class_of(verdict_of(status)), std::string(name_of(status)));
}

std::string failure_section(const TestCase& test, const CaseResult& result) {
  std::string html = element("h2", "", status_badge(result.status) + escape_markup(test.name));
  if (!result.title.empty()) html += element("p", "soft", escape_markup(result.title));
  html += element("p", "", escape_markup(result.message));
  html += list_of(result.details(), "") + list_of(result.warnings, "soft");
  const Pictures& pictures = result.pictures;
  if (pictures.size() > 0) {
    html += element("div", "pictures",
                    figure("Expected", pictures.expected) + figure("Actual", pictures.actual) +
                        figure("Difference", pictures.difference));
  }
  if (!pictures.expected.empty()) html += kSlider;
  return element("section", class_of(verdict_of(result.status)), html);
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

}  // namespace

std::string html_report(const TestRun& run) {
  std::string html(kStart);
  html += element("title", "", run.summary() + ": " + escape_markup(run.folder));
  html += element("style", "", std::string(kReportStyle)) + header(run);
  std::string rows;
  for (std::size_t i = 0; i < run.cases.size(); ++i) {
    if (run.results[i].is_failure()) {
      html += failure_section(run.cases[i], run.results[i]);
    } else {
      rows += table_row(run.cases[i], run.results[i]);
    }
  }
  html += stale_section(run);
  if (!rows.empty()) {
    html += element("section", "",
                    element("h2", "", "Cases that did not fail") + element("table", "", rows));
  }
  html += element("script", "", std::string(kReportScript));
  return html;
}

bool is_html_report(std::string_view bytes) { return bytes.starts_with(kStart); }

}  // namespace askew::browser
