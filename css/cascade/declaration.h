#pragma once

#include <memory>
#include <string>
#include <vector>

#include "base/warnings.h"
#include "css/property.h"
#include "css/values/motion_values.h"

namespace askew::css {

struct Declaration {
  std::string name;                        // In lower case, unless it is a custom property.
  const Declarable* declarable = nullptr;  // Null for a custom property.
  std::vector<Token> value;
  bool important = false;
  bool valid = true;  // Invalid ones take no part in the cascade, and are kept to be explained.
  bool has_variables = false;
  ValueSyntax syntax = ValueSyntax::Css;
  SourceLocation where;
  std::shared_ptr<const std::string> base;  // The path against which its URLs resolve.

  bool sets(PropertyId id) const;
};

using DeclarationBlock = std::vector<Declaration>;

struct Keyframe {
  double offset = 0;
  std::vector<Declaration> declarations;
  std::size_t block = 0;           // Which of the blocks in its @keyframes rule it was written in.
  std::optional<RangeName> range;  // The part of a view timeline that `offset` is a fraction of.
};

struct Keyframes {
  std::vector<Keyframe> frames;      // In source order; a block with several offsets is repeated.
  std::vector<Declaration> invalid;  // Left out of the frames, and kept to be explained.
};

// https://drafts.csswg.org/css-cascade-5/#defaulting-keywords
enum class WideKeyword : std::uint8_t {
  None,
  Initial,
  Inherit,
  Unset,
  Revert,
  RevertLayer,
  RevertRule
};

WideKeyword wide_keyword(Tokens value);

}  // namespace askew::css
