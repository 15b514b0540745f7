#include "css/values/image_parse.h"

#include "css/values/grammar.h"
#include "dom/resources.h"

namespace askew::css {
namespace {

Image load(dom::Url url, const ValueContext& context) {
  Image image{std::move(url)};
  // A fragment names an SVG <mask>, which is no file.
  const bool is_file = !image.is_none() && image.url.kind != dom::Url::Kind::Fragment;
  if (is_file && context.resources) {
    image.loaded =
        context.resources->image(image.url, context.where ? *context.where : SourceLocation{});
  }
  return image;
}

}  // namespace

std::optional<Image> parse_image(TokenStream& in, const ValueContext& context) {
  if (in.take_ident("none")) return Image{};
  if (std::optional<dom::Url> url = parse_url(in, context)) return load(std::move(*url), context);
  std::optional<Gradient> gradient = parse_gradient(in, context);
  if (!gradient) return std::nullopt;
  return Image{.gradient = std::make_shared<const Gradient>(std::move(*gradient))};
}

bool Image::operator==(const Image& other) const {
  if (gradient && other.gradient) return *gradient == *other.gradient;
  return gradient == other.gradient && url == other.url && loaded == other.loaded;
}

}  // namespace askew::css
