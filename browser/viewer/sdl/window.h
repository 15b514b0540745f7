#pragma once

#include <functional>
#include <optional>
#include <string>

namespace askew::browser {

class Page;
struct PageOptions;

// Shows the page at `path` in a window of the viewport's size, until the user closes it. A device
// scale of 1 gives way to the display's own. Throws an Error if the file is missing or there is no
// display; any other failure to load is shown in the window.
// With no `scale`, the desktop's is used. `after_load` is called once, for the first page.
void run_window(const std::string& path, const PageOptions& options, std::optional<double> scale,
                const std::function<void(Page&)>& after_load = {});

}  // namespace askew::browser
