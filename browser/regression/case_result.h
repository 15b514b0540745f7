#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "browser/regression/worker_pool.h"

namespace askew::browser {

enum class Status {
  Passed,
  Updated,
  Skipped,
  Different,
  SizeChanged,
  MissingBaseline,
  Error,
  Crashed,
  TimedOut,
};

// What a status means for the run, from best to worst.
enum class Verdict { Passed, Updated, Skipped, Failed, Error };

Verdict verdict_of(Status status);
std::string_view name_of(Status status);  // Such as "size-changed".

// PNG files. Any may be empty.
struct Pictures {
  std::string expected;
  std::string actual;
  std::string difference;

  std::size_t size() const { return expected.size() + actual.size() + difference.size(); }
};

// All text here may come from a page: escape it for wherever it is shown.
struct CaseResult {
  Status status = Status::Passed;
  std::string message;
  std::string title;
  std::size_t differing_pixels = 0;
  int largest_difference = 0;
  std::vector<std::string> elements;  // Under the changed pixels.
  std::vector<std::string> notes;     // Such as that the fonts changed.
  std::vector<std::string> warnings;
  Pictures pictures;  // Only for a failure, and only if a report will show them.
  double seconds = 0;

  bool is_failure() const { return verdict_of(status) >= Verdict::Failed; }
  std::vector<std::string> details() const;  // The elements and the notes, as lines.
};

// To carry a result from a worker to the main process.
Message to_message(const CaseResult& result);
CaseResult result_of(JobResult job);

}  // namespace askew::browser
