#pragma once

#include <algorithm>
#include <array>
#include <memory>
#include <utility>
#include <vector>

namespace askew::dom {

// Blocks that are all freed together, with no walk over the tree. Small ones are reused, since
// Gumbo takes and returns several for each tag.
class Arena {
 public:
  void* allocate(std::size_t bytes) {
    const std::size_t words = std::max<std::size_t>(1, (bytes + sizeof(Word) - 1) / sizeof(Word));
    if (words < free_lists_.size() && free_lists_[words]) {
      return std::exchange(free_lists_[words], free_lists_[words]->next_free);
    }
    if (words + 1 > words_left_) {
      words_left_ = std::max(words + 1, kChunkWords);
      next_ = chunks_.emplace_back(std::make_unique_for_overwrite<Word[]>(words_left_)).get();
      size_ += words_left_ * sizeof(Word);
    }
    Word* const header = std::exchange(next_, next_ + words + 1);
    words_left_ -= words + 1;
    header->block_words = words;
    return header + 1;
  }

  void release(void* memory) {
    if (!memory) return;
    Word* const block = static_cast<Word*>(memory);
    const std::size_t words = block[-1].block_words;
    if (words < free_lists_.size()) block->next_free = std::exchange(free_lists_[words], block);
  }

  std::size_t size() const { return size_; }

 private:
  union Word {
    std::size_t block_words;  // Just before each block.
    Word* next_free;          // At the start of a released block.
  };
  static constexpr std::size_t kChunkWords = 8192;

  std::vector<std::unique_ptr<Word[]>> chunks_;
  std::array<Word*, 64> free_lists_{};  // By size in words.
  Word* next_ = nullptr;
  std::size_t words_left_ = 0;
  std::size_t size_ = 0;
};

}  // namespace askew::dom
