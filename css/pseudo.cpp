#include "css/pseudo.h"

#include <utility>

namespace askew::css {
namespace {

// An alias comes after the name that it stands for.
constexpr std::pair<std::string_view, Pseudo> kPseudoElementNames[] = {
    {"before", Pseudo::Before},
    {"after", Pseudo::After},
    {"marker", Pseudo::Marker},
    {"placeholder", Pseudo::Placeholder},
    {"-webkit-input-placeholder", Pseudo::Placeholder},
    {"first-line", Pseudo::FirstLine},
    {"first-letter", Pseudo::FirstLetter},
    {"backdrop", Pseudo::Backdrop},
    {"details-content", Pseudo::DetailsContent},
    {"file-selector-button", Pseudo::FileButton},
    {"-webkit-file-upload-button", Pseudo::FileButton},
    {"-webkit-slider-runnable-track", Pseudo::SliderTrack},
    {"-webkit-slider-thumb", Pseudo::SliderThumb},
    {"-webkit-progress-bar", Pseudo::ProgressBar},
    {"-webkit-progress-value", Pseudo::ProgressValue},
    {"-webkit-meter-bar", Pseudo::MeterBar},
    {"-webkit-meter-optimum-value", Pseudo::MeterOptimum},
    {"-webkit-meter-suboptimum-value", Pseudo::MeterSuboptimum},
    {"-webkit-meter-even-less-good-value", Pseudo::MeterEvenLessGood},
    {"-webkit-color-swatch-wrapper", Pseudo::SwatchWrapper},
    {"-webkit-color-swatch", Pseudo::Swatch},
    {"-webkit-datetime-edit", Pseudo::DateEditor},
    {"-webkit-datetime-edit-fields-wrapper", Pseudo::DateFields},
    {"-webkit-datetime-edit-day-field", Pseudo::DateUnit},
    {"-webkit-datetime-edit-week-field", Pseudo::DateUnit},
    {"-webkit-datetime-edit-month-field", Pseudo::DateUnit},
    {"-webkit-datetime-edit-year-field", Pseudo::DateUnit},
    {"-webkit-datetime-edit-hour-field", Pseudo::DateUnit},
    {"-webkit-datetime-edit-minute-field", Pseudo::DateUnit},
    {"-webkit-datetime-edit-second-field", Pseudo::DateUnit},
    {"-webkit-datetime-edit-ampm-field", Pseudo::DateUnit},
    {"-webkit-calendar-picker-indicator", Pseudo::PickerIndicator},
};

}  // namespace

std::optional<Pseudo> pseudo_element_named(std::string_view name) {
  for (const auto& [known, pseudo] : kPseudoElementNames) {
    if (known == name) return pseudo;
  }
  return std::nullopt;
}

std::string suffix_of(Pseudo pseudo) {
  for (const auto& [name, known] : kPseudoElementNames) {
    if (known == pseudo) return "::" + std::string(name);
  }
  return "";
}

}  // namespace askew::css
