#include "browser/cli/command_line.h"
#include "browser/program/heap.h"

int main(int argc, char** argv) {
  askew::browser::prepare_heap();
  return askew::browser::run_command_line(argc, argv);
}
