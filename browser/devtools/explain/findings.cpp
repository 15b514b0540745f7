#include <algorithm>
#include <map>
#include <tuple>
#include <unordered_set>

#include "browser/devtools/explain/checks.h"
#include "browser/page/page.h"

namespace askew::browser {
namespace {

using css::StyledNode;
using Kind = Finding::Kind;

struct KindOfFinding {
  Kind kind;
  std::string_view name;
  std::string_view title;
  Check* check;
};

constexpr KindOfFinding kKinds[] = {
    {Kind::FixedCaptured, "fixed-captured", "A fixed box is held by an ancestor",
     check_fixed_captured},
    {Kind::ZIndexTrapped, "z-index-trapped", "A z-index is trapped in a stacking context",
     check_z_index_trapped},
    {Kind::Flattened, "flattened", "preserve-3d is flattened", check_flattened},
    {Kind::BrokenChain, "broken-chain", "A wrapper breaks the preserve-3d chain",
     check_broken_chain},
    {Kind::NoPerspective, "no-perspective", "A 3D rotation has no perspective",
     check_no_perspective},
    {Kind::InlineTransform, "inline-transform", "A transform on an inline box does nothing",
     check_inline_transform},
    {Kind::InvalidTransform, "invalid-transform", "An invalid transform was dropped",
     check_invalid_transform},
    {Kind::HoverReplacesList, "hover-replaces-list", "A hover transform replaces the base list",
     check_hover_replaces_list},
    {Kind::LostTurns, "lost-turns", "Matrix interpolation loses turns", check_lost_turns},
    {Kind::HoverFlicker, "hover-flicker", "An element turns out from under the pointer",
     check_hover_flicker},
    {Kind::SvgOrbit, "svg-orbit", "An SVG shape orbits the corner of the canvas", check_svg_orbit},
    {Kind::Unseen, "unseen", "An element cannot be seen", check_unseen},
};

const KindOfFinding& row_of(Kind kind) {
  return *std::ranges::find(kKinds, kind, &KindOfFinding::kind);
}

std::vector<Finding> run_checks(Page& page) {
  Inquiry inquiry(page);
  std::vector<Finding> findings;
  for (const auto& node : page.styles().nodes()) {
    if (!inquiry.placement(*node)) continue;
    for (const KindOfFinding& row : kKinds) {
      std::optional<Finding> finding = row.check(inquiry, *node);
      if (!finding) continue;
      finding->kind = row.kind;
      finding->node = node.get();
      finding->element = label_of(*node);
      findings.push_back(std::move(*finding));
    }
  }
  return findings;
}

// One declaration is one finding, however many elements it reaches.
std::vector<Finding> without_repeats(std::vector<Finding> findings) {
  std::map<std::tuple<Kind, std::string, std::string>, std::size_t> places;
  std::vector<Finding> distinct;
  for (Finding& finding : findings) {
    const auto [place, is_new] = places.try_emplace(
        {finding.kind, finding.culprit.where.to_string(), finding.culprit.declaration},
        distinct.size());
    if (is_new) {
      distinct.push_back(std::move(finding));
    } else {
      ++distinct[place->second].more_elements;
    }
  }
  return distinct;
}

}  // namespace

std::vector<Finding> find_problems(Page& page) { return without_repeats(run_checks(page)); }

std::vector<Finding> find_problems(Page& page, const std::vector<const StyledNode*>& nodes) {
  std::unordered_set<const dom::Element*> elements;
  for (const StyledNode* node : nodes) elements.insert(node->element);
  std::vector<Finding> findings = run_checks(page);
  std::erase_if(findings, [&](const Finding& finding) {
    return !elements.contains(finding.node->element) &&
           !elements.contains(finding.culprit.node->element);
  });
  return without_repeats(std::move(findings));
}

std::string_view name_of(Kind kind) { return row_of(kind).name; }
std::string_view title_of(Kind kind) { return row_of(kind).title; }

}  // namespace askew::browser
