#pragma once

#include <array>
#include <unordered_map>

#include "layout/text/shaping_style.h"
#include "layout/text/unicode.h"

struct hb_buffer_t;

namespace askew::layout {

// Lengths are in ems of the face in `slot`, with y down.
struct ShapedGlyph {
  std::uint16_t id = 0;
  bool ends_letter : 1 = false;    // Whether letter-spacing follows it.
  bool is_space : 1 = false;       // Whether word-spacing and justification do.
  bool is_east_asian : 1 = false;  // Whether justification does, though it is no space.
  // For an upright glyph whose font has no vertical metrics: it advances by the font's ascent and
  // descent, and stands on that ascent. They are rounded, so cannot be given in ems.
  bool advances_by_line : 1 = false;
  std::uint32_t cluster = 0;  // Where in the word its characters start, in bytes.
  std::uint32_t cluster_end = 0;
  std::uint32_t slot = 0;
  double advance = 0;
  Point offset;
  const Rect* ink = nullptr;  // Never null. The Shaper keeps one for each glyph of each slot.
};

using ShapedWord = std::vector<ShapedGlyph>;  // From left to right.

// Turns words into glyphs with HarfBuzz, choosing a face for each character. It remembers every
// word, at no particular size.
class Shaper {
 public:
  struct Slot {
    const StyledFace* styled = nullptr;
    Synthesis synthesis;
    bool is_small = false;  // For faked small capitals.

    Face& face() const { return *styled->face; }
    bool operator==(const Slot&) const = default;
  };

  Shaper(FontMatcher& matcher, ShapingStyle style);
  ~Shaper();

  // Slot 0 is the first available font, whose metrics make the line.
  const Slot& slot(std::size_t index) const { return slots_[index]; }
  const ShapedWord& shape(std::string_view word, css::Direction direction, Joining joining = {});
  // How much further apart two characters are as neighbours than each one's own advance, in ems.
  // It makes words that were shaped apart fit together as if they had been shaped in one.
  double kerning(char32_t left, char32_t right);

 private:
  struct Run;
  struct TextHash {
    using is_transparent = void;
    std::size_t operator()(std::string_view text) const {
      return std::hash<std::string_view>{}(text);
    }
  };
  using Words = std::unordered_map<std::string, ShapedWord, TextHash, std::equal_to<>>;

  const StyledFace& styled(const FaceMatch& match, Face& face);
  const StyledFace& choose_face(std::string_view grapheme);
  Slot choose_slot(std::string_view grapheme);
  std::uint32_t index_of(const Slot& slot);
  std::uint32_t slot_for(std::string_view grapheme);
  const Rect& ink_in_slot(std::uint32_t slot, std::uint32_t glyph);
  std::vector<Run> split_into_runs(std::string_view word);
  void fill_buffer(std::string_view word, const Run& run, Joining joining);
  void shape_run(std::string_view word, const Run& run, css::Direction direction, Joining joining,
                 ShapedWord& glyphs);
  void combine_upright(ShapedWord& glyphs);
  ShapedWord shape_anew(std::string_view word, css::Direction direction, Joining joining = {});

  FontMatcher& matcher_;
  ShapingStyle style_;
  std::vector<FaceMatch> matches_;
  std::map<std::pair<const Face*, const WebFace*>, StyledFace> styled_faces_;
  std::vector<Slot> slots_;
  std::unique_ptr<hb_buffer_t, void (*)(hb_buffer_t*)> buffer_;
  std::array<Words, 8> words_;  // For each direction and way of joining.
  std::unordered_map<std::uint64_t, double> kerning_;
  std::unordered_map<std::uint64_t, Rect> ink_;  // By slot and glyph.
  const ShapedWord* space_ = nullptr;            // Half of all words.
  std::array<std::optional<std::uint32_t>, 128> ascii_slots_;
};

}  // namespace askew::layout
