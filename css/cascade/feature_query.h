#pragma once

#include <optional>
#include <string_view>

#include "css/cascade/boolean_expression.h"
#include "css/values/value_context.h"

// The tests that @media and @container share, such as (min-width: 30em) and (1 < aspect-ratio < 2).
// https://drafts.csswg.org/mediaqueries-5/#mq-features
namespace askew::css {

struct RangeFeature {
  double value;
  std::optional<double> (*parse)(TokenStream&, const ValueContext&);
};

// What can be asked about. Names are in lower case, and an unknown one gives nothing.
class Features {
 public:
  virtual ~Features() = default;
  virtual std::optional<RangeFeature> range(std::string_view name) const = 0;
  virtual std::optional<std::string_view> keyword(std::string_view name) const = 0;
};

// The orderings of its two sides for which a comparison holds.
struct Comparison {
  bool less = false;
  bool equal = false;
  bool greater = false;

  bool holds(double left, double right) const;
};

std::optional<Comparison> take_comparison(TokenStream& in);
std::optional<double> parse_ratio(TokenStream& in, const ValueContext& context);
std::string_view orientation_of(Size size);

// `token` is one operand of a boolean expression.
Truth test_feature(const Token& token, const Features& features, const ValueContext& context);

}  // namespace askew::css
