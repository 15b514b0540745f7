#pragma once

#include <compare>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace askew::browser {

// A place in a page's source that holds names with values. It holds no pointer, so it means the
// same in any Page that was loaded from the same files.
struct EditTarget {
  enum class Kind : std::uint8_t {
    Rule,            // `index` is its place in RuleSet::style_rules.
    Keyframe,        // `index` is a place in RuleSet::keyframes, and `block` one of its blocks.
    StyleAttribute,  // `index` is the element's, as it is for the next.
    Attributes,      // The names are those of attributes, such as `class`.
  };

  Kind kind = Kind::Rule;
  std::size_t index = 0;
  std::size_t block = 0;

  auto operator<=>(const EditTarget&) const = default;  // NOLINT(modernize-use-nullptr)
};

// Gives the target's last declaration of `name` a new value, or adds one at the end.
struct Edit {
  EditTarget target;
  std::string name;
  std::optional<std::string> value;  // Nothing removes the declaration.

  bool operator==(const Edit&) const = default;
};

using EditList = std::vector<Edit>;

// `edits` and then `more`, with only the last edit of each declaration.
EditList combined(EditList edits, const EditList& more);

// Whether `value` would end where it should, if it were written into a style sheet: it closes its
// brackets, strings and comments, and nothing else.
bool is_self_contained(std::string_view value);

// Why `name: value` cannot be written, in words for whoever typed it. Nothing if it can.
std::optional<std::string> find_declaration_fault(std::string_view name, std::string_view value);

}  // namespace askew::browser
