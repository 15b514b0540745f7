#include <deque>
#include <unordered_map>

#include "base/text.h"
#include "css/shorthands/flow_relative.h"
#include "css/shorthands/grammars.h"
#include "css/support/standard_properties.h"
#include "css/values/grammar.h"
#include "css/zoom.h"

// Every name that may stand before a colon.
namespace askew::css {
namespace {

using enum PropertyId;
using Ids = std::vector<PropertyId>;

struct Alias {
  std::string_view name;
  std::string_view standard;
};

constexpr Alias kAliases[] = {
    {"word-wrap", "overflow-wrap"},
    {"grid-gap", "gap"},
    {"grid-row-gap", "row-gap"},
    {"grid-column-gap", "column-gap"},
    {"font-width", "font-stretch"},
    {"-webkit-box-flex", "flex-grow"},
    {"-webkit-margin-before", "margin-block-start"},
    {"-webkit-margin-after", "margin-block-end"},
    {"-webkit-margin-start", "margin-inline-start"},
    {"-webkit-margin-end", "margin-inline-end"},
    {"-webkit-padding-before", "padding-block-start"},
    {"-webkit-padding-after", "padding-block-end"},
    {"-webkit-padding-start", "padding-inline-start"},
    {"-webkit-padding-end", "padding-inline-end"},
};

constexpr std::string_view kWebkitPrefix = "-webkit-";

// Each means the same without its prefix.
constexpr std::string_view kPrefixedNames = R"(
  -webkit-align-content -webkit-align-items -webkit-align-self -webkit-animation
  -webkit-animation-delay -webkit-animation-direction -webkit-animation-duration
  -webkit-animation-fill-mode -webkit-animation-iteration-count -webkit-animation-name
  -webkit-animation-play-state -webkit-animation-timing-function -webkit-appearance
  -webkit-backface-visibility -webkit-background-clip -webkit-background-origin
  -webkit-background-size -webkit-border-bottom-left-radius -webkit-border-bottom-right-radius
  -webkit-border-image -webkit-border-radius -webkit-border-top-left-radius
  -webkit-border-top-right-radius -webkit-box-shadow -webkit-box-sizing -webkit-clip-path
  -webkit-column-gap -webkit-filter -webkit-flex -webkit-flex-basis -webkit-flex-direction
  -webkit-flex-flow -webkit-flex-grow -webkit-flex-shrink -webkit-flex-wrap -webkit-justify-content
  -webkit-mask -webkit-mask-clip -webkit-mask-composite -webkit-mask-image -webkit-mask-origin
  -webkit-mask-position -webkit-mask-position-x -webkit-mask-position-y -webkit-mask-repeat
  -webkit-mask-size -webkit-opacity -webkit-order -webkit-perspective-origin
  -webkit-box-decoration-break -webkit-font-feature-settings -webkit-hyphenate-character
  -webkit-line-break -webkit-text-emphasis -webkit-text-emphasis-color
  -webkit-text-emphasis-position -webkit-text-emphasis-style -webkit-text-orientation
  -webkit-transform -webkit-transform-origin -webkit-transform-style -webkit-transition
  -webkit-transition-delay -webkit-transition-duration -webkit-transition-property
  -webkit-transition-timing-function -webkit-writing-mode
  -webkit-columns -webkit-column-count -webkit-column-width -webkit-column-span -webkit-column-rule
  -webkit-column-rule-color -webkit-column-rule-style -webkit-column-rule-width)";

// https://quirks.spec.whatwg.org/#the-unitless-length-quirk, and the hashless colour quirk.
constexpr std::string_view kNamesWithQuirks = R"(
  background-color background-position border-bottom-color border-bottom-width border-color
  border-left-color border-left-width border-right-color border-right-width border-spacing
  border-top-color border-top-width border-width bottom clip color font-size height left
  letter-spacing margin margin-bottom margin-left margin-right margin-top max-height max-width
  min-height min-width padding padding-bottom padding-left padding-right padding-top right
  text-indent top vertical-align width word-spacing)";

Ids joined(std::initializer_list<Ids> lists) {
  Ids all;
  for (const Ids& list : lists) all.insert(all.end(), list.begin(), list.end());
  return all;
}

bool read_anything(DeclarationReader& reader) {
  const bool has_value = !reader.in.at_end();
  reader.in = TokenStream({});
  return has_value;
}

