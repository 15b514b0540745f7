#include <gtest/gtest.h>
#include <unistd.h>

#include "dom/resources.h"
#include "tests/support/test_files.h"

namespace askew::dom {
namespace {

class Mirrors : public ::testing::Test {
 protected:
  // Each file holds its own name. The page's root does not hold the mirror.
  void add(const std::string& name) const { folder.write("mirror/" + name, name); }

  std::string fetch(const std::string& url, const std::string& referrer = "") {
    folder.write("site/a.html", "");
    Resources resources(folder / "site", warnings, {.mirrors = {folder / "mirror"}});
    const std::string page = folder / "site/a.html";
    const std::string base = referrer.empty() ? page : resources.resolve(referrer, page).location;
    return resources.bytes(resources.resolve(url, base), {}).value_or("nothing");
  }

  testing::TemporaryFolder folder;
  Warnings warnings;
};

// The names are those that GNU Wget 1.21 gives with -x.
TEST_F(Mirrors, AUrlLeadsToTheFileThatWgetMakes) {
  const std::pair<std::string, std::string> cases[] = {
      {"https://A.invalid:443/x/../a%20b.css#top", "a.invalid/a b.css"},
      {"//a.invalid/css2?family=A+B:400|C%20D&u=x/y", "a.invalid/css2?family=A+B:400|C D&u=x%2Fy"},
      {"http://a.invalid:8080", "a.invalid:8080/index.html"},
      {"https://a.invalid/x/?v=2", "a.invalid/x/index.html?v=2"},
      {"https://a.invalid/" + std::string(300, 'n'), "a.invalid/" + std::string(236, 'n')},
  };
  for (const auto& [url, name] : cases) {
    add(name);
    EXPECT_EQ(fetch(url), name);
  }
  EXPECT_EQ(fetch("https://a.invalid/x/?v=3"), "nothing");
  EXPECT_EQ(warnings.all().at(0).subject, "https://a.invalid/x/?v=3");
}

TEST_F(Mirrors, ReferencesInACopyResolveAgainstItsUrl) {
  for (const char* name :
       {"a.invalid/css/a.css", "a.invalid/fonts/f.woff?v=1", "a.invalid/b.png"}) {
    add(name);
  }
  const std::string sheet = "https://a.invalid/css/a.css";
  EXPECT_EQ(fetch("../fonts/f.woff?v=1#iefix", sheet), "a.invalid/fonts/f.woff?v=1");
  EXPECT_EQ(fetch("/b.png", sheet), "a.invalid/b.png");
}

TEST_F(Mirrors, NothingOutsideTheFolderIsRead) {
  add("a.invalid/a.css");
  folder.write("outside.css", "outside");
  ASSERT_EQ(symlink("../../outside.css", (folder / "mirror/a.invalid/link.css").c_str()), 0);
  for (const char* url :
       {"https://a.invalid/../../outside.css", "https://../outside.css",
        "https://a.invalid/link.css", "https://a.invalid/%2e%2e/%2e%2e/outside.css",
        "https://a.invalid/..%2F..%2Foutside.css",
        "https://a.invalid/a.css?/../../../outside.css"}) {
    EXPECT_EQ(fetch(url), "nothing") << url;
  }
  EXPECT_EQ(fetch("../../outside.css", "https://a.invalid/a.css"), "nothing");
}

TEST_F(Mirrors, PackagesLeadIntoNodeModulesIfTheVersionFits) {
  add("node_modules/kit/dist/kit.css");
  add("node_modules/@team/icons/i.css");
  folder.write("mirror/node_modules/kit/package.json", R"({"name": "kit", "version": "5.3.2"})");
  const std::string kit = "node_modules/kit/dist/kit.css";
  EXPECT_EQ(fetch("https://cdn.jsdelivr.net/npm/kit@5.3.2/dist/kit.min.css"), kit);
  EXPECT_EQ(fetch("https://unpkg.com/kit@5/dist/kit.css?v=1"), kit);
  EXPECT_EQ(fetch("https://unpkg.com/kit/dist/kit.css"), kit);
  EXPECT_EQ(fetch("https://unpkg.com/kit@5.3.20/dist/kit.css"), "nothing");
  EXPECT_EQ(fetch("https://unpkg.com/@team/icons@^2/i.css"), "node_modules/@team/icons/i.css");
}

}  // namespace
}  // namespace askew::dom
