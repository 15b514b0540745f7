#include "layout/svg/characters.h"

#include <algorithm>
#include <span>

#include "base/text.h"
#include "layout/svg/attributes.h"
#include "layout/text/language.h"

namespace askew::layout::svg {
namespace {

bool is_text_span(const css::StyledNode& node) {
  const bool has_tag =
      is_element(node, "tspan") || is_element(node, "textPath") || is_element(node, "a");
  return has_tag && node.style().display != css::Display::None && passes_conditions(node);
}

bool keeps_spaces(const css::StyledNode& owner) {
  for (const css::StyledNode* node = &owner; node; node = node->parent) {
    if (const auto space = node->attribute("xml:space")) return space == "preserve";
    if (is_element(*node, "text")) break;
  }
  const css::WhiteSpace mode = owner.style().white_space();
  return mode == css::WhiteSpace::Pre || mode == css::WhiteSpace::PreWrap ||
         mode == css::WhiteSpace::BreakSpaces;
}

// All but `capitalize`, which depends on what came before.
std::string with_case(std::string_view text, const css::Style& style) {
  std::string changed;
  switch (style.text_transform) {
    case css::TextTransform::Uppercase: append_uppercase(changed, text, style.language); break;
    case css::TextTransform::Lowercase: append_lowercase(changed, text, style.language); break;
    default: changed = text;
  }
  return changed;
}

void append_text(std::vector<Character>& characters, std::string_view source, Character blank) {
  const css::Style& style = blank.owner->style();
  const std::string text = with_case(source, style);
  const bool collapses = !keeps_spaces(*blank.owner);
  for (std::size_t position = 0; position < text.size();) {
    const char32_t c = next_code_point(text, position);
    blank.code_point = is_ascii_space(c) ? ' ' : c;
    const bool follows_space = characters.empty() || characters.back().code_point == ' ';
    if (follows_space && style.text_transform == css::TextTransform::Capitalize) {
      blank.code_point = to_titlecase(blank.code_point, style.language);
    }
    if (!(collapses && blank.code_point == ' ' && follows_space)) characters.push_back(blank);
  }
}

// Inner elements have had their turn, and keep what they set.
void spread_attributes(const Scope& scope, const css::StyledNode& node,
                       std::span<Character> characters) {
  const auto spread = [&](std::string_view name, std::optional<double> Character::*member,
                          double basis) {
    const std::vector<css::Length> lengths = length_list(scope.context.input(), node, name);
    for (std::size_t i = 0; i < std::min(lengths.size(), characters.size()); ++i) {
      if (!(characters[i].*member)) characters[i].*member = lengths[i].resolve(basis);
    }
  };
  spread("x", &Character::x, scope.viewport.width);
  spread("y", &Character::y, scope.viewport.height);
  spread("dx", &Character::dx, scope.viewport.width);
  spread("dy", &Character::dy, scope.viewport.height);
  const std::vector<double> angles = number_list(node, "rotate");
  for (std::size_t i = 0; !angles.empty() && i < characters.size(); ++i) {
    if (!characters[i].degrees) characters[i].degrees = angles[std::min(i, angles.size() - 1)];
  }
}

// `blank` has what the elements round `node` give to all their characters.
void collect(const Scope& scope, const css::StyledNode& node, Character blank,
             std::vector<Character>& characters) {
  blank.owner = &node;
  if (is_element(node, "textPath")) blank.text_path = &node;
  if (!blank.fitted_by && scope.across(node, "textLength") > 0.0) blank.fitted_by = &node;
  const std::size_t first = characters.size();
  for (const css::StyledNode* child : node.children) {
    if (child->is_text()) {
      append_text(characters, child->text, blank);
    } else if (is_text_span(*child)) {
      collect(scope.descend(), *child, blank, characters);
    }
  }
  if (is_element(node, "text") || is_element(node, "tspan")) {
    spread_attributes(scope, node, std::span(characters).subspan(first));
  }
}

}  // namespace

std::vector<Character> characters_of(const Scope& scope, const css::StyledNode& text) {
  std::vector<Character> characters;
  collect(scope, text, {}, characters);
  if (!characters.empty() && characters.back().code_point == ' ' &&
      !keeps_spaces(*characters.back().owner)) {
    characters.pop_back();
  }
  return characters;
}

}  // namespace askew::layout::svg
