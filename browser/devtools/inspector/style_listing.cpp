#include "browser/devtools/inspector/style_listing.h"

#include <algorithm>
#include <set>

#include "base/text.h"
#include "base/word_list.h"
#include "browser/devtools/explain/citation.h"
#include "css/cascade/matched_declarations.h"
#include "css/selectors/query.h"

namespace askew::browser {
namespace {

using BlockKind = EditTarget::Kind;

constexpr std::size_t kMostKeyframesListed = 8;
constexpr std::size_t kMostClassesOffered = 16;

// They decide stacking, containing blocks or flattening.
constexpr WordList kCompanions{
    "clip-path contain filter isolation mix-blend-mode opacity overflow overflow-x overflow-y "
    "position will-change"};

bool is_worth_listing(const css::Declaration& declaration) {
  return is_about_motion(declaration) || kCompanions.contains(declaration.name) ||
         declaration.name.starts_with("offset");
}

EditTarget block_of(const css::StyledNode& node, const css::RankedDeclaration& ranked) {
  if (ranked.block.origin == css::Origin::Author) return {BlockKind::Rule, ranked.block.order};
  const bool is_style = ranked.block.origin == css::Origin::StyleAttribute;
  return {is_style ? BlockKind::StyleAttribute : BlockKind::Attributes, node.element->index};
}

ListedBlock list_block(const PageEditor& editor, const EditTarget& target,
                       const css::DeclarationBlock& declarations) {
  const EditList edits = edits_of(editor.edits(), target);
  ListedBlock block{target};
  for (const css::Declaration& declaration : declarations) {
    const auto edit = std::ranges::find(edits, declaration.name, &Edit::name);
    if (edit == edits.end() && !is_worth_listing(declaration)) continue;
    // An edit is of the last declaration of its name.
    std::erase_if(block.declarations,
                  [&](const ListedDeclaration& each) { return each.name == declaration.name; });
    const bool is_edited = edit != edits.end() && edit->value;
    block.declarations.push_back(
        {target, declaration.name,
         is_edited ? edit->value.value_or("") : css::serialize(declaration.value), is_edited,
         declaration.valid});
  }
  return block;
}

// The rule or style attribute, of the node or an ancestor, that gives a variable its value.
std::optional<ListedDeclaration> find_variable(const PageEditor& editor,
                                               const css::StyledNode& node, std::string_view name) {
  Page& page = editor.page();
  for (const css::StyledNode* owner = &node; owner; owner = owner->parent) {
    const auto& custom = page.styles().matched(*owner).custom;
    const auto found = std::ranges::find(custom, name, &css::Declaration::name);
    if (found == custom.end()) continue;
    const css::Declaration* declaration = *found;
    const auto edits_name = [&](const EditTarget& target) {
      return std::ranges::count(edits_of(editor.edits(), target), name, &Edit::name) > 0;
    };
    ListedDeclaration listed{{BlockKind::StyleAttribute, owner->element->index},
                             declaration->name,
                             css::serialize(declaration->value)};
    const auto& rules = rules_of(page).style_rules;
    for (std::size_t index = 0; index < rules.size(); ++index) {
      const EditTarget rule{BlockKind::Rule, index};
      // An edited rule's declarations are copies, which keep their place in the source.
      const auto is_it = [&](const css::Declaration& each) {
        return &each == declaration || (each.name == name && each.where == declaration->where &&
                                        !edits_of(editor.edits(), rule).empty());
      };
      if (std::ranges::any_of(rules[index].declarations, is_it)) listed.target = rule;
    }
    listed.is_edited = edits_name(listed.target);
    return listed;
  }
  return std::nullopt;
}

// The numbers that a student wants to drag are often in variables.
void add_variables(const PageEditor& editor, const css::StyledNode& node,
                   std::vector<ListedBlock>& blocks) {
  constexpr std::string_view kReference = "var(";
  std::string values;
  std::set<std::string> seen;
  for (const ListedBlock& block : blocks) {
    for (const ListedDeclaration& each : block.declarations) {
      seen.insert(each.name);
      if (each.is_in_force) values += each.value;
    }
  }
  for (auto at = values.find(kReference); at != std::string::npos;
       at = values.find(kReference, at)) {
    at += kReference.size();
    const std::string name(trim(values.substr(at, values.find_first_of(",)", at) - at)));
    const auto variable =
        seen.insert(name).second ? find_variable(editor, node, name) : std::nullopt;
    if (!variable) continue;
    auto block = std::ranges::find(blocks, variable->target, &ListedBlock::target);
    if (block == blocks.end()) block = blocks.insert(block, ListedBlock{variable->target});
    block->declarations.push_back(*variable);
  }
}

void add_keyframes(const PageEditor& editor, const css::StyledNode& node,
                   std::vector<ListedBlock>& blocks) {
  std::set<EditTarget> listed;
  for (const std::string& name : node.style().animation_name) {
    const css::Keyframes* keyframes = editor.page().styles().cascade().keyframes(name);
    if (!keyframes) continue;
    for (const css::Keyframe& frame : keyframes->frames) {
      if (listed.size() == kMostKeyframesListed) return;
      const std::optional<EditTarget> target = target_of(editor.page(), name, frame);
      if (target && listed.insert(*target).second) {
        blocks.push_back(list_block(editor, *target, frame.declarations));
      }
    }
  }
}

std::string declaration_line(const std::string& name, const std::string& value,
                             bool is_important = false) {
  return "  " + name + ": " + value + (is_important ? " !important;\n" : ";\n");
}

std::string block_text(Page& page, const EditTarget& target, const std::string& lines) {
  if (target.kind == BlockKind::Rule) return target_name(page, target) + " {\n" + lines + "}\n";
  if (target.kind != BlockKind::Keyframe) {
    return unique_selector(page, *page.document().elements[target.index]) + " {\n" + lines + "}\n";
  }
  const std::string name = target_name(page, target);
  const std::size_t comma = name.find(", ");
  return "/* in " + name.substr(0, comma) + " */\n" + name.substr(comma + 2) + " {\n" + lines +
         "}\n";
}

void add_companion_classes(const css::Compound& compound, const dom::Element& element,
                           std::vector<std::string>& classes) {
  const bool names_element =
      std::ranges::any_of(compound.parts, [&](const css::SimpleSelector& part) {
        const auto* name = std::get_if<css::ClassSelector>(&part);
        const auto* id = std::get_if<css::IdSelector>(&part);
        const auto* tag = std::get_if<css::TagSelector>(&part);
        return (name && std::ranges::count(element.classes, name->name) > 0) ||
               (id && id->name == element.id) || (tag && tag->lower_name == element.tag);
      });
  for (const css::SimpleSelector& part : compound.parts) {
    const auto* name = std::get_if<css::ClassSelector>(&part);
    if (names_element && name && classes.size() < kMostClassesOffered &&
        std::ranges::count(classes, name->name) == 0) {
      classes.push_back(name->name);
    }
  }
}

}  // namespace

std::vector<ListedBlock> list_styles(const PageEditor& editor, const css::StyledNode& node) {
  const css::MatchedDeclarations& matched = editor.page().styles().matched(node);
  std::vector<css::RankedDeclaration> all(matched.ordinary.rbegin(), matched.ordinary.rend());
  all.insert(all.end(), matched.unused.begin(), matched.unused.end());
  std::vector<ListedBlock> blocks;
  std::set<EditTarget> listed;
  for (const css::RankedDeclaration& ranked : all) {
    if (ranked.block.origin == css::Origin::DefaultSheet ||
        ranked.block.origin == css::Origin::Override) {
      continue;
    }
    const EditTarget target = block_of(node, ranked);
    const bool is_attribute = target.kind == BlockKind::Attributes;
    if ((is_attribute && !moves_box(*ranked.declaration)) || !listed.insert(target).second) {
      continue;
    }
    for (ListedDeclaration& each :
         blocks.emplace_back(list_block(editor, target, *ranked.block.declarations)).declarations) {
      each.is_in_force &=
          each.name.starts_with("--") ||
          std::ranges::any_of(matched.ordinary, [&](const css::RankedDeclaration& winner) {
            return winner.block.declarations == ranked.block.declarations &&
                   winner.declaration->name == each.name;
          });
    }
  }
  add_keyframes(editor, node, blocks);
  add_variables(editor, node, blocks);
  std::erase_if(blocks, [](const ListedBlock& block) { return block.declarations.empty(); });
  return blocks;
}

std::string css_to_copy(const PageEditor& editor, const css::StyledNode& node) {
  std::set<EditTarget> edited;
  for (const Edit& edit : editor.edits()) {
    if (edit.target.kind != BlockKind::Attributes) edited.insert(edit.target);
  }
  std::string css;
  for (const EditTarget& target : edited) {
    std::string lines;
    for (const css::Declaration& each : editor.declarations_in(target)) {
      lines +=
          declaration_line(each.name, css::serialize(css::trimmed(each.value)), each.important);
    }
    css += block_text(editor.page(), target, lines);
  }
  if (!edited.empty()) return css;
  // In the order in which they would have to be written.
  for (const ListedBlock& block : list_styles(editor, node)) {
    std::string lines;
    for (const ListedDeclaration& each : block.declarations) {
      lines += declaration_line(each.name, each.value);
    }
    css.insert(block.target.kind == BlockKind::Keyframe ? css.size() : 0,
               block_text(editor.page(), block.target, lines));
  }
  return css;
}

std::vector<std::string> classes_to_offer(const PageEditor& editor, const dom::Element& element) {
  std::vector<std::string> classes;
  const std::string all = editor.original_attribute(element, "class").value_or("") + " " +
                          std::string(element.attribute("class").value_or(""));
  for (const std::string_view name : split_at_spaces(all)) {
    if (std::ranges::count(classes, name) == 0) classes.emplace_back(name);
  }
  for (const css::StyleRule& rule : rules_of(editor.page()).style_rules) {
    if (std::ranges::none_of(rule.declarations, is_about_motion)) continue;
    for (const css::Selector& selector : rule.selectors->selectors) {
      for (const css::Compound& compound : selector.compounds) {
        add_companion_classes(compound, element, classes);
      }
    }
  }
  return classes;
}

std::string unique_selector(Page& page, const dom::Element& element) {
  // A label is no selector if one of its names needs escaping.
  const auto matches = css::query_all(page.document(), element.label(), {});
  const bool is_usable = matches && std::ranges::count(*matches, &element) > 0;
  if (is_usable && matches->size() == 1) return element.label();
  if (!element.parent) return ":root";
  return unique_selector(page, *element.parent) + " > " + (is_usable ? element.label() : "") +
         ":nth-child(" + std::to_string(element.position) + ")";
}

}  // namespace askew::browser
