#include "css/values/image_parse.h"

#include "css/values/effect_parse.h"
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
  return gradient == other.gradient && url == other.url && loaded == other.loaded;
}

}  // namespace askew::css
