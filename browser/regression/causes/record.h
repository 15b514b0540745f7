#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/warnings.h"
#include "css/values/value_context.h"
#include "geometry/rect.h"

// What a baseline keeps of its page besides the pixels, so that a later difference can be traced.
//
// It keeps the declarations that won the cascade, not computed values. So a value that is only
// inherited, or that only follows from another as `2em` does, is never taken for a change.
namespace askew::browser {

struct RecordedDeclaration {
  enum class Source : std::uint8_t { DefaultSheet, Rule, Attribute };

  std::string
      name;  // For one in a keyframe of the element's animations, such as "@spin 50% rotate".
  std::string value;
  std::string substituted;  // The value with each var() replaced. Empty if it has none.
  css::ValueSyntax syntax = css::ValueSyntax::Css;
  Source source = Source::Rule;
  SourceLocation where;  // Only for a rule.

  bool is_in_keyframe() const { return name.starts_with('@'); }
  const std::string& final_value() const { return substituted.empty() ? value : substituted; }
};

using RecordedStyle = std::vector<std::uint32_t>;  // Indices of declarations, the strongest last.

// A bounding box, after transforms. It is measured from its parent's, so a box that is only carried
// along stays equal. The root's is measured from the picture's corner.
struct RecordedBox {
  static constexpr double kUnitsPerPixel = 16;

  std::int32_t x = 0;
  std::int32_t y = 0;
  std::int32_t width = 0;
  std::int32_t height = 0;

  bool operator==(const RecordedBox&) const = default;
};

struct RecordedAttribute {
  std::string name;
  std::string value;
};

// An element or a pseudo-element. What is inside a hidden one is left out.
struct RecordedElement {
  std::uint32_t depth = 0;
  std::string tag;    // Such as "h1" or "h1::before".
  std::string label;  // Such as "h1.title".
  std::uint32_t style = 0;
  bool is_hidden = false;
  RecordedBox box;
  std::string text;  // Of its own text nodes. Empty if it is long or lies outside the picture.
  std::uint32_t omitted_text_checksum = 0;
  std::vector<RecordedAttribute> attributes;  // Those that can change the picture, and `class`.

  std::uint32_t text_checksum() const;
};

// A style sheet, image or font that the page read.
struct RecordedFile {
  std::string name;
  std::uint32_t checksum = 0;
};

// Files are named from the tested folder, so a record does not depend on where that is.
struct PageRecord {
  std::vector<RecordedDeclaration> declarations;
  std::vector<RecordedStyle> styles;
  std::vector<RecordedElement> elements;  // In tree order. There is at least the root.
  std::vector<RecordedFile> files;
};

std::uint32_t checksum_of(std::string_view bytes);

// The type of its PNG chunk: ancillary, private, and not to be copied if the pixels are edited.
inline constexpr std::string_view kRecordChunk = "asKW";

std::string encode_record(PageRecord record);
// Nothing if it is damaged, past its limit, or of another version. Its indices are all in range.
std::optional<PageRecord> decode_record(std::string_view chunk);

}  // namespace askew::browser
