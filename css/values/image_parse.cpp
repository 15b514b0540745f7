#include "css/values/image_parse.h"

#include <algorithm>
#include <cmath>

#include "base/text.h"
#include "base/word_list.h"
#include "css/style.h"
#include "css/values/effect_parse.h"
#include "css/values/grammar.h"
#include "css/values/math_parse.h"
#include "dom/resources.h"

namespace askew::css {
namespace {

// https://mimesniff.spec.whatwg.org/#image-mime-type, as far as askew decodes them.
constexpr WordList kImageTypes{
    "image/png image/apng image/jpeg image/jpg image/gif image/webp image/avif image/svg+xml"};

// Only the image that is chosen is read, so the others are parsed without this step.
Image loaded(Image image, const ValueContext& context) {
  // A fragment names an SVG <mask>, which is no file.
  const bool is_file =
      image.url.kind != dom::Url::Kind::None && image.url.kind != dom::Url::Kind::Fragment;
  if (!is_file || !context.resources) return image;
  image.resolution /= context.zoom;
  image.loaded =
      context.resources->image(image.url, context.where ? *context.where : SourceLocation{});
  if (context.own && context.own->image_orientation == ImageOrientation::None) {
    image.loaded = context.resources->as_stored(image.loaded);
  }
  return image;
}

std::optional<Image> parse_url_or_gradient(TokenStream& in, const ValueContext& context) {
  if (std::optional<dom::Url> url = parse_url(in, context)) return Image{std::move(*url)};
  std::optional<Gradient> gradient = parse_gradient(in, context);
  if (!gradient) gradient = parse_legacy_gradient(in, context);
  if (!gradient) return std::nullopt;
  return Image{.gradient = std::make_shared<const Gradient>(std::move(*gradient))};
}

std::optional<std::string> parse_image_type(TokenStream& in, const ValueContext& context) {
  return parse_function(in, context, "type", parse_string);
}

// An option that cannot be used has a resolution of 0.
std::optional<Image> parse_image_option(TokenStream& in, const ValueContext& context) {
  std::optional<Image> image;
  if (in.peek().type == Token::Type::String) {
    const Token address{.type = Token::Type::Url, .text = in.next().text};
    TokenStream alone(Tokens(&address, 1));
    image = parse_url_or_gradient(alone, context);
  } else {
    image = parse_url_or_gradient(in, context);
  }
  if (!image) return std::nullopt;
  std::optional<std::string> type = parse_image_type(in, context);
  image->resolution = parse_resolution(in, context).value_or(1);
  take_once(type, in, context, parse_image_type);
  if (type && !kImageTypes.contains(ascii_lower(*type))) image->resolution = 0;
  return image;
}

// Like Chromium, it takes the coarsest image that is fine enough, or else the finest.
// https://drafts.csswg.org/css-images-4/#image-set-notation
std::optional<Image> parse_image_set_arguments(TokenStream& in, const ValueContext& context) {
  std::optional<std::vector<Image>> options = parse_comma_list<parse_image_option>(in, context);
  if (!options) return std::nullopt;
  std::erase_if(*options, [](const Image& option) { return option.resolution <= 0; });
  if (options->empty()) return Image{};
  const double wanted = context.environment.device_scale;
  return *std::ranges::min_element(*options, {}, [&](const Image& option) {
    return std::pair(option.resolution < wanted, std::abs(option.resolution - wanted));
  });
}

std::optional<Image> parse_unloaded_image(TokenStream& in, const ValueContext& context);

// https://drafts.csswg.org/css-color-5/#light-dark
std::optional<Image> parse_light_dark_images(TokenStream& in, const ValueContext& context) {
  const auto images = parse_comma_list<parse_unloaded_image>(in, context);
  if (!images || images->size() != 2) return std::nullopt;
  const bool is_dark = context.own && context.own->used_color_scheme() == ColorScheme::Dark;
  return is_dark ? images->back() : images->front();
}

std::optional<Image> parse_unloaded_image(TokenStream& in, const ValueContext& context) {
  if (in.take_ident("none")) return Image{};
  for (const std::string_view name : {"image-set", "-webkit-image-set"}) {
    if (auto chosen = parse_function(in, context, name, parse_image_set_arguments)) return chosen;
  }
  if (auto chosen = parse_function(in, context, "light-dark", parse_light_dark_images)) {
    return chosen;
  }
  // https://drafts.csswg.org/css-images-4/#color-images
  if (const std::optional<ColorValue> color = parse_function(in, context, "image", parse_color)) {
    return Image{.gradient =
                     std::make_shared<const Gradient>(Gradient{.stops = {{color}, {color}}})};
  }
  return parse_url_or_gradient(in, context);
}

}  // namespace

std::optional<double> parse_resolution(TokenStream& in, const ValueContext& context) {
  const std::optional<Quantity> quantity = parse_quantity(in.peek(), context);
  if (!quantity || quantity->dimension != Dimension::Resolution || in.peek().number < 0) {
    return std::nullopt;
  }
  in.next();
  return std::max(quantity->amount, 0.0);
}

std::optional<Image> parse_image(TokenStream& in, const ValueContext& context) {
  std::optional<Image> image = parse_unloaded_image(in, context);
  if (!image) return std::nullopt;
  return loaded(std::move(*image), context);
}

// https://drafts.csswg.org/css-images-5/#the-object-view-box
std::optional<ClipPath> parse_object_view_box(TokenStream& in, const ValueContext& context) {
  if (in.take_ident("none")) return ClipPath{};
  const Token& shape = in.peek();
  if (!shape.is_function("inset") && !shape.is_function("rect") && !shape.is_function("xywh")) {
    return std::nullopt;
  }
  TokenStream alone(Tokens(&shape, 1));
  std::optional<ClipPath> box = parse_clip_path(alone, context);
  if (box) in.next();
  return box;
}

bool Image::operator==(const Image& other) const {
  if (gradient && other.gradient) return *gradient == *other.gradient;
  return gradient == other.gradient && url == other.url && loaded == other.loaded &&
         resolution == other.resolution;
}

}  // namespace askew::css
