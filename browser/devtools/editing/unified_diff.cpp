// https://pubs.opengroup.org/onlinepubs/9799919799/utilities/diff.html

#include <algorithm>

#include "browser/devtools/editing/line_table.h"
#include "browser/devtools/editing/source_files.h"

namespace askew::browser {
namespace {

constexpr int kContextLines = 3;

// Some lines that follow each other, and the splices within them.
struct ChangedLines {
  int first = 0;
  int end = 0;
  std::vector<Splice> splices;  // From the start of the first line.
};

std::vector<ChangedLines> changed_lines(const FilePatch& patch, const LineTable& lines) {
  std::vector<ChangedLines> changes;
  for (Splice splice : patch.splices) {
    const int first = lines.line_at(splice.range.start);
    if (changes.empty() || first > changes.back().end) changes.push_back({first, first});
    ChangedLines& change = changes.back();
    change.end = std::max(change.end, lines.line_at(splice.range.end) + 1);
    const std::size_t start = lines.start_of(change.first);
    splice.range = {splice.range.start - start, splice.range.end - start};
    change.splices.push_back(std::move(splice));
  }
  return changes;
}

class HunkWriter {
 public:
  void keep(std::string_view text) {
    const int count = add(' ', text);
    old_count_ += count;
    new_count_ += count;
  }

  // A whole line that both start with, as when a declaration is added after it, has not changed.
  void replace(std::string_view before, std::string_view after) {
    const std::string_view line = before.substr(0, before.find('\n') + 1);
    if (!line.empty() && after.starts_with(line)) {
      keep(line);
      return replace(before.substr(line.size()), after.substr(line.size()));
    }
    old_count_ += add('-', before);
    new_count_ += add('+', after);
  }

  int growth() const { return new_count_ - old_count_; }
  std::string finish(int old_line, int new_line) const {
    return "@@ -" + std::to_string(old_line) + "," + std::to_string(old_count_) + " +" +
           std::to_string(new_line) + "," + std::to_string(new_count_) + " @@\n" + body_;
  }

 private:
  int add(char mark, std::string_view text) {
    int count = 0;
    for (; !text.empty(); ++count) {
      const std::size_t length = std::min(text.find('\n'), text.size() - 1) + 1;
      body_.append(1, mark).append(text.substr(0, length));
      if (text[length - 1] != '\n') body_ += "\n\\ No newline at end of file\n";
      text.remove_prefix(length);
    }
    return count;
  }

  std::string body_;
  int old_count_ = 0;
  int new_count_ = 0;
};

std::string hunks_of(const FilePatch& patch) {
  const LineTable lines(patch.before);
  const auto text_between = [&](int first, int end) {
    return ByteRange{lines.start_of(first), lines.start_of(end)}.in(patch.before);
  };
  const std::vector<ChangedLines> changes = changed_lines(patch, lines);
  std::string hunks;
  int growth = 0;
  for (auto change = changes.begin(); change != changes.end();) {
    const int first = std::max(1, change->first - kContextLines);
    HunkWriter hunk;
    int written = first;
    for (; change != changes.end() && change->first - written <= 2 * kContextLines; ++change) {
      const std::string_view before = text_between(change->first, change->end);
      hunk.keep(text_between(written, change->first));
      hunk.replace(before, spliced(before, change->splices));
      written = change->end;
    }
    hunk.keep(text_between(written, written + kContextLines));
    hunks += hunk.finish(first, first + growth);
    growth += hunk.growth();
  }
  return hunks;
}

}  // namespace

std::string to_diff(const std::vector<FilePatch>& patches) {
  std::string diff;
  for (const FilePatch& patch : patches) {
    // The tab tells `patch` where a name with spaces ends.
    const std::string name =
        patch.file + (patch.file.find(' ') == std::string::npos ? "\n" : "\t\n");
    diff.append("--- ").append(name).append("+++ ").append(name).append(hunks_of(patch));
  }
  return diff;
}

}  // namespace askew::browser
