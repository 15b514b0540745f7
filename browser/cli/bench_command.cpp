#include <algorithm>
#include <array>
#include <cstdio>
#include <ctime>

#include "base/error.h"
#include "browser/cli/shared_arguments.h"
#include "browser/output/json.h"
#include "browser/page/stopwatch.h"
#include "browser/shot/screenshot.h"
#include "browser/shot/setting_values.h"
#include "browser/viewer/viewer.h"

namespace askew::browser {
namespace {

constexpr double kFramesPerSecond = 60;
constexpr int kMostFrames = 1'000'000;

struct StageShare {
  const char* name;
  double percent;
};

struct FrameCosts {
  int frames = 0;
  double first_ms = 0;  // With the first layout, and with every texture still to be drawn.
  double median_ms = 0;
  double worst_ms = 0;
  double cpu_ms = 0;  // The mean over all frames, of all threads together.
  std::array<StageShare, 4> stages{};
};

std::array<StageShare, 4> shares_of(const StageSeconds& spent) {
  const double percent = 100 / (spent.style + spent.layout + spent.scene + spent.paint);
  return {{{"style", spent.style * percent},
           {"layout", spent.layout * percent},
           {"scene", spent.scene * percent},
           {"paint", spent.paint * percent}}};
}

Page& page_of(const Viewer& viewer) {
  if (!viewer.page()) throw Error(viewer.error());
  return *viewer.page();
}

FrameCosts draw_frames(Viewer& viewer, int count) {
  std::vector<double> seconds(count);
  const std::clock_t cpu_before = std::clock();
  for (int frame = 0; frame < count; ++frame) {
    const Stopwatch stopwatch(seconds[frame]);
    viewer.draw(frame / kFramesPerSecond);
  }
  const double cpu_seconds = static_cast<double>(std::clock() - cpu_before) / CLOCKS_PER_SEC;
  FrameCosts costs{.frames = count, .first_ms = seconds.front() * 1000};
  std::sort(seconds.begin(), seconds.end());
  costs.median_ms = seconds[count / 2] * 1000;
  costs.worst_ms = seconds.back() * 1000;
  costs.cpu_ms = cpu_seconds * 1000 / count;
  costs.stages = shares_of(page_of(viewer).stage_seconds());
  return costs;
}

std::string to_json(const FrameCosts& costs) {
  Json stages = Json::object();
  for (const StageShare& stage : costs.stages) stages.add(stage.name, stage.percent);
  return Json::object({{"frames", costs.frames},
                       {"first_ms", costs.first_ms},
                       {"median_ms", costs.median_ms},
                       {"worst_ms", costs.worst_ms},
                       {"cpu_ms_per_frame", costs.cpu_ms},
                       {"stage_percent", stages}})
      .dump();
}

std::string to_text(const FrameCosts& costs) {
  std::string text = "frames  " + std::to_string(costs.frames) + "\n";
  const auto add_line = [&](const char* name, double amount, const char* unit) {
    std::array<char, 80> line{};
    std::snprintf(line.data(), line.size(), "%-7s %.2f%s\n", name, amount, unit);
    text += line.data();
  };
  add_line("first", costs.first_ms, " ms");
  add_line("median", costs.median_ms, " ms");
  add_line("worst", costs.worst_ms, " ms");
  add_line("cpu", costs.cpu_ms, " ms a frame, on all threads");
  for (const StageShare& stage : costs.stages) add_line(stage.name, stage.percent, "%");
  return text;
}

class BenchCommand : public Command {
 public:
  Usage usage() override {
    Usage usage{
        "bench",
        "Draw frames as the window does, 1/60 s apart, and print what they cost",
        {page_argument(path_),
         {"--frames", "N", "How many frames to draw, from time zero (120)",
          [this](const std::string& text) { frames_ = parse_whole_number(text, 1, kMostFrames); }},
         {"-o,--output", "FILE", "Write the last frame as a PNG", store(output_)},
         {"--json", "", "Print JSON rather than text", set_true(as_json_)}},
        "  askew bench cube.html --frames 300 --size 1280x720"};
    add_size_arguments(usage, page_.state);
    add_environment_arguments(usage, page_.environment, page_.warnings);
    return usage;
  }

  ExitCode run() override {
    Viewer viewer(path_, PageOpener(page_.environment).options_for(page_.state));
    const FrameCosts costs = draw_frames(viewer, frames_);
    report_warnings(page_of(viewer).warnings(), page_.warnings);
    if (output_) {
      const dom::Bitmap& last = viewer.draw((frames_ - 1) / kFramesPerSecond);
      write_output(*output_, encode_png(last, provenance_of(page_of(viewer))));
    }
    if (output_ != "-") print(as_json_ ? to_json(costs) : to_text(costs));
    return ExitCode::Success;
  }

 private:
  std::string path_;
  int frames_ = 120;
  std::optional<std::string> output_;
  bool as_json_ = false;
  PageArguments page_;
};

}  // namespace

std::unique_ptr<Command> bench_command() { return std::make_unique<BenchCommand>(); }

}  // namespace askew::browser
