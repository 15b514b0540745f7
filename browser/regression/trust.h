#pragma once

#include <set>
#include <string>
#include <vector>

#include "browser/regression/suite.h"
#include "browser/shot/warning_tally.h"

// Whether askew shows of some pages what a browser would: the work of `askew check`.
namespace askew::browser {

// One page, in all the states that it was drawn in.
struct PageTrust {
  std::string page;
  std::string error;  // Why it could not be drawn, if it could not.
  std::vector<Warning> warnings;

  // A fault that browsers pass over too leaves the picture true.
  bool is_trusted() const;
  std::string doubts() const;  // Such as "2 unsupported, 1 remote".
};

class TrustSurvey {
 public:
  // A page, and the state to draw it in.
  struct View {
    std::string path;
    PageState state;
  };

  // Draws each view whole, in workers. The views of one page must come together.
  void check(const std::vector<View>& views, const PageOpener& opener, const PoolOptions& pool,
             const std::set<WarningKind>& allowed);

  const std::vector<PageTrust>& pages() const { return pages_; }
  std::vector<WarningTally::Entry> warnings() const;
  // Those that a mirror lacks, whether or not that is allowed, spelt so that wget can fetch them.
  const std::set<std::string>& wanted_urls() const { return wanted_urls_; }

 private:
  void add(const std::string& path, const JobResult& result, const std::set<WarningKind>& allowed);

  std::vector<PageTrust> pages_;
  std::set<std::string> wanted_urls_;
};

}  // namespace askew::browser
