#include "css/animation/style_diff.h"

#include <algorithm>

#include "css/motion_path.h"
#include "css/property.h"

namespace askew::css {
namespace {

// Whether `id` has a value that layout must know of, though its other values only concern later
// stages: one that makes a containing block, or that takes a table row away.
bool concerns_layout(PropertyId id, const Style& style) {
  switch (id) {
    case PropertyId::transform: return !style.transform.empty();
    case PropertyId::translate: return style.translate.has_value();
    case PropertyId::rotate: return style.rotate.has_value();
    case PropertyId::scale: return style.scale.has_value();
    case PropertyId::offset_path: return style.offset_path.route != nullptr;
    case PropertyId::offset_position: return style.offset_position.position != nullptr;
    case PropertyId::perspective: return style.perspective.has_value();
    case PropertyId::filter: return !style.filter.empty();
    case PropertyId::backdrop_filter: return !style.backdrop_filter.empty();
    case PropertyId::visibility: return style.visibility == Visibility::Collapse;
    default: return false;
  }
}

// The SVG elements that `id` names. Layout resolves them.
std::vector<dom::Url> svg_references(PropertyId id, const Style& style) {
  std::vector<dom::Url> urls;
  if (id == PropertyId::filter || id == PropertyId::backdrop_filter) {
    for (const Filter& filter : id == PropertyId::filter ? style.filter : style.backdrop_filter) {
      if (filter.kind == FilterKind::Url) urls.push_back(filter.url);
    }
  } else if (id == PropertyId::mask_image) {
    for (const Image& image : style.mask_image) {
      if (!image.url.fragment.empty()) urls.push_back(image.url);
    }
  } else if (id == PropertyId::clip_path) {
    if (const auto* url = std::get_if<dom::Url>(style.clip_path.shape.get())) urls.push_back(*url);
  } else if (id == PropertyId::offset_path) {
    if (const dom::Url* url = offset_path_url(style)) urls.push_back(*url);
  }
  return urls;
}

bool is_change_of_color(PropertyId id, const Style& before, const Style& after) {
  const auto is_same_kind = [](const SvgPaint& a, const SvgPaint& b) {
    return a.server_id == b.server_id && a.color.has_value() == b.color.has_value() &&
           a.from_context == b.from_context;
  };
  switch (id) {
    case PropertyId::fill: return is_same_kind(before.fill, after.fill);
    case PropertyId::stroke: return is_same_kind(before.stroke, after.stroke);
    case PropertyId::color:  // Layout resolves the colours of filter primitives.
      return after.flood_color.current_share == 0 && after.lighting_color.current_share == 0;
    case PropertyId::opacity:
    case PropertyId::fill_opacity:
    case PropertyId::stroke_opacity: return true;
    default: return false;
  }
}

}  // namespace

StyleDiff::StyleDiff(const Style& before, const Style& after) {
  if (&before == &after) return;
  for (const Property& row : all_properties()) compare(row.id, before, after);
  custom_properties_ = before.custom_properties != after.custom_properties;
  if (before.was_inline != after.was_inline) restart_ = Restart::Layout;
}

bool StyleDiff::compare(PropertyId id, const Style& before, const Style& after) {
  const Property& row = property(id);
  if (row.equal(before, after)) return false;
  longhands_.push_back(id);
  // A flex or grid container makes blocks of its children.
  inherited_ |= row.inheritance == Inheritance::Inherited || id == PropertyId::display;
  only_recolors_ &= row.restart == Restart::Nothing || is_change_of_color(id, before, after);
  const bool relayout = concerns_layout(id, before) != concerns_layout(id, after) ||
                        svg_references(id, before) != svg_references(id, after);
  restart_at_least(relayout ? Restart::Layout : row.restart);
  return true;
}

void StyleDiff::restart_at_least(Restart stage) { restart_ = std::max(restart_, stage); }

bool StyleDiff::contains(PropertyId id) const { return std::ranges::count(longhands_, id) > 0; }

bool StyleDiff::changes_font() const {
  return contains(PropertyId::font_size) || contains(PropertyId::font_family) ||
         contains(PropertyId::line_height);
}

}  // namespace askew::css
