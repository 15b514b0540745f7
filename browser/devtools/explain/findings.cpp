// Runs the checks in each of a page's situations, and tries the fixes that they suggest.

#include <algorithm>
#include <unordered_set>

#include "base/error.h"
#include "base/limits.h"
#include "browser/devtools/editing/page_copy.h"
#include "browser/devtools/explain/checks.h"
#include "css/cascade/matched_declarations.h"

namespace askew::browser {
namespace {

using checks::CheckNeeds;
using checks::CheckRow;
using css::StyledNode;
using Depth = Inquiry::Depth;
using Verdict = Inquiry::Verdict;

struct KindOfFinding {
  std::string_view name;
  std::string_view title;
};

constexpr KindOfFinding kKinds[] = {
#define ASKEW_FINDING(enumerator, name, title) {name, title},
#include "browser/devtools/explain/finding_kinds.def"
#undef ASKEW_FINDING
};

// Costs, in restylings of the nodes that the user can change. They are counted rather than timed,
// so that a page always has the same findings.
constexpr std::size_t kCostOfStyles = 1;
constexpr std::size_t kCostOfScene = 5;
constexpr std::size_t kCostOfFix = 12;
// On the longest pages, this many cost about as much as a screenshot and a half.
constexpr std::size_t kLeastBudget = 6 * kCostOfStyles;

class Budget {
 public:
  explicit Budget(std::size_t nodes)
      : left_(std::max(kLeastBudget,
                       limits::kExperimentNodes.value / std::max(nodes, kLeastNodes))) {}

  std::size_t left() const { return left_; }
  bool spend(std::size_t cost) {
    if (cost > left_) return false;
    left_ -= cost;
    return true;
  }

 private:
  static constexpr std::size_t kLeastNodes = 100;  // Each experiment has a cost of its own too.
  std::size_t left_;
};

// A finding, and what is needed to look for it again.
struct Lead {
  Inquiry::Report report;
  const StyledNode* node = nullptr;
  const Situation* situation = nullptr;
  const CheckRow* row = nullptr;
  std::unordered_set<const StyledNode*> victims;
  bool is_tried = false;
};

class Surveyor {
 public:
  Surveyor(PageEditor& editor, const std::vector<const StyledNode*>& nodes)
      : editor_(editor),
        page_(editor.page()),
        given_edits_(editor.edits()),
        given_interaction_(page_.interaction()),
        given_time_(page_.time()),
        rest_{.interaction = given_interaction_} {
    rest_.interaction.hovered = rest_.interaction.active = nullptr;
    for (const StyledNode* node : nodes) wanted_.push_back(node->element);
    wanted_set_.insert(wanted_.begin(), wanted_.end());
  }

  Survey run() {
    enter(rest_);
    const RestRecord record(page_);
    situations_ = find_situations(page_, wanted_);
    add_given_hover();
    examine(record, rest_, Depth::Scene);
    Survey survey{.states_found = situations_.size(), .states_tried = examine_situations(record)};
    std::erase_if(leads_, [&](const Lead& lead) { return !stands(lead); });
    try_fixes();

    enter({.interaction = given_interaction_, .moment = given_time_});
    std::ranges::stable_sort(leads_, {}, [](const Lead& lead) { return lead.node->index; });
    for (Lead& lead : leads_) survey.findings.push_back(finding_of(std::move(lead)));
    return survey;
  }

 private:
  // Every change is made at time zero, so that undoing it leaves no transition behind.
  void enter(const Situation& situation, const EditList& fix = {}) {
    page_.set_time(std::nullopt);
    EditList edits = combined(given_edits_, fix);
    if (situation.attribute) edits = combined(std::move(edits), {*situation.attribute});
    editor_.show(edits);
    page_.set_interaction(situation.interaction);
    page_.set_time(situation.moment);
  }

  void add_given_hover() {
    const dom::Element* hovered = given_interaction_.hovered;
    if (!hovered) return;
    std::erase_if(situations_,
                  [&](const Situation& other) { return other.interaction == given_interaction_; });
    situations_.insert(
        situations_.begin(),
        {Situation::Kind::Hover, "while " + hovered->label() + " is hovered", given_interaction_});
  }

