#pragma once

#include <optional>
#include <string>
#include <string_view>

// The web's encodings. https://encoding.spec.whatwg.org/
namespace askew::dom {

enum class Decoder {
  Utf8,
  Utf16Le,
  Utf16Be,
  Utf32Le,  // These two have no label, but some editors write them with a byte-order mark.
  Utf32Be,
  Windows1252,
  UserDefined,
  SingleByte,
  Gb18030,
  Big5,
  EucJp,
  Iso2022Jp,
  ShiftJis,
  EucKr,
  Replacement,
};

struct Encoding {
  std::string_view name;
  Decoder decoder = Decoder::Utf8;
};

std::optional<Encoding> encoding_for(std::string_view label);

// Whether the C library has the tables that decoding it needs. Minimal systems leave them out.
bool has_converters_for(const Encoding& encoding);

// To UTF-8. Each malformed sequence becomes U+FFFD, and what follows it is read afresh.
std::string decode(std::string_view bytes, const Encoding& encoding);

char32_t from_windows_1252(unsigned byte);

}  // namespace askew::dom
