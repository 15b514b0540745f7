#pragma once

#include <string>
#include <vector>

namespace askew::browser {

// The file that each page's picture goes to, for `-o output`. In a folder, a/page.html becomes
// page.png; where such names would clash, they keep their folders, and then their extensions.
// Throws an Error if `output` names one file for several pages.
std::vector<std::string> output_paths(const std::vector<std::string>& pages,
                                      const std::string& output);

// Makes the folders that lead to the file at `path`. Throws an Error.
void make_folders_for(const std::string& path);

// Throws an Error if the name promises another format.
void require_png_name(const std::string& output);

}  // namespace askew::browser
