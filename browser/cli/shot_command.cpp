#include "base/error.h"
#include "browser/cli/shared_arguments.h"
#include "browser/page.h"
#include "browser/shot/output_names.h"
#include "browser/shot/screenshot.h"

namespace askew::browser {
namespace {

class ShotCommand : public Command {
 public:
  Usage usage() override {
    Usage usage{
        "shot",
        "Draw pages to PNG files, with no display",
        {{"PAGE", "", "HTML, XHTML or SVG files, or - for standard input", append_to(paths_),
          Argument::Count::OneOrMore},
         {"-o,--output", "FILE|DIR", "A PNG file, a folder, or - for standard output (required)",
          store(output_), Argument::Count::Required},
         time_argument(page_.state)},
        "  askew shot card.html --hover .card --time 200ms -o card.png\n"
        "  askew shot site/*.html --full-page -o shots/"};
    add_framing_arguments(usage, framing_, page_.state);
    add_page_arguments(usage, page_);
    return usage;
  }

  ExitCode run() override {
    const std::vector<std::string> outputs = output_paths(paths_, output_);
    const PageOpener opener(page_.environment);
    ExitCode code = ExitCode::Success;
    for (std::size_t i = 0; i < paths_.size(); ++i) {
      try {
        shoot(*opener.open(paths_[i], page_.state), outputs[i]);
      } catch (const Error& error) {
        print_error(error.what());  // The other pages are still drawn.
        code = ExitCode::Error;
      }
    }
    return code;
  }

 private:
  void shoot(Page& page, const std::string& output) const {
    check_framing(framing_, page);
    const Screenshot shot(page, framed_area(page, framing_), framing_);
    report_warnings(page.warnings(), page_.warnings);
    if (output != output_) make_folders_for(output);
    write_output(output, encode_png(shot.bitmap(), provenance_of(page)));
  }

  std::vector<std::string> paths_;
  std::string output_;
  PageArguments page_;
  Framing framing_;
};

}  // namespace

std::unique_ptr<Command> shot_command() { return std::make_unique<ShotCommand>(); }

}  // namespace askew::browser
