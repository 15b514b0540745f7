#include "layout/replaced/embedded_content.h"

#include "base/text.h"
#include "css/cascade/image_source.h"
#include "dom/html/attributes.h"
#include "dom/html/forms.h"
#include "dom/resources.h"
#include "layout/replaced/image_properties.h"
#include "layout/replaced/missing_image.h"
#include "layout/svg/svg_layout.h"
#include "layout/tree/box_parts.h"

namespace askew::layout {
namespace {

constexpr dom::NaturalSize kNoSize{0, 0};
constexpr dom::NaturalSize kAudioControls{300, 54};

void make_replaced(Box& box, const dom::NaturalSize& natural, Fragment::Content content = {}) {
  make_atomic(box);
  box.kind = Box::Kind::Replaced;
  box.edit_rare().natural = natural;
  box.edit_rare().content = std::move(content);
}

class Embedder {
 public:
  Embedder(const LayoutInput& input, Box& box)
      : input_(input), box_(box), element_(*box.node->element) {}

  void fill_image();
  void fill_frame();
  bool fill_object(std::string_view attribute);
  void fill_canvas();
  void fill_media();

 private:
  dom::Url url(std::string_view reference) const {
    return input_.resources.resolve(reference, input_.document.base);
  }
  SourceLocation where() const { return input_.document.location_of(element_); }
  std::string_view attribute(std::string_view name) const {
    return trim(element_.attribute(name).value_or(""));
  }
  std::shared_ptr<const dom::Image> image_at(std::string_view reference) const {
    return reference.empty() ? nullptr : input_.resources.image(url(reference), where());
  }

  const LayoutInput& input_;
  Box& box_;
  const dom::Element& element_;
};

void Embedder::fill_image() {
  const css::ImageSource source = css::select_image_source(element_, *input_.environment);
  const std::shared_ptr<const dom::Image> image = image_at(source.url);
  if (!image) return fill_missing_image(input_.document, !source.url.empty(), box_);
  make_replaced(box_, image->natural.scaled(1 / source.density),
                ImageContent{.image = image, .density = source.density});
}

void Embedder::fill_frame() {
  std::shared_ptr<const dom::Image> page;
  if (const auto html = element_.attribute("srcdoc")) {
    page = input_.resources.inline_frame(*html, input_.document);
  } else if (!attribute("src").empty() && attribute("src") != "about:blank") {
    page = input_.resources.frame(url(attribute("src")), where());
  }
  make_replaced(box_, {},
                page ? Fragment::Content(ImageContent{.image = page, .is_frame = true})
                     : Fragment::Content{});
}

bool Embedder::fill_object(std::string_view source_attribute) {
  const std::string_view source = attribute(source_attribute);
  const auto content = source.empty() ? nullptr : input_.resources.frame(url(source), where());
  if (content) {
    make_replaced(box_, content->natural,
                  ImageContent{.image = content, .is_frame = content->document != nullptr});
    return true;
  }
  if (element_.first_child_element() || !trim(element_.text_content()).empty()) return false;
  make_replaced(box_, source.empty() && element_.is_html("embed") ? kNoSize : dom::NaturalSize{});
  return true;
}

void Embedder::fill_canvas() {
  const auto side = [&](std::string_view name, double fallback) {
    const int value = integer_attribute(element_, name).value_or(-1);
    return value < 0 ? fallback : value;
  };
  make_replaced(box_, natural_size_of({side("width", kDefaultObjectSize.width),
                                       side("height", kDefaultObjectSize.height)}));
}

void Embedder::fill_media() {
  input_.resources.warnings().add(where(),
                                  "audio and video are not supported: only a poster is shown",
                                  WarningKind::Unsupported);
  if (element_.is_html("audio")) return make_replaced(box_, kAudioControls);
  const std::shared_ptr<const dom::Image> poster = image_at(attribute("poster"));
  if (!poster) return make_replaced(box_, {});
  make_replaced(box_, poster->natural, ImageContent{poster});
}

}  // namespace

bool is_embedded_content(const dom::Element& element) {
  return element.is_svg("svg") ||
         is_html_among(element, {"img iframe object embed canvas video audio"});
}

bool fill_embedded_content(const LayoutInput& input, Box& box) {
  const dom::Element& element = *box.node->element;
  const std::vector<css::ContentItem>& content = box.style->content.items;
  Embedder embedder(input, box);
  if (content.size() == 1 && content.front().image.loaded) {
    // https://drafts.csswg.org/css-content-3/#replaced
    const std::shared_ptr<const dom::Image> image = content.front().image.loaded;
    const double density = content.front().image.resolution * box.style->effective_zoom;
    make_replaced(box, image->natural.scaled(1 / density),
                  ImageContent{.image = image, .density = density});
  } else if (element.is_svg("svg")) {
    make_replaced(box, svg_natural_size(input, *box.node));
    box.kind = Box::Kind::Svg;
  } else if (element.is_html("img") || input_type(element) == dom::InputType::Image) {
    embedder.fill_image();
  } else if (element.is_html("iframe")) {
    embedder.fill_frame();
  } else if (element.is_html("canvas")) {
    embedder.fill_canvas();
  } else if (element.is_html("video") || element.is_html("audio")) {
    embedder.fill_media();
  } else if (element.is_html("embed")) {
    return embedder.fill_object("src");
  } else {
    return element.is_html("object") && embedder.fill_object("data");
  }
  return true;
}

}  // namespace askew::layout
