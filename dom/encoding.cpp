#include "dom/encoding.h"

#include <iconv.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdint>
#include <optional>

#include "base/text.h"

namespace askew::dom {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view kUtf8 = "utf-8";
constexpr std::string_view kWindows1252 = "windows-1252";
constexpr char32_t kReplacement = 0xFFFD;

// https://encoding.spec.whatwg.org/#names-and-labels
// The labels that iconv does not know, or that the web takes for a larger encoding.
struct Alias {
  std::string_view encoding;
  std::string_view labels;
};
constexpr std::array kAliases{
    Alias{kUtf8, "utf8 unicode-1-1-utf-8 unicode11utf8 unicode20utf8 x-unicode20utf8"},
    Alias{
        kWindows1252,
        "ascii us-ascii ansi_x3.4-1968 latin1 latin-1 l1 iso-8859-1 iso8859-1 iso88591 iso_8859-1 "
        "cp1252 x-cp1252 cp819 ibm819 x-user-defined"},
    Alias{"windows-1254", "iso-8859-9 iso8859-9 iso_8859-9 latin5 l5"},
    Alias{"windows-874", "iso-8859-11 iso8859-11 tis-620 dos-874"},
    Alias{"iso-8859-8", "iso-8859-8-i iso-8859-8-e logical visual"},
    Alias{"cp932", "shift_jis shift-jis sjis x-sjis ms932 ms_kanji windows-31j"},
    Alias{"gb18030", "gbk x-gbk gb2312 gb_2312 gb_2312-80 chinese"},
    Alias{"cp949", "euc-kr ks_c_5601-1987 ksc5601 korean windows-949"},
    Alias{"big5-hkscs", "big5 cn-big5 x-x-big5"},
    Alias{"macintosh", "x-mac-roman mac-roman macroman"},
    Alias{"mac-cyrillic", "x-mac-cyrillic x-mac-ukrainian"},
    Alias{"utf-16le", "utf-16 unicode ucs-2"},
};

struct Signature {
  std::string_view bytes;
  std::string_view encoding;
  bool is_mark;  // Otherwise it is a first '<', which is part of the text.
};
constexpr std::array kSignatures{
    Signature{"\xEF\xBB\xBF", kUtf8, true},        Signature{"\xFF\xFE\0\0"sv, "utf-32le", true},
    Signature{"\0\0\xFE\xFF"sv, "utf-32be", true}, Signature{"\xFF\xFE", "utf-16le", true},
    Signature{"\xFE\xFF", "utf-16be", true},       Signature{"<\0"sv, "utf-16le", false},
    Signature{"\0<"sv, "utf-16be", false},
};

std::string encoding_for(std::string_view label) {
  std::string name = ascii_lower(trim(label));
  if (name.empty() || name == kUtf8) return name;
  for (const Alias& alias : kAliases) {
    if (std::ranges::count(split_at_spaces(alias.labels), name)) return std::string(alias.encoding);
  }
  return name;
}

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
    const bool is_malformed = next_code_point(bytes, at) == kReplacement && !is_real_replacement;
    ++(is_malformed ? census.malformed : census.well_formed);
  }
  return census;
}

class Converter {
 public:
  explicit Converter(const std::string& encoding)
      : handle_(iconv_open("UTF-8", encoding.c_str())) {}
  ~Converter() {
    if (*this) iconv_close(handle_);
  }
  Converter(const Converter&) = delete;
  Converter& operator=(const Converter&) = delete;

  explicit operator bool() const { return reinterpret_cast<std::intptr_t>(handle_) != -1; }

  // Each `unit` of bytes that cannot be read becomes U+FFFD.
  std::string convert(std::string_view bytes, std::size_t unit) {
    std::string text;
    char* input = const_cast<char*>(bytes.data());
    std::size_t input_left = bytes.size();
    std::array<char, 4096> buffer{};
    while (true) {
      const bool is_flush = input_left == 0;
      char* output = buffer.data();
      std::size_t room = buffer.size();
      errno = 0;
      iconv(handle_, is_flush ? nullptr : &input, &input_left, &output, &room);
      const bool is_malformed = errno == EILSEQ || errno == EINVAL;
      text.append(buffer.data(), output);
      if (is_flush) return text;
      if (!is_malformed) continue;
      append_utf8(text, kReplacement);
      const std::size_t skipped = std::min(unit, input_left);
      input += skipped;
      input_left -= skipped;
    }
  }

 private:
  iconv_t handle_;
};

// Nothing if the encoding is unknown.
std::optional<DecodedText> decode_as(std::string_view bytes, const std::string& encoding) {
  if (encoding == kUtf8) {
    if (is_utf8(bytes)) return DecodedText{std::string(bytes), encoding};
    std::string text;
    for (std::size_t at = 0; at < bytes.size();) append_utf8(text, next_code_point(bytes, at));
    return DecodedText{text, encoding, "the file is read as UTF-8, but some of its bytes are not"};
  }
  // iconv reads options after a slash, and takes an empty name for the locale's encoding.
  if (encoding.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789-_") != std::string::npos ||
      encoding.empty()) {
    return std::nullopt;
  }
  Converter converter(encoding);
  if (!converter) return std::nullopt;
  const std::size_t unit = encoding.starts_with("utf-16")   ? 2
                           : encoding.starts_with("utf-32") ? 4
                                                            : 1;
  return DecodedText{converter.convert(bytes, unit), encoding};
}

DecodedText guess_and_decode(std::string_view bytes) {
  // Legacy text is seldom valid UTF-8 by chance, so a few stray bytes do not outvote the rest.
  if (const Utf8Census census = utf8_census(bytes); census.malformed > census.well_formed) {
    if (auto decoded = decode_as(bytes, std::string(kWindows1252))) return std::move(*decoded);
  }
  return *decode_as(bytes, std::string(kUtf8));
}

// A declaration that could be read as ASCII is not in UTF-16, whatever it says.
std::string declared(std::string_view label) {
  const std::string encoding = encoding_for(label);
  const bool is_wide = encoding.starts_with("utf-16") || encoding.starts_with("utf-32");
  return is_wide ? std::string(kUtf8) : encoding;
}

}  // namespace

bool is_utf8(std::string_view bytes) { return utf8_census(bytes).malformed == 0; }

DecodedText decode_text(std::string_view bytes, std::string_view label) {
  std::string encoding = encoding_for(label);
  for (const Signature& signature : kSignatures) {
    if (!bytes.starts_with(signature.bytes)) continue;
    if (signature.is_mark) bytes.remove_prefix(signature.bytes.size());
    encoding = signature.encoding;
    break;
  }
  if (auto decoded = decode_as(bytes, encoding)) return std::move(*decoded);

  DecodedText guessed = guess_and_decode(bytes);
  if (!encoding.empty()) {
    guessed.problem = "unknown encoding '" + encoding + "': read as " + guessed.encoding;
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
  for (std::size_t at = text.find('<'); at != std::string_view::npos; at = text.find('<', at)) {
    const std::string_view rest = text.substr(at);
    at = rest.starts_with("<!--") ? text.find("-->", at + 2) : text.find('>', at);
    if (rest.starts_with("<body")) break;
    if (!rest.starts_with("<meta")) continue;
    const std::string_view tag = rest.substr(0, rest.find('>'));
    const std::string_view label = assigned_value(tag, "charset");
    const bool is_mere_content = assigned_value(tag, "content").find("charset") != tag.npos &&
                                 assigned_value(tag, "http-equiv") != "content-type";
    if (!label.empty() && !is_mere_content) return declared(label);
  }
  return xml_encoding(bytes);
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