// Only the CSS-wide keywords, which the cascade deals with, are valid.
bool read_nothing(DeclarationReader& /*reader*/) { return false; }

bool read_container(DeclarationReader& reader) {
  return reader.take(container_name) &&
         (!reader.in.take_delimiter('/') || reader.take(container_type));
}

class DeclarableTable {
 public:
  DeclarableTable() {
    constexpr std::size_t kRoom = 1024;
    entries_.reserve(kRoom);
    index_.reserve(kRoom);
    add_longhands();
    add_sides();
    add_borders();
    add_logical_sizes();
    add_column_shorthands();
    add_layout_shorthands();
    add_text_shorthands();
    add_layered_shorthands();
    add_motion_shorthands();
    add_other_spellings();
  }

  std::span<const Declarable> entries() const { return entries_; }
  const Declarable* find(std::string_view name) const {
    const auto found = index_.find(name);
    return found == index_.end() ? nullptr : &entries_[found->second];
  }

 private:
  void add(std::string_view name, Grammar* grammar, Ids longhands) {
    index_.emplace(name, entries_.size());
    entries_.push_back({name, std::move(longhands), grammar});
  }

  void add_logical(std::string name, Grammar* grammar, Ids longhands) {
    add(composed_names_.emplace_back(std::move(name)), grammar, std::move(longhands));
    std::vector<Declarable>& variants = variants_.emplace_back(kFlowCount, entries_.back());
    for (std::size_t flow = 1; flow < kFlowCount; ++flow) {
      for (PropertyId& id : variants[flow].longhands) id = counterpart_in_flow(id, flow);
    }
    entries_.back().by_flow = variants;
  }

  void add_alias(std::string_view name, std::string_view standard) {
    const Declarable original = entries_[index_.at(standard)];
    add(name, original.grammar, original.longhands);
    entries_.back().by_flow = original.by_flow;
  }

  // As in margin-inline, margin-inline-start and border-block-end-width.
  void add_logical_sides(const std::string& prefix, const std::string& suffix,
                         const std::array<Ids, 4>& sides, Grammar* one, Grammar* both) {
    const auto add_axis = [&](const std::string& axis, const Ids& start, const Ids& end) {
      add_logical(axis + suffix, both, joined({start, end}));
      add_logical(axis + "-start" + suffix, one, start);
      add_logical(axis + "-end" + suffix, one, end);
    };
    const auto& [upper, on_right, lower, on_left] = sides;
    add_axis(prefix + "-block", upper, lower);
    add_axis(prefix + "-inline", on_left, on_right);
  }

  void add_four_sides(const std::string& prefix, const std::string& suffix, const Ids& ids) {
    add(composed_names_.emplace_back(prefix + suffix), read_sides, ids);
    add_logical_sides(prefix, suffix, {Ids{ids[0]}, Ids{ids[1]}, Ids{ids[2]}, Ids{ids[3]}},
                      read_longhand, read_pair);
  }

  void add_longhands() {
    Ids resettable;
    for (const Property& longhand : all_properties()) {
      add(longhand.name, read_longhand, {longhand.id});
      if (longhand.id != direction && longhand.id != unicode_bidi) {
        resettable.push_back(longhand.id);
      }
    }
    add("all", read_nothing, std::move(resettable));
  }

  void add_sides() {
    add_four_sides("inset", "", {top, right, bottom, left});
    add_four_sides("margin", "", {margin_top, margin_right, margin_bottom, margin_left});
    add_four_sides("padding", "", {padding_top, padding_right, padding_bottom, padding_left});
    add_four_sides(
        "scroll-margin", "",
        {scroll_margin_top, scroll_margin_right, scroll_margin_bottom, scroll_margin_left});
    add_four_sides(
        "scroll-padding", "",
        {scroll_padding_top, scroll_padding_right, scroll_padding_bottom, scroll_padding_left});
    add_four_sides("border", "-width",
                   {border_top_width, border_right_width, border_bottom_width, border_left_width});
    add_four_sides("border", "-style",
                   {border_top_style, border_right_style, border_bottom_style, border_left_style});
    add_four_sides("border", "-color",
                   {border_top_color, border_right_color, border_bottom_color, border_left_color});
  }

