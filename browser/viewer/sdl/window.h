#pragma once

#include <optional>
#include <string>

namespace askew::browser {

struct PageOptions;

// Shows the page at `path` in a window of the viewport's size, until the user closes it. A device
// scale of 1 gives way to the display's own. Throws an Error if the file is missing or there is no
// display; any other failure to load is shown in the window.
// With no `scale`, the desktop's is used.
void run_window(const std::string& path, const PageOptions& options, std::optional<double> scale);

}  // namespace askew::browser
