// Declarations and animations that a browser throws away.

#include <algorithm>

#include "base/text.h"
#include "browser/devtools/explain/checks.h"
#include "browser/devtools/explain/traits.h"
#include "browser/devtools/explain/value_repair.h"
#include "css/cascade/declaration_parser.h"
#include "css/cascade/matched_declarations.h"
#include "css/cascade/variables.h"
#include "css/values/transform_functions.h"
#include "css/values/transform_parse.h"

namespace askew::browser::checks {
namespace {

Citation cite_ranked(Page& page, const StyledNode& node, const css::RankedDeclaration& ranked) {
  const bool is_in_rule = !ranked.block.selector_text.empty();
  return cite(page, node,
              css::DeclarationMatch{
                  .declaration = ranked.declaration,
                  .where = is_in_rule ? ranked.declaration->where : cite(page, node).where,
                  .rule = is_in_rule ? std::optional(ranked.block.order) : std::nullopt});
}

// `value` is the declaration's own, or what its variables make of it.
Diagnosis dropped(Inquiry& inquiry, const Citation& culprit, const css::Declaration& declaration,
                  css::Tokens value) {
  Diagnosis diagnosis{
      moves_box(declaration) ? Kind::InvalidTransform : Kind::InvalidValue, culprit,
      code(css::serialize(value)) + " is not a value of " + code(declaration.name) +
          ", so the declaration is dropped.",
      "Give each length, angle and time a unit, and check the commas and the spelling."};
  if (const auto& repaired = inquiry.repaired_value(declaration)) {
    diagnosis.fix = "Write " + code(declaration.name + ": " + *repaired) + ".";
    diagnosis.edits = set_value(culprit, *repaired);
  }
  if (!declaration.sets(PropertyId::transform)) return diagnosis;
  const bool is_attribute = declaration.syntax == css::ValueSyntax::SvgAttribute;
  if (const auto fault = css::find_transform_fault(
          value, {.syntax = is_attribute ? declaration.syntax : css::ValueSyntax::Css})) {
    diagnosis.cause = "In " + code(fault->function) + ", " + fault->cause +
                      ". One fault drops the whole declaration, with its valid functions too.";
    diagnosis.fix = "To keep it, " + fault->fix + ".";
  }
  return diagnosis;
}

// What was meant by a property that no browser knows, if it is near to one of these.
std::optional<NamedValue> meaning_of(const css::Declaration& unknown) {
  const std::string value = css::serialize(unknown.value);
  for (const css::TransformSyntax& syntax : css::transform_syntaxes()) {
    if (equals_ignoring_case(syntax.spelling, unknown.name)) {
      return NamedValue{"transform", std::string(syntax.spelling) + "(" + value + ")"};
    }
  }
  for (const std::string_view name :
       {"transform", "transform-origin", "transform-style", "transform-box", "perspective",
        "perspective-origin", "backface-visibility", "transition", "transition-duration",
        "animation", "animation-name", "animation-duration", "animation-fill-mode"}) {
    if (is_misspelling(unknown.name, name)) return NamedValue{std::string(name), value};
  }
  return std::nullopt;
}

void report_unknown(Inquiry& inquiry, const Citation& culprit, const css::Declaration& unknown) {
  const std::optional<NamedValue> meant = meaning_of(unknown);
  if (!meant) return;
  inquiry.warn({Kind::InvalidValue, culprit,
                "There is no property " + code(unknown.name) + ", so the declaration is dropped.",
                "Write " + code(meant->name + ": " + meant->value) + ".",
                combined(set_value(culprit, std::nullopt), add_to(culprit.target, {*meant}))});
}

std::optional<std::string> first_undefined(css::Tokens tokens,
                                           const css::CustomProperties* properties) {
  for (const css::Token& token : tokens) {
    if (token.is_function("var") && css::split_at_commas(token.contents).size() == 1) {
      const std::string& name = css::TokenStream(token.contents).peek().text;
      if (!properties || !properties->find(name)) return name;
    }
    const bool has_value = token.is_function("var") && properties &&
                           properties->find(css::TokenStream(token.contents).peek().text);
    if (has_value) continue;
    if (auto name = first_undefined(token.contents, properties)) return name;
  }
  return std::nullopt;
}

// A declaration with var() is found to be invalid only once the element's variables are known.
void check_variables(Inquiry& inquiry, const Citation& culprit, const css::Declaration& declaration,
                     const css::Style& style) {
  const css::CustomProperties* properties = style.custom_properties.get();
  const auto value = css::substitute_variables(declaration.value, properties);
  const Kind kind = moves_box(declaration) ? Kind::InvalidTransform : Kind::InvalidValue;
  if (!value) {
    const std::string name = first_undefined(declaration.value, properties).value_or("--name");
    // A script may set it, as one does for a position that follows the pointer.
    return inquiry.warn_or_note(
        kind == Kind::InvalidTransform,
        {kind, culprit,
         code(name) + " has no value on " + culprit.element + ", so the whole of " +
             code(declaration.name) + " goes back to its default.",
         "Set " + code(name) + " on the element or an ancestor, or give `var()` a fallback."});
  }
  // Utility frameworks join optional parts, as in `var(--a,) var(--b,)`, and mean it to be empty.
  const css::Tokens substituted = css::trimmed(*value);
  css::Style scratch;
  if (substituted.empty() || css::wide_keyword(substituted) != css::WideKeyword::None ||
      declaration.declarable->apply(substituted, {.syntax = declaration.syntax}, scratch)) {
    return;
  }
  inquiry.warn(dropped(inquiry, culprit, declaration, substituted));
}

void report_missing_keyframes(Inquiry& inquiry, const StyledNode& node, const std::string& name) {
  const Citation culprit =
      cite(inquiry.page(), node, PropertyId::animation_name, inquiry.poses(node).now());
  Diagnosis diagnosis{
      Kind::MissingKeyframes, culprit,
      "No " + code("@keyframes " + name) + " rule applies here, so nothing is animated.",
      "Add the rule at the top level of a style sheet, or correct the name."};
  bool is_slip = false;
  for (const css::KeyframesRule& rule : rules_of(inquiry.page()).keyframes) {
    const std::size_t place = culprit.value.find(name);
    if (!is_misspelling(name, rule.name) || place == std::string::npos) continue;
    is_slip = true;
    diagnosis.fix = "There is one called " + code(rule.name) +
                    ". Names must match exactly, in letter case too.";
    diagnosis.edits =
        set_value(culprit, std::string(culprit.value).replace(place, name.size(), rule.name));
  }
  // A sheet that could not be loaded may hold the rule.
  inquiry.warn_or_note(is_slip || !inquiry.lacks_files(), std::move(diagnosis));
}

}  // namespace

void check_dropped_declarations(Inquiry& inquiry, const StyledNode& node) {
  for (const css::RankedDeclaration& ranked : inquiry.page().styles().matched(node).unused) {
    const css::Declaration& declaration = *ranked.declaration;
    if (css::is_valid_for(declaration, node.element->ns) ||
        css::has_vendor_prefix(declaration.name) || css::has_vendor_prefix(declaration.value)) {
      continue;
    }
    if (declaration.declarable->longhands.empty()) {
      report_unknown(inquiry, cite_ranked(inquiry.page(), node, ranked), declaration);
    } else if (is_about_motion(declaration)) {
      inquiry.warn(dropped(inquiry, cite_ranked(inquiry.page(), node, ranked), declaration,
                           declaration.value));
    }
  }
}

void check_dropped_variables(Inquiry& inquiry, const StyledNode& node) {
  for (const css::RankedDeclaration& ranked : inquiry.page().styles().matched(node).ordinary) {
    const css::Declaration& declaration = *ranked.declaration;
    if (!declaration.has_variables || !is_about_motion(declaration)) continue;
    check_variables(inquiry, cite_ranked(inquiry.page(), node, ranked), declaration,
                    *inquiry.poses(node).now().style);
  }
}

void check_keyframes_rules(Inquiry& inquiry, const StyledNode& node) {
  for (const AnimationPoses& animation : inquiry.poses(node).animations) {
    if (!animation.keyframes) {
      report_missing_keyframes(inquiry, node, animation.name);
      continue;
    }
    for (const css::Declaration& declaration : animation.keyframes->invalid) {
      if (css::has_vendor_prefix(declaration.name) || !is_about_motion(declaration)) continue;
      const Citation culprit = cite(inquiry.page(), node, declaration, animation.name, nullptr);
      if (declaration.declarable->longhands.empty()) {
        report_unknown(inquiry, culprit, declaration);
      } else {
        inquiry.warn(dropped(inquiry, culprit, declaration, declaration.value));
      }
    }
    for (const Pose& frame : animation.frames) {
      if (!frame.keyframe) continue;
      for (const css::Declaration& declaration : frame.keyframe->declarations) {
        if (!declaration.has_variables || !moves_box(declaration)) continue;
        check_variables(inquiry,
                        cite(inquiry.page(), node, declaration, animation.name, frame.keyframe),
                        declaration, *frame.style);
      }
    }
  }
}

}  // namespace askew::browser::checks
