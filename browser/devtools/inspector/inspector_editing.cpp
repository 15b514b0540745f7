// How the inspector's controls and typing become edits.

#include <algorithm>

#include "base/error.h"
#include "base/text.h"
#include "browser/devtools/inspector/inspector.h"

namespace askew::browser {
namespace {

// The one that gives the node its value now, if the page has written any.
std::optional<ListedDeclaration> find_in_force(const std::vector<ListedBlock>& blocks,
                                               std::string_view name) {
  for (const ListedBlock& block : blocks) {
    for (const ListedDeclaration& declaration : block.declarations) {
      const bool is_keyframe = block.target.kind == EditTarget::Kind::Keyframe;
      if (declaration.name == name && declaration.is_in_force && !is_keyframe) return declaration;
    }
  }
  return std::nullopt;
}

}  // namespace

void Inspector::apply(const EditList& edits) {
  stepper_.stop();
  save_error_.clear();
  if (drag_ && drag_->has_edited) return session_.amend(edits);
  const EditList before = session_.edits();
  session_.apply(edits);
  if (drag_) drag_->has_edited = session_.edits() != before;
}

void Inspector::set_terms(const ListedDeclaration& declaration, const std::vector<Term>& terms) {
  if (terms.empty()) return apply({{declaration.target, declaration.name, std::nullopt}});
  const std::string value = value_of(declaration.name, terms);
  // A drag may lead out of a property's range, as to a negative perspective.
  const bool is_attribute = declaration.target.kind == EditTarget::Kind::Attributes;
  if (drag_ && !is_attribute && find_declaration_fault(declaration.name, value)) return;
  apply({{declaration.target, declaration.name, value}});
}

void Inspector::add_function(std::string_view function) {
  const auto list = find_in_force(list_styles(session_.editor(), *picked_), "transform");
  if (!list) return add_declaration("transform", std::string(function));
  std::vector<Term> terms = terms_in(list->name, list->value);
  if (list->target.kind != EditTarget::Kind::Attributes) {
    terms.push_back(Term::parse(function));
    return set_terms(*list, terms);
  }
  // The attribute's grammar has no units and no depth, so the whole list moves into CSS.
  add_declaration("transform", css::serialize(page_.styles().base_style(*picked_).transform) + " " +
                                   std::string(function));
}

void Inspector::add_declaration(const std::string& name, const std::string& value) {
  const auto old = find_in_force(list_styles(session_.editor(), *picked_), name);
  const bool is_replaceable = old && old->target.kind != EditTarget::Kind::Attributes;
  const std::optional<EditTarget> target =
      is_replaceable ? old->target : HomeFinder(page_).home_of(*picked_);
  if (target) apply({{*target, name, value}});
}

void Inspector::toggle_class(const std::string& name) {
  const dom::Element& element = *picked_->element;
  const bool is_on = std::ranges::count(element.classes, name) > 0;
  if (std::ranges::count(classes_, name) == 0) classes_.push_back(name);
  std::string list;
  for (const std::string& each : classes_) {
    const bool stays = each == name ? !is_on : std::ranges::count(element.classes, each) > 0;
    if (stays) list.append(list.empty() ? "" : " ").append(each);
  }
  apply({{{EditTarget::Kind::Attributes, element.index}, "class", list}});
}

void Inspector::open_field(const EditTarget& target, const std::string& name,
                           const std::string& text) {
  field_ = Field{target, name, text, TextEditor(text)};
  field_->editor.select_all();
}

// The field stays open, with its error, if what it holds cannot be written.
void Inspector::commit_field() {
  if (!field_) return;
  std::string_view text = trim(field_->editor.text());
  if (text.ends_with(';')) text.remove_suffix(1);
  const Field field = *field_;
  const bool is_attribute = field.target.kind == EditTarget::Kind::Attributes;
  std::string name = field.name;
  if (name.empty() && !is_attribute) {
    const std::size_t colon = std::min(text.find(':'), text.size());
    name = trim(text.substr(0, colon));
    if (!name.starts_with("--")) name = ascii_lower(name);
    text = trim(text.substr(std::min(colon + 1, text.size())));
  }
  const std::string value(text);
  std::optional<std::string> fault;
  if (!is_attribute) {
    fault = find_declaration_fault(name, value);
  } else if (name.empty()) {
    if (split_at_spaces(value).size() != 1) fault = "Write the name of one class.";
  } else if (!page_.styles().cascade().presentation_attribute(
                 *page_.document().elements[field.target.index], name, value)) {
    fault = "That is not a value of the attribute.";
  }
  if (fault && !trim(field.editor.text()).empty()) {
    field_->error = *fault;
    return;
  }
  field_.reset();
  if (fault) return;
  if (!field.name.empty()) {
    if (value != field.original) apply({{field.target, name, value}});
  } else if (is_attribute) {
    toggle_class(value.starts_with('.') ? value.substr(1) : value);
  } else {
    add_declaration(name, value);
  }
}

bool Inspector::press_key_in_field(const KeyPressed& key) {
  if (!field_) return false;
  if (key.key == Key::Escape) {
    field_.reset();
  } else if (key.key == Key::Enter || key.key == Key::Tab) {
    commit_field();
  } else if (field_->editor.press_key(key)) {
    field_->error.clear();
  } else if (key.modifiers.control && key.character == 's') {
    commit_field();
    if (!text_editor()) save();
  } else {
    return false;
  }
  return true;
}

bool Inspector::press_shortcut(char key) {
  if (key == 'z') undo();
  if (key == 's') save();
  return key == 'z' || key == 's';
}

void Inspector::undo() {
  stepper_.stop();
  save_error_.clear();
  session_.undo();
}

void Inspector::undo_all() {
  stepper_.stop();
  save_error_.clear();
  session_.undo_all();
}

void Inspector::save() {
  if (!has_edits()) return;
  try {
    session_.save();
    has_saved_ = true;
  } catch (const Error& error) {
    save_error_ = error.what();
  }
}

void Inspector::copy_css() { copied_text_ = css_to_copy(session_.editor(), *picked_); }

}  // namespace askew::browser
