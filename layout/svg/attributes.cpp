#include "layout/svg/attributes.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "base/text.h"
#include "css/values/math_expression.h"
#include "css/values/parse.h"
#include "dom/document.h"
#include "layout/replaced/image_properties.h"

namespace askew::layout::svg {
namespace {

css::ValueContext context_of(const css::StyledNode& node, const css::Environment& environment) {
  const css::StyledNode* root = &node;
  while (root->parent) root = root->parent;
  return {.environment = environment,
          .own = &node.style(),
          .parent = &node.style(),
          .root = &root->style(),
          .syntax = css::ValueSyntax::SvgAttribute};
}

// Empty unless the whole attribute is such values, with spaces or commas between them.
template <typename Value>
std::vector<Value> value_list(const css::StyledNode& node, std::string_view name,
                              std::optional<Value> (*parse)(css::TokenStream&,
                                                            const css::ValueContext&),
                              const css::Environment& environment = {}) {
  const std::optional<std::string_view> text = node.attribute(name);
  if (!text) return {};
  const std::vector<css::Token> tokens = css::tokenize(*text, name);
  const css::ValueContext context = context_of(node, environment);
  std::vector<Value> values;
  for (css::TokenStream in(tokens); !in.at_end(); in.take_comma()) {
    std::optional<Value> value = parse(in, context);
    if (!value) return {};
    values.push_back(std::move(*value));
  }
  return values;
}

template <typename Value>
std::optional<Value> only_value(const std::vector<Value>& values) {
  if (values.size() != 1) return std::nullopt;
  return values.front();
}

std::optional<double> alignment_of(std::string_view word) {
  if (word == "Min") return 0;
  if (word == "Mid") return 0.5;
  if (word == "Max") return 1;
  return std::nullopt;
}

}  // namespace

bool is_element(const css::StyledNode& node, std::string_view tag) {
  return node.element && node.pseudo == css::Pseudo::None && node.element->is_svg(tag);
}

std::vector<double> number_list(const css::StyledNode& node, std::string_view name) {
  std::string_view text = trim(node.attribute(name).value_or(""));
  std::vector<double> numbers;
  while (const std::optional<double> number = take_number(text)) {
    numbers.push_back(css::to_finite(*number));
    text = trim(text);
    if (text.starts_with(',')) text = trim(text.substr(1));
  }
  if (!text.empty()) numbers.clear();
  return numbers;
}

std::optional<double> number_attribute(const css::StyledNode& node, std::string_view name) {
  return only_value(value_list(node, name, css::parse_factor));
}

std::vector<css::Length> length_list(const LayoutInput& input, const css::StyledNode& node,
                                     std::string_view name) {
  return value_list(node, name, css::parse_length,
                    {.viewport = input.viewport, .fonts = &input.fonts});
}

std::optional<css::Length> length_attribute(const LayoutInput& input, const css::StyledNode& node,
                                            std::string_view name) {
  return only_value(length_list(input, node, name));
}

std::optional<double> angle_attribute(const css::StyledNode& node, std::string_view name) {
  return only_value(value_list(node, name, css::parse_angle));
}

std::optional<std::string_view> href_of(const css::StyledNode& node) {
  std::optional<std::string_view> href = node.attribute("href");
  if (!href) href = node.attribute("xlink:href");
  return href ? trim(*href) : href;
}

Size concrete_size(const dom::NaturalSize& natural) {
  if (!natural.ratio) {
    return {natural.width.value_or(kDefaultObjectSize.width),
            natural.height.value_or(kDefaultObjectSize.height)};
  }
  const double height =
      natural.height.value_or(natural.width.value_or(kDefaultObjectSize.width) / *natural.ratio);
  return {natural.width.value_or(height * *natural.ratio), height};
}

double normalized_diagonal(Size viewport) {
  return std::hypot(viewport.width, viewport.height) / std::numbers::sqrt2;
}

std::optional<Rect> view_box_of(const css::StyledNode& node) {
  const std::vector<double> numbers = number_list(node, "viewBox");
  if (numbers.size() != 4 || numbers[2] < 0 || numbers[3] < 0) return std::nullopt;
  return Rect{numbers[0], numbers[1], numbers[2], numbers[3]};
}

AspectRule aspect_rule_of(const css::StyledNode& node) {
  std::vector<std::string_view> words =
      split_at_spaces(node.attribute("preserveAspectRatio").value_or(""));
  if (!words.empty() && words.front() == "defer") words.erase(words.begin());
  if (words.empty() || words.size() > 2) return {};
  const std::string_view fit = words.size() == 2 ? words[1] : "meet";
  if (fit != "meet" && fit != "slice") return {};
  const std::string_view align = words[0];
  if (align == "none") return {.stretch = true};
  if (align.size() != 8 || align[0] != 'x' || align[4] != 'Y') return {};
  const std::optional<double> x = alignment_of(align.substr(1, 3));
  const std::optional<double> y = alignment_of(align.substr(5, 3));
  if (!x || !y) return {};
  return {.alignment = {*x, *y}, .slice = fit == "slice"};
}

Matrix fit_view_box(const css::StyledNode& node, const Rect& view_box, const Rect& viewport) {
  return aspect_rule_of(node).fit(view_box, viewport);
}

// The reader's language is taken to be English, so that pictures do not depend on the locale.
bool passes_conditions(const css::StyledNode& node) {
  const std::optional<std::string_view> extensions = node.attribute("requiredExtensions");
  if (extensions && trim(*extensions) != "http://www.w3.org/1999/xhtml") return false;
  const std::optional<std::string_view> languages = node.attribute("systemLanguage");
  if (!languages) return true;
  const std::vector<std::string_view> tags = split(*languages, ',');
  return std::any_of(tags.begin(), tags.end(), [](std::string_view tag) {
    return equals_ignoring_case(tag.substr(0, tag.find('-')), "en");
  });
}

}  // namespace askew::layout::svg
