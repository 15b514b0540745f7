#include "browser/cli/heap.h"

#include <malloc.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#include <cstdlib>
#include <limits>

namespace askew::browser {
namespace {

constexpr int kReserve = 1 << 30;  // Address space only: nothing is used until it is touched.
constexpr int kLaterGrowth = 8 << 20;
constexpr int kLargestBlock = 32 << 20;
constexpr std::size_t kHugePage = 2 << 20;

bool is_limited(int resource) {
  rlimit limit{};
  return getrlimit(resource, &limit) != 0 || limit.rlim_cur != RLIM_INFINITY;
}

void prepare_malloc() {
  mallopt(M_MMAP_THRESHOLD, kLargestBlock);
  mallopt(M_TRIM_THRESHOLD, std::numeric_limits<int>::max());

  // One large request makes the heap grow by the whole reserve, which can then use huge pages.
  mallopt(M_TOP_PAD, kReserve);
  char* const before = static_cast<char*>(sbrk(0));
  void* volatile block = std::malloc(kHugePage);
  std::free(block);
  char* const end = static_cast<char*>(sbrk(0));
  if (end > before) madvise(before, end - before, MADV_HUGEPAGE);
  mallopt(M_TOP_PAD, kLaterGrowth);
}

}  // namespace

void prepare_heap() {
  mallopt(M_ARENA_MAX, 1);
  // Under a limit, the reserve would take room that threads and libraries need.
  if (is_limited(RLIMIT_AS) || is_limited(RLIMIT_DATA)) return;
  prepare_malloc();
}

}  // namespace askew::browser
