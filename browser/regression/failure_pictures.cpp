#include "browser/regression/failure_pictures.h"

#include <unistd.h>

#include "base/files.h"
#include "browser/output/png_file.h"
#include "browser/shot/output_names.h"

namespace askew::browser {
namespace {

constexpr std::size_t kMostCrops = 4;
constexpr Size kLargestTop{800, 320};

}  // namespace

std::vector<Pictures> crops_of_changes(const PicturePair& pair, const ChangeMap& changes) {
  std::vector<Pictures> crops;
  for (const Rect& area : changes.crops(kMostCrops)) {
    const dom::Bitmap expected = cropped(pair.expected, area);
    const dom::Bitmap actual = cropped(pair.actual, area);
    crops.push_back({encode_png(expected), encode_png(actual),
                     encode_png(difference_picture({expected, actual, pair.color_tolerance})),
                     static_cast<int>(area.x), static_cast<int>(area.y)});
  }
  return crops;
}

Pictures crop_of_top(const dom::Bitmap& actual) {
  const Rect all{0, 0, static_cast<double>(actual.width), static_cast<double>(actual.height)};
  return {.actual = encode_png(cropped(actual, all.intersected(Rect::at({}, kLargestTop))))};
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
