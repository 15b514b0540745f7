#pragma once

#include <memory>
#include <string>

#include "browser/page/page.h"

namespace askew::browser {

// Like Page::open(), but a folder with no index is listed, and a text file or an image is shown as
// what it is.
std::unique_ptr<Page> open_for_reading(const std::string& path, const PageOptions& options);

}  // namespace askew::browser
