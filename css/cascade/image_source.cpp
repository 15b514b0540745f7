#include "css/cascade/image_source.h"

#include <algorithm>

#include "base/text.h"
#include "base/word_list.h"
#include "css/cascade/conditions.h"
#include "css/values/parse.h"
#include "dom/html/attributes.h"
#include "dom/html/srcset.h"

namespace askew::css {
namespace {

constexpr WordList kImageTypes{
    "image/png image/x-png image/apng image/jpeg image/jpg image/pjpeg image/gif image/webp "
    "image/avif image/svg+xml"};

// A density of zero would make an endless image.
constexpr double kLeastDensity = 1e-4;

// How wide the page says that the image will be.
// https://html.spec.whatwg.org/multipage/images.html#parsing-a-sizes-attribute
double source_size(const dom::Element& owner, const dom::Element& image,
                   const Environment& environment) {
  const std::vector<Token> tokens =
      tokenize(owner.attribute("sizes").value_or(""), "a sizes attribute");
  for (const Tokens entry : split_at_commas(tokens)) {
    if (entry.empty()) continue;
    // The image is chosen before layout, so its `width` stands in for the width that it gets.
    const std::optional<double> width = number_attribute(image, "width");
    if (entry.size() == 1 && entry[0].is_ident("auto") && width > 0) return *width;
    TokenStream last(entry.last(1));
    const auto size = parse_non_negative_pixels(last, {.environment = environment});
    if (size && media_matches(trimmed(entry.first(entry.size() - 1)), environment)) return *size;
  }
  return environment.viewport.width;
}

// Chromium takes the least density that is enough for the screen, or else the greatest.
ImageSource choose_by_density(const std::vector<dom::ImageCandidate>& candidates, double size,
                              double device_scale) {
  std::optional<ImageSource> best;
  for (const dom::ImageCandidate& candidate : candidates) {
    const double density = candidate.width ? *candidate.width / std::max(size, kLeastDensity)
                                           : candidate.density.value_or(1);
    const bool is_better = !best || (best->density < device_scale
                                         ? density > best->density
                                         : density >= device_scale && density < best->density);
    if (is_better) best = {candidate.url, std::max(density, kLeastDensity)};
  }
  return best.value_or(ImageSource{});
}

bool is_usable_source(const dom::Element& source, const Environment& environment) {
  const std::string type = keyword_attribute(source, "type");
  const std::string_view essence = trim(std::string_view{type}.substr(0, type.find(';')));
  const std::vector<Token> media =
      tokenize(source.attribute("media").value_or(""), "the media attribute of a <source>");
  return (essence.empty() || kImageTypes.contains(essence)) &&
         media_matches(trimmed(media), environment);
}

}  // namespace

ImageSource select_image_source(const dom::Element& image, const Environment& environment) {
  const std::string_view src = trim(image.attribute("src").value_or(""));
  if (!image.is_html("img")) return {src};
  const auto choose = [&](const dom::Element& owner, const auto& candidates) {
    return choose_by_density(candidates, source_size(owner, image, environment),
                             environment.device_scale);
  };

  const bool is_in_picture = image.parent && image.parent->is_html("picture");
  for (const dom::Element* source = is_in_picture ? image.parent->first_child_element() : &image;
       source != &image; source = source->next_sibling) {
    if (!source->is_html("source") || !is_usable_source(*source, environment)) continue;
    const auto candidates = dom::parse_srcset(source->attribute("srcset").value_or(""));
    if (candidates.empty()) continue;
    ImageSource chosen = choose(*source, candidates);
    chosen.source = source;
    return chosen;
  }

  auto candidates = dom::parse_srcset(image.attribute("srcset").value_or(""));
  if (candidates.empty()) return {src};
  const bool has_widths =
      std::ranges::any_of(candidates, [](const auto& c) { return c.width.has_value(); });
  if (!src.empty() && !has_widths) candidates.push_back({src});
  return choose(image, candidates);
}

}  // namespace askew::css
