#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace askew::css {

enum class Pseudo : std::uint8_t {
  None,
  Before,
  After,
  Marker,
  Placeholder,
  FirstLine,
  FirstLetter,
  Backdrop,
  DetailsContent,
  // The parts of controls.
  FileButton,
  SliderTrack,
  SliderThumb,
  ProgressBar,
  ProgressValue,
  MeterBar,
  MeterOptimum,
  MeterSuboptimum,
  MeterEvenLessGood,
  SwatchWrapper,
  Swatch,
  DateEditor,
  DateFields,
  DateUnit,  // The day, the month and all the others alike.
  PickerIndicator,
};
inline constexpr std::size_t kPseudoCount = static_cast<std::size_t>(Pseudo::PickerIndicator) + 1;

// In the order in which they stand among their owner's children. The parts of a control, which
// its kind fixes, come before them all.
inline constexpr std::array kLeadingPseudoElements{Pseudo::Backdrop,    Pseudo::Marker,
                                                   Pseudo::Placeholder, Pseudo::FirstLine,
                                                   Pseudo::FirstLetter, Pseudo::Before};
inline constexpr std::array kTrailingPseudoElements{Pseudo::After};

constexpr bool is_control_part(Pseudo pseudo) { return pseudo >= Pseudo::FileButton; }

// `name` is in lower case, without the colons.
std::optional<Pseudo> pseudo_element_named(std::string_view name);
// Such as "::before". Empty for None.
std::string suffix_of(Pseudo pseudo);

}  // namespace askew::css
