#include "layout/litehtml/host.h"

#include "layout/litehtml/hosted_element.h"
#include "layout/sizing.h"

namespace askew::layout {

int to_units(double pixels) {
  return static_cast<int>(std::clamp<double>(snap(pixels) * kStepsPerPixel, -kMaxUnits, kMaxUnits));
}

double to_pixels(int units) { return units / kStepsPerPixel; }

// litehtml asks its container for fonts, images and drawing. Placing boxes needs none of them.
class Host::Container final : public litehtml::document_container {
 public:
  using Handle = litehtml::uint_ptr;
  using Element = litehtml::element::ptr;
  using Document = litehtml::document::ptr;
  using Position = litehtml::position;

  Handle create_font(const char*, int, int, litehtml::font_style, unsigned int,
                     litehtml::font_metrics*) override {
    return 0;
  }
  void delete_font(Handle) override {}
  int text_width(const char*, Handle) override { return 0; }
  void draw_text(Handle, const char*, Handle, litehtml::web_color, const Position&) override {}
  int pt_to_px(int points) const override { return points; }
  int get_default_font_size() const override { return 0; }
  const char* get_default_font_name() const override { return ""; }
  void draw_list_marker(Handle, const litehtml::list_marker&) override {}
  void load_image(const char*, const char*, bool) override {}
  void get_image_size(const char*, const char*, litehtml::size&) override {}
  void draw_background(Handle, const litehtml::background_paint&) override {}
  void draw_borders(Handle, const litehtml::borders&, const Position&, bool) override {}
  void set_caption(const char*) override {}
  void set_base_url(const char*) override {}
  void link(const Document&, const Element&) override {}
  void on_anchor_click(const char*, const Element&) override {}
  void set_cursor(const char*) override {}
  void transform_text(std::string&, litehtml::text_transform) override {}
  void import_css(std::string&, const std::string&, std::string&) override {}
  void set_clip(const Position&, const litehtml::border_radiuses&, bool, bool) override {}
  void del_clip() override {}
  void get_client_rect(Position&) const override {}
  Element create_element(const char*, const litehtml::string_map&, const Document&) override {
    return nullptr;
  }
  void get_media_features(litehtml::media_features&) const override {}
  void get_language(std::string&, std::string&) const override {}
};

Host::Host()
    : container_(std::make_unique<Container>()),
      document_(std::make_shared<litehtml::document>(container_.get(), nullptr)) {}

Host::~Host() = default;

litehtml::document_container& Host::container() const { return *container_; }

HostedElement::HostedElement(const std::shared_ptr<litehtml::document>& document,
                             litehtml::style_display display)
    : html_tag(document) {
  m_display = display;
  litehtml::css_length automatic;
  automatic.predef(0);
  m_css_width = m_css_height = m_css_max_width = m_css_max_height = automatic;
}

}  // namespace askew::layout
