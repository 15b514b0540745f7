#include <unistd.h>

#include <algorithm>

#include "base/error.h"
#include "base/files.h"
#include "base/text.h"
#include "browser/page/page.h"
#include "browser/regression/causes/clues.h"
#include "browser/regression/causes/find_causes.h"
#include "browser/regression/failure_pictures.h"
#include "browser/regression/gaps.h"
#include "browser/regression/judging.h"
#include "browser/shot/output_names.h"
#include "browser/shot/screenshot.h"
#include "browser/shot/warning_tally.h"
#include "dom/malformed_file.h"
#include "dom/url_resolution.h"

namespace askew::browser {
namespace {

bool is_style_sheet_of(const dom::Document& document, const std::string& path) {
  const auto file_name = [](const std::string& of) { return of.substr(of.rfind('/') + 1); };
  const auto links_to_it = [&](const std::unique_ptr<dom::Element>& element) {
    const std::string rel = ascii_lower(element->attribute("rel").value_or(""));
    return element->is_html("link") && rel.find("stylesheet") != rel.npos &&
           file_name(dom::resolve_url(element->href().value_or(""), "/").location) ==
               file_name(path);
  };
  return ascii_lower(path).ends_with(".css") || std::ranges::any_of(document.elements, links_to_it);
}

Rect area_of_case(Page& page, const TestCase& test) {
  if (test.state->each && !test.subject) {
    page.select(*test.state->each);  // Throws if it is invalid.
    throw Error(page.document().file + ": the matches of '" + *test.state->each +
                "' were not found in time");
  }
  if (!test.subject) return framed_area(page, test.state->settings.framing);
  const Rect area = area_of(page, *page.document().elements.at(*test.subject));
  if (area.empty()) throw Error(page.document().file + ": the element has no area to show");
  return area;
}

class BaselineCase {
 public:
  explicit BaselineCase(Judging& judging)
      : judging_(judging),
        test_(judging.test),
        options_(judging.options),
        result_(judging.result),
        settings_(test_.state->settings),
        page_(judging.opener.open(options_.folder + "/" + test_.page, test_.page_state())),
        area_(area_of_case(*page_, test_)),
        shot_(*page_, area_, settings_.framing),
        gaps_(gaps_of(*page_, options_.folder)) {}

  void judge() {
    judging_.note_page(*page_);
    result_.is_cut_short = is_cut_short();
    const std::string& path = test_.baseline_file;
    const std::string expected_png =
        access(path.c_str(), F_OK) == 0 ? read_file(path, limits::kScreenshotBytes) : "";
    const std::optional<dom::Bitmap> expected = decode_baseline(expected_png);
    if (!expected && options_.update) return write_baseline("new baseline");
    if (!expected) {
      return fail_without_difference(Status::MissingBaseline,
                                     "there is no " + test_.baseline + ": --update writes it");
    }

    const PicturePair pair{*expected, shot_.bitmap(), settings_.tolerance.color};
    const Comparison comparison = compare(pair);
    const bool looks_same = comparison.within(settings_.tolerance);
    // A baseline that does not say what its gaps were is judged by its pixels alone.
    const auto unseen =
        changes_of_gaps(png_text(expected_png, kGapsKeyword).value_or(gaps_), gaps_);
    if (looks_same && unseen.empty()) return;
    const std::string reason = looks_same
                                   ? "the pixels match, but something changed that askew cannot see"
                                   : comparison.describe();
    if (options_.update) return write_baseline(reason);

    result_.unseen = unseen;
    result_.notes = changes_of_provenance(expected_png, provenance_png());
    if (looks_same) return fail_without_difference(Status::Unverified, reason);
    judging_.fail(*page_, area_, pair, reason);
    // As a file, the actual picture is fit to become the baseline.
    if (options_.artifacts) result_.whole.actual = encode_baseline();
    trace_causes(expected_png, pair);
  }

 private:
  bool is_cut_short() const {
    if (settings_.framing.full_page || settings_.framing.element || test_.subject) return false;
    return !settings_.page.scroll && page_->scene().scrollers.front().range.height >= 1;
  }

  // Nothing if it is missing, or is damaged and about to be replaced.
  std::optional<dom::Bitmap> decode_baseline(const std::string& png) const {
    if (png.empty()) return std::nullopt;
    try {
      return decode_screenshot(png, test_.baseline_file);
    } catch (const dom::MalformedFile&) {
      if (!options_.update) throw;
      return std::nullopt;
    }
  }

  // It has the baseline's text, and costs nothing to encode.
  std::string provenance_png() const { return encode_png({1, 1}, provenance_of(*page_)); }

  std::string encode_baseline() const {
    std::vector<PngText> texts = provenance_of(*page_);
    texts.push_back({std::string(kGapsKeyword), gaps_});
    std::string png = encode_png(shot_.bitmap(), texts);
    std::optional<LiveRecord> live = record_page(*page_, area_, options_.folder);
    if (!live) return png;
    return with_png_chunk(std::move(png), kRecordChunk, encode_record(std::move(live->record)));
  }

  void write_baseline(const std::string& reason) {
    for (const Warning& warning : without_kinds(page_->warnings(), options_.allowed)) {
      if (options_.needs_style_sheets && warning.kind == WarningKind::Missing &&
          is_style_sheet_of(page_->document(), warning.subject)) {
        throw Error(warning.message + "; no baseline is written of a page that lacks a style " +
                    "sheet, unless you give --allow missing");
      }
    }
    make_folders_for(test_.baseline_file);
    write_file(test_.baseline_file, encode_baseline());
    result_.status = Status::Updated;
    result_.message = reason;
  }

  void fail_without_difference(Status status, const std::string& message) {
    result_.status = status;
    result_.message = message;
    if (options_.keep_pictures) crop_top(shot_.bitmap(), result_);
    if (judging_.wants_pictures()) result_.whole.actual = encode_baseline();
  }

  void trace_causes(const std::string& expected_png, const PicturePair& pair) {
    const auto chunk = png_chunk(expected_png, kRecordChunk);
    if (!chunk) return;
    const std::optional<PageRecord> before = decode_record(*chunk);
    if (!before) {
      result_.notes.emplace_back("no cause is named: this askew cannot read the baseline's record");
      return;
    }
    const std::optional<Cause> fonts = change_of_fonts(expected_png, provenance_png());
    try {
      const std::optional<LiveRecord> after = record_page(*page_, area_, options_.folder);
      if (after) result_.causes = find_causes(*page_, *before, *after, ChangeMap(pair));
    } catch (const Error& error) {
      result_.notes.push_back(std::string("no cause is named: ") + error.what());
    }
    // Other faces come and go with other text and styles, so they are blamed only when alone.
    const auto is_vague = [](const Cause& cause) { return cause.kind == Cause::Kind::File; };
    if (fonts && std::ranges::all_of(result_.causes, is_vague)) {
      result_.causes.insert(result_.causes.begin(), *fonts);
    }
  }

  Judging& judging_;
  const TestCase& test_;
  const RunOptions& options_;
  CaseResult& result_;
  const CaseSettings& settings_;
  std::unique_ptr<Page> page_;
  Rect area_;  // What the picture shows of the page.
  Screenshot shot_;
  std::string gaps_;
};

}  // namespace

void judge_by_baseline(Judging& judging) { BaselineCase(judging).judge(); }

}  // namespace askew::browser
