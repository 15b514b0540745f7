#include "dom/url_resolution.h"

#include <unistd.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <climits>
#include <cstdint>
#include <cstdlib>
#include <vector>

#include "base/text.h"

namespace askew::dom {
namespace {

constexpr auto kNowhere = std::string_view::npos;
// Marks a base under the root, which is not known yet when a document is parsed.
constexpr std::string_view kUnderRoot = "root:";

// In lower case. Empty for a relative reference.
std::string scheme_of(std::string_view url) {
  const auto end = std::ranges::find_if_not(
      url, [](char c) { return is_ascii_alphanumeric(c) || c == '+' || c == '-' || c == '.'; });
  if (end == url.end() || *end != ':' || !is_ascii_letter(url.front())) return {};
  return ascii_lower(std::string_view(url.begin(), end));
}

// A path that names a folder keeps its final slash.
std::string without_dot_segments(std::string_view path) {
  std::vector<std::string_view> kept;
  bool is_folder = true;
  for (std::size_t start = 0; start <= path.size();) {
    const std::size_t end = std::min(path.find('/', start), path.size());
    const std::string_view segment = path.substr(start, end - start);
    is_folder = segment.empty() || segment == "." || segment == "..";
    if (!is_folder) kept.push_back(segment);
    if (segment == ".." && !kept.empty()) kept.pop_back();
    start = end + 1;
  }
  std::string result;
  for (const std::string_view segment : kept) result.append("/").append(segment);
  return is_folder ? result + "/" : result;
}

// `path` is decoded, and `base` is an absolute path.
std::string join(std::string_view path, std::string_view base) {
  if (path.empty()) return std::string(base);
  if (path.starts_with('/')) return without_dot_segments(path);
  return without_dot_segments(std::string(base.substr(0, base.rfind('/') + 1)).append(path));
}

// `reference` has neither a scheme nor a host.
std::string join_remote(const std::string& reference, std::string_view base) {
  std::optional<WebUrl> url = parse_web_url(base);
  if (!url) return std::string(base.substr(0, base.rfind('/') + 1)) + reference;
  const std::size_t query = std::min(reference.find('?'), reference.size());
  url->path = join(reference.substr(0, query), url->path);
  url->query = reference.substr(query);
  return url->to_string();
}

// `url` has no fragment.
Url resolve_location(std::string url, std::string_view base, std::string_view root) {
  const std::string scheme = scheme_of(url);
  if (scheme == "data") return {Url::Kind::Data, std::move(url)};
  if (scheme == "about") return {};
  if (!scheme.empty() && scheme != "file") return {Url::Kind::Remote, std::move(url)};
  if (base == kSealedBase || scheme_of(base) == "data") {
    return {Url::Kind::Remote, std::string(kSealedBase) + url};
  }

  std::string path = url.substr(0, url.find('?'));
  std::ranges::replace(path, '\\', '/');
  if (scheme == "file") path.erase(0, scheme.size() + 1);
  if (path.starts_with("//")) {
    const std::string host = ascii_lower(path.substr(2, path.find('/', 2) - 2));
    if (!host.empty() && host != "localhost") return {Url::Kind::Remote, std::move(url)};
    path.erase(0, 2 + host.size());
  }
  path = percent_decode(path);
  if (path.find('\0') != kNowhere) return {};
  if (scheme == "file" && path.starts_with('/')) return {Url::Kind::File, join(path, "/")};

  if (base.starts_with(kUnderRoot)) {
    return {Url::Kind::File, std::string(root) + join(path, base.substr(kUnderRoot.size()))};
  }
  if (!scheme_of(base).empty() || base.starts_with("//")) {
    return {Url::Kind::Remote, join_remote(url, base)};
  }
  return {Url::Kind::File, std::string(path.starts_with('/') ? root : "") + join(path, base)};
}

// https://infra.spec.whatwg.org/#forgiving-base64-decode
std::optional<std::string> decode_base64(std::string text) {
  std::erase_if(text, [](char c) { return is_ascii_space(c); });
  while (text.ends_with('=')) text.pop_back();
  std::string bytes;
  std::uint32_t bits = 0;
  int bit_count = 0;
  for (const char c : text) {
    if (!is_ascii_alphanumeric(c) && c != '+' && c != '/') return std::nullopt;
    const int symbol_value = c == '+' ? 62 : 63;
    const int letter_value = c >= 'a' ? c - 'a' + 26 : c - 'A';
    bits = bits << 6 | (is_ascii_letter(c)  ? letter_value
                        : is_ascii_digit(c) ? c - '0' + 52
                                            : symbol_value);
    bit_count += 6;
    if (bit_count < 8) continue;
    bit_count -= 8;
    bytes += static_cast<char>(bits >> bit_count);
  }
  return bytes;
}

}  // namespace

Url resolve_url(std::string_view reference, std::string_view base, std::string_view root) {
  std::string text(trim(reference));
  std::erase_if(text, [](char c) { return c == '\t' || c == '\n' || c == '\r'; });
  if (text.empty()) return {};

  const std::size_t hash = text.find('#');
  const std::string fragment = hash == kNowhere ? "" : percent_decode(text.substr(hash + 1));
  if (hash == 0) return {Url::Kind::Fragment, "", fragment};
  if (hash != kNowhere) text.resize(hash);
  Url url = resolve_location(std::move(text), base, root);
  url.fragment = fragment;
  return url;
}

std::string resolve_base(std::string_view href, std::string_view path) {
  const Url url = resolve_url(href, path, kUnderRoot);
  if (url.kind == Url::Kind::File) return url.location;
  if (url.kind != Url::Kind::Remote) return std::string(path);
  const bool is_bare_host = std::ranges::count(url.location, '/') == 2;
  return is_bare_host ? url.location + "/" : url.location;
}

std::optional<WebUrl> parse_web_url(std::string_view url) {
  const bool has_scheme = !url.starts_with("//");
  WebUrl parts{has_scheme ? scheme_of(url) : "https"};
  if (parts.scheme != "http" && parts.scheme != "https") return std::nullopt;
  if (has_scheme) url.remove_prefix(parts.scheme.size() + 1);
  if (!url.starts_with("//")) return std::nullopt;
  url = url.substr(2, url.find('#') - 2);

  const std::size_t query = std::min(url.find('?'), url.size());
  const std::size_t path = std::min(url.find('/'), query);
  const std::string_view authority = url.substr(0, path);
  parts.host = ascii_lower(authority.substr(authority.rfind('@') + 1));
  const std::string_view own_port = parts.scheme == "http" ? ":80" : ":443";
  if (parts.host.ends_with(own_port)) parts.host.resize(parts.host.size() - own_port.size());
  if (parts.host.empty()) return std::nullopt;
  parts.path = without_dot_segments(url.substr(path, query - path));
  parts.query = url.substr(query);
  return parts;
}

std::string absolute_path(std::string_view path) {
  std::array<char, PATH_MAX> folder{};
  if (path.starts_with('/') || !getcwd(folder.data(), folder.size())) return join(path, "/");
  return join(path, std::string(folder.data()) + "/");
}

std::optional<std::string> real_path(const std::string& path) {
  std::array<char, PATH_MAX> real{};
  if (!realpath(path.c_str(), real.data())) return std::nullopt;
  return real.data();
}

std::string percent_decode(std::string_view text) {
  std::string bytes;
  for (std::size_t at = 0; at < text.size(); ++at) {
    unsigned char byte = 0;
    const char* const digits = text.data() + at + 1;
    const bool is_escape = text[at] == '%' && at + 2 < text.size() &&
                           std::from_chars(digits, digits + 2, byte, 16).ptr == digits + 2;
    bytes += is_escape ? static_cast<char>(byte) : text[at];
    if (is_escape) at += 2;
  }
  return bytes;
}

std::string percent_encode(std::string_view text) {
  constexpr std::string_view kDigits = "0123456789ABCDEF";
  std::string encoded;
  for (const char c : text) {
    const auto byte = static_cast<unsigned char>(c);
    if (is_ascii_alphanumeric(c) || c == '.' || c == '-' || c == '_') {
      encoded += c;
    } else {
      encoded += {'%', kDigits[byte >> 4], kDigits[byte & 15]};
    }
  }
  return encoded;
}

std::optional<DataUrl> parse_data_url(std::string_view url) {
  const std::size_t start = url.find(':') + 1;
  const std::size_t comma = url.find(',');
  if (comma == kNowhere) return std::nullopt;
  DataUrl data{ascii_lower(trim(url.substr(start, comma - start))),
               percent_decode(url.substr(comma + 1))};
  if (split(data.media_type, ';').back() != "base64") return data;
  auto bytes = decode_base64(std::move(data.bytes));
  if (!bytes) return std::nullopt;
  data.bytes = std::move(*bytes);
  return data;
}

}  // namespace askew::dom
