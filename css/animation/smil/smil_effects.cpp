#include "css/animation/smil/smil_effects.h"

#include <algorithm>

#include "css/animation/number_list.h"
#include "css/animation/timing.h"
#include "css/cascade/attribute_hints.h"
#include "css/values/transform_functions.h"
#include "css/values/transform_parse.h"
#include "dom/document.h"

namespace askew::css {
namespace {

using Form = SmilValues::Form;

// SMIL adds transforms number by number, so that the neutral element of scale(2) is scale(0). Lists
// of different functions have no such sum, and are joined.
TransformList add_arguments(const TransformList& a, const TransformList& b, double times) {
  using Name = TransformFunction::Name;
  TransformList sum = a;
  if (!std::ranges::equal(a, b, {}, &TransformFunction::name, &TransformFunction::name)) {
    sum.insert(sum.end(), b.begin(), b.end());
    return sum;
  }
  for (std::size_t i = 0; i < a.size(); ++i) {
    std::vector<Length> arguments = arguments_of(a[i]);
    const std::vector<Length> added = arguments_of(b[i]);
    arguments.resize(std::max(arguments.size(), added.size()));
    const std::size_t first = a[i].name == Name::Rotate3d ? 3 : 0;  // The axis stays.
    for (std::size_t k = first; k < added.size(); ++k) {
      arguments[k] = Blend::sum(times)(arguments[k], added[k]);
    }
    if (a[i].name != Name::Mix) sum[i] = make_transform_function(a[i].name, arguments);
  }
  return sum;
}

// The arithmetic of one property, whose values are held in Styles.
struct PropertyValues {
  using Value = std::shared_ptr<const Style>;
  PropertyId id;

  bool interpolate(const Value& a, const Value& b) const {
    return id != PropertyId::visibility && can_interpolate(id, *a, *b);
  }
  Value combine(const Value& a, const Value& b, Blend blend) const {
    const auto result = std::make_shared<Style>();
    if (id == PropertyId::transform && !blend.interpolates()) {
      result->transform = add_arguments(a->transform, b->transform, blend.b_weight);
    } else {
      blend_property(id, *a, *b, blend, *result);
    }
    return result;
  }
};

// The arithmetic of an attribute that is not a property, whose values are text.
struct AttributeValues {
  using Value = std::string;
  NumberList (*read)(std::string_view text);

