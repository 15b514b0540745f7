#pragma once

#include <optional>
#include <vector>

#include "css/animation/blend.h"
#include "css/syntax/token.h"

namespace askew::css {

// Combines two computed values of a registered custom property. Nothing if they must jump.
// https://drafts.css-houdini.org/css-properties-values-api-1/#animation-behavior-of-custom-properties
std::optional<std::vector<Token>> blend_custom_values(Tokens a, Tokens b, Blend blend);

// The same, for a property whose syntax names transforms.
enum class CustomTransform : std::uint8_t { Function, List };
std::optional<std::vector<Token>> blend_custom_transforms(Tokens a, Tokens b, Blend blend,
                                                          CustomTransform syntax);

}  // namespace askew::css
