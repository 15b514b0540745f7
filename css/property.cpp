#include "css/property.h"

#include "css/style.h"
#include "css/values/animation_parse.h"
#include "css/values/background_parse.h"
#include "css/values/box_parse.h"
#include "css/values/color_parse.h"
#include "css/values/container_parse.h"
#include "css/values/content_parse.h"
#include "css/values/easing_parse.h"
#include "css/values/effect_parse.h"
#include "css/values/flow_parse.h"
#include "css/values/font_parse.h"
#include "css/values/grid_parse.h"
#include "css/values/image_parse.h"
#include "css/values/motion_parse.h"
#include "css/values/position_parse.h"
#include "css/values/svg_parse.h"
#include "css/values/text_parse.h"
#include "css/values/transform_parse.h"

namespace askew::css {
namespace {

// These three are kept out of line so that their code is compiled once a type, not once a row.
template <typename Value>
[[gnu::noinline]] void copy_value(const Value& from, Value& to) {
  to = from;
}

template <typename Value>
[[gnu::noinline]] bool same_value(const Value& a, const Value& b) {
  return a == b;
}

template <typename Value>
[[gnu::noinline]] bool read_value(std::optional<Value> (*parse)(TokenStream&, const ValueContext&),
                                  TokenStream& in, const ValueContext& context,
                                  Property::Extent extent, Value& value) {
  std::optional<Value> parsed = parse(in, context);
  if (!parsed || (extent == Property::Extent::Whole && !in.at_end())) return false;
  value = std::move(*parsed);
  return true;
}

constexpr Property kProperties[] = {
#define ASKEW_PROPERTY(member, name, Type, parser, initial, inheritance, animation, restart) \
  {PropertyId::member,                                                                       \
   name,                                                                                     \
   initial,                                                                                  \
   Inheritance::inheritance,                                                                 \
   Animation::animation,                                                                     \
   Restart::restart,                                                                         \
   [](const Style& from, Style& to) { copy_value(from.member, to.member); },                 \
   [](const Style& a, const Style& b) { return same_value(a.member, b.member); },            \
   [](TokenStream& in, const ValueContext& context, Style& style, Property::Extent extent) { \
     return read_value<Type>(parser, in, context, extent, style.member);                     \
   }},
#include "css/properties.def"
#undef ASKEW_PROPERTY
};

}  // namespace

std::span<const Property> all_properties() { return kProperties; }

const Property& property(PropertyId id) { return kProperties[static_cast<std::size_t>(id)]; }

}  // namespace askew::css
