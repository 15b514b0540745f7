#pragma once

#include <string>

namespace askew {

// A library that is loaded when it is first needed, because linking it would slow every start. It
// is never unloaded: the libraries that it brings in may leave handlers to run at exit.
class SharedLibrary {
 public:
  // Throws an Error that starts with `purpose`, such as "the window needs SDL 2".
  SharedLibrary(const char* file, const std::string& purpose);

  // Throws an Error if there is no such function.
  template <typename Function>
  Function* find(const char* name) const {
    return reinterpret_cast<Function*>(address_of(name));
  }

 private:
  void* address_of(const char* name) const;

  const char* file_;
  void* handle_;
};

}  // namespace askew
