#include "layout/text/font_catalog.h"

#include <fontconfig/fontconfig.h>
#include <unistd.h>

#include <algorithm>
#include <cstdlib>
#include <filesystem>
#include <tuple>

#include "base/error.h"
#include "base/handle.h"
#include "base/installation.h"
#include "base/text.h"

namespace askew::layout {
namespace {

constexpr std::string_view kSystemFolders[] = {"/usr/share/fonts", "/usr/local/share/fonts"};
constexpr int kMaxFolderDepth = 8;  // Ends a cycle of links.
// The whole configuration: where the scans of folders are kept.
constexpr const char* kConfiguration =
    "<fontconfig><cachedir>/var/cache/fontconfig</cachedir>"
    "<cachedir prefix='xdg'>fontconfig</cachedir></fontconfig>";

const FcChar8* to_fontconfig(const char* text) { return reinterpret_cast<const FcChar8*>(text); }

// https://specifications.freedesktop.org/basedir-spec/latest/
std::vector<std::string> user_folders() {
  const auto variable = [](const char* name) {
    const char* value = std::getenv(name);
    return std::string(value ? value : "");
  };
  const std::string home = variable("HOME");
  const std::string data = variable("XDG_DATA_HOME");
  return {(data.empty() ? home + "/.local/share" : data) + "/fonts", home + "/.fonts"};
}

// Whether one of the cache folders takes new files. It is made if need be.
bool can_write_cache(FcConfig* config) {
  const Handle<FcStrList, FcStrListDone> folders(FcConfigGetCacheDirs(config));
  while (const auto* folder = reinterpret_cast<const char*>(FcStrListNext(folders.get()))) {
    std::error_code ignored;
    std::filesystem::create_directories(folder, ignored);
    if (access(folder, W_OK) == 0) return true;
  }
  return false;
}

void add_file_faces(const std::filesystem::path& file, FcFontSet* set) {
  constexpr unsigned kEveryFace = -1U;
  FcFreeTypeQueryAll(to_fontconfig(file.c_str()), kEveryFace, nullptr, nullptr, set);
}

std::string_view string_of(const FcPattern* pattern, const char* property, int position = 0) {
  FcChar8* value = nullptr;
  if (FcPatternGetString(pattern, property, position, &value) != FcResultMatch) return {};
  return reinterpret_cast<const char*>(value);
}

int integer_of(const FcPattern* pattern, const char* property, int fallback) {
  FcPatternGetInteger(pattern, property, 0, &fallback);
  return fallback;
}

bool flag_of(const FcPattern* pattern, const char* property) {
  FcBool value = FcFalse;
  FcPatternGetBool(pattern, property, 0, &value);
  return value == FcTrue;
}

bool has_name(const FcPattern* pattern, const char* property, std::string_view name) {
  for (int position = 0;; ++position) {
    const std::string_view candidate = string_of(pattern, property, position);
    if (candidate.empty()) return false;
    if (equals_ignoring_case(candidate, name)) return true;
  }
}

// HarfBuzz shapes only OpenType fonts. A variable font counts as its named instances.
bool is_usable(const FcPattern* pattern) {
  const std::string_view format = string_of(pattern, FC_FONTFORMAT);
  return (format == "TrueType" || format == "CFF") && !flag_of(pattern, FC_VARIABLE);
}

FontCatalog::Entry entry_for(const FcPattern* pattern) {
  const double weight = FcWeightToOpenType(integer_of(pattern, FC_WEIGHT, FC_WEIGHT_REGULAR));
  const double stretch = integer_of(pattern, FC_WIDTH, FC_WIDTH_NORMAL);
  const bool italic = integer_of(pattern, FC_SLANT, FC_SLANT_ROMAN) != FC_SLANT_ROMAN;
  const double slope = italic ? css::kItalicSlope : 0;
  return {.path = string_of(pattern, FC_FILE),
          .index = integer_of(pattern, FC_INDEX, 0),
          .traits = {{weight, weight}, {stretch, stretch}, {slope, slope}},
          .has_color = flag_of(pattern, FC_COLOR),
          .pattern = pattern};
}

}  // namespace

// Owns the patterns that entries point to.
struct FontCatalog::Storage {
  std::vector<Handle<FcCache, FcDirCacheUnload>> caches;
  std::vector<Handle<FcFontSet, FcFontSetDestroy>> sets;

