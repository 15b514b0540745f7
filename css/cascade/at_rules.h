#pragma once

#include <optional>

#include "css/cascade/custom_properties.h"
#include "css/cascade/declaration_parser.h"
#include "css/font_face.h"

// The at-rules that define something by name, rather than hold style rules.
namespace askew::css {

// Each gives nothing if the rule lacks a descriptor that it needs.
std::optional<FontFace> parse_font_face(const RawRule& rule, const CssSource& source,
                                        const dom::Resources& resources);
std::optional<RegisteredProperty> parse_property_rule(const RawRule& rule);

std::optional<std::string> parse_keyframes_name(Tokens prelude);
Keyframes parse_keyframes(const RawRule& rule, const CssSource& source, DeclarationParser& parser,
                          Warnings& warnings);

// The address in url(x), url("x") or "x".
std::optional<std::string_view> url_text(const Token& token);

}  // namespace askew::css
