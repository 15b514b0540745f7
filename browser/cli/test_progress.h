#pragma once

#include <string>

#include "browser/regression/test_run.h"

namespace askew::browser {

// Tells the user how a run is going: a line for each case, or on a terminal, a progress bar and
// lines only for the cases that did not pass.
class TestProgress {
 public:
  enum class Lines { Shown, Hidden };

  TestProgress(const TestRun& run, Lines lines, Lines warnings);

  void case_finished(std::size_t index);  // In order.
  void run_finished();

 private:
  void print_line(std::string_view label, const std::string& text) const;
  void print_causes() const;
  void draw_bar(std::size_t done) const;
  void erase_bar() const;

  const TestRun& run_;
  Lines lines_;
  Lines warnings_;
  bool has_bar_;
  std::size_t failures_ = 0;
};

}  // namespace askew::browser
