#include "base/limits.h"
#include "css/cascade/at_rules.h"
#include "css/cascade/variables.h"

namespace askew::css {
namespace {

// Empty if any of them is invalid.
std::vector<double> parse_offsets(Tokens prelude) {
  std::vector<double> offsets;
  for (const Tokens item : split_at_commas(prelude)) {
    if (item.size() != 1) return {};
    const Token& token = item.front();
    if (token.is_ident("from")) {
      offsets.push_back(0);
    } else if (token.is_ident("to")) {
      offsets.push_back(1);
    } else if (token.type == Token::Type::Percentage && token.number >= 0 && token.number <= 100) {
      offsets.push_back(token.number / 100);
    } else {
      return {};
    }
  }
  return offsets;
}

}  // namespace

std::optional<std::string> parse_keyframes_name(Tokens prelude) {
  if (prelude.size() != 1) return std::nullopt;
  const Token& name = prelude.front();
  const bool is_free_identifier = name.type == Token::Type::Ident && !name.is_ident("none") &&
                                  wide_keyword(prelude) == WideKeyword::None;
  if (!is_free_identifier && name.type != Token::Type::String) return std::nullopt;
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
    const std::vector<double> offsets = parse_offsets(frame.prelude);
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
    for (const double offset : offsets) keyframes.frames.push_back({offset, declarations, block});
  }
  return keyframes;
}

}  // namespace askew::css