  bool interpolate(const Value& a, const Value& b) const {
    return blend_number_lists(read(a), read(b), Blend::at(0)).has_value();
  }
  Value combine(const Value& a, const Value& b, Blend blend) const {
    const std::optional<NumberList> result = blend_number_lists(read(a), read(b), blend);
    return result ? serialize(*result) : b;
  }
};

// The animation's own value, before any adding to the underlying one. `list` has a value for each
// of its texts. https://www.w3.org/TR/SMIL3/smil-animation.html#animationNS-FromToBy
template <typename Value, typename Arithmetic>
Value value_at(const SmilTimeline::Progress& progress, const SmilValues& animation,
               std::vector<Value> list, const Value& underlying, const Arithmetic& arithmetic,
               double by_sign = 1) {
  if (animation.form == Form::FromBy) {
    list[1] = arithmetic.combine(list[0], list[1], Blend::sum(by_sign));
  } else if (animation.form == Form::By) {
    list.insert(list.begin(), arithmetic.combine(list[0], list[0], Blend::sum(-1)));
  } else if (animation.form == Form::To) {
    list.insert(list.begin(), underlying);
  }

  const auto [index, share] = animation.position_at(progress.value);
  const Value& next = list[std::min(index + 1, list.size() - 1)];
  Value value = list[index];
  if (!arithmetic.interpolate(value, next)) {
    value = list[animation.step_at(progress.value)];
  } else if (share > 0) {
    value = arithmetic.combine(value, next, Blend::at(share));
  }
  if (!animation.accumulates || progress.iteration == 0) return value;
  return arithmetic.combine(value, list.back(), Blend::sum(progress.iteration));
}

// The spec leaves it open. As in Chromium, a to-animation of <animateTransform> starts from the
// first function if that is of its type, and from zeros if it is not.
TransformList start_of_transform(const TransformList& underlying, const TransformList& to) {
  if (!underlying.empty() && underlying.front().name == to.front().name) {
    return {underlying.front()};
  }
  return add_arguments(to, to, -1);
}

// A whole transform list may also be written as in CSS, with units that the attribute refuses.
std::optional<Declaration> declaration_of(const SmilAnimation& animation, const std::string& text,
                                          const Cascade& cascade) {
  const dom::Element& target = *animation.target;
  std::optional<Declaration> declaration =
      cascade.presentation_attribute(target, animation.attribute, text);
  if (declaration || animation.element->tag == "animateTransform" ||
      animation.attribute != transform_attribute_of(target.tag)) {
    return declaration;
  }
  declaration = Declaration{.name = "transform",
                            .declarable = find_declarable("transform"),
                            .value = tokenize(text),
                            .syntax = ValueSyntax::SvgElement};
  if (find_transform_fault(declaration->value, {.syntax = declaration->syntax})) {
    return std::nullopt;
  }
  return declaration;
}

}  // namespace

void SmilEffects::add(SmilTimeline& timeline, std::size_t index) {
  timeline_ = &timeline;
  effects_.push_back({.index = index});
}

void SmilEffects::compute_values(const AnimationContext& context) {
  for (Effect& effect : effects_) {
    const std::size_t index = effect.index;
    effect = compute_effect(timeline_->animations()[index], context);
    effect.index = index;
  }
}

SmilEffects::Effect SmilEffects::compute_effect(const SmilAnimation& animation,
                                                const AnimationContext& context) {
  Effect effect;
  if (animation.motion) return effect;
  std::vector<std::string> texts = animation.values.texts;
  const Form form = animation.values.form;
  effect.subtracts = (form == Form::By || form == Form::FromBy) && texts.back().starts_with('-');
  if (effect.subtracts) texts.back().erase(0, 1);

  for (const std::string& text : texts) {
    const std::optional<Declaration> declaration = declaration_of(animation, text, context.cascade);
    if (!declaration) continue;
    const auto style = std::make_shared<Style>(context.underlying);
    context.cascade.apply(*declaration, context.parent, context.root, *style);
    effect.styles.push_back(style);
    effect.longhands = declaration->declarable->longhands;
  }
  // One invalid value turns the animation off, and !important outranks it.
  effect.is_property = !effect.styles.empty();
  std::erase_if(effect.longhands, [&](PropertyId id) {
    return effect.styles.size() < texts.size() ||
           context.cascade.has_important(context.matched, id);
  });
  return effect;
}

void SmilEffects::apply(double seconds, AnimatedValues& values) const {
  struct Layer {
    const Effect* effect;
    SmilTimeline::Progress progress;
  };
  std::vector<Layer> layers;
  for (const Effect& effect : effects_) {
    if (const auto progress = timeline_->progress_at(effect.index, seconds)) {
      layers.push_back({&effect, *progress});
    }
  }
  std::ranges::stable_sort(layers, {}, [](const Layer& layer) { return layer.progress.begin; });
  for (const Layer& layer : layers) apply_effect(*layer.effect, layer.progress, values);
}

void SmilEffects::apply_effect(const Effect& effect, const SmilTimeline::Progress& progress,
                               AnimatedValues& values) const {
  const SmilAnimation& animation = timeline_->animations()[effect.index];
  const SmilValues& function = animation.values;
  if (animation.motion) {
    SupplementalMotion& motion = values.claim_motion();
    motion = animation.motion->apply(progress.iteration, progress.value, motion);
    return;
  }
  if (!effect.is_property) {
    const AttributeValues arithmetic{animation.attribute == "d" ? read_path_data
                                                                : read_number_list};
    std::string& text = values.claim_attribute(
        animation.attribute, animation.target->attribute(animation.attribute).value_or("0"));
    const std::string value = value_at(progress, function, function.texts, text, arithmetic);
    text = function.additive ? arithmetic.combine(text, value, Blend::sum()) : value;
    return;
  }

  const double by_sign = effect.subtracts ? -1 : 1;
  for (const PropertyId id : effect.longhands) {
    Style& style = values.claim(Animatable(id));
    const auto underlying = std::make_shared<Style>();
    property(id).copy(style, *underlying);
    if (id == PropertyId::transform && animation.element->tag == "animateTransform") {
      underlying->transform = start_of_transform(style.transform, effect.styles.back()->transform);
    }
    const PropertyValues::Value value = value_at<PropertyValues::Value>(
        progress, function, effect.styles, underlying, PropertyValues{id}, by_sign);
    if (function.additive) {
      blend_property(id, style, *value, Blend::sum(function.form == Form::By ? by_sign : 1), style);
    } else {
      property(id).copy(*value, style);
    }
  }
}

std::optional<double> SmilEffects::next_change(double seconds) const {
  std::optional<double> next;
  for (const Effect& effect : effects_) {
    next = earlier(next, timeline_->next_change(effect.index, seconds));
  }
  return next;
}

}  // namespace askew::css
