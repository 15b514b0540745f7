#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "css/syntax/token.h"

namespace askew::css {

// The tree of cascade layers. https://drafts.csswg.org/css-cascade-5/#layering
class Layers {
 public:
  using Id = std::size_t;
  static constexpr Id kUnlayered = 0;

  // Finds or adds the layer with a name such as `a.b` inside `parent`. No name adds an anonymous
  // one. Nothing if the name is invalid.
  std::optional<Id> declare(Tokens name, Id parent);

  // For each layer, its place in the cascade: the higher wins among normal declarations.
  std::vector<int> ranks() const;

 private:
  Id add_child(Id parent);

  std::vector<std::vector<Id>> children_{1};
  std::map<std::pair<Id, std::string>, Id> named_;
};

}  // namespace askew::css
