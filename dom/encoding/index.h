#pragma once

#include <iconv.h>

#include <initializer_list>
#include <string>

namespace askew::dom {

// Stands in for one of the Encoding Standard's indexes: it looks characters up, one at a time, in
// the C library's tables. Where each character ends is for the decoders to decide.
class Index {
 public:
  explicit Index(const std::string& iconv_name)
      : converter_(iconv_open("UTF-8", iconv_name.c_str())) {}
  ~Index();
  Index(const Index&) = delete;
  Index& operator=(const Index&) = delete;

  // What these bytes stand for, in UTF-8. Empty if they stand for nothing.
  std::string look_up(std::initializer_list<int> bytes);

 private:
  bool is_open() const;

  iconv_t converter_;
};

}  // namespace askew::dom
