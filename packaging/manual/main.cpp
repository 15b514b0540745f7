// Run by the build, as: askew_write_manual FOLDER
#include <cstdio>

#include "base/error.h"
#include "base/files.h"
#include "packaging/manual/manual.h"

int main(int argc, char** argv) {
  using namespace askew::packaging;
  try {
    if (argc != 2) throw askew::Error("give one folder to write into");
    const auto commands = askew::browser::all_commands();
    std::vector<Usage> usages;
    for (const auto& command : commands) usages.push_back(command->usage());

    const std::string folder = argv[1];
    askew::write_file(folder + "/askew.1", man_page(usages));
    askew::write_file(folder + "/askew.bash", bash_completion(usages));
    askew::write_file(folder + "/askew.zsh", zsh_completion(usages));
    askew::write_file(folder + "/askew.fish", fish_completion(usages));
    return 0;
  } catch (const askew::Error& error) {
    std::fprintf(stderr, "askew_write_manual: %s\n", error.what());
    return 2;
  }
}
