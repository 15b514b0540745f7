#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "css/property_id.h"
#include "css/syntax/token.h"
#include "css/values/value_context.h"

namespace askew::css {

enum class Inheritance : std::uint8_t { Reset, Inherited };

enum class Animation : std::uint8_t {
  Never,
  Discrete,
  ByValue,      // As its computed type interpolates.
  NonNegative,  // The same, stopping at 0.
  UnitRange,    // The same, kept between 0 and 1.
};

// A row of properties.def, for code that treats all properties alike.
struct Property {
  enum class Extent : std::uint8_t { Front, Whole };

  PropertyId id;
  std::string_view name;
  std::string_view initial;
  Inheritance inheritance;
  Animation animation;
  Restart restart;
  void (*copy)(const Style& from, Style& to);
  bool (*equal)(const Style& a, const Style& b);
  bool (*read_part)(TokenStream& in, const ValueContext& context, Style& style, Extent extent);

  // Takes one value from the front of `in` into `style`, or changes neither.
  bool read(TokenStream& in, const ValueContext& context, Style& style) const {
    return read_part(in, context, style, Extent::Front);
  }
  // The same if the value is all of `tokens`.
  bool read_whole(Tokens tokens, const ValueContext& context, Style& style) const {
    TokenStream in(tokens);
    return read_part(in, context, style, Extent::Whole);
  }
};

std::span<const Property> all_properties();
const Property& property(PropertyId id);

struct DeclarationReader;

// Anything that may stand before the colon: a longhand, a shorthand, a logical name or an alias.
struct Declarable {
  std::string_view name;
  std::vector<PropertyId> longhands;  // What it sets. Empty if it has no effect on a picture.
  bool (*grammar)(DeclarationReader& reader) = nullptr;
  bool allows_quirks = false;
  // For a flow-relative name, what it stands for in each writing mode and direction.
  std::span<const Declarable> by_flow;

  // Itself, or what it stands for in the writing mode and direction of `style`.
  const Declarable& physical_for(const Style& style) const;

  // Sets all its longhands in `style`; or, if `value` is invalid, none. The cascade deals with
  // var() and the CSS-wide keywords before this is called.
  bool apply(Tokens value, const ValueContext& context, Style& style) const;
};

std::span<const Declarable> all_declarables();
// `name` is in lower case. Null if askew does not know it.
const Declarable* find_declarable(std::string_view name);

}  // namespace askew::css
