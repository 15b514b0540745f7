#include "browser/devtools/explain/citation.h"

#include <algorithm>

#include "browser/devtools/editing/page_editor.h"

namespace askew::browser {
namespace {

using css::PropertyId;
using css::StyledNode;

std::optional<Citation> cite_winner(Page& page, const StyledNode& node, PropertyId id,
                                    const Pose& pose) {
  const auto winner = winning_declaration(page, node, id, pose);
  return winner ? std::optional(cite(page, node, *winner)) : std::nullopt;
}

Citation cite_at(const StyledNode& node, const css::Declaration& declaration,
                 const SourceLocation& where, const std::optional<EditTarget>& target) {
  return {&node,
          label_of(node),
          text_of(declaration),
          where,
          target,
          declaration.name,
          css::serialize(declaration.value)};
}

// For a property that has its effect without a declaration of its own.
std::optional<Citation> cite_indirect(Page& page, const StyledNode& node, PropertyId id) {
  const Pose now{.interaction = page.interaction()};
  if (id == PropertyId::mix_blend_mode) {
    for (const StyledNode* child : node.children) {
      if (!child->is_text() && !is_initial(id, child->style())) {
        return cite_winner(page, *child, id, now);
      }
    }
  }
  if (id == PropertyId::overflow_x) {
    return cite_winner(page, node, PropertyId::overflow_y, now);
  }
  return cite_winner(page, node, PropertyId::animation_name, now);
}

}  // namespace

std::string label_of(const StyledNode& node) {
  return node.element->label().append(suffix_of(node.pseudo));
}

std::string text_of(const css::Declaration& declaration) {
  return declaration.name + ": " + css::serialize(declaration.value);
}

std::string code(std::string_view text) { return "`" + std::string(text) + "`"; }

std::vector<css::DeclarationMatch> declarations_in(Page& page, const StyledNode& node,
                                                   PropertyId id, const Pose& pose) {
  auto matches = page.styles().cascade().declarations_of(node, id, pose.interaction);
  std::erase_if(matches, [&](const css::DeclarationMatch& match) {
    return !match.is_valid ||
           (!pose.lacks.empty() && match.selector.find(pose.lacks) != std::string::npos);
  });
  return matches;
}

std::optional<css::DeclarationMatch> winning_declaration(Page& page, const StyledNode& node,
                                                         PropertyId id, const Pose& pose) {
  const auto matches = declarations_in(page, node, id, pose);
  if (matches.empty()) return std::nullopt;
  return matches.back();
}

Citation cite(Page& page, const StyledNode& node) {
  return {&node, label_of(node), "", page.document().location_of(*node_in_page(node).element)};
}

Citation cite(Page& page, const StyledNode& node, const css::DeclarationMatch& match) {
  const bool is_attribute = match.selector.empty() && !match.rule;
  return cite_at(node, *match.declaration,
                 match.from_default_sheet || is_attribute ? cite(page, node).where : match.where,
                 target_of(node, match));
}

Citation cite(Page& page, const StyledNode& node, const css::Declaration& declaration,
              std::string_view animation, const css::Keyframe* frame) {
  return cite_at(node, declaration, declaration.where,
                 frame ? target_of(page, animation, *frame) : std::nullopt);
}

Citation cite(Page& page, const transforms::Cause& cause) {
  const StyledNode& node = *cause.node;
  if (!cause.property) return cite(page, node);
  std::optional<Citation> citation =
      cite_winner(page, node, *cause.property, {.interaction = page.interaction()});
  if (!citation || is_initial(*cause.property, page.styles().base_style(node))) {
    if (auto indirect = cite_indirect(page, node, *cause.property)) return *indirect;
  }
  if (citation) return *citation;
  citation = cite(page, node);
  citation->declaration = css::property(*cause.property).name;
  return *citation;
}

Citation cite(Page& page, const StyledNode& node, PropertyId id, const Pose& pose) {
  std::optional<Citation> citation = cite_winner(page, node, id, pose);
  if (pose.keyframe) {
    for (const css::Declaration& declaration : pose.keyframe->declarations) {
      if (declaration.sets(id)) {
        citation = cite(page, node, declaration, pose.animation, pose.keyframe);
      }
    }
  }
  return citation ? *citation : cite(page, node);
}

Citation cite_transform(Page& page, const StyledNode& node, const Pose& pose) {
  for (const PropertyId id : {PropertyId::transform, PropertyId::rotate, PropertyId::translate}) {
    if (!is_initial(id, *pose.style)) return cite(page, node, id, pose);
  }
  const bool is_scaled = pose.style->scale.has_value();
  return cite(page, node, is_scaled ? PropertyId::scale : PropertyId::transform, pose);
}

std::string in_words(const Citation& citation) {
  if (citation.declaration.empty()) return citation.element;
  return code(citation.declaration) + " on " + citation.element;
}

EditList set_value(const Citation& citation, std::optional<std::string> value) {
  if (!citation.target || citation.property.empty()) return {};
  return {{*citation.target, citation.property, std::move(value)}};
}

EditList add_to(const std::optional<EditTarget>& target,
                const std::vector<NamedValue>& declarations) {
  if (!target) return {};
  // What stands beside a presentation attribute goes into the element's style.
  EditTarget block = *target;
  if (block.kind == EditTarget::Kind::Attributes) block.kind = EditTarget::Kind::StyleAttribute;
  EditList edits;
  for (const auto& [name, value] : declarations) edits.push_back({block, name, value});
  return edits;
}

}  // namespace askew::browser
