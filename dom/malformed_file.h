#pragma once

#include "base/error.h"

namespace askew::dom {

// A file that cannot be understood. A page goes on without such an image or frame, whereas any
// other Error, such as a passed limit, ends it.
class MalformedFile : public Error {
 public:
  using Error::Error;
};

}  // namespace askew::dom