  // Every situation is worth a look at its styles before any is worth a layout.
  std::size_t examine_situations(const RestRecord& record) {
    Budget budget(page_.styles().nodes().size());
    std::size_t tried = 0;
    for (const Situation& situation : situations_) {
      const std::size_t kept_back =
          std::min((situations_.size() - tried) * kCostOfStyles, budget.left() / 2);
      const bool has_scene = budget.left() >= kept_back + kCostOfScene;
      // A class may restyle the whole page, both when it is set and when it is taken away.
      if (!budget.spend(has_scene || situation.attribute ? kCostOfScene : kCostOfStyles)) continue;
      ++tried;
      if (!has_scene && situation.kind == Situation::Kind::Moment) continue;
      enter(situation);
      examine(record, situation, has_scene ? Depth::Scene : Depth::Styles);
    }
    has_seen_all_ = tried == situations_.size();
    return tried;
  }

  // Most of a page's elements have no declaration that any check is about.
  bool is_worth_checking(const StyledNode& node) {
    const css::MatchedDeclarations& matched = page_.styles().matched(node);
    const auto [known, is_new] = is_worth_checking_.try_emplace(&matched);
    if (is_new) {
      const auto matters = [](const css::RankedDeclaration& ranked) {
        const css::Declaration& declaration = *ranked.declaration;
        return ranked.block.origin != css::Origin::DefaultSheet &&
               (is_about_motion(declaration) || declaration.sets(css::PropertyId::position) ||
                declaration.sets(css::PropertyId::will_change) ||
                declaration.sets(css::PropertyId::mix_blend_mode));
      };
      known->second = std::ranges::any_of(matched.ordinary, matters) ||
                      std::ranges::any_of(matched.unused, matters);
    }
    const auto is_in_3d = [](const StyledNode* parent) {
      return parent && parent->style().transform_style == css::TransformStyle::Preserve3d;
    };
    return known->second || is_in_3d(node.parent) ||
           !is_initial(css::PropertyId::background_attachment, node.style());
  }

  void examine(const RestRecord& record, const Situation& situation, Depth depth) {
    Inquiry inquiry(page_, record, situation, depth);
    for (const StyledNode* node : inquiry.subjects()) {
      if (!is_worth_checking(*node)) continue;
      const bool is_placed = depth == Depth::Scene && inquiry.has_box(*node);
      for (const CheckRow& row : checks::kChecks) {
        if (!is_placed && row.needs != CheckNeeds::Styles) continue;
        if (situation.kind == Situation::Kind::Moment && row.needs != CheckNeeds::Moments) continue;
        row.check(inquiry, *node);
        for (Inquiry::Report& report : inquiry.take_reports()) {
          // Whether any script sets that class on that element is only a guess.
          if (situation.attribute) report.verdict = std::max(report.verdict, Verdict::Note);
          add({std::move(report), node, &situation, &row, {node}});
        }
      }
    }
    acquitted_.insert(inquiry.acquitted().begin(), inquiry.acquitted().end());
  }

  void add(Lead lead) {
    const Diagnosis& diagnosis = lead.report.diagnosis;
    if (!wanted_.empty() && !wanted_set_.contains(lead.node->element) &&
        !wanted_set_.contains(diagnosis.culprit.node->element)) {
      return;
    }
    const auto [place, is_new] =
        places_.try_emplace(key_of(diagnosis.kind, diagnosis.culprit), leads_.size());
    if (is_new) return leads_.push_back(std::move(lead));
    Lead& earlier = leads_[place->second];
    earlier.victims.insert(lead.node);
    if (lead.report.verdict < earlier.report.verdict) {
      lead.victims = std::move(earlier.victims);
      earlier = std::move(lead);
    }
  }

  bool stands(const Lead& lead) const {
    const Diagnosis& diagnosis = lead.report.diagnosis;
    return lead.report.verdict != Verdict::Provisional ||
           (has_seen_all_ && !acquitted_.contains(key_of(diagnosis.kind, diagnosis.culprit)));
  }

  void try_fixes() {
    Budget budget(page_.styles().nodes().size());
    for (const bool wants_warnings : {true, false}) {
      for (Lead& lead : leads_) {
        if ((lead.report.verdict == Verdict::Warning) != wants_warnings) continue;
        if (can_be_written(lead.report.diagnosis.edits) && budget.spend(kCostOfFix)) {
          lead.is_tried = is_gone_after_fix(lead);
        }
      }
    }
  }

