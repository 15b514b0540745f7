#include "css/support/standard_values.h"

#include <algorithm>

#include "base/text.h"
#include "base/word_list.h"
#include "css/syntax/rules.h"

namespace askew::css {
namespace {

constexpr WordList kUndrawnFunctions{
    "anchor anchor-size calc-size paint palette-mix random symbols -webkit-cross-fade"};

struct UndrawnKeywords {
  WordList longhands;
  WordList keywords;
};

constexpr UndrawnKeywords kUndrawnKeywords[] = {
    {{"align-content justify-content"}, {"flow-end flow-start"}},
    {{"align-items align-self justify-items justify-self"}, {"anchor-center"}},
    {{"appearance"}, {"base-select slider-vertical"}},
    {{"container-type"}, {"anchored"}},
    {{"display"}, {"math ruby ruby-text grid-lanes inline-grid-lanes"}},
    {{"dominant-baseline"}, {"no-change reset-size use-script"}},
    {{"flex-wrap"}, {"balance"}},
    {{"font-size"}, {"math"}},
    {{"resize"}, {"auto"}},
    {{"scroll-snap-type"}, {"pair"}},
    {{"text-align"}, {"-webkit-auto"}},
    {{"text-decoration-line"}, {"grammar-error spelling-error"}},
    {{"text-transform"}, {"math-auto"}},
    {{"unicode-bidi"}, {"-webkit-isolate -webkit-isolate-override -webkit-plaintext"}},
};

bool holds_undrawn_function(Tokens tokens) {
  return std::ranges::any_of(tokens, [](const Token& token) {
    const bool is_undrawn = token.type == Token::Type::Function &&
                            (kUndrawnFunctions.contains(ascii_lower(token.text)) ||
                             is_custom_property_name(token.text));
    return is_undrawn || holds_undrawn_function(token.contents);
  });
}

bool holds_keyword(Tokens tokens, const WordList& keywords) {
  return std::ranges::any_of(tokens, [&](const Token& token) {
    return token.type == Token::Type::Ident && keywords.contains(ascii_lower(token.text));
  });
}

}  // namespace

bool is_undrawn_value(const Declarable& declarable, Tokens value) {
  if (declarable.longhands.empty()) return false;
  if (holds_undrawn_function(value)) return true;
  return std::ranges::any_of(kUndrawnKeywords, [&](const UndrawnKeywords& row) {
    const auto is_in_row = [&](PropertyId id) { return row.longhands.contains(property(id).name); };
    return holds_keyword(value, row.keywords) &&
           std::ranges::any_of(declarable.longhands, is_in_row);
  });
}

}  // namespace askew::css
