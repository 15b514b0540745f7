#include "dom/encoding/multibyte.h"

#include "base/text.h"
#include "dom/encoding/index.h"

namespace askew::dom {
namespace {

constexpr char32_t kHalfWidthKatakana = 0xFF61;
constexpr int kJisRow = 94;

constexpr bool is_between(int byte, int first, int last) { return byte >= first && byte <= last; }

// Bytes in, and text out.
class Queue {
 public:
  explicit Queue(std::string_view bytes) : bytes_(bytes) {}

  bool at_end() const { return bytes_.empty(); }
  // Negative past the end.
  int peek(std::size_t ahead = 0) const {
    return ahead < bytes_.size() ? static_cast<unsigned char>(bytes_[ahead]) : -1;
  }
  bool take(std::string_view wanted) {
    if (!bytes_.starts_with(wanted)) return false;
    bytes_.remove_prefix(wanted.size());
    return true;
  }

  // Each takes `count` bytes as a character. An empty one is an error, after which a last byte in
  // ASCII is read again, since it may well be markup.
  void emit(std::size_t count, char32_t character) {
    append_utf8(text_, character);
    bytes_.remove_prefix(count);
  }
  void emit(std::size_t count, const std::string& character) {
    if (character.empty()) {
      emit(count > 1 && peek(count - 1) < 0x80 ? count - 1 : count, kReplacementCharacter);
      return;
    }
    text_ += character;
    bytes_.remove_prefix(count);
  }

  std::string finish() { return std::move(text_); }

