#include "browser/devtools/explain/citation.h"

#include <algorithm>

#include "browser/page/page.h"

namespace askew::browser {
namespace {

using css::PropertyId;
using css::StyledNode;

bool is_initial(PropertyId id, const css::Style& style) {
  return css::property(id).equal(style, css::Style::initial());
}

std::optional<Citation> cite_winner(Page& page, const StyledNode& node, PropertyId id,
                                    const dom::Interaction& interaction) {
  const auto winner = winning_declaration(page, node, id, interaction);
  if (!winner) return std::nullopt;
  return cite(node, *winner->declaration,
              winner->from_default_sheet ? cite(page, node).where : winner->where);
}

// For a property that has its effect without a declaration of its own.
std::optional<Citation> cite_indirect(Page& page, const StyledNode& node, PropertyId id) {
  const dom::Interaction& interaction = page.interaction();
  if (id == PropertyId::mix_blend_mode) {
    for (const StyledNode* child : node.children) {
      if (!child->is_text() && !is_initial(id, child->style())) {
        return cite_winner(page, *child, id, interaction);
      }
    }
  }
  if (id == PropertyId::overflow_x) {
    return cite_winner(page, node, PropertyId::overflow_y, interaction);
  }
  return cite_winner(page, node, PropertyId::animation_name, interaction);
}

}  // namespace

std::string label_of(const StyledNode& node) {
  return node.element->label().append(suffix_of(node.pseudo));
}

std::string text_of(const css::Declaration& declaration) {
  return declaration.name + ": " + css::serialize(declaration.value);
}

std::optional<css::DeclarationMatch> winning_declaration(Page& page, const StyledNode& node,
                                                         PropertyId id,
                                                         const dom::Interaction& interaction) {
  auto matches = page.styles().cascade().declarations_of(node, id, interaction);
  std::erase_if(matches, [](const css::DeclarationMatch& match) { return !match.is_valid; });
  if (matches.empty()) return std::nullopt;
  return matches.back();
}

Citation cite(Page& page, const StyledNode& node) {
  return {&node, label_of(node), "", page.document().location_of(*node.element)};
}

Citation cite(const StyledNode& node, const css::Declaration& declaration,
              const SourceLocation& where) {
  return {&node, label_of(node), text_of(declaration), where};
}

Citation cite(Page& page, const transforms::Cause& cause) {
  const StyledNode& node = *cause.node;
  if (!cause.property) return cite(page, node);
  std::optional<Citation> citation = cite_winner(page, node, *cause.property, page.interaction());
  if (!citation || is_initial(*cause.property, page.styles().base_style(node))) {
    if (auto indirect = cite_indirect(page, node, *cause.property)) return *indirect;
  }
  if (citation) return *citation;
  citation = cite(page, node);
  citation->declaration = css::property(*cause.property).name;
  return *citation;
}

Citation cite(Page& page, const StyledNode& node, PropertyId id, const Pose& pose) {
  std::optional<Citation> citation = cite_winner(page, node, id, pose.interaction);
  if (pose.keyframe) {
    for (const css::Declaration& declaration : pose.keyframe->declarations) {
      if (declaration.sets(id)) citation = cite(node, declaration, declaration.where);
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
  return "`" + citation.declaration + "` on " + citation.element;
}

}  // namespace askew::browser
