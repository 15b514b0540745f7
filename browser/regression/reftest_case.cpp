#include <set>

#include "base/error.h"
#include "base/limits.h"
#include "browser/page/page.h"
#include "browser/regression/judging.h"
#include "browser/regression/reftest.h"
#include "dom/resources.h"
#include "dom/url_resolution.h"

namespace askew::browser {
namespace {

// https://web-platform-tests.org/writing-tests/reftests.html#multiple-references
class ReftestCase {
 public:
  explicit ReftestCase(Judging& judging) : judging_(judging), result_(judging.result) {
    const PageState& configured = judging.test.state->settings.page;
    state_.viewport = configured.viewport;
    state_.scale = configured.scale;
    state_.seconds = judging.test.seconds;
  }

  void judge() {
    const std::string path = judging_.options.folder + "/" + judging_.test.page;
    auto page = judging_.opener.open(path, state_);
    if (const std::optional<Size> size = viewport_size_of(page->document())) {
      state_.viewport = *size;
      page = judging_.opener.open(path, state_);
    }
    if (needs_script(page->document())) return skip("it needs a script");
    followed_.insert(dom::absolute_path(path));
    if (!holds(*page, "it")) return;
    // A reference that was tried in vain has left its failure behind.
    result_ = {.title = std::move(result_.title), .warnings = std::move(result_.warnings)};
  }

 private:
  // At least one of the "match" references must match, and none of the "mismatch" ones. If it
  // gives false, the result says why.
  bool holds(Page& page, const std::string& name) {
    const dom::Resources resolver = make_resolver();
    std::vector<Reference> references = references_of(page.document(), resolver);
    read_fuzziness(page.document(), resolver, references);
    page.render();
    judging_.note_page(page);

    bool wants_match = false;
    bool has_match = false;
    for (const Reference& reference : references) {
      const bool should_match = reference.relation == Reference::Relation::Match;
      if (should_match && has_match) continue;
      const bool is_met = meets(page, name, reference);
      if (is_skipped_ || (!should_match && !is_met)) return false;
      wants_match = wants_match || should_match;
      has_match = has_match || (should_match && is_met);
    }
    return has_match || !wants_match;
  }

  // A reference with references of its own makes a chain, all of which must hold.
  bool meets(Page& page, const std::string& name, const Reference& reference) {
    limits::kReferences.enforce(++opened_, page.document().file);
    const auto other = open_reference(page.document().file, reference);
    if (needs_script(other->document())) {
      skip(reference.href + " needs a script");
      return false;
    }
    const PicturePair pair{other->render(), page.render()};
    const Comparison comparison = compare(pair);
    const bool should_match = reference.relation == Reference::Relation::Match;
    if (reference.fuzziness.value_or(Fuzziness{}).accepts(comparison) == should_match) {
      if (!followed_.insert(reference.path).second) return true;
      const bool chain_holds = holds(*other, reference.href);
      followed_.erase(reference.path);
      return chain_holds;
    }

    judging_.note_page(*other);
    result_.notes.clear();
    if (reference.fuzziness) {
      result_.notes = {"the page asks for " + reference.fuzziness->describe()};
    }
    judging_.fail(page, Rect::at({}, state_.viewport), pair,
                  name + (should_match ? " should match " : " should not match ") + reference.href +
                      ", but " + comparison.describe());
    return false;
  }

  dom::Resources make_resolver() {
    const PageEnvironment& environment = judging_.opener.environment();
    return {environment.root, problems_, environment.urls};
  }

  // The page names the file, so it is read as any of its resources is: within the root.
  std::unique_ptr<Page> open_reference(const std::string& file, const Reference& reference) {
    const PageOptions page_options = judging_.opener.options_for(state_);
    if (reference.href == "about:blank") return Page::from_bytes("", "blank.html", page_options);
    if (reference.path.empty()) {
      throw Error(file + ": the reference '" + reference.href + "' is not a local file");
    }
    const auto bytes = make_resolver().bytes({dom::Url::Kind::File, reference.path}, {});
    if (!bytes) throw Error(file + ": " + problems_.all().front().message);
    auto page = Page::from_bytes(*bytes, reference.path, page_options);
    if (!reference.fragment.empty()) page->go_to_fragment(reference.fragment);
    return page;
  }

  void skip(const std::string& reason) {
    is_skipped_ = true;
    result_ = {judging_.options.strict ? Status::Error : Status::Skipped, reason, result_.title};
  }

  Judging& judging_;
  CaseResult& result_;
  PageState state_;
  Warnings problems_;
  std::set<std::string> followed_;  // The chain so far, which a cycle comes back to.
  std::size_t opened_ = 0;
  bool is_skipped_ = false;
};

}  // namespace

void judge_by_references(Judging& judging) { ReftestCase(judging).judge(); }

}  // namespace askew::browser
