#include <algorithm>

#include "base/text.h"
#include "browser/devtools/explain/explanation_output.h"
#include "browser/output/wording.h"

namespace askew::browser {
namespace {

constexpr std::size_t kMargin = 16;  // Holds the labels.
constexpr std::size_t kTextWidth = 84;

// The start of `text` that fits on a line, up to a space if there is one.
std::string_view first_line(std::string_view text) {
  if (text.size() <= kTextWidth) return text;
  const std::size_t space = text.rfind(' ', kTextWidth);
  return text.substr(0, space == std::string_view::npos ? text.find(' ') : space);
}

std::string paragraph(const std::string& heading, const std::vector<ExplanationLine>& lines) {
  std::string output = printable(heading) + "\n";
  for (const ExplanationLine& line : lines) {
    const std::string text = printable(line.text);
    std::string margin = "  " + line.label;
    for (std::string_view rest = text; !rest.empty(); margin.clear()) {
      const std::string_view part = first_line(rest);
      margin.resize(kMargin, ' ');
      output.append(margin).append(part).append("\n");
      rest.remove_prefix(std::min(rest.size(), part.size() + 1));
    }
  }
  return output + "\n";
}

std::string summary_of(const std::vector<Finding>& findings) {
  if (findings.empty()) return "no findings";
  const auto notes =
      static_cast<std::size_t>(std::ranges::count(findings, Finding::Level::Note, &Finding::level));
  return counted(findings.size() - notes, "warning") + ", " + counted(notes, "note");
}

std::string coverage_of(const Survey& survey) {
  if (survey.states_tried == survey.states_found) return "";
  return " (the page is long, so " + std::to_string(survey.states_tried) + " of its " +
         counted(survey.states_found, "state") + " were tried)";
}

}  // namespace

std::string to_text(const Explanation& explanation) {
  std::string output;
  for (const ElementReport& report : explanation.elements) {
    output += paragraph(report.element.element + " (" + report.element.where.to_string() + ")",
                        describe(report));
  }
  for (const Finding& finding : explanation.survey.findings) {
    std::string heading = finding.level == Finding::Level::Note ? "note: " : "warning: ";
    heading.append(title_of(finding.kind)).append(" [").append(name_of(finding.kind)).append("]");
    output += paragraph(heading, describe(finding));
  }
  const char* scope = explanation.elements.empty() ? "" : " about the selected elements";
  return output + printable(explanation.file) + ": " + summary_of(explanation.survey.findings) +
         scope + coverage_of(explanation.survey) + "\n";
}

}  // namespace askew::browser
