#pragma once

namespace askew::browser {

// Runs the program, and gives its exit code: 0 for success, 1 for a difference, 2 for an error.
int run_command_line(int argc, const char* const* argv);

}  // namespace askew::browser
