#include "css/cascade/control_parts.h"

#include "dom/html/forms.h"

namespace askew::css {

std::vector<Pseudo> parts_of_control(const dom::Element& element) {
  using enum Pseudo;
  if (element.is_html("progress")) return {ProgressBar, ProgressValue};
  if (element.is_html("meter")) return {MeterBar, MeterOptimum, MeterSuboptimum, MeterEvenLessGood};
  const std::optional<dom::InputType> type = input_type(element);
  if (type == dom::InputType::File) return {FileButton};
  if (type == dom::InputType::Range) return {SliderTrack, SliderThumb};
  if (type == dom::InputType::Color) return {SwatchWrapper, Swatch};
  if (type >= dom::InputType::Date && type <= dom::InputType::DatetimeLocal) {
    return {DateEditor, DateFields, DateUnit, PickerIndicator};
  }
  return {};
}

}  // namespace askew::css
