#pragma once

#include <optional>
#include <string>
#include <vector>

#include "css/values/keywords.h"
#include "css/values/length.h"
#include "css/values/paint_values.h"

// The computed values that are particular to boxes, text, grids and generated content.
namespace askew::css {

struct AspectRatio {
  NumberOrAuto ratio;           // Width over height.
  bool prefers_natural = true;  // Whether `auto` was written.
  bool operator==(const AspectRatio&) const = default;
};

struct Containment {
  bool size = false;
  bool inline_size = false;
  bool layout = false;
  bool paint = false;
  bool style = false;
  bool operator==(const Containment&) const = default;
};

// How far a box with `overflow: clip` lets its content spill.
struct ClipMargin {
  VisualBox box = VisualBox::PaddingBox;
  double outset = 0;
  bool operator==(const ClipMargin&) const = default;
};

struct SnapType {
  SnapAxis axis = SnapAxis::None;
  bool is_mandatory = false;
  bool operator==(const SnapType&) const = default;
};

struct SnapAlignment {
  SnapEdge block_axis = SnapEdge::None;
  SnapEdge inline_axis = SnapEdge::None;
  bool operator==(const SnapAlignment&) const = default;
};

struct Alignment {
  Align value = Align::Normal;
  bool safe = false;
  bool operator==(const Alignment&) const = default;
};

struct FontFamily {
  std::string name;
  bool generic = false;  // A keyword such as serif, in lower case.
  bool operator==(const FontFamily&) const = default;
};

struct FontSize {
  double px = 16;
  // Sizes that derive from a keyword shrink by 13/16 when the family is just `monospace`.
  bool from_keyword = true;
  bool operator==(const FontSize&) const = default;
};

struct LineHeight {
  enum class Kind : std::uint8_t { Normal, Factor, Pixels };

  Kind kind = Kind::Normal;
  double amount = 0;
  // Nothing for `normal`, which depends on the font.
  std::optional<double> in_pixels(double font_size) const {
    if (kind == Kind::Normal) return std::nullopt;
    return kind == Kind::Factor ? amount * font_size : amount;
  }
  bool operator==(const LineHeight&) const = default;
};

struct VerticalAlign {
  InlineAlign keyword = InlineAlign::Baseline;
  Length shift;  // Upwards from the baseline; a percentage is of the line height.
  bool operator==(const VerticalAlign&) const = default;
};

struct DecorationLines {
  bool underline = false;
  bool overline = false;
  bool line_through = false;
  bool operator==(const DecorationLines&) const = default;
};

struct CounterStyle;

struct CounterStyleReference {
  std::string name = "decimal";                   // Or "none"; for symbols(), its text.
  std::shared_ptr<const CounterStyle> anonymous;  // From symbols().
  bool operator==(const CounterStyleReference& other) const { return name == other.name; }
};

struct ListStyleType {
  CounterStyleReference style;
  bool is_text = false;  // Whether the style's name is really a string, to show as it is.
  bool operator==(const ListStyleType&) const = default;
};

struct ContentItem {
  enum class Kind : std::uint8_t {
    Text,
    Attribute,
    Image,
    Counter,
    Counters,
    OpenQuote,
    CloseQuote,
    NoOpenQuote,
    NoCloseQuote
  };

  Kind kind = Kind::Text;
  std::string text;  // The text, or the name of the attribute or counter.
  std::string separator;
  CounterStyleReference style;
  Image image;
  bool operator==(const ContentItem&) const = default;
};

struct Content {
  bool none = false;
  std::vector<ContentItem> items;  // Empty for `normal` and `none`.
  bool operator==(const Content&) const = default;
};

struct CounterChange {
  std::string name;
  int value = 0;
  bool operator==(const CounterChange&) const = default;
};

using Quotes = std::optional<std::vector<std::string>>;  // Open and close in turn, or `auto`.

struct TrackBreadth {
  enum class Kind : std::uint8_t { Auto, Length, Fraction, MinContent, MaxContent, FitContent };

  Kind kind = Kind::Auto;
  Length length;  // For Length and FitContent.
  double fraction = 0;
  bool operator==(const TrackBreadth&) const = default;
};

// Every track size as its minmax(): 1fr is minmax(auto, 1fr).
struct TrackSize {
  TrackBreadth min;
  TrackBreadth max;
  bool operator==(const TrackSize&) const = default;
};

struct TrackRun {
  std::vector<TrackSize> tracks;
  std::vector<std::vector<std::string>> line_names;  // Empty, or one more than there are tracks.
  bool operator==(const TrackRun&) const = default;
};

// Counted repeat()s are expanded. `repeated` is the automatic one, which `after` follows.
struct TrackList {
  TrackRun before;
  TrackRun repeated;
  TrackRun after;
  bool auto_fit = false;
  bool is_subgrid = false;  // Then the runs have no tracks, and a list of names for each line.
  bool operator==(const TrackList&) const = default;
};

// Lines count from 0, and the ends are past the area.
struct GridArea {
  std::string name;
  int row_start = 0;
  int row_end = 0;
  int column_start = 0;
  int column_end = 0;
  bool operator==(const GridArea&) const = default;
};

struct GridAreas {
  int rows = 0;
  int columns = 0;
  std::vector<GridArea> areas;
  bool operator==(const GridAreas&) const = default;
};

struct GridLine {
  bool span = false;
  int number = 0;  // 0 when none was written.
  std::string name;

  bool is_auto() const { return !span && number == 0 && name.empty(); }
  bool operator==(const GridLine&) const = default;
};

struct GridFlow {
  bool column = false;
  bool dense = false;
  bool operator==(const GridFlow&) const = default;
};

}  // namespace askew::css
