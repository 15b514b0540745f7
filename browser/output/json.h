#pragma once

#include <initializer_list>
#include <string>
#include <string_view>
#include <type_traits>
#include <variant>
#include <vector>

namespace askew::browser {

template <typename T>
concept JsonScalar = std::is_arithmetic_v<T> || std::is_convertible_v<const T&, std::string_view>;

// A JSON value to be printed. It keeps nlohmann-json, which is slow to compile, in one file.
//
//   Json::object({{"tag", "div"}, {"sides", Json::array({1, 2.5})}}).dump()
class Json {
 public:
  struct Member;
  using Array = std::vector<Json>;
  using Object = std::vector<Member>;  // In the order written.
  using Value = std::variant<std::nullptr_t, bool, double, std::string, Array, Object>;

  Json();  // null
  // Infinities and NaN are printed as null.
  template <JsonScalar T>
  Json(const T& value);  // NOLINT(google-explicit-constructor)

  static Json object(std::initializer_list<Member> members);
  static Json object();
  static Json array(Array items);
  static Json array();
  template <typename Range>
  static Json array_of(const Range& items);

  Json& add(std::string_view key, Json value);  // To an object.
  Json& push(Json item);                        // To an array.

  const Value& value() const { return value_; }
  // Indented, in ASCII, with a final newline. Bytes that are not UTF-8 become U+FFFD.
  std::string dump() const;

 private:
  Value value_;
};

struct Json::Member {
  std::string key;
  Json value;
};

template <JsonScalar T>
Json::Json(const T& value) {
  if constexpr (std::is_same_v<T, bool>) {
    value_ = value;
  } else if constexpr (std::is_arithmetic_v<T>) {
    value_ = static_cast<double>(value);
  } else {
    value_ = std::string{std::string_view{value}};
  }
}

template <typename Range>
Json Json::array_of(const Range& items) {
  return array(Array(items.begin(), items.end()));
}

}  // namespace askew::browser
