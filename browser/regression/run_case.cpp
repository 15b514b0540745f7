#include "browser/regression/run_case.h"

#include "base/error.h"
#include "browser/output/png_file.h"
#include "browser/page/page.h"
#include "browser/regression/causes/clues.h"
#include "browser/regression/failure_pictures.h"
#include "browser/regression/judging.h"
#include "browser/shot/warning_tally.h"

namespace askew::browser {
namespace {

constexpr std::size_t kMostWarnings = 50;  // Those of every case are kept to the end of the run.
constexpr std::size_t kLongestTitle = 200;

}  // namespace

void Judging::note_page(const Page& page) {
  if (result.title.empty()) result.title = page.document().title().substr(0, kLongestTitle);
  for (Warning& warning : without_kinds(page.warnings(), options.allowed)) {
    if (options.strict) throw Error(to_text(warning));
    if (result.warnings.size() < kMostWarnings) result.warnings.push_back(std::move(warning));
  }
}

void Judging::fail(Page& page, const Rect& area, const PicturePair& pair,
                   const std::string& message) {
  const Comparison comparison = compare(pair);
  result.status = comparison.same_size() ? Status::Different : Status::SizeChanged;
  result.message = message;
  result.differing_pixels = comparison.differing_pixels;
  result.largest_difference = comparison.largest_difference;
  result.elements = elements_under_changes(page, area, pair);
  if (options.keep_pictures) crop_changes(pair, result);
  if (!wants_pictures()) return;
  result.whole = {encode_png(pair.expected), encode_png(pair.actual),
                  encode_png(difference_picture(pair))};
}

CaseResult run_case(const TestCase& test, const PageOpener& opener, const RunOptions& options) {
  // Even a case that ends in an error must not leave an older picture to be approved.
  if (options.artifacts) replace_artifacts(*options.artifacts, test.name, {});
  Judging judging{test, opener, options};
  test.is_reftest() ? judge_by_references(judging) : judge_by_baseline(judging);
  if (options.artifacts) replace_artifacts(*options.artifacts, test.name, judging.result.whole);
  if (!options.keep_pictures) judging.result.whole = {};
  return std::move(judging.result);
}

}  // namespace askew::browser
