#pragma once

#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

namespace askew::browser {

inline constexpr std::string_view kBaselineFolder = "__screenshots__";

// The way to the file at `path` from `folder`. Either may be absolute or from the current folder.
std::string name_from(const std::string& folder, const std::string& path);

// A shell pattern in which * also matches slashes. One that matches a folder matches all in it.
bool matches_pattern(const std::string& path, std::string_view pattern);
bool matches_any(const std::string& path, const std::vector<std::string>& patterns);

// Sorted, and relative to `folder`. Hidden files, baselines and node_modules are left out. Links
// to folders are not followed, since they can form cycles. Throws an Error.
std::vector<std::string> files_under(const std::string& folder,
                                     std::initializer_list<std::string_view> extensions,
                                     const std::vector<std::string>& excludes = {});

}  // namespace askew::browser
