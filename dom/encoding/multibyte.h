#pragma once

#include <string>
#include <string_view>

// The decoders for Chinese, Japanese and Korean. Each gives UTF-8.
namespace askew::dom {

std::string decode_gb18030(std::string_view bytes);
std::string decode_big5(std::string_view bytes);
std::string decode_euc_jp(std::string_view bytes);
std::string decode_iso_2022_jp(std::string_view bytes);
std::string decode_shift_jis(std::string_view bytes);
std::string decode_euc_kr(std::string_view bytes);

}  // namespace askew::dom
