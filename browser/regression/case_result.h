#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/warnings.h"
#include "browser/regression/causes/cause.h"
#include "browser/regression/worker_pool.h"

namespace askew::browser {

enum class Status {
  Passed,
  Updated,
  Skipped,
  Different,
  SizeChanged,
  MissingBaseline,
  Unverified,  // The pixels are equal, but what askew could not draw has changed.
  Error,
  Crashed,
  TimedOut,
};

// What a status means for the run, from best to worst.
enum class Verdict { Passed, Updated, Skipped, Failed, Error };

Verdict verdict_of(Status status);
std::string_view name_of(Status status);  // Such as "size-changed".

// PNG files of one part of the pictures. Any may be empty.
struct Pictures {
  std::string expected;
  std::string actual;
  std::string difference;
  int left = 0;  // Where that part starts, in device pixels.
  int top = 0;

  std::size_t size() const { return expected.size() + actual.size() + difference.size(); }
};

// All text here may come from a page: escape it for wherever it is shown.
struct CaseResult {
  Status status = Status::Passed;
  std::string message;
  std::string title;
  std::size_t differing_pixels = 0;
  int largest_difference = 0;
  std::vector<Cause> causes;          // The likeliest first.
  std::vector<std::string> elements;  // Under the changed pixels.
  std::vector<std::string> notes;     // Such as that the fonts changed.
  std::vector<std::string> unseen;    // How what askew could not draw has changed.
  std::vector<Warning> warnings;
  bool is_cut_short = false;  // Whether the page goes on below a picture of its viewport.
  // Only for a failure, and only if a report will show them.
  std::vector<Pictures> crops;
  Pictures small_crop;  // Stands in for the first crop, if that is large and a report is full.
  Pictures whole;
  double seconds = 0;

  bool is_failure() const { return verdict_of(status) >= Verdict::Failed; }
  std::vector<std::string> details() const;  // From the causes to `unseen`, as lines.
};

// To carry a result from a worker to the main process.
Message to_message(CaseResult result);
CaseResult result_of(JobResult job);

}  // namespace askew::browser
