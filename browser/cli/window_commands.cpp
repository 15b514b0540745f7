#include "base/error.h"
#include "browser/api/bundled_pages.h"
#include "browser/cli/shared_arguments.h"
#include "browser/page.h"
#include "browser/window/window.h"

namespace askew::browser {
namespace {

// The window shows the page from its start and follows the pointer, so it takes no state flags.
class ViewCommand : public Command {
 public:
  Usage usage() override {
    Usage usage{
        "view",
        "Open a page in a window (the same as `askew PAGE`)",
        {{"PAGE", "", "An HTML, XHTML or SVG file", store(path_), Argument::Count::Required}},
        "  askew card.html --size 1280x720"};
    add_size_arguments(usage, page_.state);
    add_environment_arguments(usage, page_.environment, page_.warnings);
    return usage;
  }

  ExitCode run() override {
    const PageOpener opener(page_.environment);
    report_warnings(warnings_at_load(opener), page_.warnings);
    run_window(path_, opener.options_for(page_.state));
    return ExitCode::Success;
  }

 private:
  std::vector<Warning> warnings_at_load(const PageOpener& opener) const {
    if (path_ == "-") throw Error("the window needs a file, not standard input");
    if (page_.warnings.quiet && !page_.warnings.strict) return {};
    try {
      const auto page = opener.open(path_, page_.state);
      page->fragments();
      return page->warnings();
    } catch (const Error&) {
      if (page_.warnings.strict) throw;
      return {};  // The window shows the error, and waits for the file to be mended.
    }
  }

  std::string path_;
  PageArguments page_;
};

class LearnCommand : public Command {
 public:
  Usage usage() override {
    Usage usage{"learn",
                "Open the lessons on CSS transforms",
                {{"--path", "", "Print where the lessons are instead", set_true(prints_path_)}}};
    add_size_arguments(usage, state_);
    return usage;
  }

  ExitCode run() override {
    const std::string index = bundled_page("lessons/index.html");
    if (prints_path_) {
      print(index + "\n");
    } else {
      run_window(index, PageOpener(PageEnvironment{}).options_for(state_));
    }
    return ExitCode::Success;
  }

 private:
  PageState state_;
  bool prints_path_ = false;
};

}  // namespace

std::unique_ptr<Command> view_command() { return std::make_unique<ViewCommand>(); }

std::unique_ptr<Command> learn_command() { return std::make_unique<LearnCommand>(); }

}  // namespace askew::browser
