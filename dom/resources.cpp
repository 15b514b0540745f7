#include "dom/resources.h"

#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <unordered_map>
#include <unordered_set>

#include "base/content_cache.h"
#include "base/files.h"
#include "base/limits.h"
#include "base/text.h"
#include "dom/decoders/decoders.h"
#include "dom/encoding/encoding.h"
#include "dom/lfs_pointer.h"
#include "dom/malformed_file.h"
#include "dom/mirror.h"
#include "dom/parsing/parsers.h"
#include "dom/pixels.h"
#include "dom/svg_size.h"
#include "dom/url_resolution.h"

namespace askew::dom {
namespace {

using SharedImage = std::shared_ptr<const Image>;

// One that is made of pixels.
struct LoadedPixels {
  std::string name;
  SourceLocation where;
  SharedImage image;
  SharedImage as_stored;  // Made when it is first asked for.
  bool has_warned = false;
};

std::string without_final_slash(std::string path) {
  if (path.ends_with('/')) path.pop_back();
  return path;
}

// For messages: a data: URL can be megabytes long.
std::string name_of(const Url& url) {
  constexpr std::size_t kLongestUrl = 80;
  if (url.kind == Url::Kind::File) return url.location;
  const std::size_t end = url.kind == Url::Kind::Data ? url.location.find(',') : kLongestUrl;
  return url.location.substr(0, std::min(end, kLongestUrl));
}

std::string media_type_of(const Url& url) {
  return url.kind == Url::Kind::Data ? ascii_lower(name_of(url)) : "";
}

SharedImage image_of(std::unique_ptr<Document> document) {
  const Element& root = document->root();
  const NaturalSize natural = root.is_svg("svg") ? natural_size_of_svg(root) : NaturalSize{};
  return std::make_shared<Image>(Image{natural, {}, std::move(document)});
}

}  // namespace

struct Resources::State {
  enum class Use { Picture, Frame };

  Warnings& warnings;
  Mirror mirror;
  std::shared_ptr<ContentCache> cache;
  std::string site_folder;               // Absolute. Empty if there is none.
  std::string root;                      // As it was given, but absolute. Empty for "/".
  std::optional<std::string> real_root;  // Ends in a slash.
  std::vector<std::string> files;
  std::unordered_set<std::string> known_files;
  std::unordered_map<std::string, SharedImage> pictures;  // By location; null if it failed.
  std::unordered_map<std::string, SharedImage> frames;
  std::vector<LoadedPixels> bitmaps;
  std::size_t image_bytes = 0;

