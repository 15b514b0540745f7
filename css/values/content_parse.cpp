#include "css/values/content_parse.h"

#include "base/text.h"
#include "css/predefined_counter_styles.h"
#include "css/values/grammar.h"
#include "css/values/image_parse.h"

// https://drafts.csswg.org/css-content-3/ and https://drafts.csswg.org/css-lists-3/
namespace askew::css {
namespace {

using Kind = ContentItem::Kind;

// https://drafts.csswg.org/css-counter-styles-3/#symbols-function
std::optional<CounterStyle> parse_symbols_arguments(TokenStream& in, const ValueContext& context) {
  CounterStyle style{.suffix = " "};
  style.system = parse_keyword<CounterSystem>(in, context).value_or(CounterSystem::Symbolic);
  const auto symbols = parse_sequence(in, context, parse_string);
  if (!symbols) return std::nullopt;
  style.symbols = *symbols;
  if (!style.has_enough_symbols()) return std::nullopt;
  return style;
}

std::optional<CounterStyleReference> parse_counter_style(TokenStream& in,
                                                         const ValueContext& context) {
  const Token& first = in.peek();
  if (const auto symbols = parse_function(in, context, "symbols", parse_symbols_arguments)) {
    return CounterStyleReference{serialize({&first, 1}), std::make_shared<CounterStyle>(*symbols)};
  }
  const std::optional<std::string> name = parse_counter_style_name(in, context);
  if (!name) return std::nullopt;
  return CounterStyleReference{*name};
}

std::optional<std::string> parse_counter_name(TokenStream& in, const ValueContext& context) {
  return in.peek().is_ident("none") ? std::nullopt : parse_custom_ident(in, context);
}

template <Kind kKind>
std::optional<ContentItem> parse_counter_arguments(TokenStream& in, const ValueContext& context) {
  const std::optional<std::string> name = parse_counter_name(in, context);
  std::optional<std::string> separator = "";
  if (kKind == Kind::Counters) {
    separator = in.take_comma() ? parse_string(in, context) : std::nullopt;
  }
  const std::optional<CounterStyleReference> style =
      in.take_comma() ? parse_counter_style(in, context) : CounterStyleReference{};
  if (!name || !separator || !style) return std::nullopt;
  return ContentItem{kKind, *name, *separator, *style};
}

std::optional<ContentItem> parse_content_item(TokenStream& in, const ValueContext& context) {
  constexpr Spelling<Kind> kQuotes[] = {{"open-quote", Kind::OpenQuote},
                                        {"close-quote", Kind::CloseQuote},
                                        {"no-open-quote", Kind::NoOpenQuote},
                                        {"no-close-quote", Kind::NoCloseQuote}};
  if (const auto text = parse_string(in, context)) return ContentItem{Kind::Text, *text};
  if (const std::optional<Kind> quote = take_spelling(in, kQuotes)) return ContentItem{*quote};
  if (const auto name = parse_function(in, context, "attr", parse_custom_ident)) {
    return ContentItem{Kind::Attribute, *name};
  }
  if (auto item = parse_function(in, context, "counter", parse_counter_arguments<Kind::Counter>)) {
    return item;
  }
  if (auto item =
          parse_function(in, context, "counters", parse_counter_arguments<Kind::Counters>)) {
    return item;
  }
  const auto image = in.peek().is_ident("none") ? std::nullopt : parse_image(in, context);
  if (!image) return std::nullopt;
  return ContentItem{.kind = Kind::Image, .image = *image};
}

std::optional<Content> take_content_items(TokenStream& in, const ValueContext& context) {
  auto items = parse_sequence(in, context, parse_content_item);
  // What follows a slash is for screen readers.
  if (!items || (in.take_delimiter('/') && !parse_sequence(in, context, parse_content_item))) {
    return std::nullopt;
  }
  return Content{.items = std::move(*items)};
}

std::optional<std::vector<std::string>> parse_quote_pairs(TokenStream& in,
                                                          const ValueContext& context) {
  if (in.take_ident("none")) return std::vector<std::string>();
  TokenStream ahead = in;
  auto marks = parse_sequence(ahead, context, parse_string);
  if (!marks || marks->size() % 2 != 0) return std::nullopt;
  in = ahead;
  return marks;
}

}  // namespace

std::optional<std::string> parse_counter_style_name(TokenStream& in, const ValueContext& context) {
  std::optional<std::string> name = parse_custom_ident(in, context);
  if (!name) return std::nullopt;
  std::string lower = ascii_lower(*name);
  return lower == "none" || is_predefined_counter_style(lower) ? std::move(lower)
                                                               : std::move(*name);
}

std::optional<ListStyleType> parse_list_style_type(TokenStream& in, const ValueContext& context) {
  if (const auto text = parse_string(in, context)) {
    return ListStyleType{.style = {*text}, .is_text = true};
  }
  const std::optional<CounterStyleReference> style = parse_counter_style(in, context);
  if (!style) return std::nullopt;
  return ListStyleType{*style};
}

std::optional<Content> parse_content(TokenStream& in, const ValueContext& context) {
  if (in.take_ident("normal")) return Content{};
  if (in.take_ident("none")) return Content{.none = true};
  return attempt(in, context, take_content_items);
}

std::optional<Quotes> parse_quotes(TokenStream& in, const ValueContext& context) {
  return keyword_or("auto", in, context, parse_quote_pairs);
}

std::optional<std::vector<CounterChange>> parse_counter_list(TokenStream& in,
                                                             const ValueContext& context,
                                                             int implied) {
  std::vector<CounterChange> changes;
  if (in.take_ident("none")) return changes;
  while (const std::optional<std::string> name = parse_counter_name(in, context)) {
    changes.push_back({*name, parse_integer(in, context).value_or(implied)});
  }
  if (changes.empty()) return std::nullopt;
  return changes;
}

}  // namespace askew::css
