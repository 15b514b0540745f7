// Sliders, progress bars and meters, built from the parts that a page may style.

#include "dom/html/forms.h"
#include "layout/replaced/control_boxes.h"
#include "layout/tree/box_parts.h"

namespace askew::layout {
namespace {

constexpr double kSliderLength = 129;
constexpr double kSliderThumbSize = 16;
// https://html.spec.whatwg.org/multipage/rendering.html#the-progress-element-2
constexpr double kProgressEms = 10;
constexpr double kMeterEms = 5;

// Two of these share the room on a track in the ratio of the thumb's position.
Box track_spacer(const Box& track, double share) {
  const auto style = inherited_style(track);
  style->display = css::Display::Block;
  style->flex_grow = share;
  Box spacer;
  spacer.style = style;
  return spacer;
}

void add_thumb(const Box& slider, double fraction, Box& track) {
  std::optional<Box> thumb = part_box(slider, css::Pseudo::SliderThumb);
  if (!thumb) return;
  const bool has_native_thumb = is_native(slider) || is_native(*thumb);
  css::Style& style = own_style(*thumb);
  style.flex_shrink = 0;
  if (has_native_thumb) {
    make_widget(*thumb, ControlContent::Kind::SliderThumb);
    style.width = style.height = pixel_size(kSliderThumbSize * style.effective_zoom);
  }
  css::Style& track_style = own_style(track);
  if (track_style.align_items.value == css::Align::Normal) {
    track_style.align_items = {css::Align::FlexStart};
  }
  add_item(track, track_spacer(track, fraction));
  add_item(track, std::move(*thumb));
  add_item(track, track_spacer(track, 1 - fraction));
}

void set_gauge_size(Box& box, double ems) {
  set_natural_inline_size(box, ems * box.style->font_size.px);
  set_natural_block_size(box, box.style->font_size.px);
}

css::Sizing& inline_size_of(css::Style& style) {
  return is_vertical(style.writing_mode) ? style.height : style.width;
}

void add_gauge_value(Box& bar, std::optional<Box> value, double fraction) {
  if (!value) return;
  inline_size_of(own_style(*value)) = {css::Sizing::Kind::Length,
                                       css::Length::percentage(100 * fraction)};
  bar.children.push_back(std::move(*value));
}

css::Pseudo part_for(dom::MeterRegion region) {
  switch (region) {
    case dom::MeterRegion::Optimum: return css::Pseudo::MeterOptimum;
    case dom::MeterRegion::Suboptimum: return css::Pseudo::MeterSuboptimum;
    case dom::MeterRegion::EvenLessGood: break;
  }
  return css::Pseudo::MeterEvenLessGood;
}

}  // namespace

// https://html.spec.whatwg.org/multipage/rendering.html#the-input-element-as-a-range-control
void make_slider(Box& box) {
  const double fraction = fraction_of(*box.node->element);
  make_widget(box, ControlContent::Kind::Range).fraction = fraction;
  set_natural_inline_size(box, kSliderLength * box.style->effective_zoom);
  std::optional<Box> track = part_box(box, css::Pseudo::SliderTrack);
  if (track) {
    add_thumb(box, fraction, *track);
    // As a float, it gives the slider no baseline.
    track->role = Fragment::Role::Float;
    css::Style& style = own_style(*track);
    style.float_side = css::Float::Left;
    inline_size_of(style) = {css::Sizing::Kind::Stretch};
  }
  fill_centered(box, std::move(track));
}

void make_progress(Box& box) {
  const dom::Element& progress = *box.node->element;
  ControlContent& content = make_widget(box, ControlContent::Kind::Progress);
  content.fraction = fraction_of(progress);
  content.is_indeterminate = !progress.has_attribute("value");
  set_gauge_size(box, kProgressEms);
  box.kind = Box::Kind::Flow;
  std::optional<Box> bar = part_box(box, css::Pseudo::ProgressBar);
  if (is_native(box) || !bar) return;
  add_gauge_value(*bar, part_box(box, css::Pseudo::ProgressValue), content.fraction);
  box.children.push_back(std::move(*bar));
}

// The native look belongs to the bar, which takes the middle half of the meter's height.
void make_meter(Box& box) {
  const dom::Element& meter = *box.node->element;
  make_atomic(box);
  box.is_widget = true;
  set_gauge_size(box, kMeterEms);
  own_style(box).contain.layout = true;  // So that the bar gives it no baseline.
  std::optional<Box> bar = part_box(box, css::Pseudo::MeterBar);
  if (bar) {
    css::Style& style = own_style(*bar);
    css::Sizing& thickness = is_vertical(style.writing_mode) ? style.width : style.height;
    if (thickness.is_length() && thickness.length == css::Length::percentage(100)) {
      thickness.length = css::Length::percentage(50);
    }
    const dom::MeterRegion region = region_of(meter);
    std::optional<Box> value = part_box(box, part_for(region));
    const bool is_all_native = is_native(*bar) && value && is_native(*value);
    bar->edit_rare().content = ControlContent{.kind = ControlContent::Kind::Meter,
                                              .fraction = is_all_native ? fraction_of(meter) : 0,
                                              .region = region};
    if (!is_all_native) add_gauge_value(*bar, std::move(value), fraction_of(meter));
  }
  fill_centered(box, std::move(bar));
}

}  // namespace askew::layout
