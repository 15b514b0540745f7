#include <algorithm>

#include "base/error.h"
#include "browser/api/bundled_pages.h"
#include "browser/cli/shared_arguments.h"
#include "browser/page/page.h"
#include "browser/shot/setting_values.h"
#include "browser/viewer/sdl/window.h"

namespace askew::browser {
namespace {

// Unlike a shot, a window has a scale of its own unless one is given.
void add_window_arguments(Usage& usage, PageState& state, std::optional<double>& scale) {
  add_size_arguments(usage, state);
  Argument& argument = *std::ranges::find(usage.arguments, "--scale", &Argument::names);
  argument.help = "Device pixels per CSS pixel (default: the desktop's)";
  argument.take = [&](const std::string& text) { scale = state.scale = parse_scale(text); };
}

// The window shows the page from its start and follows the pointer, so it takes no actions.
class ViewCommand : public Command {
 public:
  Usage usage() override {
    Usage usage{"view",
                "Open a page in a window (the same as `askew PAGE`)",
                {{"PAGE", "", "A page, folder, text file or image (default: the demos and lessons)",
                  store(path_)}},
                "  askew card.html --size 1280x720"};
    add_window_arguments(usage, page_.state, scale_);
    add_media_arguments(usage, page_.state);
    add_environment_arguments(usage, page_.environment, page_.warnings);
    return usage;
  }

  bool opens_window() const override { return true; }

  ExitCode run() override {
    page_.environment.uses_user_fonts = true;
    const PageOpener opener(page_.environment);
    if (path_ == "-") throw Error("the window needs a file, not standard input");
    if (path_.empty()) path_ = bundled_page("index.html");
    const auto report = [&](Page& page) { report_warnings(page.warnings(), page_.warnings); };
    // A strict run must fail before any window opens.
    if (page_.warnings.strict) {
      const auto page = opener.open(path_, page_.state);
      page->fragments();
      report(*page);
    }
    run_window(path_, opener.options_for(page_.state), scale_, report);
    return ExitCode::Success;
  }

 private:
  std::string path_;
  PageArguments page_;
  std::optional<double> scale_;
};

class LearnCommand : public Command {
 public:
  Usage usage() override {
    Usage usage{"learn",
                "Open the lessons on CSS transforms",
                {{"--path", "", "Print where the lessons are instead", set_true(prints_path_)}}};
    add_window_arguments(usage, state_, scale_);
    return usage;
  }

  bool opens_window() const override { return true; }

  ExitCode run() override {
    const std::string index = bundled_page("lessons/index.html");
    if (prints_path_) {
      print(index + "\n");
    } else {
      run_window(index, PageOpener(PageEnvironment{.uses_user_fonts = true}).options_for(state_),
                 scale_);
    }
    return ExitCode::Success;
  }

 private:
  PageState state_;
  std::optional<double> scale_;
  bool prints_path_ = false;
};

}  // namespace

std::unique_ptr<Command> view_command() { return std::make_unique<ViewCommand>(); }

std::unique_ptr<Command> learn_command() { return std::make_unique<LearnCommand>(); }

}  // namespace askew::browser
