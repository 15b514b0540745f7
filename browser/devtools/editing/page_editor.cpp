#include "browser/devtools/editing/page_editor.h"

#include <algorithm>
#include <cmath>

#include "base/text.h"
#include "browser/devtools/editing/css_outline.h"
#include "css/cascade/declaration_parser.h"
#include "css/cascade/document_sheets.h"
#include "css/cascade/matched_declarations.h"
#include "css/selectors/matcher.h"
#include "css/use_copies.h"

namespace askew::browser {
namespace {

using TargetKind = EditTarget::Kind;

// A new declaration is said to be on the line of the one that it follows.
void edit_block(css::DeclarationBlock& block, const EditList& edits, css::Declaration model) {
  css::DeclarationParser parser;
  for (const Edit& edit : edits) {
    const auto last =
        std::ranges::find(block.rbegin(), block.rend(), edit.name, &css::Declaration::name);
    const bool exists = last != block.rend();
    if (!edit.value) {
      if (exists) block.erase(std::next(last).base());
      continue;
    }
    if (!block.empty()) model = exists ? *last : block.back();
    const std::vector<css::Token> tokens = css::tokenize(*edit.value);
    css::Declaration declaration = parser.parse_any(
        {edit.name, css::trimmed(tokens), exists && model.important, model.where.line},
        {model.where.file, model.base});
    if (exists) {
      *last = std::move(declaration);
    } else {
      block.push_back(std::move(declaration));
    }
  }
}

css::Declaration model_in(const css::DeclarationBlock& block, Page& page) {
  if (!block.empty()) return block.back();
  return {.where = {page.document().file}, .base = css::source_of(page.document()).base};
}

const css::Keyframe* first_frame_of(const css::Keyframes& keyframes, std::size_t block) {
  const auto found = std::ranges::find(keyframes.frames, block, &css::Keyframe::block);
  return found == keyframes.frames.end() ? nullptr : &*found;
}

}  // namespace

const css::RuleSet& rules_of(Page& page) { return page.styles().cascade().rules(); }

const css::StyledNode& node_in_page(const css::StyledNode& node) {
  return css::is_from_other_file(node) ? *css::use_holding(node) : node;
}

EditList edits_of(const EditList& edits, const EditTarget& target) {
  EditList found;
  std::ranges::copy_if(edits, std::back_inserter(found),
                       [&](const Edit& edit) { return edit.target == target; });
  return found;
}

void PageEditor::show(const EditList& edits) {
  EditList changed;
  const auto add_missing = [&](const EditList& from, const EditList& other) {
    std::ranges::copy_if(from, std::back_inserter(changed),
                         [&](const Edit& edit) { return std::ranges::count(other, edit) == 0; });
  };
  add_missing(edits_, edits);
  add_missing(edits, edits_);
  edits_ = edits;
  bool has_changed_sheet = false;
  for (const Edit& edit : combined({}, changed)) {
    update(edit);
    has_changed_sheet |= edit.target.kind <= TargetKind::Keyframe;
  }
  if (has_changed_sheet) page_.restyle();
}

void PageEditor::update(const Edit& changed) {
  const EditTarget& target = changed.target;
  css::Cascade& cascade = page_.styles().cascade();
  const EditList edits = edits_of(edits_, target);
  if (target.kind == TargetKind::Rule) {
    cascade.replace(cascade.rules().style_rules[target.index].declarations,
                    edits.empty() ? std::nullopt : std::optional(edited_rule(target)));
    return;
  }
  if (target.kind == TargetKind::Keyframe) {
    cascade.replace(cascade.rules().keyframes[target.index].keyframes,
                    edited_keyframes(target.index));
    return;
  }
  const dom::Element& element = *page_.document().elements[target.index];
  const std::string name = target.kind == TargetKind::StyleAttribute ? "style" : changed.name;
  std::optional<std::string> value = original_attribute(element, name);
  originals_.try_emplace({element.index, name}, value);
  if (target.kind == TargetKind::StyleAttribute) {
    if (!edits.empty()) value = edited_style(value.value_or(""), edits);
  } else if (const auto edit = std::ranges::find(edits, name, &Edit::name); edit != edits.end()) {
    value = edit->value;
  }
  page_.set_attribute(element, name, value);
}

css::DeclarationBlock PageEditor::edited_rule(const EditTarget& target) const {
  css::DeclarationBlock block = rules_of(page_).style_rules[target.index].declarations;
  edit_block(block, edits_of(edits_, target), model_in(block, page_));
  return block;
}

css::Keyframes PageEditor::edited_keyframes(std::size_t index) const {
  css::Keyframes keyframes = rules_of(page_).keyframes[index].keyframes;
  for (css::Keyframe& frame : keyframes.frames) {
    edit_block(frame.declarations, edits_of(edits_, {TargetKind::Keyframe, index, frame.block}),
               model_in(frame.declarations, page_));
    std::erase_if(frame.declarations, [](const css::Declaration& each) { return !each.valid; });
  }
  return keyframes;
}

css::DeclarationBlock PageEditor::declarations_in(const EditTarget& target) const {
  if (target.kind == TargetKind::Rule) return edited_rule(target);
  if (target.kind == TargetKind::Attributes) return {};
  if (target.kind == TargetKind::Keyframe) {
    const css::Keyframes keyframes = edited_keyframes(target.index);
    const css::Keyframe* frame = first_frame_of(keyframes, target.block);
    return frame ? frame->declarations : css::DeclarationBlock();
  }
  const dom::Element& element = *page_.document().elements[target.index];
  const css::CssSource source = css::source_of(page_.document());
  return css::DeclarationParser().parse_block(
      css::tokenize(element.attribute("style").value_or(""), source.file, element.line), source);
}

std::optional<std::string> PageEditor::original_attribute(const dom::Element& element,
                                                          const std::string& name) const {
  const auto saved = originals_.find({element.index, name});
  if (saved != originals_.end()) return saved->second;
  const std::optional<std::string_view> value = element.attribute(name);
  return value ? std::optional(std::string(*value)) : std::nullopt;
}

std::string target_name(Page& page, const EditTarget& target) {
  if (target.kind == TargetKind::Rule) {
    return css::serialize(rules_of(page).style_rules[target.index].selector_text);
  }
  if (target.kind != TargetKind::Keyframe) {
    return (target.kind == TargetKind::StyleAttribute ? "style of " : "attributes of ") +
           page.document().elements[target.index]->label();
  }
  const css::KeyframesRule& rule = rules_of(page).keyframes[target.index];
  std::string name = "@keyframes " + rule.name;
  for (const css::Keyframe& frame : rule.keyframes.frames) {
    if (frame.block == target.block) name += ", " + format_number(frame.offset * 100) + "%";
  }
  return name;
}

SourceLocation target_location(Page& page, const EditTarget& target) {
  if (target.kind == TargetKind::Rule) {
    const css::StyleRule& rule = rules_of(page).style_rules[target.index];
    const SourceLocation& first = rule.declarations.front().where;
    // Declarations that stand directly in `@scope { }` have no selector.
    return rule.selector_text.empty() ? first
                                      : SourceLocation{first.file, rule.selector_text.front().line};
  }
  if (target.kind != TargetKind::Keyframe) {
    return page.document().location_of(*page.document().elements[target.index]);
  }
  const css::Keyframe* frame =
      first_frame_of(rules_of(page).keyframes[target.index].keyframes, target.block);
  return model_in(frame ? frame->declarations : css::DeclarationBlock(), page).where;
}

std::optional<EditTarget> target_of(const css::StyledNode& node,
                                    const css::DeclarationMatch& match) {
  if (match.from_default_sheet || css::is_from_other_file(node)) return std::nullopt;
  if (match.rule) return EditTarget{TargetKind::Rule, *match.rule};
  const bool is_attribute = match.declaration->syntax == css::ValueSyntax::SvgAttribute;
  return EditTarget{is_attribute ? TargetKind::Attributes : TargetKind::StyleAttribute,
                    node.element->index};
}

std::optional<EditTarget> target_of(Page& page, std::string_view name, const css::Keyframe& frame) {
  if (frame.declarations.empty()) return std::nullopt;
  const std::vector<css::KeyframesRule>& rules = rules_of(page).keyframes;
  std::optional<EditTarget> best;
  for (std::size_t index = 0; index < rules.size(); ++index) {
    const css::KeyframesRule& rule = rules[index];
    if (rule.name != name || !rule.enclosure.applies()) continue;
    if (best && rule.is_prefixed && !rules[best->index].is_prefixed) continue;
    best = EditTarget{TargetKind::Keyframe, index, frame.block};
  }
  return best;
}

// How many elements a rule reaches. Nothing if they are not all alike: a rule for `div` or for a
// utility class is no place for one element's declarations.
std::optional<std::size_t> HomeFinder::reach_of(std::size_t rule) {
  const auto [known, is_new] = reaches_.try_emplace(rule);
  if (!is_new) return known->second;
  const auto& selectors = rules_of(page_).style_rules[rule].selectors->selectors;
  css::Matcher matcher(page_.document(), page_.interaction());
  std::string label;
  std::size_t count = 0;
  for (const auto& element : page_.document().elements) {
    const auto matches = [&](const css::Selector& selector) {
      return matcher.matches(selector, *element);
    };
    if (std::ranges::none_of(selectors, matches)) continue;
    if (count++ == 0) label = element->label();
    if (element->label() != label) return std::nullopt;
  }
  known->second = count;
  return count;
}

std::optional<EditTarget> HomeFinder::home_of(const css::StyledNode& node) {
  std::vector<std::size_t> candidates;  // With the strongest last.
  const css::MatchedDeclarations& matched = page_.styles().matched(node);
  for (const auto* list : {&matched.unused, &matched.ordinary}) {
    for (const css::RankedDeclaration& ranked : *list) {
      if (ranked.block.origin != css::Origin::Author) continue;
      std::erase(candidates, ranked.block.order);
      candidates.push_back(ranked.block.order);
    }
  }
  std::optional<EditTarget> home;
  std::size_t least_reach = SIZE_MAX;
  for (const std::size_t index : candidates) {
    const css::StyleRule& rule = rules_of(page_).style_rules[index];
    if (rule.selectors->is_interactive) continue;
    const std::optional<std::size_t> reach = reach_of(index);
    // A pseudo-element has no style attribute to fall back on.
    if (!reach && node.pseudo == css::Pseudo::None) continue;
    if (reach.value_or(SIZE_MAX) > least_reach) continue;
    least_reach = reach.value_or(SIZE_MAX);
    home = EditTarget{TargetKind::Rule, index};
  }
  if (home || node.pseudo != css::Pseudo::None || css::is_from_other_file(node)) return home;
  return EditTarget{TargetKind::StyleAttribute, node.element->index};
}

}  // namespace askew::browser
