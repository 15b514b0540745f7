#pragma once

#include "browser/regression/run_case.h"

// The two ways to judge a case, and what they share.
namespace askew::browser {

struct Judging {
  const TestCase& test;
  const PageOpener& opener;
  const RunOptions& options;
  CaseResult result;

  // Takes the title and the warnings of a page that has been drawn. Throws if they are errors.
  void note_page(const Page& page);
  // The actual picture shows `area` of the page.
  void fail(Page& page, const Rect& area, const PicturePair& pair, const std::string& message);
  bool wants_pictures() const { return options.keep_pictures || options.artifacts; }
};

void judge_by_baseline(Judging& judging);
void judge_by_references(Judging& judging);

}  // namespace askew::browser
