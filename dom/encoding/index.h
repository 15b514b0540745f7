#pragma once

#include <iconv.h>

#include <initializer_list>
#include <string>

namespace askew::dom {

// The C library's names for the tables of the multi-byte encodings.
inline constexpr const char* kGb18030Table = "GB18030";
inline constexpr const char* kHongKongBig5Table = "BIG5-HKSCS";
inline constexpr const char* kMicrosoftBig5Table = "CP950";
inline constexpr const char* kShiftJisTable = "CP932";
inline constexpr const char* kEucJpTable = "EUC-JP";
inline constexpr const char* kEucKrTable = "CP949";

// Stands in for one of the Encoding Standard's indexes: it looks characters up, one at a time, in
// the C library's tables. Where each character ends is for the decoders to decide.
class Index {
 public:
  explicit Index(const std::string& iconv_name)
      : converter_(iconv_open("UTF-8", iconv_name.c_str())) {}
  ~Index();
  Index(const Index&) = delete;
  Index& operator=(const Index&) = delete;

  // False if the C library lacks this converter. Every look-up then fails.
  bool is_open() const;

  // What these bytes stand for, in UTF-8. Empty if they stand for nothing.
  std::string look_up(std::initializer_list<int> bytes);

 private:
  iconv_t converter_;
};

}  // namespace askew::dom
