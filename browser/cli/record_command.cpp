#include "base/error.h"
#include "browser/cli/shared_arguments.h"
#include "browser/page/page.h"
#include "browser/shot/output_names.h"
#include "browser/shot/recording.h"
#include "browser/shot/setting_values.h"

namespace askew::browser {
namespace {

constexpr int kHighestRate = 240;
constexpr int kMostCells = 1000;

class RecordCommand : public Command {
 public:
  Usage usage() override {
    Usage usage{
        "record",
        "Draw a span of time as an animated PNG or a filmstrip",
        {page_argument(path_),
         {"-o,--output", "FILE", "A PNG file, or - for standard output (required)", store(output_),
          Argument::Count::Required},
         {"--from", "TIME", "The first moment (default: 0s)",
          [this](const std::string& text) { from_ = parse_seconds(text); }},
         {"--to", "TIME", "The last moment (default: a second after the first)",
          [this](const std::string& text) { to_ = parse_seconds(text); }},
         {"--fps", "N", "Frames a second of the animation (default: 30)",
          [this](const std::string& text) { rate_ = parse_whole_number(text, 1, kHighestRate); }},
         {"--filmstrip", "N", "Lay N evenly spaced frames side by side instead",
          [this](const std::string& text) { cells_ = parse_whole_number(text, 1, kMostCells); }},
         {"--columns", "N", "Wrap the filmstrip after N frames",
          [this](const std::string& text) { columns_ = parse_whole_number(text, 1, kMostCells); }}},
        "  askew record card.html --hover .card --to 600ms -o flip.png\n"
        "  askew record card.html --hover .card --element .card --filmstrip 5 -o strip.png"};
    add_framing_arguments(usage, framing_, page_.state);
    add_page_arguments(usage, page_);
    return usage;
  }

  ExitCode run() override {
    require_png_name(output_);
    const TimeSpan span{from_, to_.value_or(from_ + 1)};
    if (span.to < span.from) throw Error("--to is earlier than --from");
    if (columns_ && !cells_) throw Error("--columns needs --filmstrip");
    page_.state.seconds = span.from;
    const auto page = PageOpener(page_.environment).open(path_, page_.state);
    check_framing(framing_, *page);

    const std::string png =
        cells_ ? record_filmstrip(*page, framing_, span, *cells_, columns_.value_or(*cells_))
               : record_animation(*page, framing_, span, rate_);
    report_warnings(page->warnings(), page_.warnings);
    write_output(output_, png);
    return ExitCode::Success;
  }

 private:
  std::string path_;
  std::string output_;
  double from_ = 0;
  std::optional<double> to_;
  int rate_ = 30;
  std::optional<int> cells_;
  std::optional<int> columns_;
  PageArguments page_;
  Framing framing_;
};

}  // namespace

std::unique_ptr<Command> record_command() { return std::make_unique<RecordCommand>(); }

}  // namespace askew::browser
