#pragma once

#include <optional>
#include <string>

#include "layout/box.h"
#include "layout/layout.h"

// What the makers of the different controls share. HTML leaves the controls' sizes open, so their
// constants are Chromium's on Linux, from getBoundingClientRect() on controls with no styles.
namespace askew::layout {

inline bool is_native(const Box& box) { return box.style->appearance != css::Appearance::None; }

css::Sizing pixel_size(double pixels);
double text_width(Fonts& fonts, const css::Style& style, std::string_view text);
double normal_line_height(Fonts& fonts, const css::Style& style);
// The value of an attribute such as `rows`, if it is positive.
int count_attribute(const dom::Element& element, std::string_view name, int fallback);

// A block for the text inside a control. It has a line, and so a baseline, even with no text.
Box text_block(const Box& owner, std::string text, css::WhiteSpace white_space,
               const Edges& padding = {});

// The block for a part of a control, with no children yet. Nothing if it is `display: none`.
std::optional<Box> part_box(const Box& control, css::Pseudo part);

// Makes `row` a flex container, and `item` its last item.
void add_item(Box& row, Box item);

// Of the content box, in the control's own writing mode.
void set_natural_inline_size(Box& box, double size);
void set_natural_block_size(Box& box, double size);

// Gives `box` the look of a control, and the state of its element.
ControlContent& make_widget(Box& box, ControlContent::Kind kind);

// Centres `content` in the control's height. It gives the baseline however the control clips it.
void fill_centered(Box& box, std::optional<Box> content);

// Each fills the box of one kind of control.
void make_text_field(Fonts& fonts, Box& box);
void make_textarea(Fonts& fonts, Box& box);
void make_date_field(Fonts& fonts, Box& box);
void make_select(Fonts& fonts, Box& box);
void make_slider(Box& box);
void make_progress(Box& box);
void make_meter(Box& box);

}  // namespace askew::layout
