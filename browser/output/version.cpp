#include "browser/output/version.h"

namespace askew::browser {

std::string_view program_version() { return "askew " ASKEW_VERSION; }

}  // namespace askew::browser
