#pragma once

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "css/syntax/token.h"
#include "css/values/value_context.h"

namespace askew::css {

// A computed custom property. Null is the guaranteed-invalid value, which an unset one has.
using CustomValue = std::shared_ptr<const std::vector<Token>>;

// The custom properties that one element sets, over those that it inherits.
class CustomProperties {
 public:
  using Values = std::map<std::string, CustomValue, std::less<>>;

  CustomProperties(Values own, std::shared_ptr<const CustomProperties> inherited)
      : own_(std::move(own)), inherited_(std::move(inherited)) {}

  CustomValue find(std::string_view name) const {
    for (const CustomProperties* level = this; level; level = level->inherited_.get()) {
      if (const auto found = level->own_.find(name); found != level->own_.end()) {
        return found->second;
      }
    }
    return nullptr;
  }

 private:
  Values own_;
  std::shared_ptr<const CustomProperties> inherited_;
};

// An @property rule.
// https://drafts.css-houdini.org/css-properties-values-api-1/#at-property-rule
struct RegisteredProperty {
  std::vector<std::string> syntax;  // Its alternatives, such as "<angle>", "auto" or "*".
  bool inherits = false;
  CustomValue initial;

  // The computed value: a number, length, angle or time becomes one token in its canonical unit.
  // Null if `value` does not fit the syntax.
  CustomValue compute(Tokens value, const ValueContext& context) const;
};

using RegisteredProperties = std::map<std::string, RegisteredProperty, std::less<>>;

}  // namespace askew::css
