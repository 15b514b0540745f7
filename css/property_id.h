#pragma once

#include <cstdint>

namespace askew::css {

// Spelt as the members of Style are, since one row of the table names both.
enum class PropertyId : std::uint16_t {
#define ASKEW_PROPERTY(member, ...) member,
#include "css/properties.def"
#undef ASKEW_PROPERTY
};

// The earliest stage that must run again after a change.
enum class Restart : std::uint8_t {
  Nothing,
  Composite,  // The Scene is built again, but what is drawn inside each plane is the same.
  Paint,
  Layout,
};

}  // namespace askew::css
