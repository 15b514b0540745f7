#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "dom/url.h"

namespace askew::dom {

// The base of a document that may load no file: an SVG image, or the content of a data: URL. What
// it names comes back as Remote, with this before it.
inline constexpr std::string_view kSealedBase = "sealed:";

// https://url.spec.whatwg.org/#concept-basic-url-parser
// `base` is an absolute path, or what resolve_base() gave. A reference that starts with '/' leads
// into `root`, an absolute path that is empty for the file system's own root.
Url resolve_url(std::string_view reference, std::string_view base, std::string_view root = {});

// What URLs resolve against under <base href=`href`> in the file at `path`.
std::string resolve_base(std::string_view href, std::string_view path);

// An http: or https: URL, in the parts that name a file on a server.
struct WebUrl {
  std::string scheme;
  std::string host;   // In lower case, with its port unless that is the scheme's own.
  std::string path;   // Starts with a slash, and has no "." or "..". It is not decoded.
  std::string query;  // With its '?', if there is one.

  std::string to_string() const { return scheme + "://" + host + path + query; }
};

// Nothing for any other scheme. One that starts with "//" is taken for https.
std::optional<WebUrl> parse_web_url(std::string_view url);

// From the current folder, with no "." or ".." left. Symbolic links are not followed.
std::string absolute_path(std::string_view path);
// With all symbolic links followed. Nothing if there is no such file.
std::optional<std::string> real_path(const std::string& path);

std::string percent_decode(std::string_view text);
std::string percent_encode(std::string_view text);

struct DataUrl {
  std::string media_type;  // In lower case, with its parameters.
  std::string bytes;
};

// https://fetch.spec.whatwg.org/#data-url-processor
std::optional<DataUrl> parse_data_url(std::string_view url);

}  // namespace askew::dom
