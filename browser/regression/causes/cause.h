#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "base/warnings.h"

namespace askew::browser {

// A difference between two records that no other difference explains. All its text may come from a
// page: escape it for wherever it is shown.
struct Cause {
  enum class Kind : std::uint8_t {
    Declaration,
    CustomProperty,
    Attribute,
    Text,
    Added,
    Removed,
    Image,
    Font,
    File,  // Some other change in the page or a style sheet, such as to its keyframes.
  };

  Kind kind = Kind::Declaration;
  std::string element;   // The first that it changed, such as "h1.title".
  std::string property;  // A longhand, a custom property or an attribute.
  std::string before;
  std::string after;
  SourceLocation where;      // Of the declaration now in force, the element, or the changed file.
  SourceLocation was_where;  // Of the declaration that was in force, if none of the page's is now.
  // Equal for the same edit, on any element of any page.
  std::string identity;
  std::vector<std::string> more_properties;  // That the same shorthand changed.
  std::size_t more_elements = 0;
  std::string effect;  // Such as "37 boxes below it moved down 3px".

  // Such as "h1.title: padding-bottom 0px → 3px (theme.css:41)".
  std::string headline() const;
  std::string to_text() const;  // With the effect, and the number of other elements.
};

std::string_view name_of(Cause::Kind kind);  // Such as "custom-property".

void pack_members(auto& archive, Cause& cause) {
  archive(cause.kind, cause.element, cause.property, cause.before, cause.after, cause.where,
          cause.was_where, cause.identity, cause.more_properties, cause.more_elements,
          cause.effect);
}

}  // namespace askew::browser
