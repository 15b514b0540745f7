// Applies `direction` and `unicode-bidi` by spelling them as control characters round the text.
// https://drafts.csswg.org/css-writing-modes-4/#bidi-control

#include <algorithm>

#include "base/text.h"
#include "layout/inline/paragraph.h"
#include "layout/sizing.h"

namespace askew::layout {
namespace {

constexpr char32_t kLeftToRightEmbedding = 0x202A;
constexpr char32_t kRightToLeftEmbedding = 0x202B;
constexpr char32_t kPopFormatting = 0x202C;
constexpr char32_t kLeftToRightOverride = 0x202D;
constexpr char32_t kRightToLeftOverride = 0x202E;
constexpr char32_t kLeftToRightIsolate = 0x2066;
constexpr char32_t kRightToLeftIsolate = 0x2067;
constexpr char32_t kFirstStrongIsolate = 0x2068;
constexpr char32_t kPopIsolate = 0x2069;

struct Controls {
  std::u32string start;
  std::u32string end;
};

Controls controls_for(const Item& item) {
  const bool rtl = is_rtl(item.style());
  const char32_t override = rtl ? kRightToLeftOverride : kLeftToRightOverride;
  const css::UnicodeBidi mode = item.style().unicode_bidi;
  if (item.kind == Item::Kind::Container && mode != css::UnicodeBidi::BidiOverride &&
      mode != css::UnicodeBidi::IsolateOverride) {
    return {};
  }
  switch (mode) {
    case css::UnicodeBidi::Normal: break;
    case css::UnicodeBidi::Embed:
      return {{rtl ? kRightToLeftEmbedding : kLeftToRightEmbedding}, {kPopFormatting}};
    case css::UnicodeBidi::Isolate:
      return {{rtl ? kRightToLeftIsolate : kLeftToRightIsolate}, {kPopIsolate}};
    case css::UnicodeBidi::BidiOverride: return {{override}, {kPopFormatting}};
    case css::UnicodeBidi::IsolateOverride:
      return {{kFirstStrongIsolate, override}, {kPopFormatting, kPopIsolate}};
    case css::UnicodeBidi::Plaintext: return {{kFirstStrongIsolate}, {kPopIsolate}};
  }
  return {};
}

bool is_all_left_to_right(const Paragraph& paragraph) {
  const auto is_rtl_box = [](const Item& item) {
    return (item.kind == Item::Kind::Container || item.kind == Item::Kind::Open) &&
           is_rtl(item.style());
  };
  return std::none_of(paragraph.items.begin(), paragraph.items.end(), is_rtl_box) &&
         !may_need_reordering(paragraph.text);
}

// Gathers the characters up to each forced break, which ends a bidi paragraph, and resolves them.
class LevelFinder {
 public:
  explicit LevelFinder(const Paragraph& paragraph) : paragraph_(paragraph) {
    levels_.own.resize(paragraph.text.size());
    levels_.paragraph.resize(paragraph.text.size());
    levels_.isolates.resize(paragraph.items.size());
  }

  TextLevels find() && {
    for (const Item& item : paragraph_.items) {
      if (item.kind == Item::Kind::Container || item.kind == Item::Kind::Open) {
        const Controls& controls = open_.emplace_back(controls_for(item));
        if (controls.end.ends_with(kPopIsolate)) {
          isolate_bounds_.emplace_back(&item, characters_.size());
        }
        characters_ += controls.start;
      } else if (item.kind == Item::Kind::Close) {
        characters_ += open_.back().end;
        if (open_.back().end.ends_with(kPopIsolate)) {
          isolate_bounds_.emplace_back(&item, characters_.size() - 1);
        }
        open_.pop_back();
      }
      add_text(item);
      if (item.kind == Item::Kind::Break) resolve();
    }
    resolve();
    return std::move(levels_);
  }

 private:
  struct Source {
    std::size_t character;
    std::size_t begin;
    std::size_t end;
  };

  void add_text(const Item& item) {
    for (std::size_t position = item.begin; position < item.end;) {
      const std::size_t begin = position;
      characters_ += next_code_point(paragraph_.text, position);
      sources_.push_back({characters_.size() - 1, begin, position});
    }
  }

  void resolve() {
    const css::Style& style = paragraph_.style();
    const bool follows_text = style.unicode_bidi == css::UnicodeBidi::Plaintext;
    const BidiParagraph resolved =
        resolve_bidi(characters_, follows_text ? std::nullopt : std::optional(style.direction));
    for (const Source& source : sources_) {
      for (std::size_t byte = source.begin; byte < source.end; ++byte) {
        levels_.own[byte] = resolved.levels[source.character];
        levels_.paragraph[byte] = resolved.base;
      }
    }
    for (const auto& [item, character] : isolate_bounds_) {
      levels_.isolates[item - paragraph_.items.data()] = resolved.levels[character];
    }
    isolate_bounds_.clear();
    sources_.clear();
    characters_.clear();
    for (const Controls& controls : open_) characters_ += controls.start;
  }

  const Paragraph& paragraph_;
  TextLevels levels_;
  std::vector<Controls> open_;
  std::u32string characters_;
  std::vector<Source> sources_;
  // Each with the place of its control character.
  std::vector<std::pair<const Item*, std::size_t>> isolate_bounds_;
};

}  // namespace

TextLevels find_bidi_levels(const Paragraph& paragraph) {
  const bool is_upright = glyph_orientation(paragraph.style()) == GlyphOrientation::Upright;
  if (is_upright || is_all_left_to_right(paragraph)) return {};
  return LevelFinder(paragraph).find();
}

}  // namespace askew::layout
