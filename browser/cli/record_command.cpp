#include "base/error.h"
#include "base/text.h"
#include "browser/cli/shared_arguments.h"
#include "browser/output/gif_file.h"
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
        "Draw a span of time as an animated PNG, a GIF or a filmstrip",
        {page_argument(path_),
         {"-o,--output", "FILE", "A PNG or GIF file, or - for a PNG on standard output (required)",
          store(output_), Argument::Count::Required},
         {"--from", "TIME", "The first moment (default: 0s)",
          [this](const std::string& text) { from_ = parse_seconds(text); }},
         {"--to", "TIME", "The last moment (default: a second after the first)",
          [this](const std::string& text) { to_ = parse_seconds(text); }},
         {"--fps", "N", "Frames a second of the animation (default: 30)",
          [this](const std::string& text) { rate_ = parse_whole_number(text, 1, kHighestRate); }},
         {"--filmstrip", "N", "Lay N evenly spaced frames side by side instead",
          [this](const std::string& text) { cells_ = parse_whole_number(text, 1, kMostCells); }},
         {"--columns", "N", "Wrap the filmstrip after N frames",
          [this](const std::string& text) { columns_ = parse_whole_number(text, 1, kMostCells); }},
         {"--bare", "", "Leave out the filmstrip's gutters and times", set_true(is_bare_)}},
        "  askew record card.html --hover .card --to 600ms -o flip.gif\n"
        "  askew record card.html --hover .card --element .card --filmstrip 5 -o strip.png"};
    add_framing_arguments(usage, framing_, page_.state);
    add_page_arguments(usage, page_);
    return usage;
  }

  ExitCode run() override {
    const bool is_gif = ascii_lower(output_).ends_with(".gif");
    if (is_gif) {
      check_gif_arguments();
    } else {
      require_png_name(output_);
    }
    const TimeSpan span{from_, to_.value_or(from_ + 1)};
    if (span.to < span.from) throw Error("--to is earlier than --from");
    if (columns_ && !cells_) throw Error("--columns needs --filmstrip");
    if (is_bare_ && !cells_) throw Error("--bare needs --filmstrip");
    page_.state.seconds = span.from;
    const auto page = PageOpener(page_.environment).open(path_, page_.state);
    check_framing(framing_, *page);

    const std::string bytes =
        cells_ ? record_filmstrip(*page, framing_, span,
                                  {*cells_, columns_.value_or(*cells_), is_bare_})
               : record_animation(*page, framing_, span, rate_,
                                  is_gif ? AnimationFormat::Gif : AnimationFormat::Png);
    report_warnings(page->warnings(), page_.warnings);
    write_output(output_, bytes);
    return ExitCode::Success;
  }

 private:
  void check_gif_arguments() const {
    if (cells_) throw Error(output_ + ": a filmstrip is a PNG file: end the name in .png");
    if (page_.state.transparent) {
      throw Error(output_ +
                  ": a GIF has no partly transparent pixels: use a .png with --transparent");
    }
    if (rate_ > GifAnimation::kHighestRate) {
      throw Error(output_ + ": a GIF has at most " + std::to_string(GifAnimation::kHighestRate) +
                  " frames a second");
    }
  }

  std::string path_;
  std::string output_;
  double from_ = 0;
  std::optional<double> to_;
  int rate_ = 30;
  std::optional<int> cells_;
  std::optional<int> columns_;
  bool is_bare_ = false;
  PageArguments page_;
  Framing framing_;
};

}  // namespace

std::unique_ptr<Command> record_command() { return std::make_unique<RecordCommand>(); }

}  // namespace askew::browser
