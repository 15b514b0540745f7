#include "browser/program/heap.h"

#include <malloc.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <cstdlib>
#include <limits>
#include <memory>
#include <new>

#include "base/block_pool.h"

namespace askew::browser {
namespace {

constexpr int kReserve = 1 << 30;  // Address space only: nothing is used until it is touched.
constexpr int kLaterGrowth = 8 << 20;
constexpr int kLargestBlock = 32 << 20;
constexpr std::size_t kHugePage = 2 << 20;

// Small blocks of the main thread come from here: malloc would take a tenth of a long page's time.
constinit BlockPool pool;
constinit thread_local bool owns_pool = false;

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

void prepare_pool() {
  std::size_t room = BlockPool::kMostBytes + kHugePage;
  void* start = mmap(nullptr, room, PROT_READ | PROT_WRITE,
                     MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  if (start == MAP_FAILED) return;
  std::align(kHugePage, BlockPool::kMostBytes, start, room);
  madvise(start, room, MADV_HUGEPAGE);
  pool.adopt({static_cast<std::byte*>(start), room});
  owns_pool = true;
}

}  // namespace

void prepare_heap() {
  mallopt(M_ARENA_MAX, 1);
  // Under a limit, the reserves would take room that threads and libraries need.
  if (is_limited(RLIMIT_AS) || is_limited(RLIMIT_DATA)) return;
  prepare_malloc();
  prepare_pool();
}

}  // namespace askew::browser

// Sanitizers must see every block. The array and nothrow forms call these.
#ifndef ASKEW_SANITIZED
void* operator new(std::size_t bytes) {
  using namespace askew::browser;
  void* block = owns_pool ? pool.allocate(bytes) : nullptr;
  if (!block) block = std::malloc(std::max<std::size_t>(bytes, 1));
  if (!block) throw std::bad_alloc();
  return block;
}

void operator delete(void* block) noexcept {
  using namespace askew::browser;
  if (!pool.holds(block)) {
    std::free(block);
  } else if (owns_pool) {
    pool.release_as_owner(block);
  } else {
    pool.release_from_other_thread(block);
  }
}

void operator delete(void* block, std::size_t) noexcept { operator delete(block); }
#endif
