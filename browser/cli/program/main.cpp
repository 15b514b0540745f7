#include "browser/cli/command_line.h"

int main(int argc, char** argv) { return askew::browser::run_command_line(argc, argv); }
