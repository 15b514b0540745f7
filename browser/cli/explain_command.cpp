#include "browser/cli/shared_arguments.h"
#include "browser/devtools/explain/explanation_output.h"
#include "browser/page/page.h"
#include "css/transformation.h"

namespace askew::browser {
namespace {

Explanation explain(Page& page, const std::optional<std::string>& selector) {
  Explanation explanation{page.document().file};
  if (!selector) {
    explanation.findings = find_problems(page);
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
  explanation.findings = find_problems(page, nodes);
  return explanation;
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
                 time_argument(page_.state)},
                "  askew explain card.html\n"
                "  askew explain card.html .card --hover .scene --time 200ms"};
    add_page_arguments(usage, page_);
    return usage;
  }

  ExitCode run() override {
    const std::unique_ptr<Page> page = PageOpener(page_.environment).open(path_, page_.state);
    const Explanation explanation = explain(*page, selector_);
    report_warnings(page->warnings(), page_.warnings);
    print(as_json_ ? to_json(explanation) : to_text(explanation));
    return ExitCode::Success;
  }

 private:
  std::string path_;
  std::optional<std::string> selector_;
  bool as_json_ = false;
  PageArguments page_;
};

}  // namespace

std::unique_ptr<Command> explain_command() { return std::make_unique<ExplainCommand>(); }

}  // namespace askew::browser