  SharedImage keep(std::shared_ptr<const Pixels> pixels, const std::string& name);
  void warn_if_damaged(LoadedPixels& loaded);
  std::optional<std::string> read(const Url& url, const SourceLocation& from);
  std::optional<std::string> read_local(const std::string& path, const SourceLocation& from);
  SharedImage load(const Url& url, Use use, const SourceLocation& from);
  SharedImage decode(std::string_view bytes, const Url& url, Use use, const SourceLocation& from);
};

std::optional<std::string> Resources::State::read(const Url& url, const SourceLocation& from) {
  if (url.kind == Url::Kind::File) return read_local(url.location, from);
  if (url.kind == Url::Kind::Data) {
    if (auto data = parse_data_url(url.location)) return std::move(data->bytes);
    warnings.add(from, name_of(url) + ": malformed data: URL");
  } else if (url.location.starts_with(kSealedBase)) {
    warnings.add(from, name_of(url).substr(kSealedBase.size()) +
                           ": as in browsers, SVG images and data: URLs cannot load files");
  } else if (url.kind == Url::Kind::Remote) {
    warnings.add(from, name_of(url) + ": remote URLs are not loaded", WarningKind::Remote,
                 url.location);
  }
  return std::nullopt;
}

std::optional<std::string> Resources::State::read_local(const std::string& path,
                                                        const SourceLocation& from) {
  const bool is_confined = real_root && !mirror.url_of(path);
  const std::optional<std::string> real = is_confined ? real_path(path) : std::nullopt;
  if (real && !(*real + "/").starts_with(*real_root)) {
    warnings.add(from, path + ": not read, because it is outside the root folder",
                 WarningKind::Missing, path);
    return std::nullopt;
  }
  if (known_files.insert(path).second) files.push_back(path);
  if (is_confined && !real) {
    warnings.add(from, path + ": cannot read: No such file or directory", WarningKind::Missing,
                 path);
    return std::nullopt;
  }

  // Checked here, because a file that is too large is an error and any other fault a warning.
  struct stat status {};
  if (stat(path.c_str(), &status) == 0 && S_ISREG(status.st_mode)) {
    limits::kFileBytes.enforce(status.st_size, path);
  }
  try {
    std::string bytes = read_file(real.value_or(path));
    if (is_lfs_pointer(bytes)) throw Error(lfs_pointer_message(path));
    return bytes;
  } catch (const Error& error) {
    warnings.add(from, error.what(), WarningKind::Missing, path);
    return std::nullopt;
  }
}

SharedImage Resources::State::load(const Url& url, Use use, const SourceLocation& from) {
  const auto [entry, is_new] = (use == Use::Frame ? frames : pictures).try_emplace(url.location);
  if (!is_new) return entry->second;
  try {
    if (const auto bytes = read(url, from)) entry->second = decode(*bytes, url, use, from);
  } catch (const MalformedFile& error) {
    warnings.add(from, error.what(), WarningKind::Missing, name_of(url));
  }
  return entry->second;
}

SharedImage Resources::State::keep(std::shared_ptr<const Pixels> pixels, const std::string& name) {
  limits::kImageBytes.enforce(image_bytes += pixels->byte_count(), name);
  return Image::of(std::move(pixels));
}

void Resources::State::warn_if_damaged(LoadedPixels& loaded) {
  if (loaded.has_warned || !loaded.image->pixels->is_damaged()) return;
  loaded.has_warned = true;
  warnings.add(loaded.where,
               loaded.name + ": the image is cut short or damaged, and is drawn as far as it goes",
               WarningKind::Missing, loaded.name);
}

SharedImage Resources::State::decode(std::string_view bytes, const Url& url, Use use,
                                     const SourceLocation& from) {
  const std::string name = name_of(url);
  if (is_bitmap(bytes)) {
    const ContentCache::Key key = ContentCache::key_for<Pixels>(bytes);
    std::shared_ptr<Pixels> pixels = cache->find<Pixels>(key);
    if (!pixels) {
      pixels = std::make_shared<Pixels>(std::string(bytes), name);
      cache->keep(key, pixels, pixels->byte_count());
    }
    bitmaps.push_back({name, from, keep(std::move(pixels), name)});
    warn_if_damaged(bitmaps.back());
    return bitmaps.back().image;
  }

  if (use == Use::Picture && !trim(decode_text(bytes.substr(0, 256), "").text).starts_with('<')) {
    throw MalformedFile(name + ": not a PNG, JPEG, GIF, WebP, AVIF or SVG image");
  }
  const bool is_xml = use == Use::Picture || media_type_of(url).find("xml") != std::string::npos;
  auto document = is_xml ? parse_document_as(Syntax::Xml, bytes, name, warnings)
                         : parse_document(bytes, name, warnings);
  if (use == Use::Picture && !document->root().is_svg("svg")) {
    throw MalformedFile(name + ": not an SVG image: it needs an <svg> root with SVG's xmlns");
  }
  // https://svgwg.org/svg2-draft/conform.html#secure-animated-mode
  if (use == Use::Picture || url.kind == Url::Kind::Data) document->base = kSealedBase;
  return image_of(std::move(document));
}

Resources::Resources(std::optional<std::string> root, Warnings& warnings, const UrlMapping& mapping,
                     std::shared_ptr<ContentCache> cache)
    : state_(std::make_unique<State>(
          State{warnings, Mirror(mapping.mirrors),
                cache ? std::move(cache) : std::make_shared<ContentCache>()})) {
  if (!root && mapping.site_folder) {
    state_->site_folder = without_final_slash(absolute_path(*mapping.site_folder));
  }
  if (!root) return;
  const auto real = real_path(*root + "/.");
  if (!real) throw Error(*root + ": the root is not a folder");
  state_->root = without_final_slash(absolute_path(*root));
  state_->real_root = without_final_slash(*real) + "/";
}

Resources::~Resources() = default;

Url Resources::resolve(std::string_view reference, std::string_view base) const {
  if (const std::string* const origin = state_->mirror.url_of(base)) base = *origin;
  Url url = resolve_url(reference, base, state_->root);
  if (url.kind == Url::Kind::Remote) {
    if (auto copy = state_->mirror.find(url.location)) {
      return {Url::Kind::File, std::move(*copy), url.fragment};
    }
  }
  if (url.kind != Url::Kind::File || state_->site_folder.empty()) return url;
  Url in_site = resolve_url(reference, base, state_->site_folder);
  const auto exists = [](const Url& file) { return access(file.location.c_str(), F_OK) == 0; };
  return in_site == url || exists(in_site) || !exists(url) ? in_site : url;
}

std::optional<std::string> Resources::bytes(const Url& url, const SourceLocation& from) {
  return state_->read(url, from);
}

std::optional<std::string> Resources::style_sheet(const Url& url,
                                                  std::string_view fallback_encoding,
                                                  const SourceLocation& from) {
  const auto content = bytes(url, from);
  if (!content) return std::nullopt;
  std::string label = css_encoding(*content);
  // An ASCII page counts as UTF-8 and says nothing about its sheets, and no undeclared sheet that
  // is valid UTF-8 was meant as anything else.
  const bool page_is_unicode = ascii_lower(fallback_encoding).starts_with("utf-");
  if (label.empty() && !page_is_unicode && !is_utf8(*content)) label = fallback_encoding;
  DecodedText decoded = decode_text(*content, label);
  if (!decoded.problem.empty()) state_->warnings.add({name_of(url)}, decoded.problem);
  return std::move(decoded.text);
}

std::shared_ptr<const Image> Resources::image(const Url& url, const SourceLocation& from) {
  return state_->load(url, State::Use::Picture, from);
}

std::shared_ptr<const Image> Resources::frame(const Url& url, const SourceLocation& from) {
  return state_->load(url, State::Use::Frame, from);
}

// https://html.spec.whatwg.org/multipage/iframe-embed-object.html#attr-iframe-srcdoc
std::shared_ptr<const Image> Resources::inline_frame(std::string_view html,
                                                     const Document& parent) {
  SharedImage& image = state_->frames["srcdoc:" + parent.base + '\0' + std::string(html)];
  if (image) return image;
  // The text is decoded already, and the doctype is implied.
  const std::string bytes = "\xEF\xBB\xBF<!doctype html>" + std::string(html);
  auto document = parse_document_as(Syntax::Html, bytes, parent.file, state_->warnings);
  if (document->base == absolute_path(parent.file)) document->base = parent.base;
  image = image_of(std::move(document));
  return image;
}

std::shared_ptr<const Image> Resources::as_stored(const std::shared_ptr<const Image>& image) {
  if (!image || !image->pixels || image->pixels->orientation() == Orientation{}) return image;
  LoadedPixels& loaded = *std::ranges::find(state_->bitmaps, image, &LoadedPixels::image);
  if (!loaded.as_stored) {
    Bitmap stored = turned_back(image->bitmap(), image->pixels->orientation());
    loaded.as_stored = state_->keep(std::make_shared<Pixels>(std::move(stored)), loaded.name);
  }
  return loaded.as_stored;
}

void Resources::warn_of_damaged_images() {
  for (LoadedPixels& loaded : state_->bitmaps) state_->warn_if_damaged(loaded);
}

ContentCache& Resources::cache() const { return *state_->cache; }

const std::vector<std::string>& Resources::files() const { return state_->files; }

Warnings& Resources::warnings() const { return state_->warnings; }

}  // namespace askew::dom
