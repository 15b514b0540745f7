// https://encoding.spec.whatwg.org/#names-and-labels

#include <algorithm>

#include "base/text.h"
#include "dom/encoding/decoders.h"

namespace askew::dom {
namespace {

struct LabelledEncoding {
  std::string_view name;
  Decoder decoder;
  std::string_view other_labels;
};

constexpr LabelledEncoding kEncodings[] = {
    {"utf-8", Decoder::Utf8, "unicode-1-1-utf-8 unicode11utf8 unicode20utf8 utf8 x-unicode20utf8"},
    {"ibm866", Decoder::SingleByte, "866 cp866 csibm866"},
    {"iso-8859-2", Decoder::SingleByte,
     "csisolatin2 iso-ir-101 iso8859-2 iso88592 iso_8859-2 iso_8859-2:1987 l2 latin2"},
    {"iso-8859-3", Decoder::SingleByte,
     "csisolatin3 iso-ir-109 iso8859-3 iso88593 iso_8859-3 iso_8859-3:1988 l3 latin3"},
    {"iso-8859-4", Decoder::SingleByte,
     "csisolatin4 iso-ir-110 iso8859-4 iso88594 iso_8859-4 iso_8859-4:1988 l4 latin4"},
    {"iso-8859-5", Decoder::SingleByte,
     "csisolatincyrillic cyrillic iso-ir-144 iso8859-5 iso88595 iso_8859-5 iso_8859-5:1988"},
    {"iso-8859-6", Decoder::SingleByte,
     "arabic asmo-708 csiso88596e csiso88596i csisolatinarabic ecma-114 iso-8859-6-e iso-8859-6-i "
     "iso-ir-127 iso8859-6 iso88596 iso_8859-6 iso_8859-6:1987"},
    {"iso-8859-7", Decoder::SingleByte,
     "csisolatingreek ecma-118 elot_928 greek greek8 iso-ir-126 iso8859-7 iso88597 iso_8859-7 "
     "iso_8859-7:1987 sun_eu_greek"},
    {"iso-8859-8", Decoder::SingleByte,
     "csiso88598e csisolatinhebrew hebrew iso-8859-8-e iso-ir-138 iso8859-8 iso88598 iso_8859-8 "
     "iso_8859-8:1988 visual"},
    {"iso-8859-8-i", Decoder::SingleByte, "csiso88598i logical"},
    {"iso-8859-10", Decoder::SingleByte, "csisolatin6 iso-ir-157 iso8859-10 iso885910 l6 latin6"},
    {"iso-8859-13", Decoder::SingleByte, "iso8859-13 iso885913"},
    {"iso-8859-14", Decoder::SingleByte, "iso8859-14 iso885914"},
    {"iso-8859-15", Decoder::SingleByte, "csisolatin9 iso8859-15 iso885915 iso_8859-15 l9"},
    {"iso-8859-16", Decoder::SingleByte, ""},
    {"koi8-r", Decoder::SingleByte, "cskoi8r koi koi8 koi8_r"},
    {"koi8-u", Decoder::SingleByte, "koi8-ru"},
    {"macintosh", Decoder::SingleByte, "csmacintosh mac x-mac-roman"},
    {"windows-874", Decoder::SingleByte, "dos-874 iso-8859-11 iso8859-11 iso885911 tis-620"},
    {"windows-1250", Decoder::SingleByte, "cp1250 x-cp1250"},
    {"windows-1251", Decoder::SingleByte, "cp1251 x-cp1251"},
    {"windows-1252", Decoder::Windows1252,
     "ansi_x3.4-1968 ascii cp1252 cp819 csisolatin1 ibm819 iso-8859-1 iso-ir-100 iso8859-1 "
     "iso88591 iso_8859-1 iso_8859-1:1987 l1 latin1 us-ascii x-cp1252"},
    {"windows-1253", Decoder::SingleByte, "cp1253 x-cp1253"},
    {"windows-1254", Decoder::SingleByte,
     "cp1254 csisolatin5 iso-8859-9 iso-ir-148 iso8859-9 iso88599 iso_8859-9 iso_8859-9:1989 l5 "
     "latin5 x-cp1254"},
    {"windows-1255", Decoder::SingleByte, "cp1255 x-cp1255"},
    {"windows-1256", Decoder::SingleByte, "cp1256 x-cp1256"},
    {"windows-1257", Decoder::SingleByte, "cp1257 x-cp1257"},
    {"windows-1258", Decoder::SingleByte, "cp1258 x-cp1258"},
    {"x-mac-cyrillic", Decoder::SingleByte, "x-mac-ukrainian"},
    {"gbk", Decoder::Gb18030,
     "chinese csgb2312 csiso58gb231280 gb2312 gb_2312 gb_2312-80 iso-ir-58 x-gbk"},
    {"gb18030", Decoder::Gb18030, ""},
    {"big5", Decoder::Big5, "big5-hkscs cn-big5 csbig5 x-x-big5"},
    {"euc-jp", Decoder::EucJp, "cseucpkdfmtjapanese x-euc-jp"},
    {"iso-2022-jp", Decoder::Iso2022Jp, "csiso2022jp"},
    {"shift_jis", Decoder::ShiftJis, "csshiftjis ms932 ms_kanji shift-jis sjis windows-31j x-sjis"},
    {"euc-kr", Decoder::EucKr,
     "cseuckr csksc56011987 iso-ir-149 korean ks_c_5601-1987 ks_c_5601-1989 ksc5601 ksc_5601 "
     "windows-949"},
    {"replacement", Decoder::Replacement,
     "csiso2022kr hz-gb-2312 iso-2022-cn iso-2022-cn-ext iso-2022-kr"},
    {"utf-16be", Decoder::Utf16Be, "unicodefffe"},
    {"utf-16le", Decoder::Utf16Le, "csunicode iso-10646-ucs-2 ucs-2 unicode unicodefeff utf-16"},
    {"x-user-defined", Decoder::UserDefined, ""},
};

}  // namespace

std::optional<Encoding> encoding_for(std::string_view label) {
  const std::string name = ascii_lower(trim(label));
  if (name.empty()) return std::nullopt;
  for (const LabelledEncoding& row : kEncodings) {
    if (row.name == name || std::ranges::count(split_at_spaces(row.other_labels), name)) {
      return Encoding{row.name, row.decoder};
    }
  }
  return std::nullopt;
}

}  // namespace askew::dom
