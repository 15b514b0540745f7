#pragma once

#include <optional>

#include "layout/svg/scope.h"
#include "layout/svg/svg_filter.h"

namespace askew::layout::svg {

// What the element does to its inputs. Nothing if it is no filter primitive.
std::optional<FilterOperation> operation_of(const Scope& scope, const css::StyledNode& node);

}  // namespace askew::layout::svg
