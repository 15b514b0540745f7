#include "browser/regression/causes/clues.h"

#include <algorithm>
#include <map>
#include <tuple>

#include "base/text.h"
#include "browser/page/page.h"
#include "browser/shot/screenshot.h"
#include "css/use_copies.h"
#include "transforms/hit_test.h"

namespace askew::browser {
namespace {

constexpr std::size_t kSampledPixels = 1000;
constexpr std::size_t kMostElements = 8;

bool is_backdrop(const dom::Element& element) { return !element.parent || element.is_html("body"); }

// Hit testing misses what takes no pointer events, so bounding boxes are the second resort.
class ElementFinder {
 public:
  explicit ElementFinder(const transforms::Scene& scene) : scene_(scene) {
    for (const transforms::Placement& placement : scene.placements) {
      const css::StyledNode* const node = placement.fragment->node;
      if (node && node->element && !css::use_holding(*node)) {
        boxes_.push_back({node->element, placement.client_rect()});
      }
    }
    std::ranges::stable_sort(boxes_, {},
                             [](const Box& box) { return box.rect.width * box.rect.height; });
  }

  const dom::Element* element_at(Point point) const {
    if (const auto hit = transforms::hit_test(scene_, point)) {
      const css::StyledNode& node = *hit->fragment->node;
      const dom::Element* const element = node.is_text() ? node.parent->element : node.element;
      if (!is_backdrop(*element)) return element;
    }
    const auto smallest =
        std::ranges::find_if(boxes_, [&](const Box& box) { return box.rect.contains(point); });
    return smallest == boxes_.end() ? nullptr : smallest->element;
  }

 private:
  struct Box {
    const dom::Element* element;
    Rect rect;
  };

  const transforms::Scene& scene_;
  std::vector<Box> boxes_;  // The smallest first.
};

std::string faces_only_in(std::string_view faces, std::string_view others) {
  const auto known = split(others, '\n');
  std::string list;
  for (const std::string_view face : split(faces, '\n')) {
    if (face.empty() || std::ranges::count(known, face)) continue;
    list.append(list.empty() ? "" : ", ").append(face);
  }
  return list.empty() ? "none" : list;
}

}  // namespace

std::vector<std::string> elements_under_changes(Page& page, const Rect& area,
                                                const PicturePair& pair) {
  const ElementFinder finder(page.scene());
  const dom::Document& document = page.document();
  std::map<std::size_t, int> samples_by_index;
  for (const Point pixel : sample_differences(pair, kSampledPixels)) {
    const dom::Element* const element =
        finder.element_at(area.origin() + pixel * (1 / page.options().device_scale));
    ++samples_by_index[element ? element->index : document.root().index];
  }

  // The page's backdrop comes last: it mostly shows where something else used to be.
  std::vector<std::tuple<bool, int, std::size_t>> ranking;
  for (const auto& [index, samples] : samples_by_index) {
    ranking.emplace_back(is_backdrop(*document.elements[index]), -samples, index);
  }
  std::ranges::sort(ranking);
  ranking.resize(std::min(ranking.size(), kMostElements));

  std::vector<std::string> names;
  for (const auto& rank : ranking) {
    const dom::Element& element = *document.elements[std::get<2>(rank)];
    names.push_back(element.label() + " (line " + std::to_string(element.line) + ")");
  }
  return names;
}

std::optional<Cause> change_of_fonts(std::string_view expected_png, std::string_view actual_png) {
  const auto old_fonts = png_text(expected_png, kFontsKeyword);
  const auto new_fonts = png_text(actual_png, kFontsKeyword);
  if (!old_fonts || !new_fonts || old_fonts == new_fonts) return std::nullopt;
  return Cause{.kind = Cause::Kind::Font,
               .before = faces_only_in(*old_fonts, *new_fonts),
               .after = faces_only_in(*new_fonts, *old_fonts),
               .identity = "fonts"};
}

std::vector<std::string> changes_of_provenance(std::string_view expected_png,
                                               std::string_view actual_png) {
  std::vector<std::string> notes;
  if (const std::optional<Cause> fonts = change_of_fonts(expected_png, actual_png)) {
    notes.push_back("the fonts changed: no longer used: " + fonts->before +
                    "; newly used: " + fonts->after);
  }
  const auto old_program = png_text(expected_png, kSoftwareKeyword);
  const auto new_program = png_text(actual_png, kSoftwareKeyword);
  if (old_program && new_program && old_program != new_program) {
    notes.push_back("the program changed from " + *old_program + " to " + *new_program);
  }
  return notes;
}

}  // namespace askew::browser
