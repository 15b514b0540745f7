#pragma once

#include <string>
#include <vector>

namespace askew::browser {

// A line that a shell reads back as exactly these words. It holds no control character.
std::string shell_words(const std::vector<std::string>& words);

}  // namespace askew::browser
