#include "browser/devtools/inspector/edits.h"

#include <algorithm>
#include <cmath>

#include "base/text.h"
#include "css/property.h"
#include "transforms/element_matrix.h"

namespace askew::browser {
namespace {

using css::PropertyId;

Size reference_size(Page& page, const css::StyledNode& node) {
  const auto placements = page.scene().placements_of(node);
  return placements.empty() ? Size{} : transforms::reference_box(*placements[0]->fragment).size();
}

std::string spell(const css::Length& length, double basis) {
  if (length.form == css::Length::Form::Percent) return format_number(length.percent) + "%";
  return format_number(length.resolve(basis)) + "px";
}

std::string spell(const css::LengthPair& position, Size box) {
  return spell(position.x, box.width) + " " + spell(position.y, box.height);
}

std::vector<Term> terms_in(const css::Style& style, Size box) {
  std::vector<Term> terms;
  const auto add_step = [&](PropertyId property, const std::string& text) {
    terms.push_back(Term::parse(property, text, true));
  };
  if (style.translate) add_step(PropertyId::translate, css::serialize(style.translate));
  if (style.rotate) add_step(PropertyId::rotate, css::serialize(style.rotate));
  if (style.scale) add_step(PropertyId::scale, css::serialize(style.scale));
  for (const css::TransformFunction& function : style.transform) {
    const bool is_mix = function.name == css::TransformFunction::Name::Mix;
    add_step(PropertyId::transform,
             is_mix ? css::serialize(css::to_matrix(function, box)) : css::serialize(function));
  }

  const auto add_setting = [&](PropertyId property, const std::string& text) {
    terms.push_back(Term::parse(property, text, false));
  };
  if (!terms.empty()) {
    const css::TransformOrigin& origin = style.transform_origin;
    add_setting(PropertyId::transform_origin,
                spell(origin.position, box) + " " + format_number(origin.z) + "px");
  }
  if (style.transform_style == css::TransformStyle::Preserve3d) {
    add_setting(PropertyId::transform_style, "preserve-3d");
  }
  if (style.backface_visibility == css::BackfaceVisibility::Hidden) {
    add_setting(PropertyId::backface_visibility, "hidden");
  }
  if (style.perspective) {
    add_setting(PropertyId::perspective, format_number(*style.perspective) + "px");
    add_setting(PropertyId::perspective_origin, spell(style.perspective_origin, box));
  }
  return terms;
}

// One for each property that `terms` sets, leaving out the steps past `shown_steps`.
std::vector<std::string> declarations_of(const std::vector<Term>& terms,
                                         std::optional<std::size_t> shown_steps) {
  std::vector<std::string> declarations;
  for (std::size_t index = 0; index < terms.size();) {
    const css::Property& property = css::property(terms[index].property);
    std::string value;
    for (; index < terms.size() && terms[index].property == property.id; ++index) {
      const bool is_hidden = terms[index].is_step && index >= shown_steps.value_or(terms.size());
      if (terms[index].is_on && !is_hidden) value += " " + terms[index].text();
    }
    if (value.empty()) value = " " + std::string(property.initial);
    declarations.push_back(std::string(property.name) + ":" + value + ";");
  }
  return declarations;
}

std::string rule_for(const css::StyledNode& node, const std::vector<Term>& terms) {
  std::string rule = selector_of(node) + " {\n";
  for (const std::string& declaration : declarations_of(terms, std::nullopt)) {
    rule += "  " + declaration + "\n";
  }
  return rule + "}\n";
}

}  // namespace

std::string Term::Number::text() const { return format_number(value) + unit; }

Term Term::parse(PropertyId property, std::string_view text, bool is_step) {
  Term term{.property = property, .is_step = is_step};
  while (!text.empty()) {
    // The digit in translate3d or preserve-3d is no number.
    const bool may_start = term.rest.empty() || term.rest.back() == ' ' || term.rest.back() == '(';
    const std::optional<double> value = may_start ? take_number(text) : std::nullopt;
    if (!value) {
      term.rest += text.front();
      text.remove_prefix(1);
      continue;
    }
    std::size_t unit = 0;
    while (unit < text.size() && (is_ascii_letter(text[unit]) || text[unit] == '%')) ++unit;
    term.numbers.push_back({term.rest, *value, std::string(text.substr(0, unit))});
    term.rest.clear();
    text.remove_prefix(unit);
  }
  return term;
}

std::string Term::text() const {
  std::string text;
  for (const Number& number : numbers) text += number.before + number.text();
  return text + rest;
}

std::string Term::name() const {
  if (property != PropertyId::transform) return std::string(css::property(property).name);
  const std::string whole = text();
  return whole.substr(0, whole.find('('));
}

bool Term::can_switch_off() const {
  return property != PropertyId::transform_origin && property != PropertyId::perspective_origin;
}

std::vector<Term> Edits::terms_of(const css::StyledNode& node) const {
  if (const auto edited = nodes_.find(node.index); edited != nodes_.end()) {
    return edited->second.terms;
  }
  const Size box = reference_size(page_, node);
  return terms_in(node.style(), box);
}

Edits::EditedNode& Edits::hold(const css::StyledNode& node) {
  EditedNode edited{&node, terms_of(node)};
  return nodes_.try_emplace(node.index, std::move(edited)).first->second;
}

void Edits::toggle(const css::StyledNode& node, std::size_t term) {
  EditedNode& edited = hold(node);
  if (term < edited.terms.size()) edited.terms[term].is_on = !edited.terms[term].is_on;
  apply(edited, Motion::Jump);
}

void Edits::set_number(const css::StyledNode& node, std::size_t term, std::size_t number,
                       double value) {
  EditedNode& edited = hold(node);
  if (term < edited.terms.size() && number < edited.terms[term].numbers.size()) {
    const bool is_distance = edited.terms[term].name() == "perspective";
    edited.terms[term].numbers[number].value = is_distance ? std::max(1.0, value) : value;
  }
  apply(edited, Motion::Jump);
}

std::size_t Edits::step_count(const css::StyledNode& node) const {
  const std::vector<Term> terms = terms_of(node);
  return std::count_if(terms.begin(), terms.end(), [](const Term& term) { return term.is_step; });
}

std::size_t Edits::shown_steps(const css::StyledNode& node) const {
  const auto edited = nodes_.find(node.index);
  const auto shown = edited == nodes_.end() ? std::nullopt : edited->second.shown_steps;
  return shown.value_or(step_count(node));
}

void Edits::show_steps(const css::StyledNode& node, std::size_t count, Motion motion) {
  if (count > step_count(node) || count == shown_steps(node)) return;
  EditedNode& edited = hold(node);
  edited.shown_steps = count;
  apply(edited, motion);
}

void Edits::apply(const EditedNode& edited, Motion motion) {
  // With no function left, will-change keeps it a containing block and a stacking context.
  std::string text = "animation: none;";
  text += motion == Motion::Glide
              ? "transition: transform .4s, translate .4s, rotate .4s, scale .4s;"
              : "transition: none;";
  if (edited.shown_steps) text += "will-change: transform;";
  for (const std::string& declaration : declarations_of(edited.terms, edited.shown_steps)) {
    text += declaration;
  }
  page_.set_override(*edited.node, text);
}

void Edits::undo_all() {
  for (const auto& [index, edited] : nodes_) page_.set_override(*edited.node, "");
  nodes_.clear();
}

std::string Edits::css(const css::StyledNode& picked) const {
  if (nodes_.empty()) return rule_for(picked, terms_of(picked));
  std::string rules;
  for (const auto& [index, edited] : nodes_) rules += rule_for(*edited.node, edited.terms);
  return rules;
}

std::string selector_of(const css::StyledNode& node) {
  if (node.pseudo == css::Pseudo::Before) return node.element->label() + "::before";
  if (node.pseudo == css::Pseudo::After) return node.element->label() + "::after";
  return node.element->label();
}

}  // namespace askew::browser
