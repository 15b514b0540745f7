#pragma once

#include <optional>
#include <set>
#include <unordered_map>

#include "dom/document.h"
#include "dom/html/interaction.h"

// https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#constraints
namespace askew::dom {

// Whether it is either valid or invalid: a field that is checked for errors, or a group of fields.
bool is_validated(const Element& element);

// It remembers its answers, so it serves one state of one document.
class Validator {
 public:
  explicit Validator(const Document& document) : document_(&document) {}

  bool is_invalid(const Element& element, const Interaction& interaction);
  bool is_in_unchecked_group(const Element& radio, const Interaction& interaction);

 private:
  using RadioGroup = std::pair<const Element*, std::string_view>;  // A form and a name.
  struct RadioGroups {
    std::set<RadioGroup> checked;
    std::set<RadioGroup> required;
  };

  RadioGroup group_of(const Element& radio) const;
  const RadioGroups& radio_groups(const Interaction& interaction);
  bool is_invalid_field(const Element& field, const Interaction& interaction);

  const Document* document_;
  std::optional<RadioGroups> radio_groups_;
  std::unordered_map<const Element*, bool> answers_;
};

bool has_range(const Element& element);
bool is_out_of_range(const Element& element);

}  // namespace askew::dom