  static bool can_be_written(const EditList& edits) {
    return !edits.empty() && std::ranges::all_of(edits, [](const Edit& edit) {
      return !edit.value || (edit.target.kind == EditTarget::Kind::Attributes
                                 ? is_self_contained(*edit.value)
                                 : !find_declaration_fault(edit.name, *edit.value));
    });
  }

  bool is_gone_after_fix(const Lead& lead) {
    const Diagnosis& diagnosis = lead.report.diagnosis;
    enter(rest_, diagnosis.edits);
    const RestRecord record(page_);
    enter(*lead.situation, diagnosis.edits);
    Inquiry inquiry(page_, record, *lead.situation, Depth::Scene);
    if (!inquiry.placement(*lead.node)) return false;
    lead.row->check(inquiry, *lead.node);
    return std::ranges::none_of(inquiry.take_reports(), [&](const Inquiry::Report& report) {
      const Citation& culprit = report.diagnosis.culprit;
      return report.diagnosis.kind == diagnosis.kind &&
             culprit.property == diagnosis.culprit.property;
    });
  }

  Finding finding_of(Lead lead) const {
    Diagnosis& diagnosis = lead.report.diagnosis;
    const bool is_warning = lead.report.verdict == Verdict::Warning;
    Finding finding{.kind = diagnosis.kind,
                    .level = is_warning ? Finding::Level::Warning : Finding::Level::Note,
                    .node = lead.node,
                    .element = label_of(*lead.node),
                    .culprit = std::move(diagnosis.culprit),
                    .cause = std::move(diagnosis.cause),
                    .fix = std::move(diagnosis.fix),
                    .more_elements = lead.victims.size() - 1,
                    .state = lead.situation->description};
    if (!lead.is_tried) return finding;
    for (const Edit& edit : diagnosis.edits) {
      finding.tried.push_back(
          {edit, target_name(page_, edit.target), target_location(page_, edit.target)});
    }
    return finding;
  }

  PageEditor& editor_;
  Page& page_;
  const EditList given_edits_;
  const dom::Interaction given_interaction_;
  const css::Moment given_time_;
  std::vector<const dom::Element*> wanted_;
  std::unordered_set<const dom::Element*> wanted_set_;

  Situation rest_;
  std::vector<Situation> situations_;
  bool has_seen_all_ = false;
  std::unordered_map<const css::MatchedDeclarations*, bool> is_worth_checking_;
  std::vector<Lead> leads_;
  std::map<FindingKey, std::size_t> places_;  // In `leads_`.
  std::set<FindingKey> acquitted_;
};

}  // namespace

EditList Finding::edits() const {
  EditList list;
  for (const TriedEdit& each : tried) list.push_back(each.edit);
  return list;
}

Survey survey_page(PageEditor& editor, const std::vector<const StyledNode*>& nodes) {
  return Surveyor(editor, nodes).run();
}

std::vector<Finding> find_problems(Page& page, const std::vector<const StyledNode*>& nodes) {
  PageEditor editor(page);
  return survey_page(editor, nodes).findings;
}

std::vector<Finding> find_problems_in_copy(Page& page, const EditList& edits) {
  const std::unique_ptr<PageCopy> copy = PageCopy::of(page, edits);
  if (!copy) return {};
  std::vector<Finding> findings;
  try {
    findings = survey_page(copy->editor()).findings;
  } catch (const Error&) {
    return {};  // Another state is past a limit, which is no reason to stop showing this one.
  }
  for (Finding& finding : findings) {
    finding.node = counterpart_in(page, finding.node);
    finding.culprit.node = counterpart_in(page, finding.culprit.node);
  }
  return findings;
}

EditList compatible_fixes(const std::vector<Finding>& findings) {
  EditList all;
  for (const Finding::Level level : {Finding::Level::Warning, Finding::Level::Note}) {
    for (const Finding& finding : findings) {
      if (finding.level != level) continue;
      EditList more = combined(all, finding.edits());
      if (std::equal(all.begin(), all.end(), more.begin())) all = std::move(more);
    }
  }
  return all;
}

std::string_view name_of(Finding::Kind kind) { return kKinds[static_cast<std::size_t>(kind)].name; }
std::string_view title_of(Finding::Kind kind) {
  return kKinds[static_cast<std::size_t>(kind)].title;
}

}  // namespace askew::browser