 private:
  std::string_view bytes_;
  std::string text_;
};

// `read_character` is called at each byte that is not ASCII.
template <typename Reader>
std::string decode_beyond_ascii(std::string_view bytes, Reader read_character) {
  Queue queue(bytes);
  while (!queue.at_end()) {
    if (queue.peek() < 0x80) {
      queue.emit(1, queue.peek());
    } else {
      read_character(queue, queue.peek(), queue.peek(1));
    }
  }
  return queue.finish();
}

// All three Japanese encodings use Microsoft's form of JIS X 0208, with its NEC and IBM rows.
std::string look_up_jis0208(Index& shift_jis, int row, int cell) {
  const int pointer = row * kJisRow + cell;
  const int lead = pointer / (2 * kJisRow);
  const int trail = pointer % (2 * kJisRow);
  return shift_jis.look_up(
      {lead + (lead < 0x1F ? 0x81 : 0xC1), trail + (trail < 0x3F ? 0x40 : 0x41)});
}

}  // namespace

// https://encoding.spec.whatwg.org/#gb18030-decoder
std::string decode_gb18030(std::string_view bytes) {
  Index index(kGb18030Table);
  return decode_beyond_ascii(bytes, [&](Queue& queue, int lead, int trail) {
    const bool has_four_bytes = is_ascii_digit(trail) && is_between(queue.peek(2), 0x81, 0xFE) &&
                                is_ascii_digit(queue.peek(3));
    if (lead == 0x80 || lead == 0xFF) {
      queue.emit(1, lead == 0x80 ? U'€' : kReplacementCharacter);
    } else if (has_four_bytes) {
      const std::string character = index.look_up({lead, trail, queue.peek(2), queue.peek(3)});
      queue.emit(4, character.empty() ? "\uFFFD" : character);
    } else if (lead == 0xA3 && trail == 0xA0) {
      queue.emit(2, U'\u3000');
    } else {
      queue.emit(2, trail < 0 ? "" : index.look_up({lead, trail}));
    }
  });
}

// https://encoding.spec.whatwg.org/#big5-decoder
// The web's Big5 is Hong Kong's, with Microsoft's symbols.
std::string decode_big5(std::string_view bytes) {
  Index hong_kong(kHongKongBig5Table);
  Index microsoft(kMicrosoftBig5Table);
  return decode_beyond_ascii(bytes, [&](Queue& queue, int lead, int trail) {
    if (!is_between(lead, 0x81, 0xFE) || trail < 0) {
      queue.emit(1, kReplacementCharacter);
    } else if (lead == 0xA3 && is_between(trail, 0xC0, 0xE0)) {
      queue.emit(2, trail == 0xE0 ? U'␡' : U'␀' + (trail - 0xC0));
    } else {
      std::string character = is_between(lead, 0xA1, 0xA3) ? "" : hong_kong.look_up({lead, trail});
      queue.emit(2, character.empty() ? microsoft.look_up({lead, trail}) : character);
    }
  });
}

// https://encoding.spec.whatwg.org/#euc-jp-decoder
std::string decode_euc_jp(std::string_view bytes) {
  Index jis0208(kShiftJisTable);
  Index jis0212(kEucJpTable);
  const auto is_half = [](int byte) { return is_between(byte, 0xA1, 0xFE); };
  return decode_beyond_ascii(bytes, [&](Queue& queue, int lead, int trail) {
    if (lead == 0x8E && is_between(trail, 0xA1, 0xDF)) {
      queue.emit(2, kHalfWidthKatakana + trail - 0xA1);
    } else if (lead == 0x8F && is_half(trail)) {
      queue.emit(3, is_half(queue.peek(2)) ? jis0212.look_up({lead, trail, queue.peek(2)}) : "");
    } else if (is_half(lead) && is_half(trail)) {
      queue.emit(2, look_up_jis0208(jis0208, lead - 0xA1, trail - 0xA1));
    } else {
      queue.emit(is_half(lead) || lead == 0x8E || lead == 0x8F ? 2 : 1, "");
    }
  });
}

// https://encoding.spec.whatwg.org/#iso-2022-jp-decoder
std::string decode_iso_2022_jp(std::string_view bytes) {
  enum class Set { Ascii, Roman, Katakana, Jis0208 };
  Index jis0208(kShiftJisTable);
  Set set = Set::Ascii;
  Queue queue(bytes);
  const auto is_half = [](int byte) { return is_between(byte, 0x21, 0x7E); };
  while (!queue.at_end()) {
    const int byte = queue.peek();
    if (queue.take("\x1B(B")) {
      set = Set::Ascii;
    } else if (queue.take("\x1B(J")) {
      set = Set::Roman;
    } else if (queue.take("\x1B(I")) {
      set = Set::Katakana;
    } else if (queue.take("\x1B$@") || queue.take("\x1B$B")) {
      set = Set::Jis0208;
    } else if (set == Set::Jis0208 && is_half(byte) && is_half(queue.peek(1))) {
      const std::string character = look_up_jis0208(jis0208, byte - 0x21, queue.peek(1) - 0x21);
      queue.emit(2, character.empty() ? "\uFFFD" : character);
    } else if (set == Set::Katakana && is_between(byte, 0x21, 0x5F)) {
      queue.emit(1, kHalfWidthKatakana + byte - 0x21);
    } else if (set == Set::Roman && (byte == '\\' || byte == '~')) {
      queue.emit(1, byte == '~' ? U'‾' : U'¥');
    } else {
      const bool is_control = byte == 0x0E || byte == 0x0F || byte == 0x1B;
      const bool is_valid = (set == Set::Ascii || set == Set::Roman) && byte < 0x80 && !is_control;
      queue.emit(1, is_valid ? byte : kReplacementCharacter);
    }
  }
  return queue.finish();
}

// https://encoding.spec.whatwg.org/#shift_jis-decoder
std::string decode_shift_jis(std::string_view bytes) {
  Index index(kShiftJisTable);
  return decode_beyond_ascii(bytes, [&](Queue& queue, int lead, int trail) {
    if (is_between(lead, 0xA1, 0xDF)) {
      queue.emit(1, kHalfWidthKatakana + lead - 0xA1);
    } else if (is_between(lead, 0x81, 0x9F) || is_between(lead, 0xE0, 0xFC)) {
      queue.emit(2, trail < 0 ? "" : index.look_up({lead, trail}));
    } else {
      queue.emit(1, lead == 0x80 ? lead : kReplacementCharacter);
    }
  });
}

// https://encoding.spec.whatwg.org/#euc-kr-decoder
std::string decode_euc_kr(std::string_view bytes) {
  Index index(kEucKrTable);
  return decode_beyond_ascii(bytes, [&](Queue& queue, int lead, int trail) {
    const bool is_pair = is_between(lead, 0x81, 0xFE) && trail >= 0;
    queue.emit(is_pair ? 2 : 1, is_pair ? index.look_up({lead, trail}) : "");
  });
}

}  // namespace askew::dom
