#include "dom/parsing/gumbo_tree.h"

#include <algorithm>
#include <csetjmp>
#include <cstring>
#include <utility>
#include <vector>

#include "base/limits.h"
#include "dom/parsing/arena.h"

namespace askew::dom {
namespace {

// Other things can have a node's size, but none starts like an element: strings hold no zero
// bytes, and the pointers in a vector are large.
bool is_element(const void* node_sized_block) {
  static_assert(offsetof(GumboNode, type) == 0);
  unsigned type = 0;
  std::memcpy(&type, node_sized_block, sizeof(type));
  return is_element_type(type);
}

std::size_t depth_of(const GumboNode* node) {
  std::size_t depth = 0;
  for (; node && node->parent; node = node->parent) ++depth;
  return depth;
}

}  // namespace

class GumboTree::Watcher {
 public:
  // Null if a limit was passed.
  const GumboOutput* parse(std::string_view text) {
    GumboOptions options = kGumboDefaultOptions;
    options.userdata = this;
    options.allocator = [](void* self, std::size_t bytes) {
      return static_cast<Watcher*>(self)->allocate(bytes);
    };
    options.deallocator = [](void* self, void* block) {
      static_cast<Watcher*>(self)->release(block);
    };
    options.max_errors = 0;  // Each error would copy the stack of open elements.
    if (setjmp(abandon_) != 0) return nullptr;
    return gumbo_parse_with_options(&options, text.empty() ? "" : text.data(), text.size());
  }

  const Limit& passed_limit() const { return *passed_; }

 private:
  // Measuring a depth costs as much as the depth. TreeBuilder makes the exact check.
  static constexpr std::size_t kElementsPerDepthCheck = 16;

  void* allocate(std::size_t bytes) {
    // By now Gumbo has filled in the last block.
    if (unread_block_ && is_element(unread_block_)) {
      note_element(static_cast<const GumboNode*>(unread_block_));
    }
    if (bytes == sizeof(GumboAttribute)) {
      // Some of these blocks are strings, so the count is only a bound.
      check(limits::kAttributes, ++attributes_since_element_ / 4);
    }
    check(limits::kParserBytes, arena_.size() + bytes);
    void* const block = arena_.allocate(bytes);
    unread_block_ = bytes == sizeof(GumboNode) ? std::memset(block, 0, bytes) : nullptr;
    return block;
  }

  void release(void* block) {
    if (block == unread_block_) unread_block_ = nullptr;
    if (block == last_element_) last_element_ = nullptr;
    arena_.release(block);
  }

  void note_element(const GumboNode* element) {
    check(limits::kElements, ++elements_);
    attributes_since_element_ = 0;
    // The new element is not in the tree yet, so the one before it is measured.
    if (elements_ >= next_depth_check_ && last_element_ && last_element_->parent) {
      check(limits::kElementDepth, depth_of(last_element_));
      next_depth_check_ = elements_ + kElementsPerDepthCheck;
    }
    last_element_ = element;
  }

  void check(const Limit& limit, std::size_t amount) {
    if (amount <= limit.value) return;
    passed_ = &limit;
    std::longjmp(abandon_, 1);  // An exception may not cross C code.
  }

  Arena arena_;
  std::jmp_buf abandon_{};
  const Limit* passed_ = nullptr;
  const void* unread_block_ = nullptr;
  const GumboNode* last_element_ = nullptr;
  std::size_t elements_ = 0;
  std::size_t next_depth_check_ = 0;
  std::size_t attributes_since_element_ = 0;
};

GumboTree::GumboTree(std::string_view text, std::string_view file)
    : watcher_(std::make_unique<Watcher>()), output_(watcher_->parse(text)) {
  if (output_) return;
  const Limit& limit = watcher_->passed_limit();
  limit.enforce(limit.value + 1, file);
}

GumboTree::~GumboTree() = default;

}  // namespace askew::dom
