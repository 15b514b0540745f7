#include "base/text.h"
#include "browser/output/version.h"
#include "packaging/manual/manual.h"

namespace askew::packaging {
namespace {

constexpr std::string_view kOpening = R"(.SH NAME
askew \- view, screenshot and explain pages with CSS transforms
.SH SYNOPSIS
.B askew
.I PAGE
.br
.B askew
.I COMMAND
.RI [ OPTIONS ]
.RI [ ARGUMENTS ]
.br
.B askew
.BR \-h " | " \-\-help " | " \-\-version
.SH DESCRIPTION
askew is a small browser for local HTML, XHTML and SVG files, with exact 2D and 3D CSS transforms.
It runs no scripts and opens no network connection.
Given only a page, it shows it in a window.
Every command takes
.BR \-\-help .
.SH COMMANDS
)";

constexpr std::string_view kClosing = R"(.SH EXIT STATUS
0 for success, 1 for a difference between pictures, and 2 for an error.
.SH FILES
.TP
.I share/askew/pages
The demos and lessons, under the prefix in which askew is installed.
.TP
.I share/doc/askew
The full manual.
)";

// The zero-width \& keeps a leading dot or quote from being read as a request.
std::string roff(std::string_view text) { return "\\&" + escaped(text, "\\-", "\\"); }

std::string synopsis(const Usage& usage) {
  std::string line = "askew " + usage.name + " [OPTIONS]";
  for (const Argument& argument : usage.arguments) {
    if (is_option(argument)) continue;
    const std::string name = argument.names + (repeats(argument) ? "..." : "");
    const bool is_optional =
        argument.count == Argument::Count::Optional || argument.count == Argument::Count::Any;
    line += is_optional ? " [" + name + "]" : " " + name;
  }
  return line;
}

std::string entry(const Argument& argument) {
  std::string heading;
  for (const std::string_view name : split(argument.names, ',')) {
    heading += (heading.empty() ? "\\fB" : ", \\fB") + roff(name) + "\\fR";
  }
  if (!argument.value_name.empty()) heading += " \\fI" + roff(argument.value_name) + "\\fR";
  return ".TP\n" + heading + "\n" + roff(argument.help) + "\n";
}

std::string section(const Usage& usage) {
  std::string text = ".SS " + synopsis(usage) + "\n" + roff(usage.summary) + "\n";
  for (const Argument& argument : usage.arguments) text += entry(argument);
  if (usage.examples.empty()) return text;
  text += ".PP\nExamples:\n.RS\n.EX\n";
  for (const std::string_view line : split(trim(usage.examples), '\n')) text += roff(line) + "\n";
  return text + ".EE\n.RE\n";
}

}  // namespace

std::string man_page(const std::vector<Usage>& usages) {
  std::string page = ".TH ASKEW 1 \"\" \"" + std::string(browser::program_version()) + "\"\n";
  page += kOpening;
  for (const Usage& usage : usages) page += section(usage);
  return page + std::string(kClosing);
}

}  // namespace askew::packaging
