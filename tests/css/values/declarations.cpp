#include "tests/css/values/declarations.h"

#include "base/text.h"
#include "css/property.h"

namespace askew::css {
namespace {

bool declare(std::string_view name, std::string_view value, const ValueContext& context,
             Style& style) {
  const Declarable* const declarable = find_declarable(name);
  EXPECT_NE(declarable, nullptr) << name;
  return declarable && declarable->apply(tokenize(value), context, style);
}

std::string differences(const Style& a, const Style& b) {
  std::string names;
  for (const Property& longhand : all_properties()) {
    if (!longhand.equal(a, b)) names.append(longhand.name).append(" ");
  }
  return names;
}

}  // namespace

Style style_of(std::string_view declarations, const ValueContext& context) {
  Style style = Style::initial();
  for (const std::string_view declaration : split(declarations, ';')) {
    if (declaration.empty()) continue;
    const std::size_t colon = declaration.find(':');
    EXPECT_TRUE(
        declare(declaration.substr(0, colon), declaration.substr(colon + 1), context, style))
        << declaration;
  }
  return style;
}

void expect_equivalent(std::initializer_list<Equivalent> cases, const ValueContext& context) {
  for (const auto& [written, meaning] : cases) {
    EXPECT_EQ(differences(style_of(written, context), style_of(meaning, context)), "") << written;
  }
}

void expect_invalid(std::string_view name, std::initializer_list<std::string_view> values,
                    const ValueContext& context) {
  for (const std::string_view value : values) {
    Style style = Style::initial();
    EXPECT_FALSE(declare(name, value, context, style)) << name << ": " << value;
    EXPECT_EQ(differences(style, Style::initial()), "") << name << ": " << value;
  }
}

}  // namespace askew::css