  void add_borders() {
    const std::array sides{Ids{border_top_width, border_top_style, border_top_color},
                           Ids{border_right_width, border_right_style, border_right_color},
                           Ids{border_bottom_width, border_bottom_style, border_bottom_color},
                           Ids{border_left_width, border_left_style, border_left_color}};
    const Ids image{border_image_source, border_image_slice, border_image_width,
                    border_image_outset, border_image_repeat};
    add("border", read_border, joined({sides[0], sides[1], sides[2], sides[3], image}));
    add("border-top", read_borders, sides[0]);
    add("border-right", read_borders, sides[1]);
    add("border-bottom", read_borders, sides[2]);
    add("border-left", read_borders, sides[3]);
    add_logical_sides("border", "", sides, read_borders, read_borders);
    add("border-image", read_border_image, image);
    add("border-radius", read_border_radius,
        {border_top_left_radius, border_top_right_radius, border_bottom_right_radius,
         border_bottom_left_radius});
    add_logical("border-start-start-radius", read_longhand, {border_top_left_radius});
    add_logical("border-start-end-radius", read_longhand, {border_top_right_radius});
    add_logical("border-end-start-radius", read_longhand, {border_bottom_left_radius});
    add_logical("border-end-end-radius", read_longhand, {border_bottom_right_radius});
    add("outline", read_any_order, {outline_width, outline_style, outline_color});
  }

  void add_logical_sizes() {
    add_logical("inline-size", read_longhand, {width});
    add_logical("block-size", read_longhand, {height});
    add_logical("min-inline-size", read_longhand, {min_width});
    add_logical("min-block-size", read_longhand, {min_height});
    add_logical("max-inline-size", read_longhand, {max_width});
    add_logical("max-block-size", read_longhand, {max_height});
    add_logical("overflow-inline", read_longhand, {overflow_x});
    add_logical("overflow-block", read_longhand, {overflow_y});
    add_logical("contain-intrinsic-inline-size", read_longhand, {contain_intrinsic_width});
    add_logical("contain-intrinsic-block-size", read_longhand, {contain_intrinsic_height});
  }

  void add_column_shorthands() {
    add("columns", read_columns, {column_width, column_count, column_height, column_wrap});
    add("column-rule", read_any_order, {column_rule_width, column_rule_style, column_rule_color});
    add("page-break-before", read_page_break, {break_before});
    add("page-break-after", read_page_break, {break_after});
    add("page-break-inside", read_page_break, {break_inside});
    add("-webkit-column-break-before", read_column_break, {break_before});
    add("-webkit-column-break-after", read_column_break, {break_after});
    add("-webkit-column-break-inside", read_column_break, {break_inside});
  }

  void add_layout_shorthands() {
    add("contain-intrinsic-size", read_pair, {contain_intrinsic_width, contain_intrinsic_height});
    add("overflow", read_pair, {overflow_x, overflow_y});
    add("container", read_container, {container_name, container_type});
    add("flex", read_flex, {flex_grow, flex_shrink, flex_basis});
    add("flex-flow", read_any_order, {flex_direction, flex_wrap});
    add("gap", read_pair, {row_gap, column_gap});
    add("place-content", read_place_content, {align_content, justify_content});
    add("place-items", read_pair, {align_items, justify_items});
    add("place-self", read_pair, {align_self, justify_self});
    add("-webkit-box-align", read_box_align, {align_items});
    add("-webkit-box-orient", read_box_orient, {flex_direction});
    add("-webkit-box-pack", read_box_pack, {justify_content});
    const Ids templates{grid_template_rows, grid_template_columns, grid_template_areas};
    add("grid", read_grid,
        joined({templates, {grid_auto_rows, grid_auto_columns, grid_auto_flow}}));
    add("grid-template", read_grid_template, templates);
    add("grid-row", read_grid_lines, {grid_row_start, grid_row_end});
    add("grid-column", read_grid_lines, {grid_column_start, grid_column_end});
    add("grid-area", read_grid_lines,
        {grid_row_start, grid_column_start, grid_row_end, grid_column_end});
    add("marker", read_longhand, {marker_start, marker_mid, marker_end});
  }

