#include "browser/regression/run_case.h"

#include <unistd.h>

#include <algorithm>

#include "base/error.h"
#include "base/files.h"
#include "browser/page/page.h"
#include "browser/shot/output_names.h"
#include "browser/shot/screenshot.h"
#include "browser/regression/causes.h"
#include "browser/regression/reftest.h"
#include "dom/malformed_file.h"
#include "dom/resources.h"

namespace askew::browser {
namespace {

constexpr std::size_t kMostWarnings = 20;  // Those of every case are kept to the end of the run.
constexpr std::size_t kLongestTitle = 200;

class CaseRun {
 public:
  CaseRun(const TestCase& test, const PageOpener& opener, const RunOptions& options)
      : test_(test), opener_(opener), options_(options), state_(test.state->settings.page) {
    state_.seconds = test.seconds;
    if (test.is_reftest()) {
      state_ = {.viewport = state_.viewport, .scale = state_.scale, .seconds = test.seconds};
    }
    page_ = opener.open(options.folder + "/" + test.page, state_);
    result_.title = page_->document().title().substr(0, kLongestTitle);
  }

  CaseResult run() && {
    test_.is_reftest() ? check_references() : check_baseline();
    return std::move(result_);
  }

 private:
  void check_baseline() {
    const CaseSettings& settings = test_.state->settings;
    area_ = framed_area(*page_, settings.framing);
    const Screenshot shot(*page_, area_, settings.framing);
    collect_warnings(*page_);
    const auto encode = [&] { return encode_png(shot.bitmap(), provenance_of(*page_)); };

    const std::string path = options_.folder + "/" + test_.baseline;
    const std::string expected_png =
        access(path.c_str(), F_OK) == 0 ? read_file(path, limits::kScreenshotBytes) : "";
    const std::optional<dom::Bitmap> expected = decode_baseline(expected_png, path);
    if (!expected && options_.update) return write_baseline(path, encode(), "new baseline");
    if (!expected) {
      result_.status = Status::MissingBaseline;
      result_.message = "there is no " + test_.baseline + ": --update writes it";
      if (options_.keep_pictures) result_.pictures.actual = encode();
      return;
    }

    const PicturePair pair{*expected, shot.bitmap(), settings.tolerance.color};
    const Comparison comparison = compare(pair);
    if (comparison.within(settings.tolerance)) return;
    if (options_.update) return write_baseline(path, encode(), comparison.describe());
    fail(pair, comparison, comparison.describe());
    result_.notes = changes_of_provenance(expected_png, encode());
  }

  // Nothing if it is missing, or is damaged and about to be replaced.
  std::optional<dom::Bitmap> decode_baseline(const std::string& png,
                                             const std::string& path) const {
    if (png.empty()) return std::nullopt;
    try {
      return dom::decode_bitmap(png, path);
    } catch (const dom::MalformedFile&) {
      if (!options_.update) throw;
      return std::nullopt;
    }
  }

  void write_baseline(const std::string& path, const std::string& png, const std::string& reason) {
    make_folders_for(path);
    write_file(path, png);
    result_.status = Status::Updated;
    result_.message = reason;
  }

  // At least one of the "match" references must match, and none of the "mismatch" ones.
  void check_references() {
    if (needs_script(page_->document())) return skip("it needs a script");
    std::vector<Reference> references = references_of(page_->document(), options_.root);
    read_fuzziness(page_->document(), options_.root, references);
    area_ = Rect::at({}, state_.viewport);
    const dom::Bitmap& actual = page_->render();
    collect_warnings(*page_);

    auto matches_left =
        std::ranges::count(references, Reference::Relation::Match, &Reference::relation);
    for (const Reference& reference : references) {
      const bool should_match = reference.relation == Reference::Relation::Match;
      if (should_match && matches_left == 0) continue;
      const auto other = open_reference(reference);
      if (needs_script(other->document())) return skip(reference.href + " needs a script");
      const PicturePair pair{other->render(), actual};
      collect_warnings(*other);
      const Comparison comparison = compare(pair);
      const bool matches = reference.fuzziness.value_or(Fuzziness{}).accepts(comparison);
      if (should_match) matches_left = matches ? 0 : matches_left - 1;
      if (matches == should_match || (should_match && matches_left > 0)) continue;

      if (reference.fuzziness) {
        result_.notes = {"the page asks for " + reference.fuzziness->describe()};
      }
      return fail(pair, comparison,
                  (should_match ? "it should match " : "it should not match ") + reference.href +
                      ", but " + comparison.describe());
    }
  }

  // The page names the file, so it is read as any of its resources is: within the root.
  std::unique_ptr<Page> open_reference(const Reference& reference) const {
    const PageOptions page_options = opener_.options_for(state_);
    if (reference.href == "about:blank") return Page::from_bytes("", "blank.html", page_options);
    const std::string& file = page_->document().file;
    if (reference.path.empty()) {
      throw Error(file + ": the reference '" + reference.href + "' is not a local file");
    }
    Warnings problems;
    const auto bytes =
        dom::Resources(options_.root, problems).bytes({dom::Url::Kind::File, reference.path}, {});
    if (!bytes) throw Error(file + ": " + problems.all().front().message);
    auto page = Page::from_bytes(*bytes, reference.path, page_options);
    if (!reference.fragment.empty()) page->go_to_fragment(reference.fragment);
    return page;
  }

  void skip(const std::string& reason) {
    result_.status = options_.strict ? Status::Error : Status::Skipped;
    result_.message = reason;
  }

  void fail(const PicturePair& pair, const Comparison& comparison, const std::string& message) {
    result_.status = comparison.same_size() ? Status::Different : Status::SizeChanged;
    result_.message = message;
    result_.differing_pixels = comparison.differing_pixels;
    result_.largest_difference = comparison.largest_difference;
    result_.elements = elements_under_changes(*page_, area_, pair);
    if (!options_.keep_pictures) return;
    result_.pictures = {encode_png(pair.expected), encode_png(pair.actual),
                        encode_png(difference_picture(pair))};
  }

  void collect_warnings(const Page& page) {
    for (const Warning& warning : page.warnings()) {
      const std::string text = warning.where.to_string() + ": " + warning.message;
      if (options_.strict) throw Error(text);
      if (result_.warnings.size() < kMostWarnings) result_.warnings.push_back(text);
    }
  }

  const TestCase& test_;
  const PageOpener& opener_;
  const RunOptions& options_;
  PageState state_;
  std::unique_ptr<Page> page_;
  Rect area_;  // What the actual picture shows of the page.
  CaseResult result_;
};

}  // namespace

CaseResult run_case(const TestCase& test, const PageOpener& opener, const RunOptions& options) {
  return CaseRun(test, opener, options).run();
}

}  // namespace askew::browser
