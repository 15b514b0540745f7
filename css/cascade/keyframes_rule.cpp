#include "base/limits.h"
#include "css/cascade/at_rules.h"
#include "css/cascade/variables.h"
#include "css/values/parse.h"

namespace askew::css {
namespace {

struct KeyframeSelector {
  double offset = 0;
  std::optional<RangeName> range;
};

// https://drafts.csswg.org/scroll-animations-1/#named-range-keyframes
std::optional<KeyframeSelector> parse_keyframe_selector(TokenStream& in,
                                                        const ValueContext& context) {
  if (in.take_ident("from")) return KeyframeSelector{0};
  if (in.take_ident("to")) return KeyframeSelector{1};
  const std::optional<RangeName> range = parse_keyword<RangeName>(in, context);
  const Token& percent = in.next();
  if (percent.type != Token::Type::Percentage) return std::nullopt;
  if (!range && (percent.number < 0 || percent.number > 100)) return std::nullopt;
  return KeyframeSelector{percent.number / 100, range};
}

// Empty if any of them is invalid.
std::vector<KeyframeSelector> parse_offsets(Tokens prelude) {
  TokenStream in(prelude);
  const auto selectors = parse_comma_list<parse_keyframe_selector>(in, {});
  return selectors && in.at_end() ? *selectors : std::vector<KeyframeSelector>();
}

}  // namespace

std::optional<std::string> parse_keyframes_name(Tokens prelude) {
  if (prelude.size() != 1) return std::nullopt;
  const Token& name = prelude.front();
  const bool is_free_identifier = name.type == Token::Type::Ident && !name.is_ident("none") &&
                                  !name.is_ident("default") &&
                                  wide_keyword(prelude) == WideKeyword::None;
  if (name.text.empty() || (!is_free_identifier && name.type != Token::Type::String)) {
    return std::nullopt;
  }
  return name.text;
}

// https://drafts.csswg.org/css-animations-1/#keyframes
Keyframes parse_keyframes(const RawRule& rule, const CssSource& source, DeclarationParser& parser,
                          Warnings& warnings) {
  Keyframes keyframes;
  std::size_t copied_bytes = 0;
  const std::vector<RawRule> blocks = parse_rules(rule.block);
  for (std::size_t block = 0; block < blocks.size(); ++block) {
    const RawRule& frame = blocks[block];
    const std::vector<KeyframeSelector> offsets = parse_offsets(frame.prelude);
    if (offsets.empty() || !frame.at_name.empty()) {
      warnings.add({source.file, frame.line}, "invalid keyframe " + quote_briefly(frame.prelude));
      continue;
    }
    // A block is copied for each of its offsets.
    copied_bytes += offsets.size() * measure(frame.block).tokens * sizeof(Token);
    limits::kFileBytes.enforce(copied_bytes, source.file);
    DeclarationBlock declarations;
    for (Declaration& declaration : parser.parse_block(frame.block, source)) {
      if (declaration.important) continue;
      (declaration.valid ? declarations : keyframes.invalid).push_back(std::move(declaration));
    }
    for (const auto& [offset, range] : offsets) {
      keyframes.frames.push_back({offset, declarations, block, range});
    }
  }
  return keyframes;
}

}  // namespace askew::css
