#include "base/error.h"
#include "base/files.h"
#include "base/text.h"
#include "browser/cli/shared_arguments.h"
#include "browser/output/geometry_json.h"
#include "browser/output/png_file.h"
#include "browser/regression/causes/clues.h"
#include "browser/shot/output_names.h"

namespace askew::browser {
namespace {

constexpr int kFormatVersion = 1;

std::string as_json(const Comparison& comparison, bool is_same,
                    const std::vector<std::string>& notes) {
  const char* const failure = comparison.same_size() ? "different" : "size-changed";
  return Json::object({{"version", kFormatVersion},
                       {"status", is_same ? "passed" : failure},
                       {"expected_size", json_of(comparison.expected_size)},
                       {"actual_size", json_of(comparison.actual_size)},
                       {"differing_pixels", comparison.differing_pixels},
                       {"largest_difference", comparison.largest_difference},
                       {"bounds", json_of(comparison.bounds)},
                       {"notes", Json::array_of(notes)}})
      .dump();
}

std::string as_text(const Comparison& comparison, bool is_same,
                    const std::vector<std::string>& notes) {
  std::string text = (is_same ? "same: " : "different: ") + comparison.describe() + "\n";
  for (const std::string& note : notes) text += printable(note) + "\n";
  return text;
}

class DiffCommand : public Command {
 public:
  Usage usage() override {
    Usage usage{"diff",
                "Compare two pictures",
                {{"EXPECTED", "", "A PNG file", store(expected_), Argument::Count::Required},
                 {"ACTUAL", "", "Another", store(actual_), Argument::Count::Required},
                 {"-o,--output", "FILE", "Write a PNG file with the differing pixels in red",
                  store(output_)},
                 {"--json", "", "Print the result as JSON", set_true(json_)}},
                "  askew diff old.png new.png -o diff.png"};
    add_tolerance_arguments(usage, tolerance_);
    return usage;
  }

  ExitCode run() override {
    if (json_ && output_ == "-") throw Error("--json and -o - would share standard output");
    if (output_) require_png_name(*output_);
    const std::string expected_png = read_file(expected_, limits::kScreenshotBytes);
    const std::string actual_png = read_file(actual_, limits::kScreenshotBytes);
    const dom::Bitmap expected = decode_screenshot(expected_png, expected_);
    const dom::Bitmap actual = decode_screenshot(actual_png, actual_);

    const Tolerance tolerance = tolerance_.over({});
    const PicturePair pair{expected, actual, tolerance.color};
    const Comparison comparison = compare(pair);
    const bool is_same = comparison.within(tolerance);
    if (output_) write_output(*output_, encode_png(difference_picture(pair)));

    std::vector<std::string> notes;
    if (!is_same) notes = changes_of_provenance(expected_png, actual_png);
    if (output_ != "-") print((json_ ? as_json : as_text)(comparison, is_same, notes));
    return is_same ? ExitCode::Success : ExitCode::Difference;
  }

 private:
  std::string expected_;
  std::string actual_;
  std::optional<std::string> output_;
  ToleranceArguments tolerance_;
  bool json_ = false;
};

}  // namespace

std::unique_ptr<Command> diff_command() { return std::make_unique<DiffCommand>(); }

}  // namespace askew::browser
