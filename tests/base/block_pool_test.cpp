#include "base/block_pool.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <set>
#include <thread>
#include <vector>

namespace askew {
namespace {

struct PoolOfChunks {
  explicit PoolOfChunks(std::size_t chunks) : region(chunks * BlockPool::kChunkBytes) {
    pool.adopt(region);
  }

  std::vector<void*> allocate_all(std::size_t bytes) {
    std::vector<void*> blocks;
    while (void* block = pool.allocate(bytes)) blocks.push_back(block);
    return blocks;
  }

  std::vector<std::byte> region;
  BlockPool pool;
};

TEST(BlockPool, BlocksOfEverySizeAreAlignedAndApart) {
  PoolOfChunks fixture(100);
  std::vector<std::span<std::byte>> blocks;
  for (std::size_t bytes = 0; bytes <= BlockPool::kLargestBlock; ++bytes) {
    auto* const block = static_cast<std::byte*>(fixture.pool.allocate(bytes));
    ASSERT_TRUE(fixture.pool.holds(block)) << bytes;
    EXPECT_EQ(reinterpret_cast<std::uintptr_t>(block) % BlockPool::kAlignment, 0U);
    blocks.emplace_back(block, std::max<std::size_t>(bytes, 1));
  }
  std::ranges::sort(blocks, {}, [](std::span<std::byte> block) { return block.data(); });
  for (std::size_t i = 1; i < blocks.size(); ++i) {
    EXPECT_LE(blocks[i - 1].data() + blocks[i - 1].size(), blocks[i].data());
  }
}

TEST(BlockPool, RefusesLargeBlocksAndStopsAtTheEndOfItsRegion) {
  PoolOfChunks fixture(2);
  EXPECT_EQ(fixture.pool.allocate(BlockPool::kLargestBlock + 1), nullptr);
  EXPECT_EQ(fixture.allocate_all(48).size(), 2 * (BlockPool::kChunkBytes / 48));
  EXPECT_EQ(fixture.pool.allocate(16), nullptr);
  EXPECT_EQ(BlockPool().allocate(16), nullptr);
}

TEST(BlockPool, HoldsOnlyItsRegion) {
  const PoolOfChunks fixture(1);
  EXPECT_TRUE(fixture.pool.holds(&fixture.region.front()));
  EXPECT_TRUE(fixture.pool.holds(&fixture.region.back()));
  EXPECT_FALSE(fixture.pool.holds(fixture.region.data() + fixture.region.size()));
  EXPECT_FALSE(fixture.pool.holds(nullptr));
  EXPECT_FALSE(BlockPool().holds(nullptr));
}

TEST(BlockPool, ReusesABlockOnlyAtItsOwnSize) {
  PoolOfChunks fixture(2);
  fixture.pool.allocate(16);
  void* const block = fixture.pool.allocate(100);
  fixture.pool.release_as_owner(block);
  EXPECT_NE(fixture.pool.allocate(16), block);
  EXPECT_EQ(fixture.pool.allocate(97), block);
}

TEST(BlockPool, GetsBackEveryBlockThatOtherThreadsReleaseMeanwhile) {
  PoolOfChunks fixture(8);
  const std::vector<void*> blocks = fixture.allocate_all(16);
  std::multiset<void*> reused;
  {
    const auto release_every_other = [&](std::size_t first) {
      for (std::size_t i = first; i < blocks.size(); i += 2) {
        fixture.pool.release_from_other_thread(blocks[i]);
      }
    };
    const std::jthread even(release_every_other, 0);
    const std::jthread odd(release_every_other, 1);
    for (std::size_t attempt = 0; attempt < 4 * blocks.size(); ++attempt) {
      if (void* block = fixture.pool.allocate(16)) reused.insert(block);
    }
  }
  for (void* block : fixture.allocate_all(16)) reused.insert(block);
  EXPECT_EQ(reused, std::multiset<void*>(blocks.begin(), blocks.end()));
}

}  // namespace
}  // namespace askew
