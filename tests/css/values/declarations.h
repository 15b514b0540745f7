#pragma once

#include <gtest/gtest.h>

#include <initializer_list>
#include <string_view>

#include "css/style.h"
#include "css/values/value_context.h"

namespace askew::css {

// The initial style with "name: value; name: value" applied. An invalid one fails the test.
Style style_of(std::string_view declarations, const ValueContext& context = {});

struct Equivalent {
  std::string_view written;
  std::string_view meaning;
};

// Each pair of declaration lists must compute to the same style.
void expect_equivalent(std::initializer_list<Equivalent> cases, const ValueContext& context = {});
// Each value must be refused, and leave the style as it was.
void expect_invalid(std::string_view name, std::initializer_list<std::string_view> values,
                    const ValueContext& context = {});

}  // namespace askew::css
