#include "browser/page/audit/declaration_audit.h"

#include <algorithm>

#include "base/text.h"
#include "css/cascade/declaration_parser.h"
#include "css/cascade/variables.h"
#include "css/support/standard_values.h"

namespace askew::browser {
namespace {

using css::Token;

// Properties that only other browsers have had, under names without a prefix.
constexpr WordList kForeignProperties{
    "behavior color-adjust enable-background font-display font-smooth font-smoothing "
    "hanging-punctuation ime-mode line-clamp scrollbar-arrow-color scrollbar-base-color "
    "scrollbar-face-color scrollbar-highlight-color scrollbar-shadow-color scrollbar-track-color "
    "text-decoration-skip user-drag"};

// Meant for another browser: a vendor's prefix, or one of the tricks that aim at Internet Explorer.
bool is_hack(const css::Declaration& declaration) {
  const auto is_for_explorer = [](const Token& token) {
    return token.is_ident("progid") || token.is_function("alpha") ||
           token.is_function("expression") || token.text.find('\t') != std::string::npos ||
           token.text.ends_with("\uFFFD");
  };
  return css::has_vendor_prefix(declaration.name) || declaration.name.starts_with('_') ||
         kForeignProperties.contains(declaration.name) ||
         css::has_vendor_prefix(declaration.value) ||
         std::ranges::any_of(declaration.value, is_for_explorer);
}

bool has_fallback(const css::Declaration& declaration, const css::DeclarationBlock& block) {
  return std::ranges::any_of(block, [&](const css::Declaration& other) {
    const auto is_set = [&](css::PropertyId id) { return other.sets(id); };
    return other.valid && std::ranges::any_of(declaration.declarable->longhands, is_set);
  });
}

bool is_neutral(const css::UndrawnProperties& property, css::Tokens value) {
  // What is inherited has been looked at where it was declared.
  if (css::wide_keyword(value) != css::WideKeyword::None) return true;
  return std::ranges::all_of(value, [&](const Token& token) {
    return token.type == Token::Type::Whitespace ||
           property.neutral_words.contains(ascii_lower(css::serialize({&token, 1})));
  });
}

std::vector<Token> with_variables_of(const css::Style& style, css::Tokens value) {
  return css::substitute_variables(value, style.custom_properties.get())
      .value_or(std::vector<Token>());
}

bool has_radius(const css::Style& style) {
  const css::LengthPair& none = css::Style::initial().border_top_left_radius;
  return style.border_top_left_radius != none || style.border_top_right_radius != none ||
         style.border_bottom_right_radius != none || style.border_bottom_left_radius != none;
}

}  // namespace

void DeclarationAudit::check(const DrawnNode& drawn) {
  const css::StyledNode& node = *drawn.node;
  const css::MatchedDeclarations& matched = styles_.matched(node);
  for (auto ranked = matched.unused.begin(); ranked != matched.unused.end(); ++ranked) {
    const auto has_same_name = [&](const css::RankedDeclaration& stronger) {
      return stronger.declaration->name == ranked->declaration->name;
    };
    if (settled_.contains(ranked->declaration)) continue;
    // Of an undrawn property's declarations, the strongest is in force.
    const bool is_undrawn = ranked->declaration->declarable->longhands.empty();
    if (is_undrawn && std::any_of(matched.unused.begin(), ranked, has_same_name)) continue;
    check_unused(suspect_for(*ranked, node), drawn);
  }
  if (substituted_.emplace(&matched, node.style().custom_properties.get()).second) {
    for (const css::RankedDeclaration& ranked : matched.ordinary) check_variables(ranked, node);
  }
  check_animations(drawn);
}

DeclarationAudit::Suspect DeclarationAudit::suspect_for(const css::RankedDeclaration& ranked,
                                                        const css::StyledNode& node) const {
  const css::Declaration& declaration = *ranked.declaration;
  // Equal attributes share one declaration, but each has its own place.
  const bool is_in_rule = ranked.block.is_in_rule();
  return {declaration, is_in_rule ? declaration.where : document_.location_of(*node.element),
          ranked.block.origin == css::Origin::Hint ||
              has_fallback(declaration, *ranked.block.declarations)};
}

void DeclarationAudit::check_unused(const Suspect& suspect, const DrawnNode& drawn) {
  const css::Declaration& declaration = suspect.declaration;
  if (!declaration.declarable->longhands.empty()) {
    warn_of_value(suspect, declaration.value);
  } else if (const auto* property = css::find_undrawn_property(declaration.name)) {
    if (!check_undrawn(suspect, *property, drawn)) return;
  } else if (!suspect.is_excused && !is_hack(declaration)) {
    warnings_.add(suspect.where, "unknown property '" + declaration.name + "'");
  }
  settled_.insert(&declaration);
}

// Says whether the answer would be the same for any other node.
bool DeclarationAudit::check_undrawn(const Suspect& suspect, const css::UndrawnProperties& property,
                                     const DrawnNode& drawn) {
  const css::Declaration& declaration = suspect.declaration;
  if (property.reach == css::Reach::Nowhere || is_neutral(property, declaration.value)) return true;
  if (!reaches(property.reach, drawn)) return false;
  const std::vector<Token> value = with_variables_of(drawn.node->style(), declaration.value);
  if (is_neutral(property, css::trimmed(value))) return false;
  warnings_.add(suspect.where, "unsupported property '" + declaration.name + "'",
                WarningKind::Unsupported);
  return true;
}

// Such a declaration counts as valid until its variables are known.
void DeclarationAudit::check_variables(const css::RankedDeclaration& ranked,
                                       const css::StyledNode& node) {
  const css::Declaration& declaration = *ranked.declaration;
  if (!declaration.has_variables) return;
  const std::vector<Token> value = with_variables_of(node.style(), declaration.value);
  if (!css::is_undrawn_value(*declaration.declarable, value)) return;
  css::Style scratch;
  if (declaration.declarable->apply(css::trimmed(value), {}, scratch)) return;
  warn_of_value(suspect_for(ranked, node), css::trimmed(value));
}

void DeclarationAudit::check_animations(const DrawnNode& drawn) {
  for (const std::string& name : drawn.node->style().animation_name) {
    const css::Keyframes* keyframes = styles_.cascade().keyframes(name);
    if (!keyframes) continue;
    for (const css::Declaration& declaration : keyframes->invalid) {
      if (!declaration.declarable || settled_.contains(&declaration)) continue;
      check_unused({declaration, declaration.where}, drawn);
    }
  }
}

bool DeclarationAudit::reaches(css::Reach reach, const DrawnNode& drawn) const {
  const css::Style& style = drawn.node->style();
  switch (reach) {
    case css::Reach::Nowhere: return false;
    case css::Reach::AnyBox: return true;
    case css::Reach::BoxWithText: return drawn.shows_text;
    case css::Reach::FloatedBox: return style.float_side != css::Float::None;
    case css::Reach::OutOfFlow: return style.is_out_of_flow() && drawn.shows_anything;
    case css::Reach::RoundedBox: return drawn.shows_anything && has_radius(style);
    case css::Reach::OldFlexBox: return is_old_flex_box(drawn.node);
    case css::Reach::OldFlexItem: return is_old_flex_box(drawn.node->parent);
  }
  return true;
}

// It computes to `flex`, so only the declaration can tell.
bool DeclarationAudit::is_old_flex_box(const css::StyledNode* node) const {
  if (!node) return false;
  const std::vector<css::RankedDeclaration>& winners = styles_.matched(*node).ordinary;
  return std::ranges::any_of(winners, [](const css::RankedDeclaration& ranked) {
    const css::TokenStream in(ranked.declaration->value);
    const Token& value = in.peek();
    return ranked.declaration->sets(css::PropertyId::display) &&
           (value.is_ident("-webkit-box") || value.is_ident("-webkit-inline-box"));
  });
}

void DeclarationAudit::warn_of_value(const Suspect& suspect, css::Tokens value) {
  const css::Declaration& declaration = suspect.declaration;
  const std::string what = "value " + css::quote_briefly(value) + " for '" + declaration.name + "'";
  if (css::is_undrawn_value(*declaration.declarable, value)) {
    warnings_.add(suspect.where, "unsupported " + what, WarningKind::Unsupported);
  } else if (!suspect.is_excused && !is_hack(declaration)) {
    warnings_.add(suspect.where, "invalid " + what);
  }
}

}  // namespace askew::browser