  void read_folder(const char* folder, FcConfig* config, int depth) {
    std::error_code ignored;
    if (depth > kMaxFolderDepth || !std::filesystem::is_directory(folder, ignored)) return;
    FcCache* cache = FcDirCacheLoad(to_fontconfig(folder), config, nullptr);
    // Fontconfig complains on standard error if it scans a folder and cannot keep the result.
    if (!cache && can_write_cache(config)) {
      cache = FcDirCacheRead(to_fontconfig(folder), FcFalse, config);
    }
    if (!cache) return read_uncached(folder, config, depth);
    caches.emplace_back(cache);
    sets.emplace_back(FcCacheCopySet(cache));
    for (int i = 0; i < FcCacheNumSubdir(cache); ++i) {
      read_folder(reinterpret_cast<const char*>(FcCacheSubdir(cache, i)), config, depth + 1);
    }
  }

  // Finds what Fontconfig would: it follows links, and passes over what is hidden or unreadable.
  void read_uncached(const char* folder, FcConfig* config, int depth) {
    std::error_code error;
    std::filesystem::directory_iterator file(folder, error);
    FcFontSet* set = sets.emplace_back(FcFontSetCreate()).get();
    for (; !error && file != end(file); file.increment(error)) {
      if (file->path().filename().string().starts_with('.')) continue;
      std::error_code ignored;
      if (file->is_regular_file(ignored)) {
        add_file_faces(file->path(), set);
      } else {
        read_folder(file->path().c_str(), config, depth + 1);
      }
    }
  }

  void read_installed(UserFonts user_fonts) {
    const Handle<FcConfig, FcConfigDestroy> config(FcConfigCreate());
    FcConfigParseAndLoadFromMemory(config.get(), to_fontconfig(kConfiguration), FcFalse);
    // The portable archive has fonts of its own, so that its pictures are the same everywhere.
    const std::optional<std::string> bundled = find_installed("fonts");
    if (bundled) read_folder(bundled->c_str(), config.get(), 0);
    if (bundled && user_fonts == UserFonts::Ignored) return;
    for (const std::string_view folder : kSystemFolders) {
      read_folder(folder.data(), config.get(), 0);
    }
    if (user_fonts == UserFonts::Ignored) return;
    for (const std::string& folder : user_folders()) {
      read_folder(folder.c_str(), config.get(), 0);
    }
  }

  // Without a cache, which would not notice a file that is replaced in place.
  void scan(const std::string& folder) {
    std::error_code error;
    std::filesystem::recursive_directory_iterator file(folder, error);
    FcFontSet* set = sets.emplace_back(FcFontSetCreate()).get();
    for (; !error && file != end(file); file.increment(error)) {
      std::error_code ignored;
      if (file->is_regular_file(ignored)) add_file_faces(file->path(), set);
    }
    if (error) throw Error(folder + ": cannot read the font folder: " + error.message());
  }
};

FontCatalog::FontCatalog(const std::vector<std::string>& folders, UserFonts user_fonts)
    : storage_(std::make_unique<Storage>()) {
  if (folders.empty()) storage_->read_installed(user_fonts);
  for (const std::string& folder : folders) storage_->scan(folder);

  for (const auto& set : storage_->sets) {
    for (int i = 0; set && i < set->nfont; ++i) {
      if (is_usable(set->fonts[i])) entries_.push_back(entry_for(set->fonts[i]));
    }
  }
  const auto key = [](const Entry& entry) {
    const int newest_first = -integer_of(entry.pattern, FC_FONTVERSION, 0);
    return std::tuple(string_of(entry.pattern, FC_FULLNAME), newest_first, entry.path, entry.index);
  };
  std::sort(entries_.begin(), entries_.end(),
            [&](const Entry& a, const Entry& b) { return key(a) < key(b); });
}

FontCatalog::~FontCatalog() = default;

std::vector<const FontCatalog::Entry*> FontCatalog::family(std::string_view name) const {
  std::vector<const Entry*> members;
  for (const Entry& entry : entries_) {
    if (has_name(entry.pattern, FC_FAMILY, name)) members.push_back(&entry);
  }
  return members;
}

const FontCatalog::Entry* FontCatalog::named(std::string_view full_or_postscript_name) const {
  for (const Entry& entry : entries_) {
    if (has_name(entry.pattern, FC_FULLNAME, full_or_postscript_name) ||
        has_name(entry.pattern, FC_POSTSCRIPT_NAME, full_or_postscript_name)) {
      return &entry;
    }
  }
  return nullptr;
}

std::string_view FontCatalog::Entry::family() const { return string_of(pattern, FC_FAMILY); }

bool FontCatalog::Entry::covers(char32_t code_point) const {
  FcCharSet* characters = nullptr;
  return FcPatternGetCharSet(pattern, FC_CHARSET, 0, &characters) == FcResultMatch &&
         FcCharSetHasChar(characters, code_point);
}

}  // namespace askew::layout
