#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

// askew's public API: load a page, bring it into a state, then draw it or measure it.
//
// A failure, such as a missing file or a selector that matches nothing, throws a
// std::runtime_error with a one-line message. Lengths are CSS pixels unless stated otherwise.
namespace askew::api {

std::string version();  // Such as "0.1.0".

enum class ColorScheme { Light, Dark };
enum class MediaType { Screen, Print };

struct Options {
  int width = 800;  // Of the viewport.
  int height = 600;
  double scale = 1;          // Device pixels per CSS pixel.
  bool transparent = false;  // Whether to leave out the white behind the page.
  // Where URLs that start with "/" lead, and the only tree that the page may read.
  std::optional<std::string> root;
  std::vector<std::string> style_files;   // Style sheets to add after the page's own.
  std::vector<std::string> font_folders;  // With any, no other installed font is used.
  // Folders in which https://host/path is read from host/path, as `wget -x` leaves it.
  // NOLINTNEXTLINE(readability-redundant-member-init): older callers leave it out, unwarned.
  std::vector<std::string> mirrors{};
  ColorScheme color_scheme = ColorScheme::Light;  // The one that the user prefers.
  MediaType media = MediaType::Screen;
  bool reduced_motion = false;
};

// sRGB, not premultiplied.
struct Color {
  std::uint8_t red = 0;
  std::uint8_t green = 0;
  std::uint8_t blue = 0;
  std::uint8_t alpha = 255;
};
bool operator==(Color a, Color b);
bool operator!=(Color a, Color b);

// In device pixels.
struct Image {
  int width = 0;
  int height = 0;
  std::vector<Color> pixels;  // Row by row, from the top left.

  Color at(int x, int y) const;  // Throws outside the image.
};

struct Point {
  double x = 0;
  double y = 0;
};

struct Rect {
  double x = 0;
  double y = 0;
  double width = 0;
  double height = 0;
};

using Matrix = std::array<double, 16>;  // In the order of matrix3d().

// Where a box ends up. The matrices take its own coordinates, which start at its border box.
struct Placement {
  Matrix own{};          // Its transform, with the origin applied.
  Matrix accumulated{};  // To the plane into which it is flattened.
  Matrix to_viewport{};
  std::vector<Point> quad;  // Its corners in the viewport, cut where it passes the eye.
};

struct Element {
  std::string tag;
  std::string id;
  Rect rect;                       // getBoundingClientRect()
  std::vector<Rect> client_rects;  // getClientRects()
  // The transform properties, as getComputedStyle() spells them.
  std::map<std::string, std::string> style;
  std::optional<Placement> placement;  // Of its first box, if it has one.
};

struct SvgTransform {
  // Numbered as the SVG DOM's SVG_TRANSFORM_* constants are.
  enum class Type { Unknown, Matrix, Translate, Scale, Rotate, SkewX, SkewY };

  Type type = Type::Unknown;  // For a function that SVG 1.1 lacks, and for percentages.
  Matrix matrix{};
  double angle = 0;  // In degrees, for Rotate, SkewX and SkewY.
};

// An SVG element's transform, gradientTransform or patternTransform.
struct SvgTransformList {
  std::vector<SvgTransform> base_val;  // The attribute alone.
  std::vector<SvgTransform> anim_val;  // With style sheets and animations applied.
};

// One document with its own clock, which starts at zero and moves only when told to. Use a page
// from one thread at a time. A selector picks its first match, except where it says otherwise.
class Page {
 public:
  // An HTML, XHTML or SVG file.
  static Page load(const std::string& path, const Options& options = {});
  // Its relative URLs start from Options::root if that is set, or else from the current folder.
  static Page from_html(std::string_view html, const Options& options = {});

  Page(Page&& other) noexcept;
  Page& operator=(Page&& other) noexcept;
  ~Page();

  // These happen at the current time, and start transitions.
  void hover(std::string_view selector);
  void end_hover();
  // Focuses, toggles a checkbox, radio or <details>, or follows a link within the page.
  void click(std::string_view selector);
  void focus(std::string_view selector);  // As the keyboard does, so :focus-visible matches.
  void blur();
  void open(std::string_view selector);  // A popover, a <details>, or a <dialog> as a modal one.
  void set_color_scheme(ColorScheme scheme);
  void set_media(MediaType type);
  void set_reduced_motion(bool is_reduced);

  // These stand in for what a script would do. They act on every match, at the current time.
  void add_class(std::string_view selector, std::string_view name);
  void remove_class(std::string_view selector, std::string_view name);
  void set_attribute(std::string_view selector, std::string_view name, std::string_view value);
  void remove_attribute(std::string_view selector, std::string_view name);

  void scroll_to(double x, double y);  // The viewport, as far as it can go.
  void scroll_into_view(std::string_view selector);

  void set_time(double seconds);  // Since load.
  // Ends transitions and finite animations, and puts endless ones at their start.
  void settle();

  Image render();
  void write_png(const std::string& path);  // Replaces the file whole, or not at all.

  Element inspect(std::string_view selector);
  std::vector<Element> inspect_all(std::string_view selector);  // May be empty.

  SvgTransformList svg_transform(std::string_view selector);
  // Sets the base value from attribute syntax, such as "rotate(45 10 10)".
  void set_svg_transform(std::string_view selector, std::string_view list);

  // What has been skipped or not found so far, each as "file:line: message".
  std::vector<std::string> warnings() const;

 private:
  struct State;
  explicit Page(std::unique_ptr<State> state);
  std::unique_ptr<State> state_;
};

}  // namespace askew::api