  void add_text_shorthands() {
    const Ids variants{font_variant_ligatures, font_variant_caps,       font_variant_alternates,
                       font_variant_numeric,   font_variant_east_asian, font_variant_position,
                       font_variant_emoji};
    add("font", read_font,
        joined({variants,
                {font_style, font_weight, font_stretch, font_size, line_height, font_family,
                 font_kerning, font_size_adjust, font_optical_sizing, font_feature_settings,
                 font_variation_settings, font_language_override}}));
    add("font-variant", read_font_variant, variants);
    add("font-synthesis", read_font_synthesis,
        {font_synthesis_weight, font_synthesis_style, font_synthesis_small_caps});
    add("list-style", read_list_style, {list_style_position, list_style_image, list_style_type});
    add("text-decoration", read_any_order,
        {text_decoration_line, text_decoration_style, text_decoration_color,
         text_decoration_thickness});
    add("text-emphasis", read_any_order, {text_emphasis_style, text_emphasis_color});
    add("text-box", read_text_box, {text_box_trim, text_box_edge});
    add("white-space", read_white_space, {white_space_collapse, text_wrap_mode});
    add("text-wrap", read_any_order, {text_wrap_mode, text_wrap_style});
    add("-webkit-text-stroke", read_any_order, {text_stroke_width, text_stroke_color});
  }

  void add_layered_shorthands() {
    add("background", read_background,
        {background_color, background_image, background_position_x, background_position_y,
         background_size, background_repeat, background_attachment, background_origin,
         background_clip});
    add("background-position", read_background_position,
        {background_position_x, background_position_y});
    add("mask", read_mask,
        {mask_image, mask_position_x, mask_position_y, mask_size, mask_repeat, mask_origin,
         mask_clip, mask_composite, mask_mode});
    add("mask-position", read_mask_position, {mask_position_x, mask_position_y});
    add("transition", read_transition,
        {transition_property, transition_duration, transition_timing_function, transition_delay,
         transition_behavior});
    add("animation", read_animation,
        {animation_name, animation_duration, animation_timing_function, animation_delay,
         animation_iteration_count, animation_direction, animation_fill_mode, animation_play_state,
         animation_timeline, animation_range_start, animation_range_end});
  }

  void add_motion_shorthands() {
    add("offset", read_offset,
        {offset_position, offset_path, offset_distance, offset_rotate, offset_anchor});
    add("animation-range", read_animation_range, {animation_range_start, animation_range_end});
    add("scroll-timeline", read_scroll_timeline, {scroll_timeline_name, scroll_timeline_axis});
    add("view-timeline", read_view_timeline,
        {view_timeline_name, view_timeline_axis, view_timeline_inset});
  }

  void add_other_spellings() {
    add("-webkit-perspective", read_prefixed_perspective, {perspective});
    for (const Alias& alias : kAliases) add_alias(alias.name, alias.standard);
    for (const std::string_view name : split_at_spaces(kPrefixedNames)) {
      add_alias(name, name.substr(kWebkitPrefix.size()));
    }
    for (const std::string_view name : properties_without_effect()) {
      add(name, read_anything, {});
    }
    for (const std::string_view name : split_at_spaces(kNamesWithQuirks)) {
      entries_[index_.at(name)].allows_quirks = true;
    }
  }

  std::vector<Declarable> entries_;
  std::unordered_map<std::string_view, std::size_t> index_;
  // Deques, because entries point into them.
  std::deque<std::vector<Declarable>> variants_;
  std::deque<std::string> composed_names_;
};

const DeclarableTable& declarable_table() {
  static const DeclarableTable table;
  return table;
}

}  // namespace

const Declarable& Declarable::physical_for(const Style& style) const {
  return by_flow.empty() ? *this : by_flow[flow_of(style)];
}

bool Declarable::apply(Tokens value, const ValueContext& context, Style& style) const {
  ValueContext allowed = context;
  if (allowed.syntax == ValueSyntax::Quirks && !allows_quirks) allowed.syntax = ValueSyntax::Css;

  // Making a scratch style costs more than reading most values.
  if (grammar == read_longhand && longhands.size() == 1) {
    return property(longhands.front()).read_whole(value, allowed, style);
  }

  Style scratch;
  if (grammar != read_longhand) {
    for (const PropertyId id : longhands) {
      property(id).copy(Style::initial(), scratch);
      scale_lengths(id, context.zoom, scratch);
    }
  }
  DeclarationReader reader{TokenStream(value), allowed, longhands, scratch};
  if (!grammar(reader) || !reader.in.at_end()) return false;
  for (const PropertyId id : longhands) property(id).copy(scratch, style);
  return true;
}

std::span<const Declarable> all_declarables() { return declarable_table().entries(); }

const Declarable* find_declarable(std::string_view name) { return declarable_table().find(name); }

}  // namespace askew::css
