#pragma once

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "css/values/layout_values.h"

namespace askew::css {
struct TextRule;
}

namespace askew::layout {

// Turns numbers into text, by the predefined counter styles and a page's own.
// https://drafts.csswg.org/css-counter-styles-3/#generate-a-counter
class CounterStyles {
 public:
  explicit CounterStyles(const std::vector<css::TextRule>* rules);  // Null if there are none.
  ~CounterStyles();

  std::string text(int value, const css::CounterStyleReference& reference);
  // The same with the style's prefix and suffix.
  std::string marker_text(int value, const css::CounterStyleReference& reference);

 private:
  using Shared = std::shared_ptr<const css::CounterStyle>;

  // With all that it extends filled in. An unknown name gives `decimal`.
  const css::CounterStyle& resolved(const std::string& name);
  const css::CounterStyle& resolved(const css::CounterStyleReference& reference);
  std::optional<css::CounterStyle> defined(const std::string& name) const;

  std::map<std::string, const css::CounterStyle*> rules_;
  std::map<std::string, Shared> resolved_;
};

}  // namespace askew::layout
