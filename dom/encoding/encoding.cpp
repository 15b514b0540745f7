#include "dom/encoding/encoding.h"

#include <optional>

#include "base/text.h"
#include "dom/encoding/decoders.h"

namespace askew::dom {
namespace {

using namespace std::string_view_literals;

constexpr Encoding kUtf8{"utf-8", Decoder::Utf8};
constexpr Encoding kUtf16Le{"utf-16le", Decoder::Utf16Le};
constexpr Encoding kUtf16Be{"utf-16be", Decoder::Utf16Be};
constexpr Encoding kWindows1252{"windows-1252", Decoder::Windows1252};

struct Signature {
  std::string_view bytes;
  Encoding encoding;
  bool is_mark;  // Otherwise it is a first '<', which is part of the text.
};
constexpr Signature kSignatures[] = {
    {"\xEF\xBB\xBF", kUtf8, true},
    {"\xFF\xFE\0\0"sv, {"utf-32le", Decoder::Utf32Le}, true},
    {"\0\0\xFE\xFF"sv, {"utf-32be", Decoder::Utf32Be}, true},
    {"\xFF\xFE", kUtf16Le, true},
    {"\xFE\xFF", kUtf16Be, true},
    {"<\0"sv, kUtf16Le, false},
    {"\0<"sv, kUtf16Be, false},
};

// Of the characters beyond ASCII.
struct Utf8Census {
  std::size_t well_formed = 0;
  std::size_t malformed = 0;
};

Utf8Census utf8_census(std::string_view bytes) {
  Utf8Census census;
  for (std::size_t at = 0; at < bytes.size();) {
    if (static_cast<unsigned char>(bytes[at]) < 0x80) {
      ++at;
      continue;
    }
    const bool is_real_replacement = bytes.substr(at).starts_with("\xEF\xBF\xBD");
    const bool is_malformed =
        next_code_point(bytes, at) == kReplacementCharacter && !is_real_replacement;
    ++(is_malformed ? census.malformed : census.well_formed);
  }
  return census;
}

DecodedText decode_as(std::string_view bytes, const Encoding& encoding) {
  const std::string name(encoding.name);
  if (encoding.decoder == Decoder::Utf8 && is_utf8(bytes)) return {std::string(bytes), name};
  DecodedText decoded{decode(bytes, encoding), name};
  if (encoding.decoder == Decoder::Utf8) {
    decoded.problem = "the file is read as UTF-8, but some of its bytes are not";
  } else if (encoding.decoder == Decoder::Replacement) {
    decoded.problem = "browsers refuse to read this encoding: save the file as UTF-8";
  } else if (!name.starts_with("utf-") && decoded.text.find("\uFFFD") != std::string::npos) {
    decoded.problem = has_converters_for(encoding)
                          ? "the file is read as " + name + ", but some of its bytes are not"
                          : "the C library has no converter for " + name +
                                ": install its gconv modules, or save the file as UTF-8";
  }
  return decoded;
}

DecodedText guess_and_decode(std::string_view bytes) {
  // Legacy text is seldom valid UTF-8 by chance, so a few stray bytes do not outvote the rest.
  const Utf8Census census = utf8_census(bytes);
  return decode_as(bytes, census.malformed > census.well_formed ? kWindows1252 : kUtf8);
}

// A declaration that could be read as ASCII is not in UTF-16, whatever it says.
std::string declared(std::string_view label) {
  const std::optional<Encoding> encoding = encoding_for(label);
  if (!encoding) return std::string(label);
  if (encoding->decoder == Decoder::UserDefined) return std::string(kWindows1252.name);
  return std::string(encoding->name.starts_with("utf-") ? kUtf8.name : encoding->name);
}

}  // namespace

bool is_utf8(std::string_view bytes) { return utf8_census(bytes).malformed == 0; }

DecodedText decode_text(std::string_view bytes, std::string_view label) {
  for (const Signature& signature : kSignatures) {
    if (!bytes.starts_with(signature.bytes)) continue;
    return decode_as(bytes.substr(signature.is_mark ? signature.bytes.size() : 0),
                     signature.encoding);
  }
  if (const auto encoding = encoding_for(label)) return decode_as(bytes, *encoding);

  DecodedText guessed = guess_and_decode(bytes);
  if (!trim(label).empty()) {
    guessed.problem = "unknown encoding '" + std::string(label) + "': read as " + guessed.encoding;
  }
  return guessed;
}

std::string_view assigned_value(std::string_view text, std::string_view name) {
  for (std::size_t at = text.find(name); at != std::string_view::npos;
       at = text.find(name, at + 1)) {
    std::string_view rest = trim(text.substr(at + name.size()));
    if (!rest.starts_with('=')) continue;
    rest = trim(rest.substr(1));
    if (!rest.starts_with('"') && !rest.starts_with('\'')) {
      return rest.substr(0, rest.find_first_of(" \t\r\n;\"'/>"));
    }
    const char quote = rest[0];
    rest.remove_prefix(1);
    return rest.substr(0, rest.find(quote));
  }
  return {};
}

// https://html.spec.whatwg.org/multipage/parsing.html#prescan-a-byte-stream-to-determine-its-encoding
std::string html_encoding(std::string_view bytes) {
  // The standard looks at 1024 bytes, but browsers also obey a <meta> later in the head.
  constexpr std::size_t kScannedBytes = 64 << 10;
  const std::string start = ascii_lower(bytes.substr(0, kScannedBytes));
  const std::string_view text = start;
  std::string_view unknown_label;  // Counts only if no later one is known.
  for (std::size_t at = text.find('<'); at != std::string_view::npos; at = text.find('<', at)) {
    const std::string_view rest = text.substr(at);
    at = rest.starts_with("<!--") ? text.find("-->", at + 2) : text.find('>', at);
    if (rest.starts_with("<body")) break;
    if (!rest.starts_with("<meta")) continue;
    const std::string_view tag = rest.substr(0, rest.find('>'));
    const std::string_view label = assigned_value(tag, "charset");
    const bool is_mere_content = assigned_value(tag, "content").find("charset") != tag.npos &&
                                 assigned_value(tag, "http-equiv") != "content-type";
    if (label.empty() || is_mere_content) continue;
    if (encoding_for(label)) return declared(label);
    unknown_label = label;
  }
  return unknown_label.empty() ? xml_encoding(bytes) : std::string(unknown_label);
}

std::string xml_encoding(std::string_view bytes) {
  if (!bytes.starts_with("<?xml")) return {};
  return declared(assigned_value(bytes.substr(0, bytes.find('>')), "encoding"));
}

// https://drafts.csswg.org/css-syntax-3/#determine-the-fallback-encoding
std::string css_encoding(std::string_view bytes) {
  constexpr std::string_view kStart = "@charset \"";
  constexpr std::size_t kLongestLabel = 64;
  if (!bytes.starts_with(kStart)) return {};
  const std::string_view rest = bytes.substr(kStart.size(), kLongestLabel);
  const std::size_t end = rest.find("\";");
  return end == std::string_view::npos ? "" : declared(rest.substr(0, end));
}

}  // namespace askew::dom
