// The part of the inspector's panel that lists and edits the picked element's CSS.

#include <algorithm>
#include <cmath>

#include "browser/devtools/explain/citation.h"
#include "browser/devtools/inspector/inspector.h"

namespace askew::browser {
namespace {

// The panel is for reading, and a field can still hold the whole value.
constexpr std::size_t kMaxTerms = 24;
constexpr std::size_t kMaxBlocks = 16;

// Each starts at a value that can be seen.
constexpr std::string_view kFunctionsToAdd[] = {
    "translate(20px, 0px)", "rotate(15deg)",  "scale(1.2)",      "skewX(15deg)",
    "rotateX(30deg)",       "rotateY(30deg)", "translateZ(50px)"};

// How much a pixel of dragging changes a number.
double drag_step(const Term::Number& number, std::string_view property) {
  constexpr double kLargestFactor = 10;  // Past this, a plain number is a distance in a matrix.
  if (property == "z-index") return 1;
  const bool is_small = number.unit.empty()
                            ? std::abs(number.value) < kLargestFactor
                            : number.unit == "s" || number.unit == "turn" || number.unit == "rad" ||
                                  number.unit.ends_with("em");
  return is_small ? 0.01 : 1;
}

std::string name_of_term(const ListedDeclaration& declaration, const Term& term) {
  if (!takes_function_list(declaration.name)) return declaration.name;
  const std::string text = term.text();
  return text.substr(0, text.find('('));
}

bool shapes_descendants(const ListedDeclaration& declaration) {
  return declaration.is_in_force &&
         (declaration.name.starts_with("perspective") || declaration.name == "transform-style");
}

}  // namespace

void Inspector::add_element(Panel& panel) {
  const std::vector<ListedBlock> blocks = list_styles(session_.editor(), *picked_);
  panel.heading(label_of(*picked_),
                blocks.empty() ? "no transform" : "drag a number, click to type");
  add_classes(panel);
  for (std::size_t i = 0; i < std::min(blocks.size(), kMaxBlocks); ++i) add_block(panel, blocks[i]);
  add_ancestors_styles(panel);
  add_adders(panel);
  if (const std::size_t steps = stepper_.count(*picked_); steps > 0) {
    panel.end_row(8);
    panel.button("◀", Panel::Look::Plain, [this] { step(-1); });
    panel.button("▶", Panel::Look::Plain, [this] { step(1); });
    panel.note("step " + std::to_string(stepper_.shown(*picked_)) + " of " + std::to_string(steps));
  }
}

void Inspector::add_classes(Panel& panel) {
  if (picked_->pseudo != css::Pseudo::None) return;
  const dom::Element& element = *picked_->element;
  for (const std::string& name : classes_) {
    const bool is_on = std::ranges::count(element.classes, name) > 0;
    panel.chip("." + name, is_on ? Panel::Look::Selected : Panel::Look::Plain,
               [this, name] { toggle_class(name); });
  }
  const EditTarget attributes{EditTarget::Kind::Attributes, element.index};
  panel.chip("+ class", Panel::Look::Plain, [this, attributes] { open_field(attributes, "", ""); });
  if (field_ && field_->name.empty() && field_->target == attributes) add_field(panel);
}

void Inspector::add_block(Panel& panel, const ListedBlock& block) {
  panel.end_row(6);
  panel.caption(target_name(page_, block.target),
                file_and_line(target_location(page_, block.target)));
  for (const ListedDeclaration& declaration : block.declarations) {
    const std::vector<Term> terms = terms_in(declaration.name, declaration.value);
    const bool is_typed =
        field_ && field_->target == block.target && field_->name == declaration.name;
    if (takes_function_list(declaration.name) || is_typed) {
      if (declaration.is_edited) panel.mark_row();
      panel.skip_checkbox();
      const auto type = [this, declaration] {
        open_field(declaration.target, declaration.name, declaration.value);
      };
      panel.words(declaration.name + (terms.empty() && !is_typed ? ": none" : ":"),
                  colored(Panel::kCodeLook, theme::kQuietText),
                  Control{.name = "type " + declaration.name, .on_press = type});
      if (!declaration.is_in_force) {
        panel.words("  not in force", colored(Panel::kHintLook, theme::kProblem));
      }
      panel.end_row();
    }
    if (is_typed) {
      add_field(panel);
      continue;
    }
    for (std::size_t i = 0; i < std::min(terms.size(), kMaxTerms); ++i) {
      add_term(panel, declaration, terms, i);
    }
  }
}

void Inspector::add_term(Panel& panel, const ListedDeclaration& declaration,
                         const std::vector<Term>& terms, std::size_t index) {
  const Term& term = terms[index];
  const std::string name = name_of_term(declaration, term);
  const bool is_function = takes_function_list(declaration.name);
  // Gives an action that changes a copy of the terms, and writes them back.
  const auto changing = [&](auto change) {
    return [this, declaration, terms, change] {
      std::vector<Term> changed = terms;
      change(changed);
      set_terms(declaration, changed);
    };
  };
  const auto type = [this, declaration] {
    open_field(declaration.target, declaration.name, declaration.value);
  };

  if (declaration.is_edited) panel.mark_row();
  panel.side_button("×", "remove " + name, changing([index](auto& list) {
                      list.erase(list.begin() + static_cast<std::ptrdiff_t>(index));
                    }));
  if (index > 0) {
    panel.side_button("↑", "raise " + name,
                      changing([index](auto& list) { std::swap(list[index - 1], list[index]); }));
  }
  if (is_function) panel.skip_checkbox();
  if (declaration.target.kind == EditTarget::Kind::Attributes) {
    panel.skip_checkbox();
  } else {
    panel.checkbox(name, term.is_on,
                   changing([index](auto& list) { list[index].is_on = !list[index].is_on; }));
  }
  const auto look = [&](const css::Color& color) {
    return colored(Panel::kCodeLook, term.is_on && declaration.is_in_force
                                         ? color
                                         : theme::faded(theme::kQuietText, 0.6F));
  };
  const Control typing{.name = "type " + name, .on_press = type};
  if (!is_function) panel.words(name + ": ", look(theme::kQuietText), typing);
  for (std::size_t place = 0; place < term.numbers.size(); ++place) {
    const Term::Number& number = term.numbers[place];
    const auto drag = [this, declaration, terms, index, place](Point start, Point pointer) {
      if (!drag_ || !drag_->has_moved) return;
      std::vector<Term> changed = terms;
      Term::Number& dragged = changed[index].numbers[place];
      const double step = drag_step(dragged, declaration.name);
      dragged.value = std::round(dragged.value / step + pointer.x - start.x) * step + 0.0;
      set_terms(declaration, changed);
    };
    panel.words(number.before, look(theme::kText), typing);
    panel.words(
        number.text(), look(theme::kNumber),
        Control{.name = name + ":" + std::to_string(place), .on_drag = drag, .on_click = type});
  }
  panel.words(term.rest, look(theme::kText), typing);
  if (!is_function && !declaration.is_in_force) {
    panel.words("  not in force", colored(Panel::kHintLook, theme::kProblem));
  }
  panel.end_row();
}

void Inspector::add_field(Panel& panel) {
  if (!field_) return;
  field_->box = panel.field(field_->editor);
  if (!field_->error.empty()) {
    return panel.paragraph(field_->error, colored(Panel::kHintLook, theme::kProblem));
  }
  const bool is_declaration =
      field_->name.empty() && field_->target.kind != EditTarget::Kind::Attributes;
  panel.paragraph(std::string(is_declaration ? "Write property: value. " : "") +
                      "Enter applies it, Esc leaves it.",
                  Panel::kHintLook);
}

// The `preserve-3d` and `perspective` that reach the picked element, up to the first that flattens.
void Inspector::add_ancestors_styles(Panel& panel) {
  for (const css::StyledNode* node = picked_->parent; node; node = node->parent) {
    std::vector<ListedBlock> blocks = list_styles(session_.editor(), *node);
    for (ListedBlock& block : blocks) {
      std::erase_if(block.declarations,
                    [](const ListedDeclaration& each) { return !shapes_descendants(each); });
    }
    std::erase_if(blocks, [](const ListedBlock& block) { return block.declarations.empty(); });
    if (blocks.empty()) return;
    panel.end_row(6);
    panel.words("from ", Panel::kHintLook);
    panel.words(
        label_of(*node), colored(Panel::kHintLook, theme::kAccent),
        Control{.name = "from " + label_of(*node), .on_press = [this, node] { pick(node); }});
    panel.end_row(-6);
    for (const ListedBlock& block : blocks) add_block(panel, block);
  }
}

void Inspector::add_adders(Panel& panel) {
  panel.end_row(8);
  for (const std::string_view function : kFunctionsToAdd) {
    panel.chip("+ " + std::string(function.substr(0, function.find('('))), Panel::Look::Plain,
               [this, function] { add_function(function); });
  }
  panel.chip("+ perspective", Panel::Look::Plain,
             [this] { add_declaration("perspective", "800px"); });
  panel.chip("+ declaration", Panel::Look::Plain, [this] { open_field({}, "", ""); });
  if (field_ && field_->name.empty() && field_->target.kind != EditTarget::Kind::Attributes) {
    add_field(panel);
  }
}

}  // namespace askew::browser
