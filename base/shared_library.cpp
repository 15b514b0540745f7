#include "base/shared_library.h"

#include <dlfcn.h>

#include "base/error.h"

namespace askew {

SharedLibrary::SharedLibrary(const char* file, const std::string& purpose)
    : file_(file), handle_(dlopen(file, RTLD_NOW)) {
  if (!handle_) throw Error(purpose + ": " + dlerror());
}

void* SharedLibrary::address_of(const char* name) const {
  void* const address = dlsym(handle_, name);
  if (!address) throw Error(std::string(file_) + ": it has no " + name);
  return address;
}

}  // namespace askew
