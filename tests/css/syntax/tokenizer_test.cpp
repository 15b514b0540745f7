#include <gtest/gtest.h>

#include <cmath>

#include "base/error.h"
#include "css/syntax/rules.h"

namespace askew::css {
namespace {

using Type = Token::Type;

struct OneToken {
  std::string_view css;
  Type type;
  std::string_view text;
  double number = 0;
};

TEST(Tokenizer, ReadsEachKindOfToken) {
  const OneToken cases[] = {
      {"-moz-x", Type::Ident, "-moz-x"},        {"--", Type::Ident, "--"},
      {"\\31 0\\.x", Type::Ident, "10.x"},      {"\\0", Type::Ident, "\uFFFD"},
      {"\\d800", Type::Ident, "\uFFFD"},        {"é", Type::Ident, "é"},
      {"@Media", Type::AtKeyword, "Media"},     {"#0f0", Type::Hash, "0f0"},
      {"'a\\\nb\\'c'", Type::String, "ab'c"},   {"\"open", Type::String, "open"},
      {"URL( a\\).png )", Type::Url, "a).png"}, {"url('a')", Type::Function, "url"},
      {"+.5e1", Type::Number, "", 5},           {"-12%", Type::Percentage, "", -12},
      {"1em", Type::Dimension, "em", 1},        {"1e-2E", Type::Dimension, "E", 0.01},
      {"1e-999", Type::Number, "", 0},          {"/* a */+/* b", Type::Delimiter, "+"},
      {"-->", Type::CommentClose, ""},          {"}", Type::Bad, "}"},
  };
  for (const OneToken& expected : cases) {
    SCOPED_TRACE(expected.css);
    const std::vector<Token> tokens = tokenize(expected.css);
    ASSERT_EQ(tokens.size(), 1U);
    EXPECT_EQ(tokens[0].type, expected.type);
    EXPECT_EQ(tokens[0].text, expected.text);
    EXPECT_EQ(tokens[0].number, expected.number);
  }
}

TEST(Tokenizer, KeepsHugeNumbersFinite) {
  EXPECT_GT(tokenize("1e999").front().number, 1e38);
  EXPECT_TRUE(std::isfinite(tokenize("-1e999").front().number));
}

TEST(Tokenizer, RecoversFromBadStringsAndUrls) {
  const std::vector<Token> tokens = tokenize("'a\nurl(a b)c");
  ASSERT_EQ(tokens.size(), 4U);
  EXPECT_EQ(tokens[0].type, Type::Bad);
  EXPECT_EQ(tokens[2].type, Type::Bad);
  EXPECT_TRUE(tokens[3].is_ident("C"));
}

TEST(Tokenizer, NestsBlocksAndClosesThemAtTheEnd) {
  EXPECT_EQ(serialize(tokenize("a{b:f(1,[2")), "a{b:f(1,[2])}");
  EXPECT_EQ(tokenize("(]})").size(), 1U);
}

TEST(Tokenizer, CountsEveryKindOfLineEnding) {
  EXPECT_EQ(tokenize("a\r\nb\rc/*\n*/\fd", "", 10).back().line, 14);
}

TEST(Tokenizer, RefusesNestingPastTheLimit) {
  EXPECT_NO_THROW(tokenize(std::string(64, '(')));
  EXPECT_THROW(tokenize(std::string(65, '('), "deep.css"), Error);
}

TEST(Tokenizer, SerializesWithEscapes) {
  EXPECT_EQ(serialize(tokenize("\\31 a\\:b 'x\"\\a'")), "\\31 a\\:b \"x\\\"\\a \"");
}

TEST(TokenStream, StepsOverWhiteSpace) {
  const std::vector<Token> tokens = tokenize(" a , / ");
  TokenStream in(tokens);
  EXPECT_FALSE(in.take_comma());
  EXPECT_TRUE(in.take_ident("A") && in.take_comma() && in.take_delimiter('/'));
  EXPECT_TRUE(in.at_end());
  EXPECT_EQ(in.next().type, Type::End);
}

std::string outline_of(std::string_view block) {
  const std::vector<Token> tokens = tokenize(block);
  std::string outline;
  for (const BlockItem& item : parse_block_contents(tokens)) {
    if (const auto* rule = std::get_if<RawRule>(&item)) {
      outline += "<" + rule->at_name + "|" + serialize(rule->prelude) + ">";
    } else {
      const auto& declaration = std::get<RawDeclaration>(item);
      outline += std::string(declaration.name) + "=" + serialize(declaration.value) +
                 (declaration.important ? "!;" : ";");
    }
  }
  return outline;
}

TEST(Rules, TellsDeclarationsFromNestedRules) {
  EXPECT_EQ(outline_of("a: 1; b:hover { c: 2 } d : 3"), "a=1;<|b:hover>d=3;");
  EXPECT_EQ(outline_of("--x: { y: 1 }; @MEDIA print {} e: 4"), "--x={ y: 1 };<media|print>e=4;");
}

TEST(Rules, FindsImportantOnlyAtTheEnd) {
  EXPECT_EQ(outline_of("a: 1 ! IMPORTANT ; b: !important 2"), "a=1!;b=!important 2;");
}

TEST(Rules, SkipsAMalformedDeclarationToItsSemicolon) {
  EXPECT_EQ(outline_of(";; color; *zoom: 1; 12 (;) x; a: 1"), "a=1;");
}

TEST(Rules, TakesAStraySemicolonIntoTheNextSelector) {
  const std::vector<Token> tokens = tokenize("<!-- a {}; b {} @x y; c");
  const std::vector<RawRule> rules = parse_rules(tokens);
  ASSERT_EQ(rules.size(), 3U);
  EXPECT_EQ(serialize(rules[1].prelude), "; b");
  EXPECT_FALSE(rules[2].has_block);
}

}  // namespace
}  // namespace askew::css
