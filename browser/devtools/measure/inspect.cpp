#include "browser/devtools/measure/inspect.h"

#include <algorithm>

#include "base/text.h"
#include "browser/devtools/measure/measurements.h"
#include "browser/output/geometry_json.h"
#include "browser/output/wording.h"
#include "browser/page/page.h"

namespace askew::browser {
namespace {

using browser::json_of;  // The overloads below would hide those for geometry.

// An SVGMatrix has only the six 2D entries, so a 3D function has none.
Json json_of(const SvgTransform& item) {
  const Matrix& m = item.matrix;
  const Json matrix = Json::object({{"a", m.at(0, 0)},
                                    {"b", m.at(1, 0)},
                                    {"c", m.at(0, 1)},
                                    {"d", m.at(1, 1)},
                                    {"e", m.at(0, 3)},
                                    {"f", m.at(1, 3)}});
  return Json::object({{"type", constant_name(item.type)},
                       {"text", item.text},
                       {"angle", item.angle},
                       {"matrix", m.is_2d() ? matrix : Json()}});
}

Json json_of(const TimelineReport& timeline) {
  const auto label = [](const css::StyledNode* node) {
    return node ? Json(node->element->label()) : Json();
  };
  const auto if_active = [&](double number) { return timeline.is_active ? Json(number) : Json(); };
  return Json::object(
      {{"animation", timeline.animation},
       {"active", timeline.is_active},
       {"scroller",
        timeline.has_scroller && !timeline.scroller ? Json("viewport") : label(timeline.scroller)},
       {"subject", label(timeline.subject)},
       {"axis", timeline.is_horizontal ? "x" : "y"},
       {"offset", if_active(timeline.offset)},
       {"range_start", if_active(timeline.range.start)},
       {"range_end", if_active(timeline.range.end)},
       {"progress", if_active(timeline.progress())}});
}

template <typename Item>
Json json_of(const std::vector<Item>& items) {
  Json array = Json::array();
  for (const Item& item : items) array.push(json_of(item));
  return array;
}

void add_motion(const MotionReport& motion, Json& json) {
  if (const css::OffsetPosition* offset = motion.offset.get()) {
    json.add("motion_path", Json::object({{"length", offset->length},
                                          {"distance", offset->distance},
                                          {"point", json_of(offset->point)},
                                          {"angle", offset->degrees}}));
  }
  if (const auto& moved = motion.supplemental) {
    json.add("animate_motion",
             Json::object({{"point", json_of(moved->offset)}, {"angle", moved->degrees}}));
  }
  if (!motion.timelines.empty()) json.add("scroll_timelines", json_of(motion.timelines));
}

Json json_of(const Measurements& measured) {
  Json style = Json::object();
  for (const ResolvedValue& resolved : measured.style) style.add(resolved.property, resolved.value);
  const std::optional<BoxGeometry>& box = measured.geometry;
  Json json = Json::object({{"tag", measured.element->tag},
                            {"id", measured.element->id},
                            {"line", measured.element->line},
                            {"rect", json_of(measured.bounding_rect)},
                            {"client_rects", json_of(measured.client_rects)},
                            {"style", style},
                            {"matrix", box ? json_of(box->own) : Json()},
                            {"accumulated_matrix", box ? json_of(box->accumulated) : Json()},
                            {"viewport_matrix", box ? json_of(box->to_viewport) : Json()},
                            {"quad", box ? json_of(box->quad) : Json()}});
  if (const std::optional<SvgAnimatedTransformList>& list = measured.svg_transform) {
    json.add("svg_transform", Json::object({{"attribute", list->attribute},
                                            {"baseVal", json_of(list->base_val)},
                                            {"animVal", json_of(list->anim_val)}}));
  }
  add_motion(measured.motion, json);
  return json;
}

std::string to_text(const Rect& rect) {
  return two_decimals(rect.width) + " x " + two_decimals(rect.height) + " at " +
         two_decimals(rect.x) + ", " + two_decimals(rect.y);
}

std::string to_text(Point point) {
  return "(" + two_decimals(point.x) + ", " + two_decimals(point.y) + ")";
}

std::string to_text(const SvgTransform& item) {
  return item.text + "  " + std::string(constant_name(item.type)) + "  " +
         css::serialize(item.matrix);
}

std::string row(std::string_view label, std::string_view value) {
  constexpr std::size_t kLabelWidth = 21;
  return "  " + std::string(label) + std::string(kLabelWidth - label.size(), ' ') +
         std::string(value) + "\n";
}

// An item to a line, with the label on the first.
template <typename Item>
std::string rows(std::string_view label, const std::vector<Item>& items) {
  std::string text;
  for (const Item& item : items) text += row(text.empty() ? label : "", to_text(item));
  return items.empty() ? row(label, "none") : text;
}

std::string to_text(const BoxGeometry& box) {
  std::string corners;
  for (const Point corner : box.quad) corners += (corners.empty() ? "" : " ") + to_text(corner);
  return row("quad", corners.empty() ? "none" : corners) + row("matrix", css::serialize(box.own)) +
         row("accumulated matrix", css::serialize(box.accumulated)) +
         row("viewport matrix", css::serialize(box.to_viewport));
}

std::string to_text(const Measurements& measured, const dom::Document& document) {
  std::string text = printable(measured.element->label() + "  " +
                               document.location_of(*measured.element).to_string()) +
                     "\n";
  text += row("rect", measured.geometry ? to_text(measured.bounding_rect) : "none: it has no box");
  if (measured.client_rects.size() > 1) text += rows("client rects", measured.client_rects);
  if (measured.geometry) text += to_text(*measured.geometry);
  for (const ResolvedValue& resolved : measured.style) {
    text += row(resolved.property, resolved.value);
  }
  if (const std::optional<SvgAnimatedTransformList>& list = measured.svg_transform) {
    text += rows("baseVal", list->base_val) + rows("animVal", list->anim_val);
  }
  for (const MotionLine& line : describe_motion(measured.motion)) {
    text += row(line.label, printable(line.text));
  }
  return text;
}

}  // namespace

std::string inspect(Page& page, std::string_view selector, InspectFormat format) {
  page.select_first(selector);  // Throws if nothing matches.
  const std::vector<Measurements> results = measure_elements(page, page.select(selector));
  if (format == InspectFormat::Json) {
    Json elements = Json::array();
    for (const Measurements& measured : results) elements.push(json_of(measured));
    return Json::object().add("elements", std::move(elements)).dump();
  }
  std::string text;
  for (const Measurements& measured : results) {
    text += (text.empty() ? "" : "\n") + to_text(measured, page.document());
  }
  return text;
}

}  // namespace askew::browser
