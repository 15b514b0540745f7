#include "css/animation/smil/smil_values.h"

#include <algorithm>
#include <cmath>

#include "base/text.h"
#include "css/animation/number_list.h"
#include "css/animation/timing.h"
#include "dom/document.h"

namespace askew::css {
namespace {

using Form = SmilValues::Form;
using Mode = SmilValues::Mode;

// The items between semicolons. One may follow the last.
std::vector<std::string_view> items_of(const dom::Element& element, std::string_view name) {
  std::vector<std::string_view> items = split(element.attribute(name).value_or(""), ';');
  if (!items.empty() && items.back().empty()) items.pop_back();
  return items;
}

// Nothing unless there are `count` of them, each from 0 to 1.
std::optional<std::vector<double>> read_fractions(std::string_view text, std::size_t count) {
  std::vector<double> fractions;
  for (const NumberItem& item : read_number_list(text)) {
    if (!item.text.empty() || item.number < 0 || item.number > 1) return std::nullopt;
    fractions.push_back(item.number);
  }
  return fractions.size() == count ? std::optional(fractions) : std::nullopt;
}

void read_texts(const dom::Element& element, SmilValues& values) {
  if (element.tag == "set") {
    if (const auto to = element.attribute("to")) values.texts.emplace_back(trim(*to));
    return;
  }
  if (element.has_attribute("values")) {
    for (const std::string_view item : items_of(element, "values")) values.texts.emplace_back(item);
    return;
  }
  const std::string_view from = trim(element.attribute("from").value_or(""));
  const std::string_view to = trim(element.attribute("to").value_or(""));
  const std::string_view by = trim(element.attribute("by").value_or(""));
  if (to.empty() && by.empty()) return;
  if (!from.empty()) values.texts.emplace_back(from);
  values.texts.emplace_back(to.empty() ? by : to);
  if (to.empty()) values.form = from.empty() ? Form::By : Form::FromBy;
  if (from.empty() && !to.empty()) values.form = Form::To;
}

Mode read_mode(const dom::Element& element) {
  const std::optional<std::string_view> mode = element.attribute("calcMode");
  if (mode == "discrete") return Mode::Discrete;
  if (mode == "paced" || (!mode && element.tag == "animateMotion")) return Mode::Paced;
  // As in Chromium, `from` and `to` follow a spline only if they are given key times.
  const bool has_keys = element.has_attribute("values") || element.has_attribute("keyTimes");
  return mode == "spline" && has_keys ? Mode::Spline : Mode::Linear;
}

bool read_key_times(const dom::Element& element, SmilValues& values) {
  for (const std::string_view item : items_of(element, "keyTimes")) {
    const std::optional<std::vector<double>> time = read_fractions(item, 1);
    if (!time) return false;
    values.key_times.push_back(time->front());
  }
  const std::vector<double>& times = values.key_times;
  return times.empty() ||
         (times.size() == values.count() && times.front() == 0 && std::ranges::is_sorted(times) &&
          (times.back() == 1 || values.mode == Mode::Discrete));
}

bool read_key_splines(const dom::Element& element, SmilValues& values) {
  for (const std::string_view item : items_of(element, "keySplines")) {
    const std::optional<std::vector<double>> p = read_fractions(item, 4);
    if (!p) return false;
    values.key_splines.push_back({{(*p)[0], (*p)[1]}, {(*p)[2], (*p)[3]}});
  }
  return values.key_splines.size() + 1 == values.count();
}

// Between their numbers, as points; but a rotation's centre does not count.
std::optional<double> distance(std::string_view from, std::string_view to, std::string_view type) {
  const auto numbers = [&](std::string_view text) {
    NumberList list = read_number_list(text);
    if (type == "scale" && list.size() == 1) list.push_back(list.front());
    if (!type.empty()) list.resize(type == "rotate" ? 1 : 2);
    return list;
  };
  const std::optional<NumberList> difference =
      blend_number_lists(numbers(from), numbers(to), Blend::sum(-1));
  if (!difference) return std::nullopt;
  double length = 0;
  for (const NumberItem& item : *difference) length = std::hypot(length, item.number);
  return length;
}

// Times for a steady speed. Values with no distance between them, such as transform lists, get
// none.
std::vector<double> paced_times(const std::vector<std::string>& texts, std::string_view type) {
  std::vector<double> times{0};
  for (std::size_t i = 1; i < texts.size(); ++i) {
    const std::optional<double> step = distance(texts[i - 1], texts[i], type);
    if (!step) return {};
    times.push_back(times.back() + *step);
  }
  const double total = times.back();
  if (!std::isnormal(total)) return {};
  for (double& time : times) time /= total;
  return times;
}

bool is_transform_type(std::string_view type) {
  return type == "translate" || type == "scale" || type == "rotate" || type == "skewX" ||
         type == "skewY";
}

// The last of `times` that has been reached. With no times, there are equal `intervals`.
std::size_t last_reached(const std::vector<double>& times, std::size_t intervals, double progress) {
  progress += kTimeTolerance;
  if (times.empty()) return static_cast<std::size_t>(progress * static_cast<double>(intervals));
  return static_cast<std::size_t>(std::ranges::upper_bound(times, progress) - times.begin()) - 1;
}

void read_addition(const dom::Element& element, SmilValues& values) {
  if (element.tag == "set" || values.form == Form::To) return;
  values.additive = values.form == Form::By || element.attribute("additive") == "sum";
  values.accumulates = element.attribute("accumulate") == "sum";
}

}  // namespace

std::size_t SmilValues::step_at(double progress) const {
  return std::min(last_reached(key_times, count(), progress), count() - 1);
}

SmilValues::Position SmilValues::position_at(double progress) const {
  if (mode == Mode::Discrete || count() == 1) return {step_at(progress), 0};
  const std::size_t intervals = count() - 1;
  const std::size_t index = std::min(last_reached(key_times, intervals, progress), intervals - 1);
  const auto time = [&](std::size_t i) {
    return key_times.empty() ? static_cast<double>(i) / static_cast<double>(intervals)
                             : key_times[i];
  };
  const double length = time(index + 1) - time(index);
  const double share = length > 0 ? std::clamp((progress - time(index)) / length, 0.0, 1.0) : 1;
  return {index, mode == Mode::Spline ? ease(key_splines[index], share) : share};
}

std::optional<SmilValues> read_untimed_smil_values(const dom::Element& element) {
  SmilValues values{.mode = read_mode(element)};
  read_texts(element, values);
  if (values.texts.empty()) return std::nullopt;
  read_addition(element, values);
  return values;
}

// As in Chromium, key points outrank a paced mode, and without them linear is paced too.
std::optional<SmilValues> read_smil_key_points(const dom::Element& element) {
  SmilValues values{.mode = read_mode(element)};
  read_addition(element, values);
  const bool has_key_points = element.has_attribute("keyPoints");
  if (!has_key_points && values.mode != Mode::Spline) {
    values.mode = Mode::Linear;
    values.texts = {"0", "1"};
    return values;
  }
  if (values.mode == Mode::Paced) values.mode = Mode::Linear;
  for (const std::string_view item : items_of(element, has_key_points ? "keyPoints" : "keyTimes")) {
    values.texts.emplace_back(item);
  }
  if (values.texts.empty() || !read_key_times(element, values)) return std::nullopt;
  if (values.mode == Mode::Spline && !read_key_splines(element, values)) return std::nullopt;
  return values;
}

std::optional<SmilValues> read_smil_values(const dom::Element& element) {
  std::optional<SmilValues> untimed = read_untimed_smil_values(element);
  if (!untimed || element.tag == "set") return untimed;
  SmilValues values = std::move(*untimed);

  const bool is_transform = element.tag == "animateTransform";
  const std::string type(is_transform ? element.attribute("type").value_or("translate") : "");
  if (is_transform && !is_transform_type(type)) return std::nullopt;
  if (values.mode == Mode::Paced) {
    if (values.form == Form::Values) values.key_times = paced_times(values.texts, type);
  } else if (!read_key_times(element, values)) {
    return std::nullopt;
  }
  if (values.mode == Mode::Spline && !read_key_splines(element, values)) return std::nullopt;
  if (is_transform) {
    for (std::string& text : values.texts) text = type + "(" + text + ")";
  }
  return values;
}

}  // namespace askew::css
