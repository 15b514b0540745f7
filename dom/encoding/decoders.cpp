#include "dom/encoding/decoders.h"

#include <array>
#include <bit>

#include "base/bytes.h"
#include "base/text.h"
#include "dom/encoding/index.h"
#include "dom/encoding/multibyte.h"

namespace askew::dom {
namespace {

// Where the web's tables differ from the C library's.
struct Correction {
  std::string_view encoding;
  unsigned byte;
  char32_t character;
};
constexpr Correction kCorrections[] = {
    {"koi8-u", 0xAE, 0x45E},     {"koi8-u", 0xBE, 0x40E},       {"macintosh", 0xC6, 0x2206},
    {"macintosh", 0xF0, 0xF8FF}, {"windows-1255", 0xCA, 0x5BA}, {"x-mac-cyrillic", 0xFF, 0x20AC}};

// The characters of the bytes from 0x80 up.
using UpperHalf = std::array<char32_t, 128>;

std::string single_byte_table(std::string_view encoding) {
  if (encoding == "x-mac-cyrillic") return "mac-cyrillic";
  return std::string(encoding == "iso-8859-8-i" ? "iso-8859-8" : encoding);
}

UpperHalf upper_half_from_index(std::string_view name) {
  Index index(single_byte_table(name));
  UpperHalf table{};
  for (int byte = 0x80; byte <= 0xFF; ++byte) {
    const std::string text = index.look_up({byte});
    std::size_t start = 0;
    // The gaps that Windows left among the C1 controls stay controls.
    const char32_t gap = byte < 0xA0 ? byte : kReplacementCharacter;
    table[byte - 0x80] = text.empty() ? gap : next_code_point(text, start);
  }
  for (const Correction& correction : kCorrections) {
    if (correction.encoding == name) table[correction.byte - 0x80] = correction.character;
  }
  return table;
}

// https://encoding.spec.whatwg.org/#single-byte-decoder
template <typename Table>
std::string decode_single_bytes(std::string_view bytes, Table from_upper_half) {
  std::string text;
  for (const unsigned char byte : bytes) {
    append_utf8(text, byte < 0x80 ? byte : from_upper_half(byte));
  }
  return text;
}

char32_t unit_at(std::string_view bytes, std::size_t size, std::endian order) {
  return number_from(bytes.substr(0, size), order);
}

// UTF-16 and UTF-32. https://encoding.spec.whatwg.org/#shared-utf-16-decoder
std::string decode_units(std::string_view bytes, std::size_t size, std::endian order) {
  constexpr char32_t kLeading = 0xD800;
  constexpr char32_t kTrailing = 0xDC00;
  std::string text;
  while (bytes.size() >= size) {
    char32_t character = unit_at(bytes, size, order);
    bytes.remove_prefix(size);
    const char32_t next = bytes.size() >= size ? unit_at(bytes, size, order) : 0;
    if (is_surrogate(character) && character < kTrailing && is_surrogate(next) &&
        next >= kTrailing) {
      character = 0x10000 + ((character - kLeading) << 10) + (next - kTrailing);
      bytes.remove_prefix(size);
    }
    append_utf8(text, character);
  }
  if (!bytes.empty()) append_utf8(text, kReplacementCharacter);
  return text;
}

std::string decode_utf8(std::string_view bytes) {
  std::string text;
  for (std::size_t at = 0; at < bytes.size();) append_utf8(text, next_code_point(bytes, at));
  return text;
}

}  // namespace

char32_t from_windows_1252(unsigned byte) {
  constexpr std::u32string_view kFrom0x80 = U"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";
  return byte - 0x80 < kFrom0x80.size() ? kFrom0x80[byte - 0x80] : byte;
}

bool has_converters_for(const Encoding& encoding) {
  const auto has = [](const std::string& table) { return Index(table).is_open(); };
  switch (encoding.decoder) {
    case Decoder::SingleByte: return has(single_byte_table(encoding.name));
    case Decoder::Gb18030: return has(kGb18030Table);
    case Decoder::Big5: return has(kHongKongBig5Table) && has(kMicrosoftBig5Table);
    case Decoder::EucJp: return has(kShiftJisTable) && has(kEucJpTable);
    case Decoder::Iso2022Jp:
    case Decoder::ShiftJis: return has(kShiftJisTable);
    case Decoder::EucKr: return has(kEucKrTable);
    default: return true;
  }
}

std::string decode(std::string_view bytes, const Encoding& encoding) {
  switch (encoding.decoder) {
    case Decoder::Utf8: return decode_utf8(bytes);
    case Decoder::Utf16Le: return decode_units(bytes, 2, std::endian::little);
    case Decoder::Utf16Be: return decode_units(bytes, 2, std::endian::big);
    case Decoder::Utf32Le: return decode_units(bytes, 4, std::endian::little);
    case Decoder::Utf32Be: return decode_units(bytes, 4, std::endian::big);
    case Decoder::Windows1252: return decode_single_bytes(bytes, from_windows_1252);
    case Decoder::UserDefined:
      return decode_single_bytes(bytes, [](unsigned byte) { return 0xF700 + byte; });
    case Decoder::SingleByte: {
      const UpperHalf table = upper_half_from_index(encoding.name);
      return decode_single_bytes(bytes, [&](unsigned byte) { return table[byte - 0x80]; });
    }
    case Decoder::Gb18030: return decode_gb18030(bytes);
    case Decoder::Big5: return decode_big5(bytes);
    case Decoder::EucJp: return decode_euc_jp(bytes);
    case Decoder::Iso2022Jp: return decode_iso_2022_jp(bytes);
    case Decoder::ShiftJis: return decode_shift_jis(bytes);
    case Decoder::EucKr: return decode_euc_kr(bytes);
    case Decoder::Replacement: break;
  }
  return bytes.empty() ? "" : "\uFFFD";
}

}  // namespace askew::dom
