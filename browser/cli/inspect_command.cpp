#include "browser/cli/shared_arguments.h"
#include "browser/devtools/measure/inspect.h"
#include "browser/page/page.h"

namespace askew::browser {
namespace {

class InspectCommand : public Command {
 public:
  Usage usage() override {
    Usage usage{"inspect",
                "Print the geometry and resolved transform values of elements",
                {page_argument(path_),
                 {"SELECTOR", "", "The elements", store(selector_), Argument::Count::Required},
                 {"--json", "", "Print JSON rather than text", set_true(json_)},
                 time_argument(page_.state)},
                "  askew inspect card.html .card --hover .card --time 200ms --json"};
    add_page_arguments(usage, page_);
    return usage;
  }

  ExitCode run() override {
    const auto page = PageOpener(page_.environment).open(path_, page_.state);
    const std::string report =
        inspect(*page, selector_, json_ ? InspectFormat::Json : InspectFormat::Text);
    report_warnings(page->warnings(), page_.warnings);
    print(report);
    return ExitCode::Success;
  }

 private:
  std::string path_;
  std::string selector_;
  bool json_ = false;
  PageArguments page_;
};

}  // namespace

std::unique_ptr<Command> inspect_command() { return std::make_unique<InspectCommand>(); }

}  // namespace askew::browser
