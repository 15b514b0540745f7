#include "browser/regression/trust.h"

#include <algorithm>

#include "browser/output/packing.h"
#include "browser/page/page.h"
#include "browser/shot/screenshot.h"
#include "dom/url_resolution.h"

namespace askew::browser {
namespace {

// Only painting reads frames and some images, so the page is drawn.
std::vector<Warning> warnings_of_view(const PageOpener& opener, const TrustSurvey::View& view) {
  const auto page = opener.open(view.path, view.state);
  const Framing whole{.full_page = true};
  const Screenshot shot(*page, framed_area(*page, whole), whole);
  return page->warnings();
}

// Nothing in it can end a line or act on a terminal.
std::string fetchable(const dom::WebUrl& url) {
  std::string text;
  for (const char c : url.to_string()) {
    text += c > ' ' && c < '\x7F' ? std::string(1, c) : dom::percent_encode({&c, 1});
  }
  return text;
}

}  // namespace

bool PageTrust::is_trusted() const { return error.empty() && doubts().empty(); }

std::string PageTrust::doubts() const {
  std::string text;
  for (const WarningKind kind : kWarningKinds) {
    const auto count = std::ranges::count(warnings, kind, &Warning::kind);
    if (count == 0 || kind == WarningKind::Invalid) continue;
    text.append(text.empty() ? "" : ", ").append(std::to_string(count) + " ").append(name_of(kind));
  }
  return text;
}

void TrustSurvey::check(const std::vector<View>& views, const PageOpener& opener,
                        const PoolOptions& pool, const std::set<WarningKind>& allowed) {
  std::vector<JobResult> results(views.size());
  run_in_workers(
      views.size(), pool,
      [&](std::size_t i) { return Message{pack(warnings_of_view(opener, views[i]))}; },
      [&](std::size_t i, JobResult result) { results[i] = std::move(result); });
  for (std::size_t i = 0; i < views.size(); ++i) add(views[i].path, results[i], allowed);
}

void TrustSurvey::add(const std::string& path, const JobResult& result,
                      const std::set<WarningKind>& allowed) {
  if (pages_.empty() || pages_.back().page != path) pages_.push_back({path});
  PageTrust& page = pages_.back();
  if (result.ending != JobResult::Ending::Replied) {
    page.error = result.failure;
    return;
  }
  const auto warnings = unpack<std::vector<Warning>>(result.reply.front());
  for (const Warning& warning : warnings) {
    const auto url = dom::parse_web_url(warning.subject);
    if (warning.kind == WarningKind::Remote && url) wanted_urls_.insert(fetchable(*url));
  }
  WarningTally distinct;
  distinct.add(path, page.warnings);
  distinct.add(path, without_kinds(warnings, allowed));
  page.warnings.clear();
  for (const WarningTally::Entry& entry : distinct.entries()) {
    page.warnings.push_back(entry.warning);
  }
}

std::vector<WarningTally::Entry> TrustSurvey::warnings() const {
  WarningTally tally;
  for (const PageTrust& page : pages_) tally.add(page.page, page.warnings);
  return tally.entries();
}

}  // namespace askew::browser
