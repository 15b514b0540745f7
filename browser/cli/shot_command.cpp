#include <limits>

#include "base/error.h"
#include "browser/cli/shared_arguments.h"
#include "browser/output/packing.h"
#include "browser/page/page.h"
#include "browser/regression/worker_pool.h"
#include "browser/shot/output_names.h"
#include "browser/shot/screenshot.h"
#include "browser/shot/setting_values.h"

namespace askew::browser {
namespace {

// Taking a large page apart costs a tenth of its shot, and the process is about to end anyway.
void leave_to_exit(std::unique_ptr<Page> page) {
  [[maybe_unused]] static const Page* const volatile kept = page.release();
}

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
         {"-j,--jobs", "N", "Processes that share out the pages (default: 1)",
          [this](const std::string& text) { jobs_ = parse_whole_number(text, 1, kMostJobs); }},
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
    const Job job = [&](std::size_t i) {
      std::unique_ptr<Page> page = opener.open(paths_[i], page_.state);
      std::vector<Warning> warnings = shoot(*page, outputs[i]);
      if (i + 1 == paths_.size()) leave_to_exit(std::move(page));
      return warnings;
    };
    jobs_ > 1 ? run_side_by_side(job) : run_in_turn(job);
    if (!page_.warnings.quiet) print_warnings(tally_.entries());
    return code_;
  }

 private:
  using Job = std::function<std::vector<Warning>(std::size_t)>;

  // The other pages are still drawn.
  void fail(std::string_view message) {
    print_error(message);
    code_ = ExitCode::Error;
  }

  void run_in_turn(const Job& job) {
    for (std::size_t i = 0; i < paths_.size(); ++i) {
      try {
        tally_.add(paths_[i], job(i));
      } catch (const Error& error) {
        fail(error.what());
      }
    }
  }

  void run_side_by_side(const Job& job) {
    run_in_workers(
        paths_.size(), {jobs_, std::numeric_limits<double>::infinity()},
        [&](std::size_t i) { return Message{pack(job(i))}; },
        [&](std::size_t i, const JobResult& result) {
          for (const std::string& reply : result.reply) {
            tally_.add(paths_[i], unpack<std::vector<Warning>>(reply));
          }
          if (result.ending == JobResult::Ending::Threw) fail(result.failure);
          if (result.ending == JobResult::Ending::Crashed) fail(paths_[i] + ": " + result.failure);
        });
  }

  // Gives the warnings to show.
  std::vector<Warning> shoot(Page& page, const std::string& output) const {
    check_framing(framing_, page);
    const Screenshot shot(page, framed_area(page, framing_), framing_);
    if (page_.warnings.strict) report_warnings(page.warnings(), page_.warnings);
    if (output != output_) make_folders_for(output);
    write_output(output, encode_png(shot.bitmap(), provenance_of(page), page.options().threads));
    if (page_.warnings.quiet) return {};
    return without_kinds(page.warnings(), page_.warnings.allowed);
  }

  std::vector<std::string> paths_;
  std::string output_;
  PageArguments page_;
  Framing framing_;
  WarningTally tally_;
  int jobs_ = 1;
  ExitCode code_ = ExitCode::Success;
};

}  // namespace

std::unique_ptr<Command> shot_command() { return std::make_unique<ShotCommand>(); }

}  // namespace askew::browser
