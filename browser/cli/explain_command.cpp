#include "base/error.h"
#include "browser/cli/shared_arguments.h"
#include "browser/devtools/editing/source_files.h"
#include "browser/devtools/explain/explanation_output.h"
#include "browser/page/page.h"
#include "css/transformation.h"

namespace askew::browser {
namespace {

Explanation explain(PageEditor& editor, const std::optional<std::string>& selector) {
  Page& page = editor.page();
  Explanation explanation{page.document().file};
  if (!selector) {
    explanation.survey = survey_page(editor);
    return explanation;
  }
  page.select_first(*selector);  // Throws if there is none.
  std::vector<const css::StyledNode*> nodes;
  for (const dom::Element* element : page.select(*selector)) {
    nodes.push_back(&page.node_of(*element));
    explanation.elements.push_back(explain_element(page, *nodes.back()));
    // No selector can pick out a pseudo-element, so those that are transformed come along.
    for (const css::StyledNode* child : nodes.back()->children) {
      if (child->pseudo != css::Pseudo::None && css::has_transform(child->style())) {
        explanation.elements.push_back(explain_element(page, *child));
      }
    }
  }
  explanation.survey = survey_page(editor, nodes);
  return explanation;
}

// A fix that has no place in any file, such as one in a data: URL, is left out with a warning.
std::vector<FilePatch> patches_of(const PageEditor& editor, std::vector<Finding> findings) {
  const SourceFiles sources(editor.page());
  for (Finding& finding : findings) {
    try {
      sources.patches_for(editor, finding.edits());
    } catch (const Error& error) {
      print_warning(error.what());
      finding.tried.clear();
    }
  }
  return sources.patches_for(editor, compatible_fixes(findings));
}

class ExplainCommand : public Command {
 public:
  Usage usage() override {
    Usage usage{"explain",
                "Say why a page looks as it does, and how to fix common mistakes",
                {page_argument(path_),
                 {"SELECTOR", "", "Go through the transforms of these elements step by step",
                  store(selector_)},
                 {"--json", "", "Print JSON rather than text", set_true(as_json_)},
                 {"--diff", "", "Print the fixes that were tried, as a patch", set_true(as_diff_)},
                 time_argument(page_.state)},
                "  askew explain card.html\n"
                "  askew explain card.html --diff | patch -p0\n"
                "  askew explain card.html .card --hover .scene --time 200ms"};
    add_page_arguments(usage, page_);
    return usage;
  }

  ExitCode run() override {
    if (as_json_ && as_diff_) throw Error("--json and --diff cannot be used together");
    if (as_diff_ && path_ == "-") throw Error("--diff needs a file, not standard input");
    const std::unique_ptr<Page> page = PageOpener(page_.environment).open(path_, page_.state);
    // Other states, and the fixes, are no part of the page that was asked for.
    page->scene();
    const std::vector<Warning> warnings = page->warnings();
    PageEditor editor(*page);
    const Explanation explanation = explain(editor, selector_);
    report_warnings(warnings, page_.warnings);
    if (as_diff_) {
      print_page_text(to_diff(patches_of(editor, explanation.survey.findings)));
    } else {
      print(as_json_ ? to_json(explanation) : to_text(explanation));
    }
    return ExitCode::Success;
  }

 private:
  std::string path_;
  std::optional<std::string> selector_;
  bool as_json_ = false;
  bool as_diff_ = false;
  PageArguments page_;
};

}  // namespace

std::unique_ptr<Command> explain_command() { return std::make_unique<ExplainCommand>(); }

}  // namespace askew::browser
