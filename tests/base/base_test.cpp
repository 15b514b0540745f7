#include <gmock/gmock.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/error.h"
#include "base/files.h"
#include "base/parallel.h"
#include "base/text.h"
#include "tests/support/test_files.h"

namespace askew {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using testing::TemporaryFolder;
using ::testing::ThrowsMessage;

TEST(Text, MalformedUtf8BecomesTheReplacementCharacter) {
  for (const std::string_view bytes : {"\xC0\xAF", "\xE0\x80\xAF", "\xED\xA0\x80", "\xE2\x82"}) {
    std::size_t position = 0;
    EXPECT_EQ(next_code_point(bytes, position), U'\uFFFD');
  }
}

TEST(Text, PrintableSpellsOutControlCharacters) {
  EXPECT_EQ(printable("é\x1b[2J\n\xC2\x9B"), "é\\u001b[2J\\u000a\\u009b");
}

TEST(Text, TakesNumbersButNotUnitsOrInfinity) {
  std::string_view text = "+1.5e1em";
  EXPECT_EQ(take_number(text), 15);
  EXPECT_EQ(text, "em");
  text = "-inf";
  EXPECT_FALSE(take_number(text));
  EXPECT_EQ(format_number(0.70710678), "0.707107");
}

TEST(Text, Splits) {
  EXPECT_THAT(split("a, b,,c", ','), ElementsAre("a", "b", "", "c"));
  EXPECT_THAT(split_at_spaces(" a\tb \n"), ElementsAre("a", "b"));
}

TEST(Files, WritingThroughALinkKeepsTheLink) {
  const TemporaryFolder folder;
  const std::string real = folder.write("real", "old");
  ASSERT_EQ(symlink(real.c_str(), (folder / "link").c_str()), 0);
  write_file(folder / "link", "new");
  EXPECT_EQ(read_file(real), "new");
}

TEST(Files, APipeIsRefusedRatherThanWaitedFor) {
  const TemporaryFolder folder;
  ASSERT_EQ(mkfifo((folder / "pipe").c_str(), 0600), 0);
  EXPECT_THAT([&] { read_file(folder / "pipe"); },
              ThrowsMessage<Error>(HasSubstr("pipe: cannot read: not a regular file")));
}

TEST(Files, AFullDiskIsAnError) {
  EXPECT_THAT([] { write_file("/dev/full", "bytes"); },
              ThrowsMessage<Error>(HasSubstr("/dev/full: cannot write")));
}

TEST(ParallelFor, CallsEachIndexOnceAndPassesOnAnError) {
  std::vector<int> calls(100);
  parallel_for(calls.size(), 4, [&](std::size_t i) { ++calls[i]; });
  EXPECT_THAT(calls, ::testing::Each(1));
  EXPECT_THROW(parallel_for(10, 4, [](std::size_t) { throw Error("failed"); }), Error);
}

}  // namespace
}  // namespace askew
