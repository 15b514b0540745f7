#include "browser/regression/failure_pictures.h"

#include <unistd.h>

#include <functional>
#include <span>

#include "base/files.h"
#include "browser/output/png_file.h"
#include "browser/regression/change_map.h"
#include "browser/shot/output_names.h"

namespace askew::browser {
namespace {

constexpr std::size_t kMostCrops = 4;
// Three of the first fit side by side on a wide screen. The others are for photographs.
constexpr Size kCropSizes[]{{640, 320}, {320, 160}, {160, 96}};
constexpr std::size_t kSmallCropBytes = 80 << 10;  // Those of 500 failures fit in one file.

Pictures crop_pair(const PicturePair& pair, const Rect& area) {
  const dom::Bitmap expected = cropped(pair.expected, area);
  const dom::Bitmap actual = cropped(pair.actual, area);
  return {encode_png(expected), encode_png(actual),
          encode_png(difference_picture({expected, actual, pair.color_tolerance})),
          static_cast<int>(area.x), static_cast<int>(area.y)};
}

void add_small_crop(CaseResult& result, const std::function<Pictures(Size)>& crop_within) {
  if (result.crops.empty() || result.crops.front().size() <= kSmallCropBytes) return;
  for (const Size size : std::span(kCropSizes).subspan(1)) {
    result.small_crop = crop_within(size);
    if (result.small_crop.size() <= kSmallCropBytes) break;
  }
}

}  // namespace

void crop_changes(const PicturePair& pair, CaseResult& result) {
  const ChangeMap changes(pair);
  result.crops.clear();
  for (const Rect& area : changes.crops(kMostCrops, kCropSizes[0])) {
    result.crops.push_back(crop_pair(pair, area));
  }
  add_small_crop(result,
                 [&](Size size) { return crop_pair(pair, changes.crops(1, size).front()); });
}

void crop_top(const dom::Bitmap& actual, CaseResult& result) {
  const Rect all{0, 0, static_cast<double>(actual.width), static_cast<double>(actual.height)};
  const auto crop_within = [&](Size size) {
    return Pictures{.actual = encode_png(cropped(actual, all.intersected(Rect::at({}, size))))};
  };
  result.crops = {crop_within(kCropSizes[0])};
  add_small_crop(result, crop_within);
}

std::string artifact_path(const std::string& folder, const std::string& case_name,
                          std::string_view role) {
  return folder + "/" + case_name + "." + std::string(role) + ".png";
}

void replace_artifacts(const std::string& folder, const std::string& case_name,
                       const Pictures& pictures) {
  const auto replace = [&](std::string_view role, const std::string& png) {
    const std::string path = artifact_path(folder, case_name, role);
    if (png.empty()) {
      unlink(path.c_str());
      return;
    }
    make_folders_for(path);
    write_file(path, png);
  };
  replace("expected", pictures.expected);
  replace("actual", pictures.actual);
  replace("diff", pictures.difference);
}

}  // namespace askew::browser
