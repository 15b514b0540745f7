#include "css/cascade/matched_declarations.h"

#include <algorithm>
#include <set>
#include <tuple>
#include <unordered_set>

namespace askew::css {
namespace {

// Importance turns round the order of layers, and puts the default sheet above the author.
std::pair<int, int> strength(const RankedDeclaration& ranked) {
  const MatchedBlock& block = ranked.block;
  if (block.origin == Origin::Override) return {4, 0};
  if (!ranked.declaration->important) return {0, 0};
  if (block.origin == Origin::DefaultSheet) return {3, 0};
  if (block.origin == Origin::StyleAttribute) return {2, 0};
  return {1, -block.layer_rank};
}

// Also as the fallback of a var().
bool could_revert(Tokens value) {
  return std::ranges::any_of(value, [](const Token& token) {
    return token.is_ident("revert") || token.is_ident("revert-layer") ||
           could_revert(token.contents);
  });
}

bool is_revert(const RankedDeclaration& ranked) {
  const Declaration& declaration = *ranked.declaration;
  if (declaration.has_variables) return could_revert(declaration.value);
  const WideKeyword keyword = wide_keyword(declaration.value);
  return keyword == WideKeyword::Revert || keyword == WideKeyword::RevertLayer;
}

// Takes out each `revert-rule`, and each `revert-layer` of a custom property, along with the
// declarations of the same name that it rolls back. StyleBuilder rolls back the other properties.
// https://drafts.csswg.org/css-cascade-5/#revert-rule-keyword
void drop_reverted(std::vector<RankedDeclaration>& all) {
  std::set<std::pair<std::string_view, const DeclarationBlock*>> in_rule;
  std::set<std::tuple<std::string_view, Origin, int>> in_layer;
  for (auto ranked = all.rbegin(); ranked != all.rend(); ++ranked) {
    const Declaration& declaration = *ranked->declaration;
    const MatchedBlock& block = ranked->block;
    const std::pair rule{std::string_view(declaration.name), block.declarations};
    const std::tuple layer{std::string_view(declaration.name), block.origin, block.layer_rank};
    const WideKeyword keyword = wide_keyword(declaration.value);
    if (keyword == WideKeyword::RevertRule) in_rule.insert(rule);
    if (keyword == WideKeyword::RevertLayer && !declaration.declarable) in_layer.insert(layer);
    if (in_rule.contains(rule) || in_layer.contains(layer)) ranked->declaration = nullptr;
  }
  std::erase_if(all, [](const RankedDeclaration& ranked) { return !ranked.declaration; });
}

// Marks the longhands that `declarable` is sure to set, and says whether it can still matter.
bool claim_longhands(const Declarable& declarable, std::vector<bool>& claimed) {
  // Which side a logical property sets is not known until the writing mode is.
  if (!declarable.by_flow.empty()) return true;
  bool wins_any = false;
  for (const PropertyId id : declarable.longhands) {
    wins_any = wins_any || !claimed[static_cast<std::size_t>(id)];
    claimed[static_cast<std::size_t>(id)] = true;
  }
  return wins_any;
}

bool is_unused(const Declaration& declaration, dom::Namespace ns,
               const std::vector<bool>& claimed) {
  if (!declaration.declarable) return false;
  const std::vector<PropertyId>& longhands = declaration.declarable->longhands;
  const auto is_claimed = [&](PropertyId id) { return claimed[static_cast<std::size_t>(id)]; };
  return longhands.empty() ||
         (!is_valid_for(declaration, ns) && !std::ranges::all_of(longhands, is_claimed));
}

}  // namespace

bool lets_through(LinkFilter link_filter, PropertyId id) {
  if (link_filter == LinkFilter::All) return true;
  using enum PropertyId;
  constexpr PropertyId kVisitedColors[] = {color,
                                           background_color,
                                           border_top_color,
                                           border_right_color,
                                           border_bottom_color,
                                           border_left_color,
                                           outline_color,
                                           column_rule_color,
                                           text_decoration_color,
                                           text_fill_color,
                                           text_stroke_color,
                                           fill,
                                           stroke};
  return (std::ranges::count(kVisitedColors, id) > 0) == (link_filter == LinkFilter::VisitedColors);
}

void sort_blocks(std::vector<MatchedBlock>& blocks) {
  std::ranges::sort(blocks, {}, [](const MatchedBlock& block) {
    return std::tuple(block.origin, block.layer_rank, block.specificity, -block.scope_proximity,
                      block.order);
  });
  const auto is_repeat = [](const MatchedBlock& a, const MatchedBlock& b) {
    return a.declarations == b.declarations && a.link_filter == b.link_filter;
  };
  blocks.erase(std::unique(blocks.begin(), blocks.end(), is_repeat), blocks.end());
}

std::vector<RankedDeclaration> in_cascade_order(std::span<const MatchedBlock> blocks) {
  std::vector<RankedDeclaration> ranked;
  for (const MatchedBlock& block : blocks) {
    for (const Declaration& declaration : *block.declarations) {
      ranked.push_back({&declaration, block});
    }
  }
  std::ranges::stable_sort(ranked, {}, strength);
  return ranked;
}

bool is_valid_for(const Declaration& declaration, dom::Namespace ns) {
  return declaration.valid &&
         (declaration.syntax != ValueSyntax::SvgElement || ns == dom::Namespace::Svg);
}

MatchedDeclarations::MatchedDeclarations(std::span<const MatchedBlock> blocks, dom::Namespace ns)
    : important(all_properties().size()), set_by_author(all_properties().size()) {
  std::vector<RankedDeclaration> all = in_cascade_order(blocks);
  drop_reverted(all);
  has_revert = std::ranges::any_of(all, is_revert);
  std::vector<bool> claimed(all_properties().size());
  std::unordered_set<std::string_view> custom_names;
  for (auto ranked = all.rbegin(); ranked != all.rend(); ++ranked) {
    const Declaration& declaration = *ranked->declaration;
    if (is_unused(declaration, ns, claimed)) unused.push_back(*ranked);
    if (!is_valid_for(declaration, ns)) continue;
    if (declaration.has_variables) add_fact_names(declaration.value, facts);
    const LinkFilter link_filter = ranked->block.link_filter;
    if (!declaration.declarable) {
      if (link_filter == LinkFilter::VisitedColors) continue;
      if (custom_names.insert(declaration.name).second) custom.push_back(&declaration);
      continue;
    }
    if (link_filter == LinkFilter::All && !claim_longhands(*declaration.declarable, claimed) &&
        !has_revert) {
      continue;
    }
    ordinary.push_back(*ranked);
    const WideKeyword keyword = wide_keyword(declaration.value);
    may_say_inherit |= keyword == WideKeyword::Inherit || declaration.has_variables;
    const bool is_authored =
        ranked->block.origin != Origin::DefaultSheet && keyword != WideKeyword::Revert;
    for (const PropertyId id : declaration.declarable->longhands) {
      if (declaration.important) important[static_cast<std::size_t>(id)] = true;
      if (is_authored) set_by_author[static_cast<std::size_t>(id)] = true;
      if (keyword == WideKeyword::Inherit) explicitly_inherited.push_back(id);
    }
  }
  std::ranges::reverse(ordinary);
  std::ranges::reverse(custom);
}

}  // namespace askew::css
