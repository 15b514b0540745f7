#include <gmock/gmock.h>

#include <set>

#include "base/files.h"
#include "base/text.h"
#include "css/property.h"
#include "css/support/standard_properties.h"
#include "tests/css/values/declarations.h"
#include "tests/support/test_files.h"
#include "tests/support/test_page.h"

namespace askew::css {
namespace {

// The names in backquotes under a heading of docs/css-support.md, in the tables' second column.
std::set<std::string> documented_names(std::string_view heading) {
  const std::string text = read_file(testing::source_path("docs/css-support.md"));
  std::set<std::string> names;
  bool inside = false;
  for (const std::string_view line : split(text, '\n')) {
    if (line.starts_with("## ")) inside = line.substr(3) == heading;
    if (!inside || !line.starts_with('|')) continue;
    const std::vector<std::string_view> parts = split(split(line, '|').at(2), '`');
    for (std::size_t i = 1; i < parts.size(); i += 2) names.emplace(parts[i]);
  }
  return names;
}

TEST(PropertyTable, EveryInitialValueParses) {
  for (const Property& longhand : all_properties()) {
    Style style;
    EXPECT_TRUE(find_declarable(longhand.name)->apply(tokenize(longhand.initial), {}, style))
        << longhand.name;
    EXPECT_TRUE(longhand.equal(style, Style::initial())) << longhand.name;
  }
}

TEST(PropertyTable, NamesAreUnique) {
  for (const Declarable& declarable : all_declarables()) {
    EXPECT_EQ(find_declarable(declarable.name), &declarable) << declarable.name;
  }
}

TEST(PropertyTable, NothingTakesAnEmptyValue) {
  for (const Declarable& declarable : all_declarables()) expect_invalid(declarable.name, {""});
}

TEST(PropertyTable, OnlyInheritedPropertiesAreInherited) {
  const Style child = Style::inheriting_from(style_of("color: red; opacity: 0.5"));
  EXPECT_EQ(child.color, (Color{1, 0, 0, 1}));
  EXPECT_EQ(child.opacity, 1);
}

TEST(PropertyTable, NothingThatIsDrawnIsListedAsUndrawn) {
  for (const Declarable& declarable : all_declarables()) {
    EXPECT_TRUE(declarable.longhands.empty() || !find_undrawn_property(declarable.name))
        << declarable.name;
  }
}

TEST(CssSupportPage, ListsExactlyTheLonghands) {
  std::set<std::string> longhands;
  for (const Property& longhand : all_properties()) longhands.emplace(longhand.name);
  EXPECT_THAT(documented_names("Longhands"), ::testing::ContainerEq(longhands));
}

TEST(CssSupportPage, ListsExactlyTheOtherNames) {
  std::set<std::string> effective;

  for (const Declarable& declarable : all_declarables().subspan(all_properties().size())) {
    if (!declarable.longhands.empty()) effective.emplace(declarable.name);
  }
  EXPECT_THAT(documented_names("Shorthands and other spellings"),
              ::testing::ContainerEq(effective));
}

TEST(CssSupportPage, WhatItCallsAcceptedSetsNothingAndGivesNoWarning) {
  std::string declarations;
  for (const std::string& name : documented_names("Accepted, with no effect")) {
    const Declarable* const declarable = find_declarable(name);
    EXPECT_TRUE(!declarable || declarable->longhands.empty()) << name;
    declarations += name + ": auto;";
  }
  ASSERT_FALSE(declarations.empty());
  EXPECT_THAT(testing::load("<p style='" + declarations + "'>Text").warnings(),
              ::testing::IsEmpty());
}

TEST(CssSupportPage, WhatItCallsUnsupportedIsWarnedOf) {
  const std::set<std::string> names = documented_names("Unsupported properties");
  ASSERT_FALSE(names.empty());
  for (const std::string& name : names) EXPECT_NE(find_undrawn_property(name), nullptr) << name;
}

}  // namespace
}  // namespace askew::css
